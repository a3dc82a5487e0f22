import { isActorWord } from '../../src/extract/language/actor-words.ts'
import { singular } from '../../src/extract/language/lexicon.ts'
import { sentencesOf } from '../../src/extract/language/sentences.ts'
import { FIXED_TAGS } from '../../src/extract/words/function-words.ts'
import type { Participants } from './prompt.ts'
import type { TextUnit } from './sections.ts'

const MAX_ACTORS = 12
const MAX_AUDIENCE_LENGTH = 300

const AUDIENCE =
  /\b(?:th(?:is|ese) (?:[\w-]+ ){1,4}(?:appl(?:y|ies) to|(?:is|are) (?:\w+ )?(?:for|aimed at)) |audience(?::| is)|(?:^|[.!?] )applies to:|\byou["”’]? (?:means|refers to))/i

/** A word with the capitalised words before it, and the modal of which it is the subject: "Finance Committee must". */
const NAME =
  /((?:\p{Lu}[\p{L}-]* ){0,3}(?!(?:must|shall|should|will|may|can)\b)\p{L}{3,})(?=( (?:must|shall|should|will|may|can) (?!(?:\w+ )?be\b))?)/gu

function audienceOf(units: readonly TextUnit[]): string | null {
  const words = units.find((unit) => AUDIENCE.test(unit.words))?.words ?? ''
  const sentences = sentencesOf(words).map(({ start, end }) => words.slice(start, end))
  return sentences.find((sentence) => AUDIENCE.test(sentence))?.slice(0, MAX_AUDIENCE_LENGTH) ?? null
}

/** A word for a person or a body, or any proper name that acts: "the Trust will pay". */
function actorsIn(text: string): string[] {
  return Array.from(text.matchAll(NAME)).flatMap(([, phrase = '', modal]) => {
    const words = phrase.split(' ').filter((word) => !FIXED_TAGS.has(word.toLowerCase()))
    const acts = modal !== undefined
    const at = words.findLastIndex(
      (word) =>
        isActorWord(singular(word).toLowerCase(), { acts: acts || undefined }) || (acts && /^\p{Lu}/u.test(word)),
    )
    return at < 0 ? [] : [...words.slice(0, at), singular(words[at] ?? '')].join(' ')
  })
}

export function participantsOf(units: readonly TextUnit[]): Participants {
  const counts = new Map<string, { name: string; count: number }>()
  for (const name of units.flatMap(({ words }) => actorsIn(words))) {
    const known = counts.get(name.toLowerCase()) ?? { name, count: 0 }
    counts.set(name.toLowerCase(), { ...known, count: known.count + 1 })
  }
  const commonest = [...counts.values()].sort((a, b) => b.count - a.count).slice(0, MAX_ACTORS)
  return { audience: audienceOf(units), actors: commonest.map(({ name }) => name) }
}
