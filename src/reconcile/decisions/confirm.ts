// A confirmation holds while its fact is the same, and each passage that was behind it still stands.

import { canonicalJson, isObject, type JsonObject } from '../../base/json.ts'
import type { Subject } from '../../claims/subject.ts'
import { objectsAt } from '../../dna/paths.ts'
import { CONFIRMED, OUTCOME } from '../inputs/decision-inputs.ts'
import type { Confirmation } from '../model/correction.ts'
import { DECIDED } from '../model/decided.ts'
import { digestOf, targetOf } from '../model/decision.ts'
import { keysOfSlot, slotOf } from '../model/evidence.ts'
import type { SettledEntry } from '../model/settled.ts'
import { ownerPathOf, pathOf } from '../project/paths.ts'
import { channel, type Reader, stage, type UnitContext, valuesIn } from '../units/unit.ts'
import { changedSince, documentsOf } from './readings.ts'

/** By target: the digest of the fact that was confirmed, and its subject as that is today. */
const CONFIRMATION = channel<{ readonly target: string; readonly digest: string; readonly subject: Subject }>(
  'confirmation',
)

/** These say what a fact is called, which its subject follows. A noun's actions are its Operations' to confirm. */
const NAMING_FIELDS = new Set('name actor operation target action actions from role'.split(' '))
const NAMING_ANNOTATIONS = new Set([DECIDED, 'alias', 'label'])

const withoutNames = (value: unknown): unknown =>
  isObject(value) ? Object.fromEntries(Object.entries(value).filter(([field]) => !NAMING_FIELDS.has(field))) : value

export interface ReviewedFact {
  readonly digest: string
  /** Those under which documents file the passages behind it. */
  readonly keys: readonly string[]
}

type EntryLookup = Pick<Reader, 'entryAt'>

/** Of the object at `path` and those inside it, with `isOwn` those of some role. */
function annotationsAt(
  entry: SettledEntry,
  path: string,
  isOwn: (value: unknown) => boolean = () => true,
): { said: unknown; keys: readonly string[] }[] {
  return Object.entries(entry.annotations)
    .filter(([inner]) => inner === path || (inner.startsWith(`${path}.`) && !inner.startsWith(`${path}.actions.`)))
    .flatMap(([inner, own]) =>
      own
        .filter(({ kind, value }) => !NAMING_ANNOTATIONS.has(kind) && isOwn(value))
        .map((annotation) => ({
          said: [inner.slice(path.length), annotation.kind, withoutNames(annotation.value)],
          keys: keysOfSlot(entry, slotOf(inner, annotation)),
        })),
    )
}

/** All that the model says at a path. A task has the times and bans that its Operation has for its actor. */
export function factAt(owner: string, path: string, model: EntryLookup): ReviewedFact | undefined {
  const entry = model.entryAt(owner)
  const object = entry && objectsAt(owner, entry.primitive).find(([at]) => at === path)?.[1]
  if (!entry || !object) return undefined
  const operation = entry.collection === 'tasks' ? model.entryAt(`operations.${entry.primitive.operation}`) : undefined
  const isOfActor = (value: unknown): boolean => (value as JsonObject | null)?.role === object.actor
  const annotations = [
    ...annotationsAt(entry, path),
    ...(operation ? annotationsAt(operation, operation.path, isOfActor) : []),
  ]
  const said = annotations.map(({ said }) => canonicalJson(said)).sort()
  const members = Object.keys(entry.provenance).filter((inner) =>
    /^\.(?:attributes|steps)\./.test(inner.slice(path.length)),
  )
  const slots = [path, ...(path === owner ? members : [])]
  return {
    digest: digestOf(canonicalJson([entry.collection, withoutNames(object), said]), 16),
    keys: [
      ...new Set([...slots.flatMap((slot) => keysOfSlot(entry, slot)), ...annotations.flatMap(({ keys }) => keys)]),
    ],
  }
}

export function routeConfirmation(
  confirmation: Confirmation,
  subjects: readonly Subject[],
  context: UnitContext,
): void {
  const target = targetOf(confirmation)
  for (const subject of subjects) context.emit(CONFIRMATION, target, { target, digest: confirmation.digest, subject })
  for (const anchor of confirmation.about.documents) {
    if (documentsOf(anchor, context).length === 0) context.emit(OUTCOME, target, { kind: 'stale' })
    for (const uri of changedSince(anchor, context))
      context.emit(CONFIRMED, uri, { target, digests: anchor.confirmed ?? [] })
  }
}

export const checkConfirmation = stage(CONFIRMATION, (inputs, context) => {
  for (const { target, digest, subject } of valuesIn(inputs)) {
    const path = pathOf(subject)
    const fact = factAt(ownerPathOf(subject), path, context)
    if (fact) context.emit(OUTCOME, target, { kind: 'corrected', path })
    if (fact && fact.digest !== digest) context.emit(OUTCOME, target, { kind: 'stale' })
  }
})
