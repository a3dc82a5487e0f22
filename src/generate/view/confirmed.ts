import { partOf } from './selection.ts'
import type { ExportedModel } from './stored.ts'

/** What is confirmed or was added by a reviewer, with what that needs. */
export function confirmedModel(model: ExportedModel): ExportedModel {
  const confirmed = model.decisions.flatMap((one) =>
    (one.action === 'confirm' || one.action === 'add') && one.state === 'applied' ? one.paths : [],
  )
  return partOf(model, new Set(confirmed))
}
