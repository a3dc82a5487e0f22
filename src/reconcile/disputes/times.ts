import { isObject } from '../../base/json.ts'
import { groupBy } from '../../base/lists.ts'
import { deadlinesIn, frequenciesIn } from '../../claims/quantities/times.ts'
import { dimensionOf, meaningOf, quantityWords } from '../../claims/quantities/units.ts'
import { WEEKDAYS } from '../../claims/words/measures.ts'
import { cronOf } from '../../extract/assemble/schedule.ts'
import type { Duration, Frequency } from '../../extract/findings.ts'
import { passagesAt } from '../evidence.ts'
import type { Merged, Note } from '../merged.ts'
import { doingWords, spaced } from '../wording.ts'
import { against, citationsIn, claimOf, type Topic } from './dispute.ts'
import type { Facet } from './facets.ts'
import type { Judge } from './judge.ts'
import { caseKey, type Rivals, rivalsAmong, type Scoped, scopeWords, stemsIn } from './scopes.ts'

type Noted<V> = Scoped<V> & { readonly note?: Note }

function durationFrom(given: unknown, like: Duration): Frequency | undefined {
  const {
    amount,
    unit = like.unit,
    hour,
    minute,
    weekday,
  } = isObject(given)
    ? given
    : { amount: given, unit: like.unit, hour: undefined, minute: undefined, weekday: undefined }
  if (
    typeof amount !== 'number' ||
    !(amount >= 0) ||
    typeof unit !== 'string' ||
    dimensionOf(unit.replace(/s$/, '')) !== 's'
  )
    return undefined
  const clock = Object.entries({ hour, minute, weekday }).filter(([, part]) => Number.isInteger(part))
  return { amount, unit: unit.replace(/s$/, ''), ...Object.fromEntries(clock) }
}

const DEADLINE: Topic<Duration> = {
  name: 'deadline',
  meaning: ({ amount, unit }) => meaningOf(amount, unit),
  words: ({ amount, unit }) => (amount === 0 ? `the same ${unit}` : quantityWords(amount, unit)),
  parse: (given, like) =>
    typeof given === 'string' ? deadlinesIn(`within ${given}`)[0]?.value : durationFrom(given, like),
}

const SCHEDULE: Topic<Frequency> = {
  name: 'schedule',
  meaning: ({ amount, unit, weekday, hour, minute }) => [meaningOf(amount, unit), weekday, hour, minute].join(),
  words: ({ amount, unit, weekday, hour, minute = 0 }) =>
    `every ${WEEKDAYS[weekday ?? -1]?.replace(/./, (letter) => letter.toUpperCase()) ?? quantityWords(amount, unit).replace(/^1 /, '')}${hour === undefined ? '' : ` at ${hour}:${String(minute).padStart(2, '0')}`}`,
  parse: (given, like) =>
    typeof given === 'string'
      ? (frequenciesIn(given)[0] ?? frequenciesIn(`every ${given}`)[0])?.value
      : durationFrom(given, like),
}

function scoped<V>(note: Note): Noted<V> {
  const { role, case: words, ...value } = note.value as Scoped<unknown>
  return { role, case: words, note, ...claimOf(note, value as V) }
}

function settle<V extends object>(
  path: string,
  operation: string,
  { claims, ...scope }: Rivals<Noted<V>>,
  topic: Topic<V>,
  merged: Merged,
  judge: Judge,
  clock = '',
): V | undefined {
  const question = `the ${topic.name} for ${doingWords(operation)}${scopeWords(scope)}`
  const subject = `operations.${operation} ${topic.name} ${caseKey(scope.case)}${clock}`
  const held = judge.settle({
    kind: 'contradiction',
    path,
    subject,
    role: scope.role,
    topic,
    claims,
    question,
    canCoexist: true,
  })
  if (held === undefined) return undefined
  const lost = against(held, claims, topic)
  const dropped = new Set(lost.map(({ note }) => note))
  const kind = topic.name === 'deadline' ? 'deadline' : 'frequency'
  merged.dropNotes(path, (note) => dropped.has(note))
  if (lost.length === claims.length)
    merged.notes.get(path)?.push({ kind, value: { ...held, ...scope }, evidence: citationsIn(claims) })
  else if (kind === 'frequency') merged.discredit(path, citationsIn(lost))
  return held
}

