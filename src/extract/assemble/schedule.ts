import type { Span } from '../../document/passage.ts'
import type { Frequency } from '../findings.ts'
import type { Scope } from './conditions.ts'
import type { Draft } from './draft.ts'

const DAYS: Record<string, number> = {
  second: 1 / 86_400,
  minute: 1 / 1440,
  hour: 1 / 24,
  week: 7,
  month: 30,
  year: 360,
}

const each = (count: number): string => (count <= 1 ? '*' : `*/${count}`)

/** The nearest cron. Where a document names no time, it is midnight; where no day, Monday or the first. */
export function cronOf({ amount, unit, hour = 0, minute = 0, weekday = 1 }: Frequency): string {
  const days = amount * (DAYS[unit] ?? 1)
  if (days < 1 / 24) return `${each(Math.round(days * 1440))} * * * *`
  if (days < 1) return `0 ${each(Math.round(days * 24))} * * *`
  const time = `${minute} ${hour}`
  if (unit === 'business day' && amount === 1) return `${time} * * 1-5`
  if (days === 7) return `${time} * * ${weekday}`
  if (days < 28) return `${time} ${each(Math.round(days))} * *`
  return days < 330 ? `${time} 1 ${each(Math.round(days / 30))} *` : `${time} 1 1 *`
}

/** Cron cannot say "every 90 days" or "every two years", so the document's own interval is kept beside it. */
export function addSchedule(operation: string, frequency: Frequency, scope: Scope, span: Span, draft: Draft): void {
  const key = `op:${operation}|schedule|`
  draft.put('triggers', key, span, { operation, source: 'schedule', schedule: cronOf(frequency) })
  draft.guessed.add(`triggers.${key}.schedule`)
  draft.annotate(`triggers.${key}`, 'frequency', { ...frequency, ...scope }, span)
}
