import { type ModelParts, partsOf } from '../../adapters/store/model-parts.ts'
import type { MergeInputs } from '../../adapters/store/save-model.ts'
import { DnaValidator } from '../../src/dna/validator.ts'
import { dnaOfModel } from '../../src/reconcile/model.ts'
import { reconcile } from '../../src/reconcile/reconcile.ts'

/** @throws rather than let a model that fails the schema be stored. */
export function buildModel({ contributions, domain }: MergeInputs): ModelParts {
  const model = reconcile(
    contributions.map((stored) => ({ ...stored, chunk: JSON.parse(stored.chunk) })),
    domain,
  )
  const [fault] = new DnaValidator().validate(dnaOfModel(model), 'operational').errors
  if (fault) throw new Error(`the merged model is not valid DNA: ${fault.instancePath} ${fault.message}`)
  return partsOf(model)
}
