import { counted } from '../../../src/reconcile/model/wording.ts'
import { prune } from '../../use-cases/prune.ts'
import { type Invocation, withStore } from '../invocation.ts'
import { EXIT, print, printJson } from '../terminal.ts'
import { sizeWords } from '../text/backup-words.ts'

export async function run(invocation: Invocation<{ keep: string; dryRun?: boolean }>): Promise<number> {
  const { keep, dryRun, json } = invocation.options
  if (!/^0*[1-9]\d*$/.test(keep)) throw new Error(`--keep must be a whole number from 1, not "${keep}"`)
  const result = await withStore(invocation, (store) => prune(store, { keep: Number(keep), dryRun, compact: true }))
  const { pruned, oldest, revision, bytesBefore, bytesAfter } = result
  const kept = oldest === revision ? `revision ${revision}` : `revisions ${oldest} to ${revision}`
  if (json) printJson(result)
  else if (revision === 0) print('No revisions yet.')
  else if (dryRun) print(`Would prune ${counted(pruned, 'revision')}, and keep ${kept}.`)
  else
    print(
      `Pruned ${counted(pruned, 'revision')}, and kept ${kept}.`,
      `The workspace took ${sizeWords(bytesBefore)}, and now takes ${sizeWords(bytesAfter)}.`,
    )
  return EXIT.done
}
