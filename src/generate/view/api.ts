import { type Actor, actorsOf } from './access.ts'
import { Commentary } from './commentary.ts'
import type { RecordType } from './record-type.ts'
import { recordsOf } from './records.ts'
import { type RuledRoute, withRules } from './route-rules.ts'
import { routesOf } from './routes.ts'
import type { ExportedModel } from './stored.ts'

/** The application that a model describes. */
export interface Api {
  readonly commentary: Commentary
  readonly actors: readonly Actor[]
  readonly records: readonly RecordType[]
  readonly routes: readonly RuledRoute[]
}

export function apiOf(model: ExportedModel): Api {
  const commentary = new Commentary(model)
  const records = recordsOf(model, commentary)
  const routes = withRules(model, routesOf(model, records), commentary)
  return { commentary, actors: actorsOf(model), records, routes }
}
