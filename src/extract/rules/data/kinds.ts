import type { NounPhrase } from '../../language/noun-phrases.ts'
import type { Statement } from '../statements.ts'
import { isKind, isProperty, isThing } from './holdings.ts'

export interface Kinship {
  readonly child: NounPhrase
  readonly parent: NounPhrase
  /** Whether the sentence says "kind of" or the like, and not just "is". */
  readonly explicit: boolean
  readonly statement: Statement
}

const saysKind = ({ words, head }: NounPhrase): boolean =>
  [...words, head].some((word) =>
    /^(?:kinds?|types?|sorts?|subtypes?|special|speciali[sz]ed|categories|variants?|variations?)$/.test(word),
  )

/** "a special type of house" is a house. */
const kindIn = (noun: NounPhrase): NounPhrase =>
  /^(?:type|kind|case|form|category|subtype|variant)$/.test(noun.head) && noun.owner ? noun.owner : noun

/** "There are two types of accounts: current accounts and savings accounts." */
function listedKinds(statement: Statement): Kinship[] {
  const { phrases } = statement
  const colon = phrases.findIndex(
    (phrase) => phrase.kind === 'stop' || (phrase.kind === 'prep' && phrase.word === 'including'),
  )
  const parent = phrases
    .slice(0, Math.max(colon, 0))
    .findLast(
      (phrase): phrase is NounPhrase =>
        phrase.kind === 'noun' && (saysKind(phrase) || (phrase.plural && statement.tokens[0]?.word === 'there')),
    )
  const rest = phrases.slice(colon + 1)
  const end = rest.findIndex(({ kind }) => kind !== 'noun' && kind !== 'comma' && kind !== 'conj')
  const children = (end < 0 ? rest : rest.slice(0, rest[end]?.kind === 'verb' ? end - 1 : end)).filter(
    (phrase) => phrase.kind === 'noun',
  )
  return parent
    ? children.map((child) => ({
        child,
        parent: kindIn(parent),
        explicit: children.length > 1 && children.length <= 5,
        statement,
      }))
    : []
}

/** "A mortgage is a kind of loan."; "An article is either a paper or a report."; "A tutor is a user." */
export function kinshipsIn(statement: Statement): Kinship[] {
  const told = statement.clauses.flatMap(({ verb, subjects, objects, role, joiner }): Kinship[] => {
    if (verb.lemma !== 'be' || verb.negated || role !== 'main' || joiner) return []
    return subjects.flatMap((subject) =>
      objects.flatMap((object): Kinship[] => {
        if (saysKind(subject) && !saysKind(object))
          return [{ child: object, parent: kindIn(subject), explicit: subject.words.includes('of'), statement }]
        if (!isKind(subject) || !(isKind(object) || saysKind(object))) return []
        const isChoice = objects.length > 1 || verb.modality === 'may'
        const explicit = isChoice ? /\beither\b/.test(statement.text) : saysKind(object)
        return [
          isChoice
            ? { child: object, parent: subject, explicit, statement }
            : { child: subject, parent: kindIn(object), explicit, statement },
        ]
      }),
    )
  })
  return [...told, ...listedKinds(statement)].filter(
    ({ child, parent }) =>
      [child, parent].every((noun) => isThing(noun) && !isProperty(noun)) &&
      child.name.toLowerCase() !== parent.name.toLowerCase(),
  )
}
