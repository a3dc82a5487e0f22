import type { Chunk, ChunkAnnotation } from './chunk.ts'
import type { Passage } from './passage.ts'

/** A chunk as it is stored: one sentence stands behind many facts, so each names it by its number. */
export interface PackedChunk extends Omit<Chunk, 'evidence' | 'annotations'> {
  readonly evidence: Readonly<Record<string, readonly number[]>>
  readonly annotations: Readonly<
    Record<string, readonly (Omit<ChunkAnnotation, 'passages'> & { readonly passages: readonly number[] })[]>
  >
}

export interface NumberedPassage extends Passage {
  readonly number: number
}

interface Cites<P> {
  readonly evidence: Readonly<Record<string, readonly P[]>>
  readonly annotations: Readonly<
    Record<string, readonly (Omit<ChunkAnnotation, 'passages'> & { readonly passages: readonly P[] })[]>
  >
}

function recast<A, B>(chunk: Cites<A>, change: (passage: A) => B): Cites<B> {
  const evidence: Record<string, B[]> = {}
  const annotations: Record<string, Cites<B>['annotations'][string]> = {}
  for (const path in chunk.evidence) evidence[path] = chunk.evidence[path]?.map(change) ?? []
  for (const path in chunk.annotations)
    annotations[path] = chunk.annotations[path]?.map((note) => ({ ...note, passages: note.passages.map(change) })) ?? []
  return { evidence, annotations }
}

export function pack(chunk: Chunk): { chunk: PackedChunk; passages: NumberedPassage[] } {
  const passages = new Map<string, NumberedPassage>()
  const cites = recast(chunk, ({ quote, location }) => {
    const key = `${location.block} ${location.start} ${location.end}`
    const passage = passages.get(key) ?? { number: passages.size, quote, location }
    passages.set(key, passage)
    return passage.number
  })
  return { chunk: { ...chunk, ...cites }, passages: [...passages.values()] }
}

/** From the JSON text of the two things that `pack` returns. */
export function unpack(stored: { readonly chunk: string; readonly passages: string }): Chunk {
  const chunk: PackedChunk = JSON.parse(stored.chunk)
  const passages: NumberedPassage[] = JSON.parse(stored.passages)
  return { ...chunk, ...recast(chunk, (number) => passages[number] as Passage) }
}
