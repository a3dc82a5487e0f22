import type { NounPhrase } from '../../language/noun-phrases.ts'
import { KIND_NOUNS, KIND_WORDS } from '../../words/data.ts'
import type { ParsedSentence } from '../parsed-sentences.ts'
import { isKind, isProperty, isThing } from './has-relations.ts'

export interface KindRelation {
  readonly child: NounPhrase
  readonly parent: NounPhrase
  /** Whether the sentence says "kind of" or the like, and not just "is". */
  readonly explicit: boolean
  readonly sentence: ParsedSentence
}

const saysKind = ({ words, head }: NounPhrase): boolean => [...words, head].some((word) => KIND_WORDS.has(word))

/** "a special type of house" is a house. */
const kindIn = (noun: NounPhrase): NounPhrase => (KIND_NOUNS.has(noun.head) && noun.owner ? noun.owner : noun)

/** "There are two types of accounts: current accounts and savings accounts." */
function listedKinds(sentence: ParsedSentence): KindRelation[] {
  const { phrases } = sentence
  const colon = phrases.findIndex(
    (phrase) => phrase.kind === 'stop' || (phrase.kind === 'prep' && phrase.word === 'including'),
  )
  const parent = phrases
    .slice(0, Math.max(colon, 0))
    .findLast(
      (phrase): phrase is NounPhrase =>
        phrase.kind === 'noun' && (saysKind(phrase) || (phrase.plural && sentence.tokens[0]?.word === 'there')),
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
        sentence,
      }))
    : []
}

/** "A mortgage is a kind of loan."; "An article is either a paper or a report."; "A tutor is a user." */
export function kindRelationsIn(sentence: ParsedSentence): KindRelation[] {
  const told = sentence.clauses.flatMap(({ verb, subjects, objects, role, conjunction }): KindRelation[] => {
    if (verb.lemma !== 'be' || verb.negated || role !== 'main' || conjunction) return []
    return subjects.flatMap((subject) =>
      objects.flatMap((object): KindRelation[] => {
        if (saysKind(subject) && !saysKind(object))
          return [{ child: object, parent: kindIn(subject), explicit: subject.words.includes('of'), sentence }]
        if (!isKind(subject) || !(isKind(object) || saysKind(object))) return []
        const isChoice = objects.length > 1 || verb.modality === 'may'
        const explicit = isChoice ? /\beither\b/.test(sentence.text) : saysKind(object)
        return [
          isChoice
            ? { child: object, parent: subject, explicit, sentence }
            : { child: subject, parent: kindIn(object), explicit, sentence },
        ]
      }),
    )
  })
  return [...told, ...listedKinds(sentence)].filter(
    ({ child, parent }) =>
      [child, parent].every((noun) => isThing(noun) && !isProperty(noun)) &&
      child.name.toLowerCase() !== parent.name.toLowerCase(),
  )
}
