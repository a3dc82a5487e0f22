import { american } from './spelling.ts'

/**
 * A lower-case word without its inflection, and without the endings that only make a noun of a verb: "approved" and
 * "approval" agree. Porter's stemmer would also join "internal" with "international", and "product" with "production".
 */
export const stemOf = (word: string): string =>
  american(word)
    .replace(/(?<=.{2})ie[sd]$/, 'y')
    .replace(/(?<=.{2}[^s])s$/, '')
    .replace(/(?<=.{3})(?:ing|ed|ment|(?<=[vsw])al)$/, '')
    .replace(/(?<=.{2})e$/, '')
    .replace(/(?<=.{2})([^aeiou])\1$/, '$1')