/** "discovery", "becoming aware" and "detection" are one event. */
const NOTICING = /^(?:disco|aware|detec|learn|ident)/

/** The event that a deadline counts from: "within 3 days of approval". Empty if it is only the matter in hand. */
function clockOf({ passages }: Scoped<Duration>, operation: string): string {
  const words =
    /\b(?:hour|day|week|month|year)s? (?:of|from|after|following) ((?:[\w’'-]+ ?){1,4})/i.exec(
      passages[0]?.quote ?? '',
    )?.[1] ?? ''
  const own = stemsIn(`${spaced(operation)} becoming event incident occurrence happening date time`)
  return [...stemsIn(words.split(/\b(?:to|by|and|in|at|on|so|using)\b/)[0] ?? '')]
    .filter((word) => !own.has(word))
    .map((word) => (NOTICING.test(word) ? 'noti' : word.slice(0, 4)))
    .join(' ')
}

/** Apart, if every one names the event that it counts from and they have no word in common. */
function byClock(claims: readonly Noted<Duration>[], operation: string): Map<string, readonly Noted<Duration>[]> {
  const groups = groupBy(claims, (claim) => clockOf(claim, operation))
  const words = [...groups.keys()].flatMap((clock) => clock.split(' '))
  return groups.size > 1 && !groups.has('') && new Set(words).size === words.length ? groups : new Map([['', claims]])
}

/** Telling the regulator and telling the board may each have its own time. */
const recipientIn =
  (operation: string, merged: Merged): Facet =>
  ({ source, passages }) =>
    merged
      .notesOn(`operations.${operation}`, 'recipient')
      .filter(({ evidence }) =>
        evidence.some((own) => own.source === source && own.passage.quote === passages[0]?.quote),
      )
      .map(({ value }) => `to ${spaced((value as { role: string }).role)}`)[0]

export function settleDeadlines(merged: Merged, judge: Judge): void {
  for (const { key, path } of merged.all('operations')) {
    const notes = merged.notesOn(path, 'deadline')
    if (notes.length < 2) continue
    for (const [clock, claims] of byClock(notes.map(scoped<Duration>), key))
      for (const rivals of rivalsAmong(claims, DEADLINE, key, [recipientIn(key, merged)]))
        settle(path, key, rivals, DEADLINE, merged, judge, clock)
  }
}

/** The interval of a cron line, where it has a plain one. */
function frequencyOfCron(cron: string): Frequency | undefined {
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

/** "Daily" agrees with "every day at 2 am". It takes the time that others give, so that only stated ones can differ. */
function completed(claims: readonly Noted<Frequency>[]): Noted<Frequency>[] {
  return [...groupBy(claims, ({ value }) => meaningOf(value.amount, value.unit)).values()].flatMap((alike) => {
    const stated = Object.assign({}, ...alike.map(({ value }) => value).reverse())
    return alike.map((claim) => ({ ...claim, value: { ...stated, ...claim.value } }))
  })
}

export function settleSchedules(merged: Merged, judge: Judge): void {
  for (const { path, primitive: trigger } of merged.all('triggers')) {
    const { operation } = trigger
    const notes = merged.notesOn(path, 'frequency')
    if (!operation || notes.length === 0) continue
    const declared = merged
      .sourcesOf(path)
      .filter(({ chunk }) => !chunk.prose)
      .flatMap((source) => {
        const cron = source.chunk.dna.triggers?.find(
          (other) => other.operation === operation && other.source === 'schedule',
        )?.schedule
        const value = frequencyOfCron(cron ?? '')
        return value ? [{ value, source, passages: passagesAt(`${path}.schedule`, source.chunk), cron }] : []
      })
    const claims = completed([...notes.map(scoped<Frequency>), ...declared])
    const verdicts = rivalsAmong(claims, SCHEDULE, operation, [recipientIn(operation, merged)]).map((rivals) =>
      settle(path, operation, rivals, SCHEDULE, merged, judge),
    )
    const held = verdicts.find(Boolean) ?? (declared.length === 0 && notes.length > 1 ? claims[0]?.value : undefined)
    if (!held) continue
    trigger.schedule =
      declared.find(({ value }) => SCHEDULE.meaning(value) === SCHEDULE.meaning(held))?.cron ?? cronOf(held)
    merged.settled.add(`${path}.schedule`)
  }
}
