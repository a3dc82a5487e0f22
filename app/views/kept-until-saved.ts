import type { Db } from '../../adapters/store/store.ts'
import { workspaceOf } from '../../adapters/store/workspace.ts'

/** Changes whenever a model is saved, by a merge or by a decision, in any process. */
export async function savedState(db: Db): Promise<string> {
  const { id, saved } = await workspaceOf(db)
  return `${id} ${saved}`
}

/** Keeps what `read` gives of the model until another is saved. Only for transactions that write nothing. */
export function keptUntilSaved<T>(read: (db: Db) => Promise<T>): (db: Db) => Promise<T> {
  let kept: { readonly state: string; readonly value: T } | undefined
  return async (db) => {
    const state = await savedState(db)
    const own = kept?.state === state ? kept : { state, value: await read(db) }
    kept = own
    return own.value
  }
}
