import { createRequire } from 'node:module'
import type { Page } from '../page.ts'

import { endsMidPhrase } from './row-text.ts'

const BOUND_PREFIX = /^(?:non|self|ex|cross|half|all|well|e|x)$/
const ENDING = /^(?:ing|ings|ed|er|ers|ly|ment|ments|tion|tions|sion|sions|ness|less|able|ance|ence|ity|ties|age|al)$/
const STEM_CUTS: readonly [RegExp, string][] = [
  [/$/, ''],
  [/s$/, ''],
  [/(?:es|ed|ing|ly)$/, ''],
  [/(?:ed|ing)$/, 'e'],
  [/ie[sd]$/, 'y'],
]
const UNSPACED_SCRIPT = /[\u3000-\u30ff\u4e00-\u9fff\uff00-\uffef]/

const require = createRequire(import.meta.url)

/** These are tables that the extractor loads anyway. They have no types. */
function isEnglish(word: string): boolean {
  if (Object.hasOwn(require('wink-lexicon/src/lexicon.js'), word)) return true
  const baseForms: object = require('wink-lexicon/src/wn-words.js')
  return STEM_CUTS.some(([ending, replacement]) => Object.hasOwn(baseForms, word.replace(ending, replacement)))
}

/** Joins lines, and tells "ap-proval" from "third-party" by the document's other words, else by a dictionary. */
export class Hyphens {
  readonly #pages: readonly Page[]
  #words: Set<string> | undefined

  constructor(pages: readonly Page[]) {
    this.#pages = pages
  }

  /** The line with the ending that leads into the next: a space, its hyphen, or nothing. */
  leadInto(line: string, next: string): string {
    const end = line.slice(-60)
    if (end.endsWith('\u00ad')) return line
    if (/\S[/–—]$/.test(end) || (UNSPACED_SCRIPT.test(end.slice(-1)) && UNSPACED_SCRIPT.test(next.charAt(0))))
      return line
    // "164.308(a)" and "(2)" are one citation.
    if (/\S\(\w{1,3}\)$/.test(end) && /^\(\w{1,3}\)/.test(next)) return line
    if (!/[\p{L}\d][-‐]$/u.test(end)) return `${line} `
    if (/^(?:and|or) /.test(next) && this.#isWord(/\p{L}*(?=.$)/u.exec(end)?.[0].toLowerCase() ?? '')) return `${line} `
    const head = /\p{L}+(?=.$)/u.exec(end)?.[0]
    const tail = /^\p{L}+/u.exec(next)?.[0]
    if (!head || !tail || /(?:\/\/|www\.|[@_])\S*$/.test(end)) return line
    const changesCase = /\p{Ll}$/u.test(head) !== /^\p{Ll}/u.test(tail)
    return this.#isBroken(head.toLowerCase(), tail.toLowerCase(), changesCase) ? line.slice(0, -1) : line
  }

  /** Whether a column was too narrow for a word, and broke it without a hyphen: "Descriptio" and "n". */
  isSnapped(line: string, next: string): boolean {
    const tail = /^\p{Ll}{1,3}(?!\p{L})/u.exec(next)?.[0]
    if (!tail || endsMidPhrase(tail) || !/^\p{L}{6,}$/u.test(line)) return false
    const head = line.toLowerCase()
    return !isEnglish(head) && (this.#known().has(head + tail) || isEnglish(head + tail))
  }

  #isBroken(head: string, tail: string, changesCase: boolean): boolean {
    if (this.#known().has(`${head}-${tail}`)) return false
    if (this.#known().has(head + tail)) return true
    if (changesCase) return false
    if (ENDING.test(tail) || isEnglish(head + tail)) return true
    return !BOUND_PREFIX.test(head) && !(this.#isWord(head) && this.#isWord(tail))
  }

  #isWord(word: string): boolean {
    return word.length > 1 && isEnglish(word)
  }

  #known(): Set<string> {
    if (this.#words) return this.#words
    const written = new Set<string>()
    for (const { words } of this.#pages) for (const { text } of words) written.add(text)
    this.#words = new Set([...written].map((text) => /\p{L}+(?:-\p{L}+)*/u.exec(text)?.[0].toLowerCase() ?? ''))
    return this.#words
  }
}
