import { canonicalJson } from '../base/json.ts'
import { distinct, groupBy } from '../base/lists.ts'
import { byPath } from '../dna/paths.ts'
import type { Chunk } from '../document/chunk.ts'
import type { Passage } from '../document/passage.ts'
import type { Annotation, Citation, Contribution, Entry, Evidence, Model } from './model.ts'

export const cited = ({ source: { uri, loadedAt }, passage: { quote, location } }: Citation): Evidence => ({
  uri,
  loadedAt,
  quote,
  location,
})

export const citing = (source: Contribution, passages: readonly Passage[]): Citation[] =>
  passages.map((passage) => ({ source, passage }))

export const passageKey = ({ uri, location: { block, start, end } }: Pick<Evidence, 'uri' | 'location'>): string =>
  `${block}:${start}:${end}:${uri}`

export const citationKey = ({ source: { uri }, passage: { location } }: Citation): string =>
  passageKey({ uri, location })

/** The path itself, then each shorter one that it may hang under. */
export function* prefixesOf(path: string): Generator<string> {
  for (let end = path.length; end > 0; end = path.lastIndexOf('.', end - 1)) yield path.slice(0, end)
}

/** What a document cites for a path: its own passages, else those of the nearest object around it. */
export function passagesAt(path: string, { evidence }: Chunk): readonly Passage[] {
  const own = evidence[path]
  if (own) return own
  for (const prefix of prefixesOf(path)) if (Object.hasOwn(evidence, prefix)) return evidence[prefix] ?? []
  // A webhook's key gains its event when another document has a second one.
  return evidence[path.slice(0, path.lastIndexOf('|'))] ?? []
}

/** Unites annotations of one kind and value. */
export function united(annotations: readonly Annotation<Citation>[]): readonly Annotation<Citation>[] {
  if (annotations.length < 2) return annotations
  const groups = groupBy(annotations, ({ kind, value }) => canonicalJson([kind, value]))
  return Array.from(groups.values(), (alike) => ({
    ...(alike[0] as Annotation<Citation>),
    evidence: distinct(
      alike.flatMap(({ evidence }) => evidence),
      citationKey,
    ),
  }))
}

/** Gives a list of evidence in another form. `slot` names the list within its model. */
type Recast<A, B> = (evidence: readonly A[], slot: string) => readonly B[]

const SLOT_MARK = '\u001f'

/** The slot of an annotation's evidence. That of a path's own evidence is the path. */
export const slotOf = (path: string, { kind, value }: Omit<Annotation, 'evidence'>): string =>
  `${path}${SLOT_MARK}${kind} ${JSON.stringify(value)}`

export const pathOfSlot = (slot: string): string => slot.split(SLOT_MARK, 1)[0] ?? slot

function recastAnnotations<A, B>(
  path: string,
  annotations: readonly Annotation<A>[],
  recast: Recast<A, B>,
): Annotation<B>[] {
  return annotations.map(({ kind, value, evidence }) => ({
    kind,
    value,
    evidence: recast(evidence, slotOf(path, { kind, value })),
  }))
}

function recastEntry<A, B>(entry: Entry<A>, recast: Recast<A, B>): Entry<B> {
  const provenance = byPath<readonly B[]>()
  const annotations = byPath<Annotation<B>[]>()
  for (const path in entry.provenance) provenance[path] = recast(entry.provenance[path] ?? [], path)
  for (const path in entry.annotations)
    annotations[path] = recastAnnotations(path, entry.annotations[path] ?? [], recast)
  return { ...entry, provenance, annotations }
}

export function recastModel<A, B>(model: Model<A>, recast: Recast<A, B>): Model<B> {
  const { name, annotations } = model.domain
  return {
    ...model,
    domain: { name, annotations: recastAnnotations('domain', annotations, recast) },
    entries: model.entries.map((entry) => recastEntry(entry, recast)),
  }
}
