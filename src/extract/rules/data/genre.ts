import { AGENT_VERBS } from '../../words/verbs.ts'
import type { ParsedSentence } from '../parsed-sentences.ts'
import { isCounted, isKind } from './has-relations.ts'

/**
 * Whether a document describes what there is rather than what is done: much of it says what things have, are, and
 * how many go with each other, or speaks of kinds ("a show", "each cinema"), and little of it gives orders or
 * tells someone's steps ("The clerk checks").
 * `structural` is its sentences of the first sort.
 */
export function describesData(sentences: readonly ParsedSentence[], structural: ReadonlySet<ParsedSentence>): boolean {
  const count = (test: (sentence: ParsedSentence) => boolean): number => sentences.filter(test).length
  const counts = ({ clauses }: ParsedSentence): boolean =>
    clauses.some(
      ({ objects, adjuncts, verb }) =>
        verb.modality !== 'must' && [...objects, ...(adjuncts[0]?.nouns ?? [])].some(isCounted),
    )
  const telling = count((sentence) => structural.has(sentence) || counts(sentence))
  const generic = count(({ clauses }) =>
    clauses.some(({ role, subjects, verb }) => role === 'main' && verb.modality !== 'must' && subjects.some(isKind)),
  )
  const orders = count(
    ({ text, clauses }) =>
      /\b(?:must|shall|prohibit\w*|[Tt]his policy)\b/.test(text) ||
      (clauses[0]?.role === 'main' && clauses[0].subjects.length === 0),
  )
  const steps = count(({ clauses }) =>
    clauses.some(
      ({ role, subjects: [subject], verb }) =>
        role === 'main' &&
        !verb.passive &&
        AGENT_VERBS.has(verb.lemma) &&
        (subject?.determiner === 'the' || subject?.head === 'he'),
    ),
  )
  // A policy speaks of kinds too ("A manager gives feedback"), but under headings.
  const isProse =
    sentences.every(({ bodyBlock }) => bodyBlock.section === undefined) &&
    count(({ bodyBlock }) => bodyBlock.block.kind === 'paragraph' && bodyBlock.block.text.length > 200) * 2 >
      sentences.length
  const weight = telling + (isProse ? generic / 2 : 0)
  return (
    (telling >= 2 || (isProse && telling > 0 && generic >= sentences.length / 3)) &&
    weight >= Math.max(3, sentences.length * (isProse ? 0.16 : 0.2)) &&
    orders + steps * 2 < weight
  )
}
