import { openingOf } from '../../adapters/formats/content-type.ts'
import { bringBack, isFlat } from '../../adapters/notations/dna/later-formats.ts'
import { type Fault, schemaFaults } from '../../adapters/notations/dna/schema-faults.ts'
import { notationsFor } from '../../adapters/notations/notations.ts'
import { JsonFile } from '../../adapters/notations/tree/json-file.ts'
import { shortNameOf, uriOf } from '../../adapters/sources/sources.ts'
import { isObject } from '../../src/base/json.ts'
import { type CrossLayerInput, DnaValidator } from '../../src/dna/validator.ts'
import type { Warning } from '../../src/document/document.ts'
import { DocumentError } from '../../src/document/document-error.ts'
import { extensionOf } from '../../workers/analysis/file-type.ts'
import { causeOf } from '../../workers/jobs/job.ts'
import { fetchFile } from './fetch-file.ts'
import { faultsInFolders, filesAt, type Noted, notationIn } from './validate-notations.ts'

interface Layer {
  readonly input: keyof CrossLayerInput
  readonly schema: string
  /** Top-level keys that give the layer away. */
  readonly signs: readonly string[]
}

const OPERATIONAL: Layer = { input: 'operational', schema: 'operational', signs: [] }

const LAYERS: readonly Layer[] = [
  { input: 'technical', schema: 'technical', signs: ['cells', 'constructs', 'providers', 'environments'] },
  { input: 'productUi', schema: 'product/ui', signs: ['pages', 'layout', 'routes'] },
  { input: 'productApi', schema: 'product/api', signs: ['endpoints', 'namespace'] },
  { input: 'productCore', schema: 'product/core', signs: ['resources'] },
]

export interface Verdict {
  readonly file: string
  /** Of a file of DNA. */
  readonly layer?: string
  /** Of any other. */
  readonly notation?: string
  readonly valid: boolean
  readonly errors: readonly Fault[]
  /** What was left out, through no fault of the file. */
  readonly warnings?: readonly Warning[]
}

interface Checked {
  readonly uri: string
  readonly layer?: Layer
  readonly value?: unknown
  readonly noted?: Noted
  readonly errors: readonly Fault[]
  /** Whether it is neither DNA nor any other notation. */
  readonly isForeign?: boolean
}

function layerOf(value: unknown): Layer {
  const layer = LAYERS.find(({ signs }) => isObject(value) && signs.some((sign) => sign in value)) ?? OPERATIONAL
  return layer.input === 'productCore' && isObject(value) && isFlat(value) ? OPERATIONAL : layer
}

function checkSchema(uri: string, bytes: Uint8Array): Checked {
  const json = new JsonFile(bytes)
  const { value } = json
  const layer = layerOf(value)
  bringBack(value, layer.schema)
  return { uri, layer, value, errors: schemaFaults(json, layer.schema) }
}

/** JSON that no other notation knows is held to the schemas of DNA. */
async function check(uri: string, isNamed: boolean): Promise<Checked> {
  const { file } = await fetchFile(uri).catch((cause) =>
    Promise.reject(new Error(`${shortNameOf(uri)} ${causeOf(cause)}`)),
  )
  const isJson = /^\s*\{/.test(openingOf(file.bytes) ?? '') && !/\.ya?ml$/i.test(file.name)
  try {
    const noted = await notationIn(file).catch((error) => (isJson ? undefined : Promise.reject(error)))
    if (noted && noted.notation.name !== 'dna')
      return { uri, noted, errors: (noted.faults ?? []).map(({ line, message }) => ({ path: '/', message, line })) }
    const checked = checkSchema(uri, file.bytes)
    const isDna = checked.layer !== OPERATIONAL || (isObject(checked.value) && 'domain' in checked.value)
    return { ...checked, isForeign: !isNamed && !isDna }
  } catch (error) {
    const isForeign = !isNamed && error instanceof DocumentError && error.unsupported
    return { uri, errors: [{ path: '/', message: causeOf(error) }], isForeign }
  }
}

/** Of a folder, the files that are in a notation. */
async function checkAll(typed: string): Promise<Checked[]> {
  const uri = uriOf(typed)
  const within = await filesAt(uri).catch(() => [uri])
  if (within.includes(uri)) return [await check(uri, true)]
  const checked: Checked[] = []
  for (const file of within.filter((one) => notationsFor(extensionOf(one)).length > 0 || /\.md$/i.test(one)))
    checked.push(await check(file, false))
  const own = checked.filter(({ isForeign }) => !isForeign)
  if (own.length === 0) throw new Error(`${shortNameOf(uri)} holds no file that can be checked`)
  return own
}

/**
 * Each file of DNA against its layer's schema; then each sound one against the other layers, where there is one file
 * of them. Any other notation has the checks of its reader.
 */
export async function validateFiles(typed: readonly string[]): Promise<Verdict[]> {
  const checked: Checked[] = []
  for (const one of typed) checked.push(...(await checkAll(one)))
  const sound = checked.filter(({ layer, errors }) => layer && errors.length === 0)
  const sole = sound.filter((one) => sound.every((other) => other === one || other.layer !== one.layer))
  const linked = await faultsInFolders(
    new Map(checked.flatMap(({ uri, noted }) => (noted?.chunk.declarations ? [[uri, noted.chunk]] : []))),
  )
  return checked.map((one) => {
    const { uri, layer, noted } = one
    const layers = Object.fromEntries([...sole, one].map((other) => [other.layer?.input, other.value]))
    const across = sound.includes(one) ? new DnaValidator().validateCrossLayer(layers).errors : []
    const errors: Fault[] = [
      ...one.errors,
      ...(linked.get(uri) ?? []),
      ...across.filter((error) => error.layer === layer?.schema).map(({ path, message }) => ({ path, message })),
    ]
    const warnings = noted?.chunk.warnings.filter((warning) =>
      errors.every(({ line, message }) => line !== warning.line || message !== warning.message),
    )
    const notation = noted?.notation.title
    return { file: shortNameOf(uri), layer: layer?.schema, notation, valid: errors.length === 0, errors, warnings }
  })
}
