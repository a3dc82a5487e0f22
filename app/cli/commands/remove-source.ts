import { shortNameOf, uriOf } from '../../../adapters/sources/sources.ts'
import { documentsOf } from '../../../adapters/store/documents.ts'
import { latestRevision } from '../../../adapters/store/read-model.ts'
import { removeSource, sourcesOf } from '../../../adapters/store/sources.ts'
import { workspaceOf } from '../../../adapters/store/workspace.ts'
import { counted } from '../../../src/reconcile/model/wording.ts'
import { Threads } from '../../../workers/analysis/threads.ts'
import { merge } from '../../../workers/jobs/merge.ts'
import { logOf } from '../../setup/log.ts'
import { type Invocation, withStore } from '../invocation.ts'
import { EXIT, print, printJson } from '../terminal.ts'

export function run(invocation: Invocation): Promise<number> {
  const { args, options, settings } = invocation
  const uri = uriOf(args[0] ?? '')
  return withStore(invocation, async (store) => {
    const removed = await store.write(async (db, tick) => {
      const known = (await sourcesOf(db)).map((source) => source.uri)
      if (!known.includes(uri))
        throw new Error(
          `${shortNameOf(uri)} is not a source of this workspace; it has ${known.map(shortNameOf).join(', ') || 'none'}`,
        )
      const before = (await documentsOf(db)).length
      await removeSource(db, tick, uri)
      return before - (await documentsOf(db)).length
    })
    const threads = new Threads(settings)
    const outcome = await merge({ store, threads, log: logOf(options.verbose ? 'debug' : 'silent') }).finally(() =>
      threads.close(),
    )
    if (outcome === 'failed')
      throw new Error(`the source is removed, but the merge failed: ${(await store.read(workspaceOf)).merge_error}`)
    const revision = (await store.read(latestRevision))?.id ?? 0
    if (options.json) printJson({ uri, removed, revision })
    else
      print(
        `Removed ${shortNameOf(uri)} and retracted ${counted(removed, 'document')}. The model is at revision ${revision}.`,
      )
    return EXIT.done
  })
}
