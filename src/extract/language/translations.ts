import { matchesIn } from '../../base/matches.ts'
import { isKnown } from '../../claims/words/known-words.ts'
import { ENGLISH_WORDS, FOREIGN_WORDS } from '../words/function-words.ts'
import { isActorWord } from './actor-words.ts'
import { canBeNoun, verbOf } from './lexicon.ts'
import type { Extent } from './sentences.ts'

/** What may stand between a text and its translation. A mark that ends a sentence stays with that sentence. */
const SEPARATOR = /(?<=[.!?;:]) |(?<=[。！？；])|\n| ?(?:[|／]|(?<!\d)\/|\/(?!\d)) ?| [-–—] | ?[(（[【]|[)）\]】]/gu
const OTHER_LETTER = String.raw`(?:(?![\p{Script=Latin}\p{Script=Common}])\p{L})`
/** One Greek letter is a unit or a symbol. */
const OTHER_SCRIPT = new RegExp(`${OTHER_LETTER}\\p{M}*${OTHER_LETTER}`, 'u')
const FROM_OTHER_SCRIPT = new RegExp(`${OTHER_LETTER}.*`, 'su')
const TO_OTHER_SCRIPT = new RegExp(`^.*${OTHER_LETTER}[\\p{M}\\p{P}]*`, 'su')
/** After these, the foreign words are what the sentence is about: "stamps the 发票". */
const GOVERNS = /\b(?:the|an?|of|to|in|as|is|are|called|named|or|and) ["“‘]?$/i
/** English words that other languages in Latin letters lack. */
const PLAINLY_ENGLISH = /\b(?:the|and|must|shall|with|that|you|from|this|each|should|which)\b/i
const MAX_PART_LENGTH = 2000
/** Beyond this, a text is foreign and only has an English term in it. */
const MAX_FOREIGN_SHARE = 0.8

/** The first test is far quicker, and rules out most text. */
const hasOtherScript = (text: string): boolean => /[\u0370-\u1dff\u2c00-\uffff]/.test(text) && OTHER_SCRIPT.test(text)

const latinWordsIn = (text: string): string[] => text.match(/\p{Script=Latin}{2,}/gu) ?? []

const isEnglishWord = (word: string): boolean =>
  !FOREIGN_WORDS.has(word) && (isKnown(word) || canBeNoun(word) || verbOf(word) !== undefined)

/** "Clean the machine", or a name such as "Operator". */
function isEnglish(text: string): boolean {
  if (PLAINLY_ENGLISH.test(text)) return true
  const words = latinWordsIn(text).filter((word) => /\p{Ll}/u.test(word) || word.length > 4)
  return words.length > 0 && words.filter((word) => isEnglishWord(word.toLowerCase())).length >= words.length * 0.75
}

/** "Nettoyer la machine"; "Maschine reinigen". Names of products, as in "Okta Verify", are not. */
function isForeignInLatin({ text, start }: Part): boolean {
  if (PLAINLY_ENGLISH.test(text) || !text.trim().includes(' ') || /[_=@`{<]|\w\.\w/.test(text)) return false
  const written = latinWordsIn(text).filter((word) => /\p{Ll}/u.test(word))
  const words = written.map((word) => word.toLowerCase())
  // A name has capitals throughout: "Maria de la Cruz".
  if (words.length < 2 || !written.some((word) => /^\p{Ll}/u.test(word) && !FOREIGN_WORDS.has(word))) return false
  const count = (test: (word: string) => boolean): number => words.filter(test).length
  const [small, english] = [
    count((word) => FOREIGN_WORDS.has(word)),
    count((word) => ENGLISH_WORDS.has(word) || word === 'per'),
  ]
  const unknown = count((word) => !isEnglishWord(word)) / words.length
  if (english > 0) return small > english && unknown >= 0.5
  if (small > 0 || /[^ -~‘’“”]/.test(words.join(''))) return unknown >= 0.5
  // With no sign of a language, a text that opens with unknown words more likely opens with a term.
  return start > 0 && unknown >= 0.75 && /^\W*\p{Lu}/u.test(text)
}

interface Part extends Extent {
  readonly text: string
  /** Where the separator before it starts. */
  readonly from: number
}

function partsOf(text: string): Part[] {
  const separators = matchesIn(text, SEPARATOR)
  return [undefined, ...separators].map((before, index) => {
    const [from, end] = [before?.index ?? 0, separators[index]?.index ?? text.length]
    const start = from + (before?.[0].length ?? 0)
    return { text: text.slice(start, end), from, start, end }
  })
}

/** One word after a slash is a translation if it has an accent or follows a role: "Action / Acción", "Clerk / Empleado". */
function isForeignWord(text: string, part: Part, before: Part | undefined): boolean {
  if (!before || text.slice(part.from, part.start) !== ' / ' || !isEnglish(before.text)) return false
  const word = /^\p{Lu}\p{Ll}{3,}(?=:?$)/u.exec(part.text)?.[0].toLowerCase()
  if (!word || isEnglishWord(word) || isActorWord(word)) return false
  return /[^a-z]/.test(word) || isActorWord(latinWordsIn(before.text).at(-1)?.toLowerCase() ?? '')
}

/** What is foreign of a part: all of it, or what is in another script before or after its English. */
function foreignOf(part: Part): Extent | undefined {
  const { text, start, end } = part
  if (text.length > MAX_PART_LENGTH) return undefined
  if (!hasOtherScript(text)) return isForeignInLatin(part) ? part : undefined
  const [first, last] = [text.search(FROM_OTHER_SCRIPT), TO_OTHER_SCRIPT.exec(text)?.[0].length ?? 0]
  const [before, after] = [text.slice(0, first), text.slice(last)]
  const standsAlone = (words: string): boolean =>
    isEnglish(words) && (latinWordsIn(words).length > 1 || /^\s*\p{Lu}/u.test(words))
  if (!standsAlone(before))
    return standsAlone(after) ? (/^\s*\p{Lu}/u.test(after) ? { start, end: start + last } : undefined) : part
  return GOVERNS.test(before) || /\p{Ll}{2}/u.test(after) ? undefined : { start: start + first, end }
}

/**
 * The stretches in another language that stand beside English ones, each with the slash or brackets that set it off:
 * "Clean the machine / Nettoyer la machine"; "Clean the machine. 清洁机器".
 */
export function translationsIn(text: string): Extent[] {
  const parts = partsOf(text).filter((part) => /\p{L}/u.test(part.text))
  if (parts.length < 2 && !hasOtherScript(text)) return []
  const foreign = parts.map((part, at) => (isForeignWord(text, part, parts[at - 1]) ? part : foreignOf(part)))
  const firstEnglish = parts.findIndex((part, at) => foreign[at] !== part && (foreign[at] || isEnglish(part.text)))
  const foreignLength = foreign.reduce((sum, one) => sum + (one ? one.end - one.start : 0), 0)
  if (firstEnglish < 0 || foreignLength > text.length * MAX_FOREIGN_SHARE) return []
  return parts.flatMap((part, at) => {
    if (foreign[at] !== part) return foreign[at] ?? []
    // The colon of "Clerk / Empleado: Sign it" belongs to the English too.
    if (at > firstEnglish && /^\p{L}+:$/u.test(part.text)) return { start: part.from, end: part.end - 1 }
    const next = parts[at + 1]
    const isBracketed = /[(（[【]/.test(text.slice(part.from, part.start)) && /[)）\]】]/.test(text.charAt(part.end))
    // A translation that comes first takes the separator after it too, unless that opens a bracket.
    const leads = !isBracketed && at < firstEnglish && next && !/[([]/.test(text.slice(next.from, next.start))
    return { start: part.from, end: isBracketed ? part.end + 1 : leads ? next.start : part.end }
  })
}
