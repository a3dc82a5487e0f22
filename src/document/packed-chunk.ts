import { byPath } from '../dna/paths.ts'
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

export function pack(chunk: Chunk): { chunk: PackedChunk; passages: NumberedPassage[] } {
  const passages = new Map<string, NumberedPassage>()
  const numberOf = ({ quote, location }: Passage): number => {
    const key = `${location.block} ${location.start} ${location.end}`
    const passage = passages.get(key) ?? { number: passages.size, quote, location }
    passages.set(key, passage)
    return passage.number
  }
  const evidence = byPath<number[]>()
  const annotations = byPath<PackedChunk['annotations'][string]>()
  for (const [path, own] of Object.entries(chunk.evidence)) evidence[path] = own.map(numberOf)
  for (const [path, notes] of Object.entries(chunk.annotations))
    annotations[path] = notes.map((note) => ({ ...note, passages: note.passages.map(numberOf) }))
  return { chunk: { ...chunk, evidence, annotations }, passages: [...passages.values()] }
}

/** Passages under one heading are mostly neighbours, and a large merge holds hundreds of thousands. */
function shareHeadings(passages: readonly Passage[]): void {
  let last: readonly string[] = []
  for (const { location } of passages) {
    const { headings } = location
    if (headings.length !== last.length || headings.some((heading, at) => heading !== last[at])) last = headings
    else Object.assign(location, { headings: last })
  }
}

/** From the JSON text of the two things that `pack` returns. Each number gives way to its passage where it stands. */
export function unpack(stored: { readonly chunk: string; readonly passages: string }): Chunk {
  const chunk: PackedChunk = JSON.parse(stored.chunk)
  const passages: NumberedPassage[] = JSON.parse(stored.passages)
  shareHeadings(passages)
  const alone = passages.map((passage) => [passage])
  const cited = (numbers: readonly number[]): Passage[] =>
    numbers.length === 1
      ? (alone[numbers[0] as number] as Passage[])
      : numbers.map((number) => passages[number] as Passage)
  const evidence = chunk.evidence as Record<string, unknown>
  for (const path in evidence) evidence[path] = cited(evidence[path] as number[])
  for (const notes of Object.values(chunk.annotations))
    for (const note of notes) Object.assign(note, { passages: cited(note.passages) })
  return chunk as unknown as Chunk
}
