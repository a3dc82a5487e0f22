// Turns "accept" or "refuse", said of tables and columns by their names in the schema, into corrections.

import { modelOf } from '../../../adapters/store/read-model.ts'
import type { Db } from '../../../adapters/store/store.ts'
import type { GapReview, ReviewedMatch } from '../../../src/reconcile/gaps/gaps.ts'
import type { SchemaPlace } from '../../../src/reconcile/model/correction.ts'
import { type AppliedDecision, targetOf } from '../../../src/reconcile/model/decision.ts'
import { schemaPath } from '../../../src/reconcile/model/schema-decisions.ts'
import { gapReview } from '../gaps.ts'
import { Refusal } from '../review.ts'
import { acceptanceOf } from './gap-requests.ts'
import type { CorrectionRequest } from './requests.ts'
import { isLike } from './subjects.ts'

export interface GapVerdict {
  readonly verb: 'accept' | 'refuse'
  /** `table` or `table.column`, in which `*` stands for any text. */
  readonly names: readonly string[]
  readonly isOnKeys: boolean
  /** The table that the keys lead to, in place of the likely one. */
  readonly references?: string
}

interface Row extends SchemaPlace {
  readonly path: string
  readonly match?: ReviewedMatch
}

const rowsOf = ({ tables }: GapReview): Row[] =>
  tables.flatMap(({ columns, ...row }) => [row, ...columns.map((column) => ({ table: row.table, ...column }))])

/** A pattern without a dot reaches no columns, unless it is for keys. */
function isMeant(place: SchemaPlace, name: string, { isOnKeys }: GapVerdict): boolean {
  const own = name.includes('.') || !isOnKeys ? schemaPath(place) : place.table
  return isLike(own.toLowerCase(), name.toLowerCase()) && (isOnKeys || name.includes('.') || place.column === undefined)
}

function requestFor(row: Row, { keys }: GapReview, verdict: GapVerdict, isNamed: boolean): CorrectionRequest | [] {
  const { table, column, path, match } = row
  if (verdict.isOnKeys) {
    const likely = keys.find((key) => key.table === table && key.column === column)
    const references = verdict.references ?? likely?.references
    return column && references ? { action: 'key', table, column, references, accepted: verdict.verb === 'accept' } : []
  }
  if (verdict.verb === 'accept') return match?.status === 'suggested' ? acceptanceOf({ path, match }) : []
  // A pattern refuses suggestions, and parts nothing.
  return match && (isNamed || match.status === 'suggested') ? { action: 'part', table, column, name: match.name } : []
}

export async function gapRequests(db: Db, verdict: GapVerdict): Promise<CorrectionRequest[]> {
  const review = await gapReview(db)
  const all = rowsOf(review)
  return verdict.names.flatMap((name) => {
    if (verdict.references !== undefined && !name.includes('.'))
      throw new Refusal('invalid', `give the column of "${name}" that refers to ${verdict.references}, as TABLE.COLUMN`)
    const rows = all.filter((row) => isMeant(row, name, verdict))
    if (rows.length === 0) throw new Refusal('missing', `no schema has a table or column "${name}"`)
    const requests = rows.flatMap((row) => requestFor(row, review, verdict, !name.includes('*')))
    if (requests.length > 0) return requests
    const what = verdict.isOnKeys ? 'likely key' : 'suggested match'
    const hint = verdict.isOnKeys ? 'name the other table with --references' : 'for a foreign key, add --key'
    throw new Refusal('missing', `there is no ${what} for "${name}"; ${hint}`)
  })
}

/** The ids of the decisions that the same words would have made. */
export async function gapDecisionsMeant(db: Db, verdict: GapVerdict): Promise<string[]> {
  const model = await modelOf(db)
  const rows = rowsOf(await gapReview(db, model))
  const accepts = verdict.verb === 'accept'
  const isMadeBy = (name: string, one: AppliedDecision): boolean => {
    if (one.action === 'key') return verdict.isOnKeys && one.accepted === accepts && isMeant(one, name, verdict)
    if (verdict.isOnKeys) return false
    if (one.action === 'part') return !accepts && isMeant(one, name, verdict)
    const paths = accepts && (one.action === 'join' || one.action === 'rename') ? one.paths : []
    return rows.some((row) => paths.includes(row.path) && isMeant(row, name, verdict))
  }
  return verdict.names.flatMap((name) => {
    const ids = model.decisions.filter((one) => isMadeBy(name, one)).map(targetOf)
    if (ids.length > 0) return ids
    throw new Refusal('missing', `there is no such decision on "${name}" to undo`)
  })
}
