import { entriesAt } from '../../adapters/store/browse-entries.ts'
import { keptDocument } from '../../adapters/store/chunks.ts'
import type { Slice } from '../../adapters/store/paging.ts'
import { citingDocumentsAt } from '../../adapters/store/read-evidence.ts'
import type { Db } from '../../adapters/store/store.ts'
import { append, distinct } from '../../src/base/lists.ts'
import { prefixesOf } from '../../src/dna/paths.ts'
import { breaksUpTo } from '../../src/document/block-text.ts'
import type { Block } from '../../src/document/document.ts'
import type { Passage } from '../../src/document/passage.ts'
import { rowSpans } from '../../src/document/table.ts'
import { type CitingDocument, keysOfSlot, pathOfSlot, slotsOf } from '../../src/reconcile/model/evidence.ts'
import { documentOrRefusal } from './documents.ts'
import { requirementLookup } from './excerpts.ts'
import { findPassage } from './find-passage.ts'
import { fingerprintOf } from './fingerprint.ts'
import { sliceOf } from './page.ts'
import { linkTo, placeOf } from './plain-words.ts'
import type { Span } from './shapes/basics.ts'
import type { DocumentText, Line, Mark } from './shapes/workspace.ts'

interface Point {
  readonly block: number
  readonly start: number
}

/** A place as a link gives it. With an end it is a passage, and with a fingerprint one that can be found again. */
interface Linked extends Point {
  readonly end?: number
  readonly fingerprint?: string
}

const MAX_GIVEN = 30

/** A table or a listing can be a whole file, so it is paged by its rows. */
function linesOf(content: Block, block: number): Line[] {
  const { kind, text, breaks = [] } = content
  const pageAt = (offset: number): number | undefined => (breaks[breaksUpTo(breaks, offset) - 1] ?? content).page
  if (kind === 'table')
    return rowSpans(content.rows).map(({ start, cellStarts }, depth) => ({
      ...{ kind: 'row', block, depth, page: pageAt(start) },
      cells: cellStarts.map((at, column) => ({ start: at, text: content.rows[depth]?.[column] ?? '' })),
    }))
  if (kind === 'code')
    return Array.from(text.matchAll(/^.*$/gm), ({ 0: line, index: start }, depth) => ({
      ...{ kind, block, depth, page: pageAt(start) },
      cells: [{ start, text: line }],
    }))
  const depth = kind === 'heading' ? content.level : kind === 'item' ? content.depth : 0
  const label = kind === 'paragraph' ? undefined : content.label
  return [{ kind, block, depth, label, page: content.page, cells: [{ start: 0, text }] }]
}

const startOf = ({ block, cells }: Line): Point => ({ block, start: cells[0]?.start ?? 0 })

const isBefore = (a: Point, b: Point): boolean => a.block < b.block || (a.block === b.block && a.start < b.start)

/** The passages that reach into the stretch from one point up to another, each with what it gives the model. */
async function marksOf(db: Db, { uri, evidence, cites }: CitingDocument, from: Point, to?: Point): Promise<Mark[]> {
  const keys = new Map<number, string[]>()
  for (const [key, numbers] of Object.entries(cites)) for (const number of numbers) append(keys, number, key)
  const pathsOf = (key: string): string[] => [...prefixesOf(pathOfSlot(key))]
  const shown = [...evidence.entries()].filter(
    ([, { location }]) =>
      isBefore(from, { block: location.block, start: location.end }) && (!to || isBefore(location, to)),
  )
  const owners = await entriesAt(db, [...new Set(shown.flatMap(([number]) => keys.get(number) ?? []).flatMap(pathsOf))])
  // A document also files what was rejected or overruled, which its primitive does not cite.
  const cited = new Set(
    [...owners.values()].flatMap((entry) => slotsOf(entry).flatMap((slot) => keysOfSlot(entry, slot))),
  )
  const requirementOf = await requirementLookup(db, [{ uri }])
  return shown.map(([number, passage]) => {
    const { block, start, end } = passage.location
    const entries = (keys.get(number) ?? [])
      .filter((key) => cited.has(key))
      .flatMap(pathsOf)
      .flatMap((path) => owners.get(path) ?? [])
    const gives = distinct(entries, ({ path }) => path).slice(0, MAX_GIVEN)
    const own = requirementOf(passage)
    const requirement = own && {
      id: own.id,
      primitives: own.primitives.length,
      overruled: own.conflicts.some(({ overruled }) => overruled),
    }
    const place = placeOf(passage)
    const fingerprint = fingerprintOf({ quote: passage.quote, place })
    return { block, start, end, place, fingerprint, gives: gives.map(linkTo), requirement }
  })
}

/** Undefined where no passage is asked for, and null where it has changed or gone. */
function locate(blocks: readonly Block[], cited: readonly Passage[], linked?: Linked): Span | null | undefined {
  if (linked?.end === undefined) return undefined
  const { block, start, end, fingerprint } = linked
  if (fingerprint) return findPassage(blocks, cited, { block, start, end }, fingerprint) ?? null
  return start < end && end <= (blocks[block]?.text.length ?? 0) ? { block, start, end } : null
}

/** A page of a document as it was read. With `linked`, the page that holds that place. */
export async function documentText(db: Db, uri: string, slice: Slice, linked?: Linked): Promise<DocumentText> {
  const { chunk_key } = await documentOrRefusal(db, uri)
  const contribution = (await citingDocumentsAt(db, [uri])).get(uri)
  // Until the next merge, the model's passages are those of the version that it was made from.
  const key = contribution?.chunkKey ?? chunk_key
  const blocks = (key && (await keptDocument(db, key))?.blocks) || []
  const all = blocks.flatMap(linesOf)
  const passage = locate(blocks, contribution?.evidence ?? [], linked)
  const around = passage ?? linked
  const wanted = around
    ? Math.max(
        all.findLastIndex((line) => !isBefore(around, startOf(line))),
        0,
      )
    : undefined
  const offset = wanted === undefined ? slice.offset : wanted - (wanted % slice.limit)
  const lines = sliceOf(all, { ...slice, offset })
  const [first, following] = [all[offset], all[offset + slice.limit]]
  const marks =
    contribution && first ? await marksOf(db, contribution, startOf(first), following && startOf(following)) : []
  return { offset, lines, marks, passage }
}
