import { shortNameOf } from '../../../adapters/sources/sources.ts'
import { placeWords } from '../../../src/generate/words/describe.ts'
import type { Evidence } from '../../../src/reconcile/model/model.ts'
import { indented, type Lines } from '../terminal.ts'

export const evidenceLines = (evidence: readonly Evidence[]): Lines =>
  evidence.map((passage) => [
    `“${passage.quote}”`,
    indented([`${placeWords(shortNameOf(passage.uri), passage)} (${passage.loadedAt.slice(0, 10)})`]),
  ])
