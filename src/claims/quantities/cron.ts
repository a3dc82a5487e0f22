import type { Frequency } from '../values.ts'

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

/** The interval of a cron line, where it has a plain one. */
export function frequencyOfCron(cron: string): Frequency | undefined {
  const [, minute, hour, day, month, weekday] =
    /^(\d+) (\d+) (\*|\d+) (\*(?:\/\d+)?|\d+) (\*|[0-7]|1-5)$/.exec(cron) ?? []
  const time = { hour: Number(hour), minute: Number(minute) }
  if (day === '*' && month === '*')
    return {
      amount: 1,
      ...(weekday === '*'
        ? { unit: 'day' }
        : weekday === '1-5'
          ? { unit: 'business day' }
          : { unit: 'week', weekday: Number(weekday) % 7 }),
      ...time,
    }
  if (!month || day === '*' || weekday !== '*') return undefined
  return month.startsWith('*')
    ? { amount: Number(month.slice(2) || 1), unit: 'month', ...time }
    : { amount: 1, unit: 'year', ...time }
}
