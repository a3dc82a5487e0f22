import type { Model } from '../../reconcile/model/model.ts'
import { wrapped } from '../syntax/one-line.ts'
import { leftOutWords } from '../view/stored.ts'
import { DIALECTS, type DialectName } from './dialects.ts'
import { comment, together } from './statements.ts'
import { tablesOf } from './tables.ts'

/** A table for each record, with its keys and checks. */
export function sql(model: Model, dialect: DialectName): string {
  const { title, create } = DIALECTS[dialect]
  const head = [
    `The records of “${model.domain.name}” for ${title}, written by Ligase from its documents.`,
    'Comments marked “dna” say what SQL cannot, for when Ligase reads this file.',
  ]
  const leftOut = leftOutWords(model)
  const tail = together(leftOut ? wrapped(leftOut).map(comment) : [])
  return `${[head.map(comment).join('\n'), ...create(tablesOf(model)), ...tail].join('\n\n')}\n`
}
