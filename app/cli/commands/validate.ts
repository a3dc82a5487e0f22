import { counted } from '../../../src/reconcile/wording.ts'
import { type Verdict, validateFiles } from '../../validate-files.ts'
import type { Invocation } from '../invocation.ts'
import { EXIT, indented, type Lines, print, printJson } from '../terminal.ts'

function verdictLines({ file, layer, valid, errors }: Verdict): Lines {
  if (!layer) return errors.map(({ message }) => `${file} ${message}`)
  if (valid) return [`${file} is valid ${layer} DNA.`]
  const faults = errors.map(({ line, path, message }) => `${line ? `line ${line}: ` : ''}${path}: ${message}`)
  return [`${file} has ${counted(errors.length, 'error')} as ${layer} DNA:`, indented(faults)]
}

export async function run({ args, options }: Invocation): Promise<number> {
  const files = await validateFiles(args)
  const valid = files.every((verdict) => verdict.valid)
  if (options.json) printJson({ valid, files })
  else print(files.map(verdictLines))
  return valid ? EXIT.done : EXIT.checkFailed
}
