import { sql } from 'kysely'
import type { Db } from './store.ts'
import type { CallRow, WorkspaceRow } from './tables.ts'
import { workspaceOf } from './workspace.ts'

/** A call holds its place for this long unless it is renewed, so that a dead worker's comes free. */
export const LEASE_MS = 9000
const MINUTE_MS = 60_000

/** For all of a workspace's processes together. A rate of 0 is no limit. */
export interface CallLimits {
  readonly concurrency: number
  readonly callsPerMinute: number
  readonly tokensPerMinute: number
}

export interface Answer {
  /** `cut` is a text that is too long for the model, in the asking or in the reply. */
  readonly ending: 'whole' | 'cut' | 'refused'
  readonly content: string
}

export interface Usage {
  readonly calls: number
  readonly inputTokens: number
  readonly outputTokens: number
}

/** `tokens` is what it counts for in the rate, during the call and after it. */
type Call = Pick<CallRow, 'id' | 'key' | 'tokens'>

export type Turn =
  | { kind: 'go'; ahead: number }
  | { kind: 'wait'; ms: number }
  | { kind: 'answered'; answer: Answer }
  | { kind: 'halted'; forBudget: boolean; message: string }

export const usageBetween = (before: WorkspaceRow | undefined, after: WorkspaceRow): Usage => ({
  calls: after.used_calls - (before?.used_calls ?? 0),
  inputTokens: after.used_input - (before?.used_input ?? 0),
  outputTokens: after.used_output - (before?.used_output ?? 0),
})

export async function cachedAnswer(db: Db, key: string): Promise<Answer | undefined> {
  const row = await db.selectFrom('answers').select('answer').where('key', '=', key).executeTakeFirst()
  return row && JSON.parse(row.answer)
}

/** Refusals, and cut or invalid replies, are kept so that a crash repeats no call. `retry` asks again. */
export async function forgetBadAnswers(db: Db): Promise<void> {
  await db.deleteFrom('answers').where('usable', '=', 0).execute()
}

const tokensOf = (calls: readonly Call[]): number => calls.reduce((sum, { tokens }) => sum + tokens, 0)

/** Gives the call a place, unless it is answered or being made already, or a limit or the budget is in the way. */
export async function startCall(
  db: Db,
  { expectedTokens, ...call }: Call & { readonly expectedTokens: number },
  { concurrency, callsPerMinute, tokensPerMinute }: CallLimits,
): Promise<Turn> {
  const answer = await cachedAnswer(db, call.key)
  if (answer) return { kind: 'answered', answer }
  const { halt, halted_for_budget, token_budget, budget_from, used_input, used_output } = await workspaceOf(db)
  if (halt !== null) return { kind: 'halted', forBudget: halted_for_budget === 1, message: halt }
  const now = Date.now()
  const since = callsPerMinute || tokensPerMinute ? now - MINUTE_MS : now
  await db.deleteFrom('calls').where('held_until', '<', now).where('started_at', '<=', since).execute()
  const others = await db.selectFrom('calls').selectAll().where('id', '!=', call.id).execute()
  const running = others.filter(({ held_until }) => held_until >= now)
  const recent = others.filter(({ started_at }) => started_at > since)
  const left =
    token_budget === null ? Number.POSITIVE_INFINITY : token_budget - (used_input + used_output - budget_from)
  if (expectedTokens > left)
    return {
      kind: 'halted',
      forBudget: true,
      message: `the budget of ${token_budget} tokens has ${Math.max(0, left)} left, and the next call needs about ${expectedTokens}`,
    }
  if (
    running.length >= concurrency ||
    running.some(({ key }) => key === call.key) ||
    expectedTokens + tokensOf(running) > left
  )
    return { kind: 'wait', ms: 0 }
  const isTooFast =
    (callsPerMinute > 0 && recent.length >= callsPerMinute) ||
    (tokensPerMinute > 0 && recent.length > 0 && tokensOf([call, ...recent]) > tokensPerMinute)
  if (isTooFast) return { kind: 'wait', ms: Math.min(1000, ...recent.map(({ started_at }) => started_at - since)) }
  await db
    .insertInto('calls')
    .values({ ...call, started_at: now, held_until: now + LEASE_MS })
    .onConflict((on) => on.doNothing())
    .execute()
  return { kind: 'go', ahead: running.length }
}

export async function renewCall(db: Db, id: string): Promise<void> {
  await db
    .updateTable('calls')
    .set({ held_until: Date.now() + LEASE_MS })
    .where('id', '=', id)
    .where('held_until', '>', 0)
    .execute()
}

/** Frees the call's place, and keeps its answer if it got one. */
export async function endCall(
  db: Db,
  { id, key, tokens }: Call,
  result?: Answer & { usable: boolean; input: number; output: number },
): Promise<void> {
  const { ending, content, usable, input = 0, output = 0 } = result ?? {}
  await db
    .updateTable('calls')
    .set({ held_until: 0, tokens: input + output > 0 ? Math.max(tokens, Math.round(input + output)) : 0 })
    .where('id', '=', id)
    .execute()
  if (!result || (await cachedAnswer(db, key))) return
  await db
    .insertInto('answers')
    .values({ key, answer: JSON.stringify({ ending, content }), usable: Number(usable) })
    .execute()
  await db
    .updateTable('workspace')
    .set({
      used_calls: sql`used_calls + 1`,
      used_input: sql`used_input + ${Math.round(input)}`,
      used_output: sql`used_output + ${Math.round(output)}`,
    })
    .execute()
}

export async function isCalling(db: Db): Promise<boolean> {
  return (
    (await db.selectFrom('calls').select('id').where('held_until', '>=', Date.now()).executeTakeFirst()) !== undefined
  )
}
