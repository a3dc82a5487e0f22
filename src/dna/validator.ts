import { Ajv2020, type ErrorObject } from 'ajv/dist/2020.js'
import { checkLayers } from './checks/layers.ts'
import { checkOperational } from './checks/operational.ts'
import { type CrossLayerError, Report } from './checks/report.ts'
import { allSchemas, SCHEMA_ID_PREFIX } from './schemas.ts'
import type { OperationalDNA } from './types.ts'

export interface ValidationResult {
  valid: boolean
  errors: ErrorObject[]
}

export interface CrossLayerResult {
  valid: boolean
  errors: CrossLayerError[]
}

export interface CrossLayerInput {
  operational?: unknown
  productCore?: unknown
  productApi?: unknown
  productUi?: unknown
  technical?: unknown
}

/** Compiling a schema is slow and they never change, so all validators share one Ajv. */
let ajv: Ajv2020 | undefined

export class DnaValidator {
  /**
   * Checks a document or a primitive against a schema, given by its short id (`operational/resource`) or full `$id`.
   * @throws if there is no such schema.
   */
  validate(doc: unknown, schemaId: string): ValidationResult {
    ajv ??= new Ajv2020({ strict: false, allErrors: true, validateSchema: false, meta: false, schemas: allSchemas() })
    const id = schemaId.startsWith(SCHEMA_ID_PREFIX) ? schemaId : SCHEMA_ID_PREFIX + schemaId
    const check = ajv.getSchema(id)
    if (!check) throw new Error(`Unknown schema "${schemaId}". Available: ${this.availableSchemas().join(', ')}`)
    const valid = check(doc) === true
    return { valid, errors: check.errors ?? [] }
  }

  /** Checks the references within and between the layers given. Each should have passed `validate` first. */
  validateCrossLayer(layers: CrossLayerInput): CrossLayerResult {
    const errors: CrossLayerError[] = []
    if (layers.operational) checkOperational(layers.operational as OperationalDNA, new Report('operational', errors))
    checkLayers(layers as Parameters<typeof checkLayers>[0], errors)
    return { valid: errors.length === 0, errors }
  }

  /** Each schema's full id, then its short one. */
  availableSchemas(): string[] {
    return allSchemas().flatMap(({ $id }) => [$id, $id.slice(SCHEMA_ID_PREFIX.length)])
  }
}
