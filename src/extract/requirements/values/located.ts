import { matchesIn } from '../../../base/matches.ts'
import type { Value } from '../../../claims/requirement.ts'
import { anyOf } from '../../words/any-of.ts'

/** A value and where its words stand. */
export type LocatedValue = Value & { readonly start: number; readonly end: number }

export type Groups = Record<string, string | undefined>

/** Finds values of one kind in `open`: the sentence, with what other readers took blanked out. */
export type ValueReader = (open: string) => LocatedValue[]

/** A value for each match that `read` makes something of. */
export function readMatches(
  text: string,
  pattern: RegExp,
  read: (groups: Groups, match: RegExpExecArray) => Omit<Value, 'text'> | undefined,
): LocatedValue[] {
  const values: LocatedValue[] = []
  for (const match of matchesIn(text, pattern)) {
    const value = read(match.groups ?? {}, match)
    if (value) values.push({ text: match[0], start: match.index, end: match.index + match[0].length, ...value })
  }
  return values
}

/** Matches any of the phrases, the longest first. */
export const anyPhrase = (phrases: Iterable<string>): string => anyOf([...phrases].sort((a, b) => b.length - a.length))

/** A phrase as the word lists spell it. */
export const listed = (phrase: string): string => phrase.toLowerCase().replaceAll(' ', '+')

/** How far a value's qualifiers may stand from it, in characters. */
const REACH = 120

export const textBefore = (text: string, at: number): string => text.slice(Math.max(0, at - REACH), at)

export const textAfter = (text: string, at: number): string => text.slice(at, at + REACH)
