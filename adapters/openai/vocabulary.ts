import { memoize } from '../../src/base/memoize.ts'
import { stemOf } from '../../src/claims/words/stems.ts'
import { singular, verbOf } from '../../src/extract/language/lexicon.ts'
import { verbOfNominalisation } from '../../src/extract/language/nominalisations.ts'
import { MINOR_WORDS } from '../../src/extract/words/function-words.ts'
import { SYNONYMS } from '../../src/extract/words/synonyms.ts'
import { wordsIn } from './locate.ts'

export const formsOf = memoize((word): readonly string[] => [
  word,
  singular(word),
  stemOf(word),
  verbOf(word)?.lemma ?? word,
  verbOfNominalisation(singular(word)) ?? word,
])

/** The word and those that policies use for the same: "notify", "inform", "tell". */
export const synonymsOf = memoize((word): readonly string[] => [
  word,
  ...SYNONYMS.flatMap((words) => (words.has(word) ? [...words] : [])),
])

/** Every word of a text, in all the forms that a name could give it. */
export class Vocabulary {
  readonly #forms: ReadonlySet<string>

  constructor(text: string) {
    // "e-mail" and "sign-off" are also written as one word.
    const joined = (text.match(/\p{L}+-\p{L}+/gu) ?? []).map((word) => word.replace('-', '').toLowerCase())
    this.#forms = new Set([...new Set([...wordsIn(text), ...joined])].flatMap(formsOf))
  }

  has(word: string): boolean {
    return MINOR_WORDS.has(word) || formsOf(word).some((form) => this.#forms.has(form))
  }

  hasAll(phrase: string): boolean {
    const words = wordsIn(phrase)
    return words.length > 0 && words.every((word) => this.has(word))
  }

  hasSynonym(word: string): boolean {
    return synonymsOf(word).some((other) => this.has(other))
  }
}
