// "must review and approve within 3 days" against the same "within 5 days" is one disagreement, though each of its two
// Operations has a conflict. Conflicts that quote the same passages for the same values are shown as one.

import { canonicalJson } from '../../base/json.ts'
import { distinct, sortedBy } from '../../base/lists.ts'
import { REPEAT } from '../inputs/dispute-inputs.ts'
import type { Citation, SettledConflict } from '../model/settled.ts'
import { counted } from '../model/wording.ts'
import { labelledConflict } from '../names/labels.ts'
import { delivery, type Filing } from '../units/filing.ts'
import { channel, firstIn, stage, type UnitContext, valuesIn } from '../units/unit.ts'
import { pathsInvolved, tasksOrdered } from './involved.ts'
import { putOrFold } from './versions.ts'

/** By a document's URI: for each key whose first passage gives several Operations or tasks, that passage's number. */
const SHARED_PASSAGES = channel<Readonly<Record<string, number>>>('shared-passages')

const TWINS = channel<{ readonly conflict: SettledConflict; readonly owner: string }>('twins')

const TOPICS = new Set(['deadline', 'schedule', 'threshold', 'access'])

/** The keys that such a conflict can quote: all but an Operation's own, and those of nouns and Processes. */
const QUOTABLE = /^(?:tasks|rules|triggers)\.|^operations\.\w+\.\w+\W/

/** `given` has, by the number of a passage, the paths that it gives. */
export function fileSharedPassages(
  uri: string,
  cites: Readonly<Record<string, readonly number[]>>,
  given: ReadonlyMap<number, readonly string[]>,
  filing: Filing,
): void {
  const hasSeveral = (paths: readonly string[], collection: string): boolean =>
    paths.findIndex((path) => path.startsWith(collection)) !==
    paths.findLastIndex((path) => path.startsWith(collection))
  const shared = new Set<number>()
  for (const [number, paths] of given)
    if (hasSeveral(paths, 'operations.') || hasSeveral(paths, 'tasks.')) shared.add(number)
  const passages: Record<string, number> = {}
  for (const key in cites) {
    const number = cites[key]?.[0] ?? -1
    if ((shared.has(number) || key.includes('.allow.')) && QUOTABLE.test(key)) passages[key] = number
  }
  if (Object.keys(passages).length > 0) filing.file('', `shared ${uri}`, -1, [delivery(SHARED_PASSAGES, uri, passages)])
}

/** Puts a conflict in the model, or hands it on if it may have a twin. */
export function putConflict(given: SettledConflict, owner: string, context: UnitContext): void {
  const conflict = labelledConflict(given, context)
  const mayHaveTwin = conflict.kind === 'contradiction' && TOPICS.has(conflict.topic)
  const quoted = (mayHaveTwin ? conflict.sides : []).map(({ words, citations: [{ uri = '', keys = [] } = {}] }) => {
    const passages = firstIn(context, SHARED_PASSAGES, uri) ?? {}
    const key = keys.find((one) => Object.hasOwn(passages, one))
    return { words, uri, passage: key === undefined ? keys.join() : passages[key] }
  })
  const { id, topic, status, held, reopened } = conflict
  const isShared = quoted.some(({ passage }) => typeof passage === 'number')
  const key = isShared
    ? canonicalJson([topic, status, held?.words, Boolean(reopened), quoted.map((side) => canonicalJson(side)).sort()])
    : id
  if (mayHaveTwin) context.emit(TWINS, key, { conflict, owner })
  else putOrFold(conflict, [owner, ...tasksOrdered(conflict, context)], context)
}

/** A passage joins the side that its document is on, if that is on only one. */
function withRepeats(conflict: SettledConflict, repeats: readonly Citation[]): SettledConflict {
  const isOn = ({ citations }: SettledConflict['sides'][number], { uri }: Citation): boolean =>
    citations.some((one) => one.uri === uri)
  const placed = distinct(repeats, canonicalJson).filter(
    (repeat) => conflict.sides.filter((side) => isOn(side, repeat)).length === 1,
  )
  const sides = conflict.sides.map((side) => ({
    ...side,
    citations: [...side.citations, ...placed.filter((repeat) => isOn(side, repeat))],
  }))
  return { ...conflict, sides }
}

export const joinTwins = stage(TWINS, (inputs, context) => {
  const [first, ...others] = sortedBy(valuesIn(inputs), ({ conflict }) => `${conflict.path} ${conflict.id}`)
  if (!first) return
  const also = others.map(({ conflict: { id, path, summary, decision } }) => ({
    id,
    path,
    summary,
    decided: decision?.conflict,
  }))
  const summary = `${first.conflict.summary} The same passages differ in the same way on ${counted(also.length, 'more point')}.`
  const repeats = [first, ...others].flatMap(({ conflict: { id } }) => valuesIn(context.read(REPEAT, id)))
  const conflict = { ...withRepeats(first.conflict, repeats), ...(also.length > 0 && { summary, also }) }
  const owners = [first, ...others].flatMap((one) => [one.owner, ...pathsInvolved(one.conflict, one.owner, context)])
  putOrFold(conflict, owners, context)
})
