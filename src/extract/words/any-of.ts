/** A pattern that matches any word of a list, to stand inside a regular expression. A "+" in a word is a space. */
export const anyOf = (words: Iterable<string>): string =>
  `(?:${Array.from(words, (word) => word.replaceAll('.', '\\.').replaceAll('+', ' ')).join('|')})`
