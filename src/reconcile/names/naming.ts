// What reviewers have ruled of a noun's name and kind.

import { sortedBy } from '../../base/lists.ts'
import type { NounCollection } from '../../dna/collections.ts'
import { type Credit, NAMING, type Naming, turnOf } from '../inputs/correction-inputs.ts'
import { OUTCOME } from '../inputs/decision-inputs.ts'
import { PRIMITIVE, unitKey } from '../inputs/primitive-inputs.ts'
import { DECIDED } from '../model/decided.ts'
import { type UnitContext, valuesIn } from '../units/unit.ts'

interface Named {
  readonly name: string
  readonly collection: NounCollection
  /** What people read, where `name` loses some of the spelling: "3PAO" for `ThreePAO`. */
  readonly label?: string
}

export interface Corrected extends Named {
  /** What the documents call it, where a reviewer has renamed it. */
  readonly original?: string
  /** Whether a reviewer has ruled that it is no role, so that it performs nothing. */
  readonly isDemoted?: boolean
  /** Whether a correction moves claims to or from any of its members. */
  readonly hasMoves?: boolean
}

function latest<K extends 'name' | 'collection'>(
  namings: readonly Naming[],
  kind: K,
): Extract<Naming, { kind: K }> | undefined {
  const own = namings.filter((naming): naming is Extract<Naming, { kind: K }> => naming.kind === kind)
  return sortedBy(own, (naming) => turnOf(naming as Credit)).at(-1)
}

/**
 * A noun with the corrections that hold for it, each of which is reported. `keys` are those of all the nouns that are
 * joined in it. Only the first, whose name stays, can be renamed.
 */
export function correctedNoun(noun: Named, keys: readonly string[], context: UnitContext): Corrected {
  const byKey = keys.map((key) => valuesIn(context.read(NAMING, key)))
  const all = byKey.flat()
  if (all.length === 0) return noun
  const [renamed, reclassified] = [latest(byKey[0] ?? [], 'name'), latest(all, 'collection')]
  const joins = all.flatMap((naming) => (naming.kind === 'join' && keys.includes(naming.other) ? naming : []))
  const { name, label } = renamed ?? noun
  const { collection } = reclassified ?? noun
  const owner = `${collection}.${name}`
  for (const { target, decided } of [renamed ?? [], reclassified ?? [], joins].flat()) {
    const claim = { kind: 'annotation', owner, name: DECIDED, value: decided } as const
    context.emit(PRIMITIVE, unitKey(owner), { kind: 'amendment', owner, added: [{ claim }] })
    context.emit(OUTCOME, target, { kind: 'corrected', path: owner })
  }
  return {
    name,
    collection,
    ...(label && { label }),
    ...(renamed && { original: noun.name }),
    ...(reclassified?.collection === 'resources' && { isDemoted: true }),
    ...(all.some(({ kind }) => kind === 'moves') && { hasMoves: true }),
  }
}
