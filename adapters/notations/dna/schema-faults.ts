import { DnaValidator } from '../../../src/dna/validator.ts'
import type { JsonFile } from '../tree/json-file.ts'

export interface Fault {
  readonly path: string
  readonly message: string
  readonly line?: number
}

export function schemaFaults(file: JsonFile, schemaId: string): Fault[] {
  const { errors } = new DnaValidator().validate(file.value, schemaId)
  // Ajv follows each failed `then` with an `if` error that adds nothing.
  return errors
    .filter(({ keyword }) => keyword !== 'if')
    .map(({ instancePath, message = 'is invalid', params }) => {
      const detail: unknown = params.additionalProperty ?? params.allowedValues?.join(', ')
      const line = file.lineOf(instancePath)
      return { path: instancePath || '/', message: detail === undefined ? message : `${message}: ${detail}`, line }
    })
}
