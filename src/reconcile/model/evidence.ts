import { append, distinct, sortedBy } from '../../base/lists.ts'
import { byPath } from '../../dna/paths.ts'
import { inReadingOrder } from '../../document/passage.ts'
import { targetOf } from './decision.ts'
import type { Annotation, Conflict, Entry, Evidence, Model } from './model.ts'
import { inModelOrder, inReviewOrder } from './order.ts'
import { type Citation, MAX_PASSAGES, type SettledEntry, type SettledModel, type StoredConflict } from './settled.ts'

/** Gives the evidence that is filed under some keys. */
type Lookup = (keys: readonly string[]) => readonly Evidence[]

const SLOT_MARK = '\u001f'

/** The slot of an annotation's evidence. That of a path's own evidence is the path. */
export const slotOf = (path: string, { kind, value }: Omit<Annotation, 'evidence'>): string =>
  `${path}${SLOT_MARK}${kind} ${JSON.stringify(value)}`

/** A key for the passages of one claim among those of a slot. */
export const keyWithin = (slot: string, claim: string): string => `${slot}${SLOT_MARK}${claim}`

export const isSlotKey = (key: string): boolean => key.includes(SLOT_MARK)

export const pathOfSlot = (slot: string): string => slot.split(SLOT_MARK, 1)[0] ?? slot

/** The keys under which documents file the passages of one of an entry's slots. */
export const keysOfSlot = ({ cites }: Pick<SettledEntry, 'cites'>, slot: string): readonly string[] =>
  (cites && Object.hasOwn(cites, slot) && cites[slot]) || [slot]

/** An entry's slots: that of each of its objects, and of each annotation. */
export const slotsOf = ({ provenance, annotations }: Entry<unknown>): string[] => [
  ...Object.keys(provenance),
  ...Object.entries(annotations).flatMap(([path, own]) => own.map((annotation) => slotOf(path, annotation))),
]

function citedAnnotations(
  path: string,
  annotations: readonly Annotation<never>[],
  at: (slot: string) => readonly Evidence[],
): Annotation[] {
  return annotations.map(({ kind, value }) => ({ kind, value, evidence: at(slotOf(path, { kind, value })) }))
}

function citedEntry({ cites, ...entry }: SettledEntry, lookup: Lookup): Entry {
  const at = (slot: string): readonly Evidence[] => lookup(keysOfSlot({ cites }, slot))
  const provenance = byPath<readonly Evidence[]>()
  const annotations = byPath<Annotation[]>()
  for (const path in entry.provenance) provenance[path] = at(path)
  for (const path in entry.annotations) annotations[path] = citedAnnotations(path, entry.annotations[path] ?? [], at)
  return { ...entry, provenance, annotations }
}

/** A document's passages, and which of them stand under each key. */
export interface CitingDocument {
  readonly uri: string
  readonly cites: Readonly<Record<string, readonly number[]>>
  /** By the numbers in `cites`. */
  readonly evidence: readonly Evidence[]
}

/** One document's passages under any of these keys. */
export function passagesUnder({ cites, evidence }: CitingDocument, keys: readonly string[]): Evidence[] {
  const numbers = keys.flatMap((key) => (Object.hasOwn(cites, key) && cites[key]) || [])
  const passages = [...new Set(numbers)].flatMap((number) => evidence[number] ?? [])
  return keys.length > 1 ? passages.sort(inReadingOrder) : passages
}

/** The passages that a citation stands for. */
export function passagesCited(document: CitingDocument | undefined, { keys, limit }: Citation): Evidence[] {
  const key = document && keys.find((one) => Object.hasOwn(document.cites, one))
  return key === undefined ? [] : passagesUnder(document as CitingDocument, [key]).slice(0, limit)
}

/** The documents that a conflict quotes. */
export const documentsQuotedBy = (conflict: StoredConflict): string[] =>
  'sides' in conflict ? conflict.sides.flatMap(({ citations }) => citations.map(({ uri }) => uri)) : []

/** A conflict with its quotes. One that 0.1.0 stored has them already. */
export function citedConflict(stored: StoredConflict, documents: ReadonlyMap<string, CitingDocument>): Conflict {
  if (!('sides' in stored)) return stored
  const { id, path, kind, topic, status, summary, sides, ...rest } = stored
  const values = sides.flatMap(({ value, words, citations }) => {
    const passages = citations.flatMap((citation) => passagesCited(documents.get(citation.uri), citation))
    return distinct(passages, ({ uri, quote }) => uri + quote)
      .slice(0, MAX_PASSAGES)
      .map((source) => ({ value, words, source }))
  })
  return { id, path, kind, topic, status, summary, values, ...rest }
}

/** The model with all its evidence, less its register. */
export function citedModel(
  settled: SettledModel,
  citing: readonly CitingDocument[],
): Omit<Model, 'requirements' | 'coverage'> {
  const filed = new Map<string, Evidence[]>()
  for (const { cites, evidence } of sortedBy(citing, ({ uri }) => uri))
    for (const key in cites) for (const number of cites[key] ?? []) append(filed, key, evidence[number] as Evidence)
  const lookup: Lookup = (keys) => {
    if (keys.length === 1) return filed.get(keys[0] as string) ?? []
    const passages = [...new Set(keys.flatMap((key) => filed.get(key) ?? []))]
    return sortedBy(passages.sort(inReadingOrder), ({ uri }) => uri)
  }
  const documents = new Map(citing.map((document) => [document.uri, document]))
  const { name, annotations } = settled.domain
  return {
    domain: { name, annotations: citedAnnotations('domain', annotations, (slot) => lookup([slot])) },
    entries: inModelOrder(settled.entries).map((entry) => citedEntry(entry, lookup)),
    conflicts: inReviewOrder(settled.conflicts).map((conflict) => citedConflict(conflict, documents)),
    decisions: sortedBy(settled.decisions, targetOf),
  }
}

export const passageKey = ({ uri, location: { block, start, end } }: Pick<Evidence, 'uri' | 'location'>): string =>
  `${block}:${start}:${end}:${uri}`
