// Ties a decision that has just applied to what it applied to: the entity keys, and the passages that were on the table.

import { distinct, groupBy } from '../../base/lists.ts'
import { nounsIn } from '../../claims/subject.ts'
import { likeness } from '../../document/likeness.ts'
import { type ClaimingDocument, identityOf } from '../documents/document.ts'
import { OUTCOME } from '../inputs/decision-inputs.ts'
import type { About, Anchor, Point } from '../model/decision.ts'
import { type CitingDocument, passagesCited } from '../model/evidence.ts'
import { type Citation, MAX_PASSAGES } from '../model/settled.ts'
import { subjectsFormerly } from '../names/moves.ts'
import { NameTable } from '../names/name-table.ts'
import { type Reader, valuesIn } from '../units/unit.ts'
import { nounsOfPoint } from './readings.ts'

/** What a decision applied to, before its passages have been read. */
export interface Application {
  readonly about: Omit<About, 'documents'>
  readonly citations: readonly Citation[]
}

/** A point with the other names that the documents have for it, and for its nouns. */
export function tied(point: Point & Pick<About, 'other'>, reader: Reader, withJoins = true): Application['about'] {
  const table = new NameTable(reader)
  const formerly = subjectsFormerly(point.subject, reader, { withJoins })
  const nouns = new Set([...nounsOfPoint(point), ...[...formerly, point.other ?? []].flat().flatMap(nounsIn)])
  const names = Array.from(
    nouns,
    (noun) => [noun, table.writtenNames(noun).filter((name) => name !== noun)] as const,
  ).filter(([, others]) => others.length > 0)
  return {
    ...point,
    ...(names.length > 0 && { names: Object.fromEntries(names) }),
    ...(formerly.length > 0 && { formerly }),
  }
}

/** The first passages that documents file under these keys. */
export const citationsUnder = (keys: readonly string[], reader: Reader): Citation[] =>
  keys.slice(0, MAX_PASSAGES).flatMap((key) =>
    reader
      .supportOf(key)
      .slice(0, MAX_PASSAGES)
      .map(({ uri }) => ({ uri, keys: [key], limit: 2 })),
  )

/** Undefined for a decision that is dormant, or is on two names. */
export function applicationOf(target: string, reader: Reader): Application | undefined {
  const [outcome] = valuesIn(reader.read(OUTCOME, target))
    .filter((one) => one.kind === 'settled' || one.kind === 'removed')
    .filter(({ point }) => point)
  if (!outcome?.point) return undefined
  const citations = outcome.kind === 'settled' ? (outcome.citations ?? []) : citationsUnder(outcome.keys ?? [], reader)
  return { about: tied(outcome.point, reader), citations }
}

function anchorOf(
  document: ClaimingDocument,
  citing: CitingDocument | undefined,
  citations: readonly Citation[],
): Anchor {
  const cited = citations.flatMap((citation) => passagesCited(citing, citation))
  const isCited = ({ location }: ClaimingDocument['passages'][number]): boolean =>
    cited.some(({ location: { block, start } }) => block === location.block && start === location.start)
  const others = document.passages.filter((passage) => !isCited(passage))
  const passages = distinct(cited, ({ quote }) => quote).map(({ quote }) => ({
    quote,
    likeness: others.reduce((most, other) => Math.max(most, likeness(quote, other.quote)), 0),
  }))
  return { ...identityOf(document), passages }
}

export function aboutOf(
  { about, citations }: Application,
  documents: readonly ClaimingDocument[],
  citing: ReadonlyMap<string, CitingDocument>,
): About {
  const byUri = groupBy(citations, ({ uri }) => uri)
  return {
    ...about,
    documents: documents.map((document) => anchorOf(document, citing.get(document.uri), byUri.get(document.uri) ?? [])),
  }
}
