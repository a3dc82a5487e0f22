import { canonicalJson } from '../dna/json.ts'
import { append, distinct, groupBy } from '../dna/lists.ts'
import type { Passage } from '../document/passage.ts'
import type { Annotation, Contribution, Evidence } from './model.ts'

export const cited = ({ uri, loadedAt }: Contribution, { quote, location }: Passage): Evidence => ({
  uri,
  loadedAt,
  quote,
  location,
})

export const passageKey = ({ uri, location: { block, start, end } }: Evidence): string =>
  `${block}:${start}:${end}:${uri}`

/** The path itself, then each shorter one that it may hang under. */
export function* prefixesOf(path: string): Generator<string> {
  for (let end = path.length; end > 0; end = path.lastIndexOf('.', end - 1)) yield path.slice(0, end)
}

/** What a document cites for a path: its own passages, else those of the nearest object around it. */
export function evidenceAt(path: string, contribution: Contribution): Evidence[] {
  const { evidence } = contribution.chunk
  const own = [...prefixesOf(path)].find((prefix) => Object.hasOwn(evidence, prefix))
  // A webhook's key gains its event when another document has a second one.
  const passages = evidence[own ?? path.slice(0, path.lastIndexOf('|'))] ?? []
  return passages.map((passage) => cited(contribution, passage))
}

/** Unites annotations of one kind and value. */
export function united(annotations: readonly Annotation[]): Annotation[] {
  const groups = groupBy(annotations, ({ kind, value }) => canonicalJson([kind, value]))
  return Array.from(groups.values(), (alike) => ({
    ...(alike[0] as Annotation),
    evidence: distinct(
      alike.flatMap(({ evidence }) => evidence),
      passageKey,
    ),
  }))
}

export function annotationsByPath(contributions: readonly Contribution[]): Map<string, Annotation[]> {
  const byPath = new Map<string, Annotation[]>()
  for (const contribution of contributions) {
    for (const [path, annotations] of Object.entries(contribution.chunk.annotations)) {
      for (const { kind, value, passages } of annotations) {
        append(byPath, path, { kind, value, evidence: passages.map((passage) => cited(contribution, passage)) })
      }
    }
  }
  return byPath
}
