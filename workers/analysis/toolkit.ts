import type { Format } from '../../adapters/formats/format.ts'
import { byExtension, FORMATS } from '../../adapters/formats/formats.ts'
import { NOTATIONS } from '../../adapters/notations/notations.ts'
import type { Extractor } from '../../src/extract/findings.ts'
import { ruleExtractor } from '../../src/extract/rule-extractor.ts'

/** Change it whenever the same findings would give another chunk. */
const ASSEMBLER_VERSION = '1'

/** What turns files into chunks. Earlier formats win an extension. */
export interface Toolkit {
  readonly formats: readonly Format[]
  readonly extractors: readonly Extractor[]
}

export const BUILT_IN: Toolkit = { formats: FORMATS, extractors: [ruleExtractor] }

export function extractorNamed({ extractors }: Toolkit, name: string): Extractor {
  const extractor = extractors.find((other) => other.name === name)
  if (extractor) return extractor
  throw new Error(
    `there is no extractor "${name}"; choose one with --extractor: ${extractors.map(({ name }) => name).join(', ')}`,
  )
}

/** All that shapes a file's chunk besides its name and bytes. Empty if nothing reads such a file. */
export function recipeOf(toolkit: Toolkit, extractorName: string, fileName: string): string {
  const format = byExtension(toolkit.formats, fileName)
  const notation = byExtension(NOTATIONS, fileName)
  const assembler = { name: 'assembler', version: ASSEMBLER_VERSION }
  const steps = format ? [format, extractorNamed(toolkit, extractorName), assembler] : notation ? [notation] : []
  return steps.map(({ name, version }) => `${name}@${version}`).join(' ')
}
