import type { Model } from '../../reconcile/model/model.ts'
import { DIALECTS, type DialectName } from './dialects.ts'
import { comment } from './statements.ts'
import { tablesOf } from './tables.ts'

/** A table for each record, with its keys and checks. */
export function sql(model: Model, dialect: DialectName): string {
  const { title, create } = DIALECTS[dialect]
  const head = [
    `The records of “${model.domain.name}” for ${title}, written by Ligase from its documents.`,
    'Comments marked “dna” say what SQL cannot, for when Ligase reads this file.',
  ]
  return `${[head.map(comment).join('\n'), ...create(tablesOf(model))].join('\n\n')}\n`
}
