import type { VersionMarks } from '../../claims/version.ts'
import type { SettledConflict } from '../model/settled.ts'
import { channel } from '../units/unit.ts'

/** A document as one of a series. */
export interface Version extends Omit<VersionMarks, 'notice' | 'series'> {
  readonly uri: string
  readonly digest: string
  /** The `seriesKey`s of its title and of its file's name. */
  readonly names: readonly [title: string, file: string]
  /** The countries that its folder and its file are named for. */
  readonly countries: readonly string[]
  /** Whether it says that it is superseded, or lies in an archive. */
  readonly isMarked?: 'says' | 'archived'
  readonly date: string
  readonly statesDate: boolean
}

/** By each `seriesKey` that a document goes by, or names. */
export const VERSION = channel<Version>('version')

/** Under the empty key: the URIs of the documents that are known to be out of date. They have no vote against others. */
export const OUTDATED = channel<string>('outdated')

/** Documents that are versions of one, by their URIs, the latest first. */
export interface Series {
  readonly id: string
  readonly uris: readonly string[]
  /** Why the first is taken for the latest. */
  readonly reason: string
  /** Whether more than their titles and texts shows it: their files' names, or a sign of which is the latest. */
  readonly isSure: boolean
}

/** By the URI of each of its documents, unless a reviewer has ruled that they are no versions. */
export const SERIES = channel<Series>('series')

/** By a series' id: itself, and each conflict that would go with its earlier versions. */
export const SERIES_OFFER = channel<
  | { readonly kind: 'series'; readonly series: Series }
  | { readonly kind: 'conflict'; readonly conflict: SettledConflict; readonly owners: readonly string[] }
>('series-offer')

/** Under this key a document cites the passage that stands for it among its versions. */
export const VERSION_KEY = 'version'
