import { createRequire } from 'node:module'
import { memoize } from '../../base/memoize.ts'

const loaded = memoize((name): unknown => createRequire(import.meta.url)(`wink-lexicon/src/${name}.js`))

/** One of wink-lexicon's tables. Its index would load them all, and it has no types. */
export const lexiconTable = <T>(name: string): T => loaded(name) as T

export const isKnown = (word: string): boolean =>
  Object.hasOwn(lexiconTable('lexicon'), word) || Object.hasOwn(lexiconTable('wn-words'), word)
