import type { Warning } from '../../../src/document/document.ts'
import { counted } from '../../../src/reconcile/model/wording.ts'
import { type Verdict, validateFiles } from '../../use-cases/validate-files.ts'
import type { Invocation } from '../invocation.ts'
import { EXIT, indented, type Lines, print, printJson } from '../terminal.ts'

const placed = ({ line, message }: Warning): string => (line ? `line ${line}: ${message}` : message)

function verdictLines({ file, layer, notation, valid, errors, warnings = [] }: Verdict): Lines {
  const kind = layer ? `${layer} DNA` : notation
  if (!kind) return errors.map(({ message }) => `${file} ${message}`)
  const faults = errors.map(({ line, path, message }) =>
    placed({ line, message: layer ? `${path}: ${message}` : message }),
  )
  return [
    valid ? `${file} is valid ${kind}.` : `${file} has ${counted(errors.length, 'error')} as ${kind}:`,
    indented([...faults, ...warnings.map((warning) => `warning: ${placed(warning)}`)]),
  ]
}

export async function run({ args, options }: Invocation): Promise<number> {
  const files = await validateFiles(args)
  const valid = files.every((verdict) => verdict.valid)
  if (options.json) printJson({ valid, files })
  else print(files.map(verdictLines))
  return valid ? EXIT.done : EXIT.checkFailed
}
