// Where documents are versions of one, a reviewer is asked once which of them holds, and not about each difference.

import { canonicalJson } from '../../base/json.ts'
import { distinct, sortedBy } from '../../base/lists.ts'
import { OUTCOME, RULING } from '../inputs/decision-inputs.ts'
import { SERIES, SERIES_OFFER, type Series, VERSION_KEY } from '../inputs/version-inputs.ts'
import { targetOf } from '../model/decision.ts'
import { documentNames } from '../model/document-names.ts'
import { isOpenConflict, VERSIONS } from '../model/model.ts'
import type { SettledConflict } from '../model/settled.ts'
import { counted, listed } from '../model/wording.ts'
import { firstIn, stage, type UnitContext, valuesIn } from '../units/unit.ts'

/** A single conflict says more in its own words. */
const MIN_FOLDED = 2

/** The series whose latest version takes a side, if no other side would be left without its earlier ones. */
function seriesBehind({ sides, status, decision, kind }: SettledConflict, context: UnitContext): Series | undefined {
  if (status !== 'open' || decision || kind === 'possible-duplicate') return undefined
  const quoted = sides.map(({ citations }) => citations.map(({ uri }) => uri))
  // At least one of any two sides is then all of earlier versions.
  const candidates = quoted.slice(0, 2).flatMap(([uri = '']) => firstIn(context, SERIES, uri) ?? [])
  return candidates.find(({ uris: [latest = '', ...earlier] }) => {
    const left = quoted.filter((uris) => uris.some((uri) => !earlier.includes(uri)))
    return left.length === 1 && left[0]?.includes(latest)
  })
}

function put(conflict: SettledConflict, [owner = '', ...otherOwners]: readonly string[], context: UnitContext): void {
  context.put({ kind: 'conflict', conflict, owner, otherOwners })
}

/** `owners` are the paths of the primitives that it is about. */
export function putOrFold(conflict: SettledConflict, owners: readonly string[], context: UnitContext): void {
  const series = seriesBehind(conflict, context)
  if (series) context.emit(SERIES_OFFER, series.id, { kind: 'conflict', conflict, owners })
  else put(conflict, owners, context)
}

function summaryOf(names: readonly string[], differences: number): string {
  const start = `${listed(names, 'and')} look like versions of one document`
  return differences > 0 ? `${start}, and disagree on ${counted(differences, 'point')}.` : `${start}.`
}

export const offerSupersession = stage(SERIES_OFFER, (inputs, context) => {
  const all = valuesIn(inputs)
  const series = all.find((one) => one.kind === 'series')?.series
  if (!series) return
  const { id, uris, reason } = series
  const between = sortedBy(
    all.filter((one) => one.kind === 'conflict'),
    ({ conflict }) => `${conflict.path} ${conflict.id}`,
  )
  const isFolding = series.isSure && between.filter(({ conflict }) => isOpenConflict(conflict)).length >= MIN_FOLDED
  const folded = isFolding ? between : []
  for (const { conflict, owners } of isFolding ? [] : between) put(conflict, owners, context)
  const names = new Map(documentNames(uris))
  const cited = folded.flatMap(({ conflict }) => conflict.sides.flatMap(({ citations }) => citations))
  const sides = uris.map((uri) => {
    const own = distinct(
      cited.filter((citation) => citation.uri === uri),
      canonicalJson,
    )
    const value = names.get(uri) as string
    return { value, words: value, citations: own.length > 0 ? own : [{ uri, keys: [VERSION_KEY], limit: 1 }] }
  })
  const decision = firstIn(context, RULING, id)?.decision
  if (decision) context.emit(OUTCOME, targetOf(decision), { kind: 'settled', isReopened: false })
  const offer: SettledConflict = {
    id,
    path: `documents.${sides[0]?.value}`,
    kind: isFolding ? 'contradiction' : 'possible-contradiction',
    topic: VERSIONS,
    status: decision ? 'resolved' : 'open',
    summary: summaryOf(
      sides.map(({ value }) => value),
      folded.length,
    ),
    sides,
    recommendation: { value: sides[0]?.value, reason },
    actions: ['choose', 'distinct'],
    ...(decision && { decision }),
    ...(isFolding && { differences: folded.map(({ conflict: { path, summary } }) => ({ path, summary })) }),
  }
  put(offer, [offer.path, ...folded.flatMap(({ owners }) => owners)], context)
})
