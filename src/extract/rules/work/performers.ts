import type { Heading } from '../../../document/document.ts'
import type { Modality } from '../../language/verb-groups.ts'
import { NAMES_THINGS } from '../../words/headings.ts'
import { LIGHT_VERBS } from '../../words/verbs.ts'
import type { BodyBlock } from '../body.ts'
import { type EntityIndex, namesIn } from '../entity-index.ts'
import type { ParsedSentence } from '../parsed-sentences.ts'
import { forbidsItems } from './lead-ins.ts'

/** Who does what a sentence without a subject says, and with what force. */
export interface ImpliedSubject {
  readonly actors: readonly string[]
  readonly modality?: Modality
  /** The verb whose objects a list gives: "must submit the following:". */
  readonly verb?: string
}

/** How often a document must say "you" for its commands to be addressed to the same reader. */
const MIN_YOU_SENTENCES = 2

/** Finds who is meant by a command, by "you" and by "I". Statements must be asked about in order. */
export class Performers {
  readonly #entities: EntityIndex
  readonly #last: ReadonlyMap<BodyBlock, ParsedSentence>
  readonly #bySection = new Map<Heading | undefined, readonly string[]>()
  readonly #reader: readonly string[]

  constructor(body: readonly BodyBlock[], sentences: readonly ParsedSentence[], entities: EntityIndex) {
    this.#entities = entities
    this.#last = new Map(sentences.map((sentence) => [sentence.bodyBlock, sentence]))
    const addresses = sentences.filter(({ tokens }) => tokens.some(({ word }) => word === 'you'))
    this.#reader = addresses.length >= Math.max(MIN_YOU_SENTENCES, sentences.length / 12) ? ['you'] : []
    // "Step | When | Who", with one row, heads the section that tells that step.
    for (const { table, section } of body) {
      if (table?.rows.length === 1) this.#bySection.set(section, namesIn(table.rows[0]?.cell('actor') ?? ''))
    }
  }

  /** Looks outward from the sentence: its own opening, its row, the lead-in of its list, its section, its headings. */
  impliedBy(sentence: ParsedSentence): ImpliedSubject {
    const { bodyBlock, row, column } = sentence
    const leadIn = this.#fromLeadIn(bodyBlock.parent)
    const candidates = [
      this.#fromOpening(sentence),
      namesIn(row?.cell('actor') ?? ''),
      leadIn?.actors ?? [],
      this.#bySection.get(bodyBlock.section) ?? [],
      ...bodyBlock.headings.slice(0, 2).map((heading) => this.#fromHeading(heading)),
      this.#reader,
    ]
    const actors = (candidates.find((names) => names.length > 0) ?? []).map((name) => this.#entities.nameOf(name))
    return { actors, verb: leadIn?.verb, modality: column === 'rights' ? 'may' : leadIn?.modality }
  }

  /** "As the reviewer, sign the form."; "I am the clerk."; "Reviewer: Sign the form." All but the last hold for a while. */
  #fromOpening({ phrases, clauses, bodyBlock }: ParsedSentence): string[] {
    const named = phrases.find((phrase, index) => {
      const [before, after] = [phrases[index - 1], phrases[index + 1]]
      const isAs =
        before && 'word' in before && before.word === 'as' && !/^(?:noun|verb)$/.test(phrases[index - 2]?.kind ?? '')
      return (
        phrase.kind === 'noun' &&
        isAs &&
        /^(?:comma|noun)$/.test(after?.kind ?? '') &&
        this.#entities.isActor(phrase.name)
      )
    })
    const being = clauses.find(
      ({ verb, subjects }) => verb.lemma === 'be' && !verb.negated && /^(?:i|you)$/.test(subjects[0]?.head ?? ''),
    )
    const self = named?.kind === 'noun' ? named : being?.objects[0]
    if (self && this.#entities.isActor(self.name)) {
      // "If you are a trainee, ..." holds for its own sentence only.
      if (self === named || being?.opener !== 'if') this.#bySection.set(bodyBlock.section, [self.name])
      return [self.name]
    }
    const [label, colon] = phrases
    return label?.kind === 'noun' && colon?.kind === 'stop' && this.#entities.isActor(label.name) ? [label.name] : []
  }

  /** "The officer shall:", "Tellers must not:", "Branch Manager" above a list. */
  #fromLeadIn(bodyBlock: BodyBlock | undefined): ImpliedSubject | undefined {
    const leadIn = bodyBlock && this.#last.get(bodyBlock)
    if (!bodyBlock || !leadIn) return undefined
    const announces = leadIn.text.endsWith(':') && !NAMES_THINGS.test(leadIn.text)
    if (!announces && leadIn.clauses.length > 0) return this.#fromLeadIn(bodyBlock.parent)
    // "To approve a clerk's claim:" does not say who does it.
    const label = leadIn.clauses[0]?.opener === 'to' ? [] : leadIn.phrases.slice(0, 3)
    const subjects = leadIn.clauses.findLast(({ role }) => role === 'main')?.subjects ?? label
    const nouns = subjects.flatMap((phrase) => (phrase.kind === 'noun' ? [phrase, phrase.owner ?? []].flat() : []))
    const actors = nouns.map(({ name }) => name).filter((name) => this.#entities.canAct(name))
    const words = leadIn.tokens.map(({ word }) => word).join(' ')
    const forbids = forbidsItems(leadIn.text)
    const permits = /\b(?:may|can|(?:allowed|permitted|able|authori[sz]ed) to)(?: do the following)? :$/.test(words)
    if (actors.length === 0 && !forbids) return this.#fromLeadIn(bodyBlock.parent)
    const frame = leadIn.frames.at(-1)
    const isOpen =
      frame &&
      !forbids &&
      !frame.passive &&
      leadIn.clauses.at(-1)?.role === 'main' &&
      !LIGHT_VERBS.has(frame.verb) &&
      frame.things.every(({ words }) => words.includes('following'))
    if (isOpen && leadIn.text.endsWith(':'))
      return {
        actors,
        verb: frame.verb,
        modality: leadIn.clauses.at(-1)?.verb.negated ? 'must-not' : frame.modality === 'may' ? 'may' : undefined,
      }
    return { actors, modality: forbids ? 'must-not' : permits ? 'may' : undefined }
  }

  /** "Branch Manager", "Responsibilities of the Auditor" */
  #fromHeading(heading: string): string[] {
    const names = namesIn(
      heading.replace(
        /^(?:role|duties|responsibilities|tasks) of |(?:'s|’s)? (?:role|duties|responsibilities|tasks)$/i,
        '',
      ),
    )
    const isRole = (name: string): boolean =>
      this.#entities.isActor(name) && !/\b(?:for|to|a|an|the|by|with|your|our)\b|^\w+ing |:|management$/i.test(name)
    return names.every(isRole) ? names : []
  }
}
