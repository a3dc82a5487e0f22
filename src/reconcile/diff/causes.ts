import { isObject } from '../../base/json.ts'
import { append } from '../../base/lists.ts'
import { prefixesOf } from '../../dna/paths.ts'
import { type Decision, pathKey, type Signature } from '../model/decision.ts'
import { pathOfSlot, slotOf } from '../model/evidence.ts'
import { referencesOf } from '../model/references.ts'
import type { EntryChange } from './diff.ts'

/** Why a model changed. `reread` is the same file under another reader or extractor. */
export type Cause =
  | {
      readonly kind: 'document'
      readonly change: 'added' | 'edited' | 'reread' | 'redated' | 'removed'
      readonly uri: string
    }
  | {
      readonly kind: 'decision'
      readonly change: 'made' | 'undone'
      readonly decision: Decision
      /** Who took it back, when and why. */
      readonly undone?: Signature
    }
  | { readonly kind: 'settings' }
  | { readonly kind: 'verdicts' }

/** A cause, with the slots whose passages it changed or the paths that it ruled on. */
export interface Trace {
  readonly cause: Cause
  readonly slots: readonly string[]
}

/** The slots whose evidence a change would show in. */
function slotsOf({ entry, details }: EntryChange): string[] {
  if (details.length === 0) return [entry.path]
  return details.map(({ path, annotation: kind, before, after }) =>
    kind ? slotOf(path, { kind, value: after ?? before }) : path,
  )
}

/**
 * Finds what caused each change: whatever touched the very fact, else its primitive, else a primitive that it names,
 * as a prohibition on an operation takes a task away. With no such sign, any of the causes may have.
 */
export function blame(traces: readonly Trace[]): (change: EntryChange) => readonly Cause[] {
  const all = traces.map(({ cause }) => cause)
  if (all.length < 2) return () => all
  const bySlot = new Map<string, Cause[]>()
  const byOwner = new Map<string, Cause[]>()
  for (const { cause, slots } of traces) {
    if (cause.kind === 'document') for (const slot of slots) append(bySlot, slot, cause)
    const owners = new Set(slots.flatMap((slot) => [...prefixesOf(pathOfSlot(slot))].slice(0, -1)))
    for (const owner of owners) append(byOwner, pathKey(owner), cause)
  }
  const around = (paths: readonly string[]): Cause[] => paths.flatMap((path) => byOwner.get(pathKey(path)) ?? [])
  return (change) => {
    const own = around([change.entry.path])
    const direct = [
      ...slotsOf(change).flatMap((slot) => bySlot.get(slot) ?? []),
      ...own.filter(({ kind }) => kind === 'decision'),
    ]
    const near = direct.length > 0 ? direct : own.length > 0 ? own : around(referencesOf(change.entry))
    return near.length > 0 ? [...new Set(near)] : all
  }
}

/** The paths that a decision rules on. Joining two names moves all that either had. */
export function reachOf(
  decision: Decision & { readonly removed?: readonly string[]; readonly paths?: readonly string[] },
): string[] {
  const names = decision.action === 'same' ? decision.seen.filter((name) => !isObject(name)) : []
  return [decision.path, ...(decision.removed ?? decision.paths ?? []), ...names.map((name) => `nouns.${name}`)]
}
