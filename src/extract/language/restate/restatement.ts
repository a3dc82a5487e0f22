/** Gives a roundabout statement in plain words, or nothing if it is not of this kind. It has no full stop. */
export type Restatement = (text: string) => string | false | undefined

/** A few words that stay inside one clause. */
export const WORDS = '[^,;:]{1,80}?'

/** The words as they would stand inside a sentence. "Loan Officers" and "IT" keep their capitals. */
export const inner = (words: string): string =>
  words.replace(/^(?:(?:The|An?|Each|Every|All|Any)\b|\p{Lu}(?=\p{Ll}+(?:$| \p{Ll})))/u, (start) => start.toLowerCase())

/** A restatement by pattern, whatever the case of its letters. `plain` is given the pattern's groups. */
export function restating(pattern: string, plain: (...groups: string[]) => string | false | undefined): Restatement {
  const compiled = new RegExp(pattern, 'iu')
  return (text) => {
    const match = compiled.exec(text)
    const words = match && plain(...match.slice(1).map((group) => group ?? ''))
    return words ? text.slice(0, match.index) + words + text.slice(match.index + match[0].length) : undefined
  }
}
