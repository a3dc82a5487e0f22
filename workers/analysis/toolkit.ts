import type { Format } from '../../adapters/formats/format.ts'
import { byExtension, FORMATS } from '../../adapters/formats/formats.ts'
import { fencedIn, notationsFor } from '../../adapters/notations/notations.ts'
import { modelIn, OPENAI_VERSION } from '../../adapters/openai/settings.ts'
import type { Extractor } from '../../src/extract/findings.ts'
import { ruleExtractor } from '../../src/extract/rule-extractor.ts'
import { extensionOf, isPlugIns, readerOf } from './file-type.ts'

/** Change it whenever the same findings, or the same notation, would give other claims. */
const CLAIMS = { name: 'claims', version: '3' }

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
    `there is no extractor "${name}"; choose one with --extractor: ${[...extractors.map(({ name }) => name), 'openai'].join(', ')}`,
  )
}

/** @throws if there is no such extractor. */
export const extractorVersion = (toolkit: Toolkit, name: string): string =>
  modelIn(name) ? OPENAI_VERSION : extractorNamed(toolkit, name).version

/**
 * All that shapes a file's chunk besides its name and bytes. Empty if nothing reads such a file.
 * It starts with the file's type, such as ".pdf", where that is not what the name says.
 */
export function recipeOf(
  toolkit: Toolkit,
  extractorName: string,
  fileName: string,
  type = extensionOf(fileName),
): string {
  const reader = readerOf(toolkit.formats, type)
  if (!reader) return ''
  const steps = byExtension(toolkit.formats, type)
    ? [reader, { name: extractorName, version: extractorVersion(toolkit, extractorName) }, ...fencedIn(reader.name)]
    : notationsFor(type)
  const versions = [...steps, CLAIMS].map(({ name, version }) => `${name}@${version}`).join(' ')
  return type === extensionOf(fileName) ? versions : `${type} ${versions}`
}

/** For a file that has only been listed. It is taken to be of the type that its `last` recipe found it to be. */
export function expectedRecipe(toolkit: Toolkit, extractorName: string, fileName: string, last = ''): string {
  const found = isPlugIns(toolkit.formats, extensionOf(fileName)) ? undefined : /^\.\S+/.exec(last)?.[0]
  return recipeOf(toolkit, extractorName, fileName, found)
}
