// The one list of routes that the OpenAPI export describes, the client calls, the tests try and the prototype serves.

import pluralize from 'pluralize'
import { groupBy } from '../../base/lists.ts'
import { snakeName } from '../../dna/names.ts'
import { labelIn, labelsOf } from '../../reconcile/model/labels.ts'
import type { Model } from '../../reconcile/model/model.ts'
import { spaced } from '../../reconcile/model/wording.ts'
import { camelName, Identifiers, pascalOfSnake, pluralSnake } from '../syntax/identifiers.ts'
import { titleOf } from '../words/describe.ts'
import { nounsOf } from './entries.ts'
import { isOnOne, type OperationFacts, operationsOf } from './operations.ts'
import { type Field, keyOf, type RecordType } from './record-type.ts'

export const PAGE_SIZE = { default: 50, max: 500 } as const

/** A segment of a path that names one of the target's things. */
export interface PathParameter {
  readonly name: string
  /** The part of the key that it holds. */
  readonly field: Pick<Field, 'name' | 'type'>
}

export interface Route {
  readonly kind: 'list' | 'create' | 'read' | 'update' | 'delete' | 'operation'
  /** Its `operationId`: `approveLoan`. */
  readonly id: string
  readonly method: 'get' | 'post' | 'put' | 'delete'
  /** `/loans/{id}/approve` */
  readonly path: string
  readonly parameters: readonly PathParameter[]
  /** The name of the record, noun or Process that it acts on. */
  readonly target: string
  readonly action: string
  readonly summary: string
  /** Absent where the target is not stored. */
  readonly record?: RecordType
  /** Absent for a CRUD route of which the documents say nothing. */
  readonly operation?: OperationFacts
}

/** `at` is what follows the path of the target. */
type Draft = Pick<Route, 'kind' | 'method' | 'action' | 'operation'> & { readonly at: string }

const kebab = (snake: string): string => snake.replaceAll('_', '-')

/** A key of one field is `{id}`, whatever its name. A noun that is no record has an id of any form. */
function parametersOf(record: RecordType | undefined): PathParameter[] {
  const key = record ? keyOf(record) : [{ name: 'id', type: 'string' } as const]
  const names = new Identifiers()
  return key.map((field) => ({
    name: key.length > 1 ? names.take(snakeName(field.name) || 'key', field.name) : 'id',
    field,
  }))
}

const crudDrafts = (at: string): Draft[] => [
  { kind: 'list', at: '', method: 'get', action: 'List' },
  { kind: 'create', at: '', method: 'post', action: 'Create' },
  { kind: 'read', at, method: 'get', action: 'Read' },
  { kind: 'update', at, method: 'put', action: 'Update' },
  { kind: 'delete', at, method: 'delete', action: 'Delete' },
]

/** An operation named as a CRUD route is that route, so that no second way in goes round its rules. */
function draftsOf(record: RecordType | undefined, operations: readonly OperationFacts[], one: string): Draft[] {
  const drafts = record ? crudDrafts(one) : []
  const crud = new Map(drafts.map(({ action }, index) => [action, index]))
  const segments = new Identifiers()
  for (const operation of operations) {
    const { action } = operation.entry.primitive
    const index = crud.get(action) ?? drafts.length
    crud.delete(action)
    const draft = drafts[index] ?? {
      kind: 'operation',
      at: `${record || isOnOne(operation) ? one : ''}/${kebab(segments.take(snakeName(action), operation.entry.key))}`,
      method: operation.action?.type === 'read' ? 'get' : 'post',
      action,
    }
    drafts[index] = { ...draft, operation }
  }
  return drafts
}

/** CRUD routes for each record and a route for each operation, by target: the records first. */
export function routesOf(model: Model, records: readonly RecordType[]): Route[] {
  const byName = new Map(records.map((record) => [record.name, record]))
  const operations = groupBy(operationsOf(model), ({ entry }) => entry.primitive.target)
  const [roots, ids] = [new Identifiers(), new Identifiers()]
  const nouns = new Set(nounsOf(model).map(({ key }) => key))
  const labels = labelsOf(model.entries)

  return [...new Set([...byName.keys(), ...operations.keys()])].flatMap((target) => {
    const record = byName.get(target)
    const isNoun = record !== undefined || nouns.has(target)
    const root = kebab(roots.take(isNoun ? pluralSnake(target) : snakeName(target), target))
    const parameters = parametersOf(record)
    const one = isNoun ? parameters.map(({ name }) => `/{${name}}`).join('') : ''
    const label = labelIn(labels, target)
    return draftsOf(record, operations.get(target) ?? [], one).map(({ at, ...draft }): Route => {
      const { method, action, operation } = draft
      const path = `/${root}${at}`
      const object = action === 'List' ? pascalOfSnake(pluralSnake(target)) : target
      const words = label && action === 'List' ? pluralize.plural(label) : (label ?? spaced(object))
      return {
        ...draft,
        id: ids.take(camelName(action) + object, `${method} ${path}`),
        path,
        parameters: at.startsWith('/{') ? parameters : [],
        target,
        summary: operation ? titleOf(operation.entry) : `${action} ${words}`,
        record,
      }
    })
  })
}
