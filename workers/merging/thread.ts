// What the merge thread runs. It has its own connection, so that no claim need cross between threads.

import { Store, type StoreSettings } from '../../adapters/store/store.ts'
import type { Amendment } from './amendment.ts'
import { amend, mergeChanges } from './merge.ts'

export default async function merge(task: { settings: StoreSettings; amendment?: Amendment }): Promise<unknown> {
  const store = await Store.open(task.settings)
  return (task.amendment ? amend(store, task.amendment) : mergeChanges(store)).finally(() => store.close())
}
