// What a document reports to the corrections that bear on it.

import { CONFIRMED, OUTCOME } from '../inputs/decision-inputs.ts'
import { digestOf } from '../model/decision.ts'
import { delivery, type Filing } from '../units/filing.ts'
import { type Reader, valuesIn } from '../units/unit.ts'
import type { ClaimingDocument } from './document.ts'

/** Another wrapping of the lines is no change. */
export const quoteDigest = ({ quote }: { readonly quote: string }): string => digestOf(quote.replace(/\s+/g, ' '), 8)

export function fileCorrected(target: string, path: string, filing: Filing): void {
  filing.file(target, `${target} ${path}`, -1, [delivery(OUTCOME, target, { kind: 'corrected', path })])
}

/** A confirmation is stale once any of its passages is no longer there, word for word. */
export function fileChangedPassages({ uri, passages }: ClaimingDocument, reader: Reader, filing: Filing): void {
  const confirmations = valuesIn(reader.read(CONFIRMED, uri))
  const standing = new Set(confirmations.length > 0 ? passages.map(quoteDigest) : [])
  for (const { target, digests } of confirmations)
    if (digests.some((digest) => !standing.has(digest)))
      filing.file(target, `stale ${target}`, -1, [delivery(OUTCOME, target, { kind: 'stale' })])
}
