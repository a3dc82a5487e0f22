// The label that one document's words for a name would give. Each function returns nothing where the name itself says as much.

import { wordSet } from '../../base/word-set.ts'
import { isShouted, pascalName, snakeName, spaced } from '../../dna/names.ts'
import { DNA_SPELLING } from '../project/names.ts'

const MINOR_WORDS = wordSet('a an and as at by for from in of on or per the to with')

const MAX_PROCESS_WORDS = 16

const tidied = (words: string): string =>
  (isShouted(words) ? words.toLowerCase() : words)
    .replace(/[®™©"“”*`\p{Cf}]/gu, '')
    .replace(/[\s\p{Cc}_]+/gu, ' ')
    .replace(/^[ .,:;–—-]+|[ ,:;–—-]+$/g, '')
    .normalize()

/** A word with capitals of its own, such as "eCRF", stays as it is. */
const titleCased = (words: string): string =>
  words.replace(/(?<![\p{L}\p{M}\p{N}'’.]|\p{L}\()\p{Ll}[\p{Ll}\p{M}]*(?![\p{L}\p{M}])/gu, (word, at: number) =>
    at > 0 && MINOR_WORDS.has(word) && at + word.length < words.length
      ? word
      : word.charAt(0).toUpperCase() + word.slice(1),
  )

const unlessPlain = (label: string, plain: string): string | undefined => (label === plain ? undefined : label)

/** "R&D budget" gives "R&D Budget". */
export const nounSpelling = (words: string): string | undefined =>
  unlessPlain(titleCased(tidied(words)), spaced(pascalName(words)))

/** "co-sign" */
export const verbSpelling = (words: string): string | undefined =>
  unlessPlain(tidied(words).toLowerCase(), spaced(pascalName(words)).toLowerCase())

/** "VAT Number" gives "VAT number". */
export const attributeSpelling = (words: string): string | undefined =>
  unlessPlain(
    tidied(words).replace(/(?<![\p{L}\p{N}])\p{Lu}\p{Ll}+(?![\p{L}\p{N}])/gu, (word) => word.toLowerCase()),
    snakeName(words).replaceAll('_', ' '),
  )

/** Like its name, it ends in "Process". It keeps more of a long title. */
export function processSpelling(title: string): string | undefined {
  const words = tidied(title).split(' ')
  const kept = words.slice(0, MAX_PROCESS_WORDS).join(' ') + (words.length > MAX_PROCESS_WORDS ? '…' : '')
  const label = `${titleCased(kept).replace(/(?:^| )(?:Process|Procedure)$|\.$/, '')} Process`.trim()
  return unlessPlain(label, spaced(DNA_SPELLING.process(title)))
}
