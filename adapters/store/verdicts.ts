import type { Warning } from '../../src/document/document.ts'
import { QUESTION, type Question } from '../../src/reconcile/comparing/verdicts.ts'
import type { Verdict } from '../../src/reconcile/model/verdict.ts'
import { idOf } from '../../src/reconcile/units/filing.ts'
import { inputsOf } from '../../src/reconcile/units/rank.ts'
import { valuesIn } from '../../src/reconcile/units/unit.ts'
import type { Db } from './store.ts'
import type { VerdictRow } from './tables.ts'
import { selectAll } from './values.ts'
import { markChanged } from './workspace.ts'

export type VerdictWarning = Warning & { readonly uri: string }

/** Those that the last merge filed: all, or those with one key. */
async function questionsOf(db: Db, key?: string): Promise<Question[]> {
  const { name } = QUESTION
  const rows = db.selectFrom('claims').select(['id', 'rank', 'documents', 'json'])
  const own =
    key === undefined
      ? rows.where('unit', '>', `${name}:`).where('unit', '<', `${name};`)
      : rows.where('unit', '=', `${name}:${idOf(key)}`)
  return valuesIn(inputsOf<Question>(await own.execute()))
}

const rowsFor = (
  db: Db,
  model: string,
  questions: readonly Question[],
): Promise<Pick<VerdictRow, 'key' | 'warning'>[]> =>
  selectAll(
    questions.map(({ key }) => key),
    (keys) => db.selectFrom('verdicts').select(['key', 'warning']).where('model', '=', model).where('key', 'in', keys),
  )

/** The questions that this model has neither answered, nor failed to answer in this run. */
export async function dueQuestions(db: Db, model: string, key?: string): Promise<Question[]> {
  const questions = await questionsOf(db, key)
  const asked = new Set((await rowsFor(db, model, questions)).map((row) => row.key))
  return questions.filter((question) => !asked.has(question.key))
}

/** The first result stands, so a job may run twice. */
export async function saveVerdict(
  db: Db,
  tick: number,
  { model, key }: Pick<VerdictRow, 'model' | 'key'>,
  result: Verdict | VerdictWarning,
): Promise<void> {
  const isVerdict = 'outcome' in result
  await db
    .insertInto('verdicts')
    .values({ model, key, tick, [isVerdict ? 'json' : 'warning']: JSON.stringify(result) })
    .onConflict((on) => on.doNothing())
    .execute()
  if (isVerdict) await markChanged(db, tick)
}

export async function verdictsSince(db: Db, tick: number): Promise<{ key: string; verdict: Verdict }[]> {
  const rows = await db.selectFrom('verdicts').select(['key', 'json']).where('tick', '>', tick).execute()
  return rows.flatMap(({ key, json }) => (json === null ? [] : { key, verdict: JSON.parse(json) }))
}

/** Why questions that are still open got no verdict in this run. */
export async function verdictWarnings(db: Db, model: string): Promise<VerdictWarning[]> {
  const rows = await rowsFor(db, model, await questionsOf(db))
  return rows
    .flatMap(({ warning }) => warning ?? [])
    .sort()
    .map((json) => JSON.parse(json))
}
