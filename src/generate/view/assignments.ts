// What the primitives give each role to do, allow it and forbid it.

import { isObject } from '../../base/json.ts'
import { append, groupBy } from '../../base/lists.ts'
import type { Collection } from '../../dna/collections.ts'
import type { Annotation, Entry } from '../../reconcile/model/model.ts'
import { withDecided } from '../words/decided-words.ts'
import { annotationWords, titleOf } from '../words/describe.ts'
import { decidedAt, notesAt, noteWords } from '../words/notes.ts'
import { conditionWords, isAccessRule } from './operations.ts'

/** A task, a right or a ban. */
export interface Assignment<E extends Entry<unknown>> {
  readonly force: 'does' | 'may' | 'must-not'
  readonly operation: string
  /** The task, the access rule, or the operation that `annotation` forbids. */
  readonly entry: E
  readonly annotation?: Annotation<unknown>
  readonly times: readonly string[]
  readonly limits: readonly string[]
  readonly when?: string
  /** What reviewers decided of it, each with who and when. */
  readonly decided: readonly string[]
}

const notesOn = ({ annotations, path }: Entry<unknown>): readonly Annotation<unknown>[] => annotations[path] ?? []

/** The deadlines and frequencies that bind a role. */
const timesOf = (entries: readonly Entry<unknown>[], role: string): string[] =>
  entries.flatMap(notesOn).flatMap(({ kind, value }) => {
    if ((kind !== 'deadline' && kind !== 'frequency') || !isObject(value) || (value.role ?? role) !== role) return []
    const words = annotationWords({ kind, value: { ...value, role: undefined }, evidence: [] })
    return words.charAt(0).toLowerCase() + words.slice(1)
  })

/** The decided values of an entry that bind a role. */
function decidedFor(entry: Entry<unknown>, role: string): string[] {
  const own = decidedAt(entry, entry.path, role)
  const notes = notesAt(entry).filter(
    ({ value, decided }) => decided.length > 0 && ((isObject(value) && value.role) || role) === role,
  )
  return [...(own.length > 0 ? [withDecided(titleOf(entry), own)] : []), ...notes.map(noteWords)]
}

/** By the name of a role. `entries` hold its tasks and rules, and their operations with those rules and triggers. */
export function assignmentsIn<E extends Entry<unknown>>(entries: readonly E[]): Map<string, Assignment<E>[]> {
  const among = <C extends Collection>(wanted: C): (E & Extract<Entry<unknown>, { collection: C }>)[] =>
    entries.filter((entry): entry is E & Extract<Entry<unknown>, { collection: C }> => entry.collection === wanted)
  const operations = groupBy(among('operations'), ({ key }) => key)
  const triggers = groupBy(among('triggers'), ({ primitive }) => primitive.operation)
  const rules = groupBy(among('rules'), ({ primitive }) => primitive.operation)

  const byRole = new Map<string, Assignment<E>[]>()
  function assign(role: string, said: Omit<Assignment<E>, 'times' | 'limits' | 'decided'>): void {
    const { operation, force } = said
    const timed = [...(operations.get(operation) ?? []), ...(triggers.get(operation) ?? [])]
    const binding = (rules.get(operation) ?? []).filter(
      ({ primitive }) => primitive.allow?.some((allowed) => allowed.role === role) ?? true,
    )
    const limits = binding.flatMap((rule) => conditionWords(rule) || [])
    const behind = force === 'must-not' ? [said.entry] : [...new Set([said.entry, ...timed, ...binding])]
    const decided = behind.flatMap((entry) => decidedFor(entry, role))
    append(
      byRole,
      role,
      force === 'must-not'
        ? { ...said, times: [], limits: [], decided }
        : { ...said, times: timesOf(timed, role), limits, decided },
    )
  }
  for (const entry of among('rules').filter(({ primitive }) => isAccessRule(primitive)))
    for (const { role, ownership } of entry.primitive.allow ?? [])
      if (role)
        assign(role, {
          force: 'may',
          operation: entry.primitive.operation,
          entry,
          when: ownership ? 'as its owner' : undefined,
        })
  for (const entry of among('tasks'))
    assign(entry.primitive.actor, { force: 'does', operation: entry.primitive.operation, entry })
  for (const entry of among('operations'))
    for (const annotation of notesOn(entry)) {
      const { kind, value } = annotation
      if (kind === 'prohibited' && isObject(value) && typeof value.role === 'string')
        assign(value.role, {
          force: 'must-not',
          operation: entry.key,
          entry,
          annotation,
          when: value.case as string | undefined,
        })
    }
  return byRole
}
