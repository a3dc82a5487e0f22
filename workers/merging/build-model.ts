import type { MergeInputs } from '../../adapters/store/merge-inputs.ts'
import { isKnown } from '../../src/claims/words/known-words.ts'
import { DnaValidator } from '../../src/dna/validator.ts'
import type { Decision } from '../../src/reconcile/decisions.ts'
import { type Citation, dnaOfModel, type Model } from '../../src/reconcile/model.ts'
import { reconcileCiting } from '../../src/reconcile/reconcile.ts'

const validator = new DnaValidator()

/** Compiles the schema and loads the dictionary, which are much of a small workspace's first merge. */
export function warmUp(): void {
  validator.validate({ domain: { name: 'any' } }, 'operational')
  isKnown('')
}

/** The model, and what is wrong with it if it fails the schema. Such a one is never stored. */
export function buildModel(
  { contributions, domain }: MergeInputs,
  decisions: readonly Decision[],
): { model: Model<Citation>; fault?: string } {
  const model = reconcileCiting(contributions, domain, decisions)
  const [error] = validator.validate(dnaOfModel(model), 'operational').errors
  return { model, fault: error && `${error.instancePath} ${error.message}` }
}
