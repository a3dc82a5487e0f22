import type { Db } from '../../adapters/store/store.ts'
import type { Labels } from '../../src/reconcile/model/labels.ts'
import { LABELS } from '../../src/reconcile/names/labels.ts'
import { filedValues } from '../../workers/merging/filed-values.ts'

/** The labels of the names within some paths or decisions. They last while documents have the names, rejected or not. */
export async function storedLabels(db: Db, within: readonly unknown[]): Promise<Labels> {
  const names = JSON.stringify(within).match(/(?<=[".:|])[A-Z][A-Za-z\d]*(?=[".|])/g) ?? []
  return Object.fromEntries((await filedValues(db, LABELS, names)).flatMap(Object.entries))
}
