// Deadlines, which annotate an Operation, and schedules, which are a trigger's.

import { groupBy } from '../../base/lists.ts'
import { cronOf, frequencyOfCron } from '../../claims/quantities/cron.ts'
import { meaningOf } from '../../claims/quantities/units.ts'
import { abbreviated, caseId, caseKey } from '../../claims/scope.ts'
import { activityOf } from '../../claims/subject.ts'
import type { Duration, Frequency } from '../../claims/values.ts'
import { stemOf } from '../../claims/words/stems.ts'
import { against, assertionOf, type Topic } from '../conflicts/dispute.ts'
import type { Judge } from '../conflicts/judge.ts'
import { type Rivals, recipient, rivalsAmong, type Scoped, scopeWords } from '../conflicts/scopes.ts'
import { DEADLINE, SCHEDULE } from '../conflicts/topics.ts'
import type { AnnotationInput } from '../inputs/primitive-inputs.ts'
import { keyWithin } from '../model/evidence.ts'
import { doingWords } from '../model/wording.ts'
import type { Input } from '../units/unit.ts'
import type { Draft } from './draft.ts'

/** It stands in an annotation, or is a notation's cron line. */
interface Timing<V> extends Scoped<V> {
  readonly key: string
  readonly annotation?: Input<AnnotationInput>
  readonly cron?: string
}

/** A notation's annotation of the same name is its own, and holds no time. */
function timingsNamed<V>(name: string, draft: Draft): Timing<V>[] {
  return draft.annotationsNamed(name).flatMap((annotation) => {
    if (annotation.value.origin) return []
    const { role: _role, case: _case, ...value } = annotation.value.value as Record<string, unknown>
    const { role, scope } = annotation.value
    return { ...assertionOf(annotation, value as V), key: annotation.key, role, scope, annotation }
  })
}

function settle<V extends object>(
  operation: string,
  rivals: Rivals<Timing<V>>,
  topic: Topic<V>,
  draft: Draft,
  judge: Judge,
  event: readonly string[] = [],
): V | undefined {
  const { assertions, ...scope } = rivals
  const field = topic.name === 'deadline' ? 'deadline' : 'frequency'
  const held = judge.settle({
    kind: 'contradiction',
    path: draft.path,
    name: `operations.${operation} ${topic.name} ${caseId(scope.case)}${event.map((word) => abbreviated(word, 4)).join(' ')}`,
    point: {
      subject: { kind: 'operation', ...activityOf(operation) },
      topic: topic.name,
      role: scope.role,
      case: [caseKey(scope.case), ...event.map(stemOf)].filter(Boolean).join(', ') || undefined,
    },
    topic,
    assertions,
    question: `the ${topic.name} for ${doingWords(operation)}${scopeWords(scope)}`,
    canCoexist: true,
    onChosen: (decided) => draft.credit({ ...decided, field }),
  })
  if (held === undefined) return undefined
  const lost = against(held, assertions, topic)
  draft.dropAnnotations((annotation) => lost.some((one) => one.annotation === annotation))
  if (lost.length === assertions.length) draft.annotate(field, JSON.parse(JSON.stringify({ ...held, ...scope })))
  return held
}

/** Apart, if every one names the event that it counts from and they have no word in common. */
function byEvent(all: readonly Timing<Duration>[]): (readonly Timing<Duration>[])[] {
  const groups = groupBy(all, ({ scope }) => scope?.event?.map(stemOf).join(' ') ?? '')
  const words = [...groups.keys()].flatMap((event) => event.split(' '))
  return groups.size > 1 && !groups.has('') && new Set(words).size === words.length ? [...groups.values()] : [all]
}

export function settleDeadlines(draft: Draft, judge: Judge): void {
  const groups = byEvent(timingsNamed<Duration>('deadline', draft))
  for (const own of groups)
    for (const rivals of rivalsAmong(own, DEADLINE, [recipient]))
      settle(draft.place.key, rivals, DEADLINE, draft, judge, groups.length > 1 ? own[0]?.scope?.event : [])
}

/** "Daily" agrees with "every day at 2 am". It takes the time that others give, so that only stated ones can differ. */
function completed(all: readonly Timing<Frequency>[]): Timing<Frequency>[] {
  return [...groupBy(all, ({ value }) => meaningOf(value.amount, value.unit)).values()].flatMap((alike) => {
    const stated = Object.assign({}, ...alike.map(({ value }) => value).reverse())
    return alike.map((one) => ({ ...one, value: { ...stated, ...one.value } }))
  })
}

export function settleSchedule(draft: Draft, judge: Judge): void {
  const { operation } = draft.first
  const told = timingsNamed<Frequency>('frequency', draft)
  if (typeof operation !== 'string' || told.length === 0) return
  const declared = draft.fragments.flatMap((input): Timing<Frequency>[] => {
    const cron = input.value.origin ? String(input.value.primitive.schedule) : ''
    const value = frequencyOfCron(cron)
    return value
      ? [
          {
            ...assertionOf(input, value, [`${draft.path}.schedule`, input.key]),
            key: keyWithin(draft.path, cron),
            cron,
          },
        ]
      : []
  })
  const all = completed([...told, ...declared])
  const [verdict] = rivalsAmong(all, SCHEDULE, [recipient]).flatMap(
    (rivals) => settle(operation, rivals, SCHEDULE, draft, judge) ?? [],
  )
  const held = verdict ?? (declared.length === 0 && told.length > 1 ? all[0]?.value : undefined)
  if (!held) return
  const agreeing = declared.filter(({ value }) => SCHEDULE.meaning(value) === SCHEDULE.meaning(held))
  draft.hold(draft.path, 'schedule', agreeing[0]?.cron ?? cronOf(held))
  // The passages of a side that lost no longer stand behind the trigger. Behind an entered value there are none.
  const standing = [...draft.annotationsNamed('frequency'), ...agreeing].flatMap(({ key }) => key || [])
  if (verdict) draft.cites.set(draft.path, [...new Set(standing)])
}
