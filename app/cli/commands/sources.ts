import { shortNameOf } from '../../../adapters/sources/sources.ts'
import { counted } from '../../../src/reconcile/model/wording.ts'
import { sourceStatuses } from '../../use-cases/overview.ts'
import { type Invocation, readStore, suggestion } from '../invocation.ts'
import { EXIT, indented, print, printJson } from '../terminal.ts'
import { sourceFaultLine } from '../text/overview-lines.ts'

export async function run(invocation: Invocation): Promise<number> {
  if (invocation.args.length > 0) {
    const add = suggestion(invocation, 'ingest', 'SOURCE')
    const remove = suggestion(invocation, 'sources', 'remove', 'SOURCE')
    throw new Error(`"sources" only lists them; add one with "${add}", or forget one with "${remove}"`)
  }
  const sources = await readStore(invocation, sourceStatuses)
  const lines = sources.map((source) => [
    `${shortNameOf(source.uri)}: ${counted(source.documents, 'document')}, ${source.ignored > 0 ? `${source.ignored} ignored, ` : ''}${source.scannedAt ? `scanned ${source.scannedAt}` : 'not scanned yet'}`,
    source.error !== null && indented([sourceFaultLine(invocation, source)]),
  ])
  if (invocation.options.json) printJson(sources)
  else print(sources.length > 0 ? lines : `No sources. Add one: ${suggestion(invocation, 'ingest', 'FOLDER')}`)
  return EXIT.done
}
