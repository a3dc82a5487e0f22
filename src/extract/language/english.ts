import { isKnown } from '../../claims/words/known-words.ts'
import { ENGLISH_WORDS, FOREIGN_WORDS } from '../words/function-words.ts'
import { canBeNoun, verbOf } from './lexicon.ts'

/** Whether a passage is in another language, judged by its script, its small words and how many words English has. */
export function isForeign(text: string): boolean {
  const isAscii = !/[^ -~]/.test(text)
  const letters = isAscii ? 0 : (text.match(/\p{L}/gu)?.length ?? 0)
  if (letters >= 10 && (text.match(/\p{Script=Latin}/gu)?.length ?? 0) < letters / 2) return true
  const words = text.toLowerCase().match(/\p{L}+/gu) ?? []
  const count = (test: (word: string) => boolean): number => words.filter(test).length
  const english = count((word) => ENGLISH_WORDS.has(word))
  if (words.length < 4 || english > words.length / 8) return false
  const unknown = count((word) => !isKnown(word) && !canBeNoun(word) && !verbOf(word)) / words.length
  const foreign = count((word) => FOREIGN_WORDS.has(word))
  return (foreign > english && unknown >= 0.25) || (english === 0 && unknown >= 0.7 && /[.!]$/.test(text))
}
