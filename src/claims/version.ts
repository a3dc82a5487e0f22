// What tells whether two documents are versions of one, and which is the later.

import { wordSet } from '../base/word-set.ts'

export interface VersionMarks {
  /** The `seriesKey` of its title. */
  readonly series: string
  /** The least hashes of its pairs of words, in order. Two texts share as many of these as they share of the pairs. */
  readonly sketch: readonly number[]
  readonly number?: readonly number[]
  /** The passage in which it says that it no longer holds. */
  readonly notice?: number
  /** The `seriesKey` of what it says replaces it, and of what it says it replaces. */
  readonly successor?: string
  readonly predecessor?: string
}

export const SKETCH_SIZE = 48

const STANDING_WORDS = wordSet(`the a an of copy draft final old new latest current previous revised updated amended
  superseded obsolete archived deprecated withdrawn retired backup bak version edition revision`)

const NUMBER = /(?<![\p{L}\p{N}])(?:v|ver|version|rev|revision|edition|issue)[ ._-]?(\d+(?:[._]\d+)*)(?![\p{L}\p{N}])/iu
const DATE =
  /(?<!\d)(?:(?:\d\d?[ ._-])?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[ ._-])?(?:19|20)\d\d(?:[._-]?\d\d){0,2}(?!\d)|\(\d\)/gi

/** "Version 2.1" and "leave_v2_1" give 2 and 1. */
export const versionNumberIn = (name: string): number[] | undefined => NUMBER.exec(name)?.[1]?.split(/[._]/).map(Number)

/** Equal for the titles, or the files' names, of one document's versions: "Leave Policy v2" and "leave-policy-2019". */
export function seriesKey(name: string): string {
  const words =
    name
      .replace(NUMBER, ' ')
      .replace(DATE, ' ')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  return words.filter((word) => !STANDING_WORDS.has(word)).join(' ')
}

/** Jaccard's coefficient of two texts' pairs of words, as their sketches estimate it. */
export function resemblance(ours: readonly number[], theirs: readonly number[]): number {
  const least = [...new Set([...ours, ...theirs])].sort((a, b) => a - b).slice(0, SKETCH_SIZE)
  return least.filter((hash) => ours.includes(hash) && theirs.includes(hash)).length / (least.length || 1)
}
