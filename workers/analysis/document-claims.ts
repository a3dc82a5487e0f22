import { createHash } from 'node:crypto'
import type { Chunk } from '../../adapters/notations/shared/chunk.ts'
import { ChunkClaims } from '../../adapters/notations/shared/chunk-claims.ts'
import { DECLARED, wholeFileIn } from '../../adapters/notations/shared/declaration.ts'
import { plainOf } from '../../adapters/notations/shared/tree.ts'
import type { StoredChunk } from '../../adapters/store/chunks.ts'
import type { StoredClaims } from '../../adapters/store/read-claims.ts'
import { canonicalJson } from '../../src/base/json.ts'
import type { DocumentClaims } from '../../src/claims/claim.ts'
import { statedDate } from '../../src/document/dates.ts'
import type { Document, Warning } from '../../src/document/document.ts'
import type { Passage } from '../../src/document/passage.ts'
import { ClaimList } from '../../src/extract/claims/claim-list.ts'
import { scopedClaims } from '../../src/extract/claims/scopes.ts'
import { versionMarksOf } from '../../src/extract/claims/version-marks.ts'
import type { ClaimingDocument } from '../../src/reconcile/documents/document.ts'

/** Adds the claims of a document's prose to a list. */
export type Prose = (list: ClaimList) => Pick<DocumentClaims, 'requirements' | 'sections'> & { warnings: Warning[] }

function digestOf(pieces: readonly string[]): string {
  const hash = createHash('sha256')
  for (const piece of pieces) hash.update(piece)
  return hash.digest('hex').slice(0, 24)
}

/** A whole file counts by its values, so that its YAML and its JSON are copies. */
function declaredIn({ declarations }: Chunk): unknown {
  const whole = wholeFileIn(declarations)
  return whole ? plainOf(whole.entry) : declarations
}

/** Copies of prose are known by their words, in any format, and those of a notation by what they state. */
const contentOf = ({ blocks }: Document, chunk: Chunk | undefined): string[] =>
  chunk
    ? [
        canonicalJson([
          chunk.dna,
          Object.entries(chunk.annotations).map(([path, own]) => [path, own.map(({ value }) => value)]),
          declaredIn(chunk),
        ]),
      ]
    : blocks.map(({ text }) => text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, ''))

const noticeWarning = ({ location: { line, page } }: Passage): Warning => ({
  message: 'says that it no longer holds; it counts until you supersede or exclude it',
  line,
  page,
})

/** The claims of a document's prose, of its notation, or of both where a notation stands in its code blocks. */
export function claimsOf(
  document: Document,
  addProse?: Prose,
  chunk?: Chunk,
): StoredClaims & DocumentClaims & { warnings: Warning[] } {
  const list = new ClaimList(chunk?.evidence[DECLARED])
  const prose = addProse?.(list)
  if (chunk) new ChunkClaims(chunk, list).addAll()
  const isBarren =
    !chunk?.declarations &&
    // A file of procedures only annotates the tables of other files.
    !Object.keys(chunk?.annotations ?? {}).some((path) => path !== 'domain') &&
    !prose?.requirements?.length &&
    list.claims.every(({ kind }) => kind === 'alias' || kind === 'annotation')
  const barren = isBarren ? [{ message: 'was read, but no actors, work or data were found in it' }] : []
  const version = prose && versionMarksOf(document, list)
  const outdated = version?.notice === undefined ? [] : [noticeWarning(list.passages[version.notice] as Passage)]
  return {
    version,
    claims: scopedClaims(list),
    requirements: prose?.requirements,
    sections: prose?.sections,
    passages: list.passages,
    digest: digestOf(contentOf(document, prose ? undefined : chunk)),
    statesDate: (prose ? statedDate(document.blocks) : chunk?.date) !== undefined,
    declarations: chunk?.declarations,
    warnings: [...(prose?.warnings ?? []), ...(chunk?.warnings ?? []), ...barren, ...outdated],
  }
}

/** A file that no workspace holds, ready to be reconciled. */
export function documentOfAnalysis(
  { chunk, register, passages, title, date }: StoredChunk,
  uri: string,
  modified: string,
): ClaimingDocument & StoredClaims {
  return {
    ...JSON.parse(chunk),
    ...JSON.parse(register),
    passages: JSON.parse(passages),
    uri,
    title,
    loadedAt: date ?? modified,
  }
}
