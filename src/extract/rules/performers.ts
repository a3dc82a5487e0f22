import type { Modality } from '../language/verb-groups.ts'
import type { Part } from './body.ts'
import { type Cast, namesIn } from './cast.ts'
import type { Statement } from './statements.ts'

/** Who does what a sentence without a subject says, and with what force. */
export interface Implied {
  readonly actors: readonly string[]
  readonly modality?: Modality
}

type LastStatements = ReadonlyMap<Part, Statement>

/** "As the reviewer, sign the form."; "Reviewer: Sign the form." */
function fromOpening({ phrases }: Statement, cast: Cast): string[] {
  const noun = phrases.find((phrase, index) => {
    const [before, after] = [phrases[index - 1], phrases[index + 1]]
    const isAs = before && 'word' in before && before.word === 'as' && phrases[index - 2]?.kind !== 'noun'
    return phrase.kind === 'noun' && (isAs || (index === 0 && after?.kind === 'stop')) && cast.isActor(phrase.name)
  })
  return noun?.kind === 'noun' ? [noun.name] : []
}

/** "The officer shall:", "Tellers must not:", "Branch Manager" above a list. */
function fromLeadIn(part: Part | undefined, last: LastStatements, cast: Cast): Implied | undefined {
  const leadIn = part && last.get(part)
  if (!leadIn || !(leadIn.text.endsWith(':') || leadIn.clauses.length === 0)) return undefined
  const subjects = leadIn.clauses.findLast(({ role }) => role === 'main')?.subjects ?? leadIn.phrases.slice(0, 3)
  const nouns = subjects.flatMap((phrase) => (phrase.kind === 'noun' ? [phrase, phrase.owner ?? []].flat() : []))
  const actors = nouns.map(({ name }) => name).filter((name) => cast.isActor(name) || cast.isSystem(name))
  const words = leadIn.tokens.map(({ word }) => word).join(' ')
  const forbids =
    /\b(?:not|n't|never|prohibited|forbidden)(?: (?:allowed|permitted|do|to|from|the|following))* :$/.test(words)
  const permits = /\b(?:may|can|allowed to|permitted to|able to)(?: do the following)? :$/.test(words)
  if (actors.length === 0 && !forbids) return fromLeadIn(part.parent, last, cast)
  return { actors, modality: forbids ? 'must-not' : permits ? 'may' : undefined }
}

/** "Branch Manager", "Responsibilities of the Auditor" */
function fromHeading(heading: string, cast: Cast): string[] {
  const role = heading.replace(
    /^(?:role|duties|responsibilities|tasks) of |(?:'s|’s)? (?:role|duties|responsibilities|tasks)$/i,
    '',
  )
  const names = namesIn(role)
  return names.every((name) => cast.isActor(name) && !/\b(?:for|to|a|an|the|by|with)\b|^\w+ing /i.test(name))
    ? names
    : []
}

/** Looks outward from the sentence: its own opening, its row, the lead-in of its list, its heading. */
export function impliedBy(statement: Statement, last: LastStatements, cast: Cast): Implied {
  const { part, row } = statement
  const leadIn = fromLeadIn(part.parent, last, cast)
  const candidates = [
    fromOpening(statement, cast),
    namesIn(row?.cell('actor') ?? ''),
    leadIn?.actors ?? [],
    fromHeading(part.headings[0] ?? '', cast),
  ]
  return { ...leadIn, actors: candidates.find((actors) => actors.length > 0) ?? [] }
}
