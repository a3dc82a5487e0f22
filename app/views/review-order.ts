// Which facts a reviewer is asked about, and in what order.

import { isObject } from '../../src/base/json.ts'
import { type Collection, isNounCollection } from '../../src/dna/collections.ts'
import type { Noun } from '../../src/dna/types.ts'
import { DECIDED } from '../../src/reconcile/model/decided.ts'
import type { DecisionState } from '../../src/reconcile/model/decision.ts'
import { referencesOf, referenceTo } from '../../src/reconcile/model/references.ts'
import type { SettledEntry } from '../../src/reconcile/model/settled.ts'
import { type QueuedFact, REVIEW_GROUPS } from './shapes/queue.ts'

/** A primitive that so many others name is asked about early: if it is wrong, they all are. */
const MIN_CENTRAL = 8

const BINDING_NOTES = new Set(['prohibited', 'deadline', 'frequency', 'minimum-notice', 'minimum-duration'])
const NAMING_NOTES = new Set([DECIDED, 'alias', 'label'])

interface Note {
  readonly binds: boolean
  readonly role?: unknown
}

/** What the order needs of a primitive. */
export interface Outline {
  readonly path: string
  readonly kind: Collection
  readonly reference: string
  readonly references: readonly string[]
  readonly documents: number
  /** What it says by itself. An operation that only has a name says nothing. */
  readonly says: 'rule' | 'structure' | 'something' | 'nothing'
  /** An operation's. */
  readonly notes: readonly Note[]
  /** A task's. */
  readonly work?: { readonly actor: string; readonly operation: string }
}

function saying(entry: SettledEntry): Outline['says'] {
  switch (entry.collection) {
    case 'rules':
      return 'rule'
    case 'triggers':
      return entry.primitive.source === 'schedule' ? 'rule' : 'something'
    case 'processes':
      return 'structure'
    case 'operations':
      return entry.primitive.changes?.length || entry.primitive.description ? 'something' : 'nothing'
    default:
      // A field that refers to another record is asked about as its relationship.
      return (entry.primitive as Noun).attributes?.some(({ resource }) => !resource) ? 'structure' : 'something'
  }
}

export function outlineOf(entry: SettledEntry, documents: number): Outline {
  const { path, collection: kind } = entry
  const annotations = kind === 'operations' ? (entry.annotations[path] ?? []) : []
  return {
    ...{ path, kind, documents, reference: referenceTo(entry), references: referencesOf(entry), says: saying(entry) },
    notes: annotations
      .filter(({ kind }) => !NAMING_NOTES.has(kind))
      .map(({ kind, value }) => ({ binds: BINDING_NOTES.has(kind), role: isObject(value) ? value.role : undefined })),
    work:
      entry.collection === 'tasks'
        ? { actor: entry.primitive.actor, operation: `operations.${entry.primitive.operation}` }
        : undefined,
  }
}

export interface Standing {
  /** The paths that an open conflict is about. */
  readonly disputed: ReadonlySet<string>
  /** By path, the state of each confirmation. */
  readonly confirmations: ReadonlyMap<string, DecisionState>
}

export interface RankedFact extends QueuedFact {
  readonly isConfirmed: boolean
  readonly documents: number
}

/** The facts to review, confirmed or not, most important first. What only follows from another is left out. */
export function inOrderOfReview(all: readonly Outline[], { disputed, confirmations }: Standing): RankedFact[] {
  const dependants = new Map<string, number>()
  for (const { references } of all) for (const one of references) dependants.set(one, (dependants.get(one) ?? 0) + 1)
  const tasks = new Set(all.flatMap(({ work }) => (work ? `${work.operation} ${work.actor}` : [])))
  const notesAt = new Map(all.flatMap(({ path, notes }) => (notes.length > 0 ? [[path, notes]] : [])))

  /** A task answers for what its operation notes of its actor. */
  const notesOf = ({ path, notes, work }: Outline): readonly Note[] =>
    work
      ? (notesAt.get(work.operation) ?? []).filter(({ role }) => role === work.actor)
      : notes.filter(({ role }) => !tasks.has(`${path} ${role}`))

  function groupOf(outline: Outline, named: number): QueuedFact['group'] | undefined {
    const { path, kind, says, reference } = outline
    const notes = notesOf(outline)
    if (confirmations.get(path) === 'stale') return 'stale'
    if (reference === 'nouns.Unassigned' || (says === 'nothing' && notes.length === 0 && named > 0)) return undefined
    if (disputed.has(path)) return 'disputed'
    if (says === 'rule' || notes.some(({ binds }) => binds)) return 'rule'
    if (named >= MIN_CENTRAL) return 'central'
    if (says === 'structure') return 'structure'
    return kind === 'tasks' ? 'task' : isNounCollection(kind) ? 'noun' : 'other'
  }

  const facts = all.flatMap((outline): RankedFact | [] => {
    const { path, kind, documents, reference } = outline
    const named = dependants.get(reference) ?? 0
    const group = groupOf(outline, named)
    const isConfirmed = confirmations.get(path) === 'applied'
    return group ? { path, kind, group, dependants: named, documents, isConfirmed } : []
  })
  return facts.sort(
    (a, b) =>
      REVIEW_GROUPS.indexOf(a.group) - REVIEW_GROUPS.indexOf(b.group) ||
      b.dependants - a.dependants ||
      b.documents - a.documents ||
      (a.path < b.path ? -1 : 1),
  )
}
