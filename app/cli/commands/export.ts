import { EXPORTS } from '../../../src/generate/exports.ts'
import { listed } from '../../../src/reconcile/model/wording.ts'
import { type ExportRequest, exportModel, exportPieces } from '../../use-cases/export-model.ts'
import { type Invocation, withStore } from '../invocation.ts'
import { complain, EXIT, printJson } from '../terminal.ts'
import { writeResult } from '../write-result.ts'

export async function run(invocation: Invocation<ExportRequest & { out?: string }>): Promise<number> {
  const {
    args: [name],
    options,
  } = invocation
  const format = EXPORTS.find((one) => one.name === name)
  if (!format)
    throw new Error(
      `there is no export "${name}"; choose ${listed(
        EXPORTS.map((one) => one.name),
        'or',
      )}`,
    )
  if (options.from !== undefined && !format.takes?.includes('earlier')) throw new Error(`${name} takes no --from`)
  if (options.dialect !== undefined && !format.takes?.includes('dialect')) throw new Error(`${name} takes no --dialect`)
  if (options.all && !format.takes?.includes('all')) throw new Error(`${name} takes no --all: it leaves no noun out`)
  const { out, json } = options
  if (json && out === undefined && !format.mediaType.endsWith('json'))
    printJson({ format: name, content: await withStore(invocation, (store) => exportModel(store, format, options)) })
  else await writeResult(await withStore(invocation, (store) => exportPieces(store, format, options)), out)
  if (json && out !== undefined) printJson({ format: name, file: out })
  else if (out !== undefined) complain(`Wrote ${out}.`)
  return EXIT.done
}
