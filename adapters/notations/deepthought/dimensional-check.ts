import { listed } from '../../../src/reconcile/model/wording.ts'
import type { Declaration } from '../shared/declaration.ts'
import { at, type Tree } from '../shared/tree.ts'
import type { Folder } from './folder.ts'
import { canYield, type Measure } from './measure.ts'
import { fieldsListedBy, modelsNamedBy } from './models.ts'
import { type Units, unitText } from './units.ts'

interface Measured {
  readonly id: string
  readonly unit: Tree
  readonly measure: Measure
}

/** The fields with units on one side of a use case, and whether all of that side is known. */
function sideOf(names: readonly Tree[], folder: Folder, units: Units): { known: Measured[]; isWhole: boolean } {
  const fields = names.flatMap((name) => {
    const [model, field] = [folder.find('model', name), folder.find('field', name)]
    // Where a model and a field share the name, either may be meant.
    return model ? [...fieldsListedBy(model, folder).map(([, own]) => own), ...(field ? [field] : [])] : [field]
  })
  const measured = [...new Set(fields)].flatMap((field): (Measured | undefined)[] => {
    const unit = at(field?.entry, 'unit')
    if (field && !unit) return []
    const measure = unit && units.measureOf(unit)
    return [field && unit && measure && { id: field.id, unit, measure }]
  })
  return { known: measured.filter((one) => one !== undefined), isWhole: !measured.includes(undefined) }
}

/** Each output must be some product of powers of the inputs. A use case that takes nothing may give anything. */
export function checkDimensions(useCase: Declaration, path: string, folder: Folder, units: Units): void {
  const names = modelsNamedBy(useCase, 'input')
  const inputs = sideOf(names, folder, units)
  if (names.length === 0 || !inputs.isWhole) return
  const measures = inputs.known.map(({ measure }) => measure)
  const given = [...new Set(inputs.known.map(({ unit }) => unitText(unit)))]
  const from = given.length > 0 ? `inputs in ${listed(given, 'and')}` : 'inputs without units'
  for (const { id, unit, measure } of sideOf(modelsNamedBy(useCase, 'output'), folder, units).known) {
    if (canYield(measures, measure)) continue
    const message = `has ${useCase.id} give ${id} in ${unitText(unit)}, which cannot come from ${from}`
    folder.fault(message, useCase.entry.span, path)
  }
}
