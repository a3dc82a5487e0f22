import { JsonFile } from '../adapters/notations/dna/json-file.ts'
import { type Fault, schemaFaults } from '../adapters/notations/dna/schema-faults.ts'
import { shortNameOf, uriOf } from '../adapters/sources/sources.ts'
import { isObject } from '../src/dna/json.ts'
import { type CrossLayerInput, DnaValidator } from '../src/dna/validator.ts'
import { causeOf } from '../workers/jobs/job.ts'
import { fetchFile } from './fetch-file.ts'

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
  readonly layer?: string
  readonly valid: boolean
  readonly errors: readonly Fault[]
}

interface Checked {
  readonly file: string
  readonly layer?: Layer
  readonly value?: unknown
  readonly errors: readonly Fault[]
}

async function checkSchema(typed: string): Promise<Checked> {
  const uri = uriOf(typed)
  const file = shortNameOf(uri)
  const { bytes } = (await fetchFile(uri).catch((cause) => Promise.reject(new Error(`${file} ${causeOf(cause)}`)))).file
  try {
    const json = new JsonFile(bytes)
    const { value } = json
    const layer = LAYERS.find(({ signs }) => isObject(value) && signs.some((sign) => sign in value)) ?? OPERATIONAL
    return { file, layer, value, errors: schemaFaults(json, layer.schema) }
  } catch (error) {
    return { file, errors: [{ path: '/', message: causeOf(error) }] }
  }
}

/** Each file against its layer's schema; then each sound one against the other layers, where there is one file of them. */
export async function validateFiles(typed: readonly string[]): Promise<Verdict[]> {
  const checked: Checked[] = []
  for (const file of typed) checked.push(await checkSchema(file))
  const sound = checked.filter(({ errors }) => errors.length === 0)
  const sole = sound.filter((one) => sound.every((other) => other === one || other.layer !== one.layer))
  return checked.map((one) => {
    const { file, layer } = one
    const layers = Object.fromEntries([...sole, one].map((other) => [other.layer?.input, other.value]))
    const across = sound.includes(one) ? new DnaValidator().validateCrossLayer(layers).errors : []
    const errors = [
      ...one.errors,
      ...across.filter((error) => error.layer === layer?.schema).map(({ path, message }) => ({ path, message })),
    ]
    return { file, layer: layer?.schema, valid: errors.length === 0, errors }
  })
}
