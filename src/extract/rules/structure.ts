import type { Span } from '../../document/passage.ts'
import type { Finding } from '../findings.ts'
import type { Clause } from '../language/clauses.ts'
import type { NounPhrase } from '../language/noun-phrases.ts'
import { DOCUMENT_NOUNS, PROPERTY_NOUNS, VAGUE_NOUNS } from '../words/nouns.ts'
import { BELONGING_VERBS, DESCRIBING_VERBS, HAVING_VERBS } from '../words/verbs.ts'
import type { Cast } from './cast.ts'
import type { Statement } from './statements.ts'

const isThing = ({ name, head }: NounPhrase): boolean =>
  name !== '' && !VAGUE_NOUNS.has(name.toLowerCase()) && !PROPERTY_NOUNS.has(head)

/** "a loan", "each loan" and "loans" speak of a kind; "the loan" and "this policy" of one instance. */
const isKind = (noun: NounPhrase): boolean =>
  isThing(noun) &&
  !DOCUMENT_NOUNS.has(noun.head) &&
  (noun.determiner ? /^(?:an?|each|every|all)$/.test(noun.determiner) : noun.plural)

/** The nouns that a clause gives its subject: as objects, or after the preposition that its verb takes. */
function heldNouns({ verb, objects, adjuncts: [first] }: Clause): readonly NounPhrase[] {
  const withPreposition = `${verb.lemma}+${first?.preposition}`
  if (HAVING_VERBS.has(verb.lemma) && !verb.passive) return objects
  const describes = verb.passive && DESCRIBING_VERBS.has(verb.lemma) && first?.preposition === 'by'
  const holds = HAVING_VERBS.has(withPreposition) || BELONGING_VERBS.has(withPreposition)
  return first && (holds || describes) ? first.nouns.filter(({ head }) => holds || PROPERTY_NOUNS.has(head)) : []
}

/** "A loan has an amount and a term"; "Each loan belongs to one borrower". */
function holdings(owner: string, clause: Clause, span: Span, cast: Cast): Finding[] {
  return heldNouns(clause).flatMap((noun): Finding[] => {
    if (noun.name === '' || noun.determiner === 'no') return []
    if (PROPERTY_NOUNS.has(noun.head)) return [{ kind: 'field', owner, name: noun.name, span }]
    const isCounted = noun.plural || noun.determiner !== undefined
    const matters = cast.isActor(noun.name) || cast.mentions(noun.name) > 1
    const isLink = isThing(noun) && isCounted && matters && noun.name.toLowerCase() !== owner.toLowerCase()
    return isLink ? [{ kind: 'link', from: owner, to: noun.name, many: noun.plural, span }] : []
  })
}

/** "A mortgage is a kind of loan." */
function kinds(name: string, { verb, objects: [parent] }: Clause, { text, span }: Statement): Finding[] {
  const says = verb.lemma === 'be' && /\b(?:is an?|are) (?:special )?(?:kind|type|sort)s? of\b/i.test(text)
  return says && parent && isThing(parent) ? [{ kind: 'kind-of', name, parent: parent.name, span }] : []
}

export function findStructure(statement: Statement, cast: Cast): Finding[] {
  return statement.clauses
    .filter(({ role, verb }) => role === 'main' && !verb.negated)
    .flatMap((clause) =>
      clause.subjects
        .filter(isKind)
        .flatMap(({ name }) => [...holdings(name, clause, statement.span, cast), ...kinds(name, clause, statement)]),
    )
}
