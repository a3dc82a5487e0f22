import { append, distinct, groupBy } from '../../base/lists.ts'
import { isKnown } from '../../claims/words/known-words.ts'
import { american } from '../../claims/words/spelling.ts'
import { NEAR_SYNONYMS } from '../../extract/words/reconciling.ts'
import { type Decisions, pathKey } from '../decisions.ts'
import type { Topic } from '../disputes/dispute.ts'
import type { Judge } from '../disputes/judge.ts'
import { passagesAt } from '../evidence.ts'
import { spaced } from '../wording.ts'
import type { Naming } from './naming.ts'

type Noun = Naming['all'][number] & { readonly words: readonly string[] }
type Pair = readonly [Noun, Noun]

const SYNONYMS = new Map(
  NEAR_SYNONYMS.flatMap((words) => Array.from(words, (word) => [word, [...words][0] ?? word] as const)),
)
const SHORTEST_TYPO = 6

/** "Client" and "Customer"; "Licence" and "License"; "Head of Finance" and "Finance Head". */
function synonyms(nouns: readonly Noun[]): Pair[] {
  const senseOf = ({ words }: Noun): string => {
    const of = words.indexOf('of')
    return (of > 0 ? [...words.slice(of + 1), ...words.slice(0, of)] : words)
      .map((word) => SYNONYMS.get(word) ?? american(word))
      .join(' ')
  }
  return [...groupBy(nouns, senseOf).values()].flatMap(([first, ...others]) =>
    others.map((other) => [first as Noun, other] as const),
  )
}

/** An acronym that no document defines, and the one name that has its initials. */
function acronyms(nouns: readonly Noun[]): Pair[] {
  const byInitials = groupBy(
    nouns.filter(({ words }) => words.length > 1),
    ({ words, collection }) =>
      `${collection} ${words
        .filter((word) => word !== 'of')
        .map(([initial]) => initial)
        .join('')
        .toUpperCase()}`,
  )
  return nouns.flatMap((noun) => {
    const [long, other] =
      noun.name.length > 2 || noun.collection === 'roles'
        ? (byInitials.get(`${noun.collection} ${noun.name}`) ?? [])
        : []
    return long && !other ? [[long, noun] as const] : []
  })
}

/** Words a letter apart are the same with one letter left out of either or both, so an index of those finds them. */
function typos(nouns: readonly Noun[]): Pair[] {
  const shortenings = (word: string): string[] =>
    word.length < SHORTEST_TYPO
      ? []
      : [word, ...Array.from(word.slice(1), (_, at) => word.slice(0, at + 1) + word.slice(at + 2))]
  const index = new Map<string, string[]>()
  const vocabulary = new Set(nouns.flatMap(({ words }) => words))
  for (const word of vocabulary) for (const short of new Set(shortenings(word))) append(index, short, word)
  const near = new Map(
    Array.from(vocabulary, (word) => [
      word,
      [...new Set(shortenings(word).flatMap((short) => index.get(short)?.slice(0, 4) ?? []))].filter(
        (other) => other !== word,
      ),
    ]),
  )
  const byWords = new Map(nouns.map((noun) => [noun.words.join(' '), noun]))
  return nouns.flatMap((noun) =>
    noun.words.flatMap((word, at) =>
      (near.get(word) ?? []).flatMap((other) => {
        const right = byWords.get(noun.words.with(at, other).join(' '))
        // "Contact" and "Contract" are both words, and neither is a slip.
        return right && !isKnown(word) && (isKnown(other) || right.mentions.length > noun.mentions.length)
          ? [[right, noun] as const]
          : []
      }),
    ),
  )
}

/** Suggests the names that may be one thing's, and joins those that a reviewer has confirmed. */
export function settleDuplicates(naming: Naming, { rejections }: Decisions, judge: Judge): void {
  const nouns = naming.all
    .filter(({ name }) => !rejections.has(pathKey(`roles.${name}`)))
    .map((noun) => ({ ...noun, words: spaced(noun.name).toLowerCase().split(' ') }))
  const subjectOf = (pair: Pair): string => `same ${pair.map(({ name }) => name.toLowerCase()).sort()}`
  for (const pair of distinct([...synonyms(nouns), ...acronyms(nouns), ...typos(nouns)], subjectOf)) {
    const names = pair.map(({ name }) => name)
    const topic: Topic<string> = {
      name: 'name',
      meaning: (name) => name,
      words: spaced,
      parse: (given) => names.find((name) => name.toLowerCase() === String(given).toLowerCase()),
    }
    const claims = pair.flatMap(({ name, mentions }) =>
      mentions.map(({ source, collection, noun }) => ({
        value: name,
        source,
        passages: passagesAt(`${collection}.${noun.name}`, source.chunk).slice(0, 1),
      })),
    )
    const question = `${spaced(pair[0].name)} and ${spaced(pair[1].name)} may be two names for one thing.`
    const kept = judge.settle({
      kind: 'possible-duplicate',
      path: `${pair[0].collection}.${pair[0].name}`,
      subject: subjectOf(pair),
      topic,
      claims,
      question,
      canCoexist: true,
      cautious: () => undefined,
    })
    if (kept) for (const name of names) naming.join(kept, name)
  }
}
