import type { Db } from '../../adapters/store/store.ts'
import { inputsAt } from '../../adapters/store/units.ts'
import { inputsOf } from '../../src/reconcile/units/rank.ts'
import { type Channel, valuesIn } from '../../src/reconcile/units/unit.ts'
import { addressOf } from './unit-reader.ts'

/** What the last merge left filed under some keys of a channel. It includes what was withheld from the model. */
export async function filedValues<T>(db: Db, { name }: Channel<T>, keys: readonly string[]): Promise<T[]> {
  const addresses = [...new Set(keys)].map((key) => addressOf(name, key))
  const rows = await inputsAt(db, addresses)
  return addresses.flatMap((address) => valuesIn(inputsOf<T>(rows.get(address) ?? [])))
}
