import pluralize from 'pluralize'
import type { JsonObject } from '../../base/json.ts'
import { groupBy } from '../../base/lists.ts'
import { snakeName } from '../../dna/names.ts'
import { labelIn, labelsOf, nameLabel } from '../../reconcile/model/labels.ts'
import type { Model } from '../../reconcile/model/model.ts'
import { spaced } from '../../reconcile/model/wording.ts'
import { camelName, Identifiers, pascalOfSnake, pluralSnake } from '../syntax/identifiers.ts'
import { markdownText } from '../syntax/markdown-text.ts'
import { Commentary, type Remarks, remarkLines } from '../view/commentary.ts'
import { nounsOf } from '../view/entries.ts'
import { callersOf, isOnOne, type OperationFacts, operationRemarks, operationsOf } from '../view/operations.ts'
import { keyOf, type RecordType } from '../view/record-type.ts'
import { recordsOf } from '../view/records.ts'
import { leftOutNouns, leftOutWords } from '../view/stored.ts'
import { titleOf } from '../words/describe.ts'
import { recordSchema, type SchemaSetting, TYPES } from './json-schema.ts'

const describe = (remarks: Remarks): string => remarkLines(remarks).map(markdownText).join('\n\n')
const SETTING: SchemaSetting = { prefix: '#/components/schemas/', describe }

const json = (schema: JsonObject): JsonObject => ({ 'application/json': { schema } })
const shared = (kind: string, name: string): JsonObject => ({ $ref: `#/components/${kind}/${name}` })
const kebab = (snake: string): string => snake.replaceAll('_', '-')

const problem = (description: string): JsonObject => ({
  description,
  content: {
    'application/problem+json': {
      schema: { type: 'object', properties: { title: { type: 'string' }, detail: { type: 'string' } } },
    },
  },
})

const COMPONENTS = {
  parameters: {
    limit: { name: 'limit', in: 'query', schema: { type: 'integer', minimum: 1, maximum: 500, default: 50 } },
    offset: { name: 'offset', in: 'query', schema: { type: 'integer', minimum: 0, default: 0 } },
  },
  responses: {
    Forbidden: problem('The caller may not do this.'),
    NotFound: problem('No record has this id.'),
    Refused: problem('A condition of the operation does not hold.'),
    Invalid: problem('The record does not fit its schema.'),
  },
  securitySchemes: {
    bearer: { type: 'http', scheme: 'bearer', description: 'Where a route lists roles, the caller needs one of them.' },
  },
}

/** How the path of a route names one of its target's things. */
interface Address {
  readonly at: string
  readonly parameters: readonly JsonObject[]
}

/** A key of one field is `{id}`, whatever its name. A noun that is no record has an id of any form. */
function addressOf(record: RecordType | undefined): Address {
  const key = record ? keyOf(record) : [{ name: 'id', type: 'string' } as const]
  const names = new Identifiers()
  const parameters = key.map(({ name, type }) => ({
    name: key.length > 1 ? names.take(snakeName(name) || 'key', name) : 'id',
    in: 'path',
    required: true,
    description: name === 'id' ? undefined : markdownText(`Its ${name}.`),
    schema: TYPES[type],
  }))
  return { at: parameters.map(({ name }) => `/{${name}}`).join(''), parameters }
}

interface Route {
  /** What follows the path of the target. */
  readonly at: string
  readonly method: string
  readonly action: string
  readonly fields: JsonObject
  readonly responses: JsonObject
  readonly operation?: OperationFacts
}

const MISSING = { 404: shared('responses', 'NotFound') }
const INVALID = { 422: shared('responses', 'Invalid') }

const answer = ({ name, entry }: RecordType): JsonObject => ({
  description: `The ${nameLabel(name, entry.labels)}.`,
  content: json(shared('schemas', name)),
})

function crudRoutes(record: RecordType, at: string): Route[] {
  const schema = shared('schemas', record.name)
  const body = { requestBody: { required: true, content: json(schema) } }
  const page = { description: 'One page of records.', content: json({ type: 'array', items: schema }) }
  const paging = { parameters: [shared('parameters', 'limit'), shared('parameters', 'offset')] }
  const found = { 200: answer(record), ...MISSING }
  const gone = { 204: { description: 'Deleted.' }, ...MISSING }
  return [
    { at: '', method: 'get', action: 'List', fields: paging, responses: { 200: page } },
    { at: '', method: 'post', action: 'Create', fields: body, responses: { 201: answer(record), ...INVALID } },
    { at, method: 'get', action: 'Read', fields: {}, responses: found },
    { at, method: 'put', action: 'Update', fields: body, responses: { ...found, ...INVALID } },
    { at, method: 'delete', action: 'Delete', fields: {}, responses: gone },
  ]
}

/** An operation named as a CRUD route is that route, so that no second way in goes round its rules. */
function routesOf(record: RecordType | undefined, operations: readonly OperationFacts[], one: string): Route[] {
  const routes = record ? crudRoutes(record, one) : []
  const crud = new Map(routes.map(({ action }, index) => [action, index]))
  const segments = new Identifiers()
  for (const operation of operations) {
    const { action } = operation.entry.primitive
    const index = crud.get(action) ?? routes.length
    crud.delete(action)
    const route = routes[index] ?? {
      at: `${record || isOnOne(operation) ? one : ''}/${kebab(segments.take(snakeName(action), operation.entry.key))}`,
      method: operation.action?.type === 'read' ? 'get' : 'post',
      action,
      fields: {},
      responses: record ? { 200: answer(record), ...MISSING } : { 202: { description: 'Accepted.' } },
    }
    routes[index] = { ...route, operation }
  }
  return routes
}

/** What the documents say of a route. In OpenAPI 3.1 any scheme may list roles, and one entry suffices. */
function documented(operation: OperationFacts, commentary: Commentary): JsonObject {
  const callers = callersOf(operation)
  return {
    summary: titleOf(operation.entry),
    description: describe(operationRemarks(operation, commentary)),
    // An empty list would open the route to all.
    security: callers && (callers.length > 0 ? callers : ['nobody']).map((role) => ({ bearer: [role] })),
    'x-dna-operation': operation.entry.key,
    'x-roles': callers,
  }
}

/** An OpenAPI 3.1 document with CRUD routes for each record and a route for each operation. */
export function openapi(model: Model): string {
  const commentary = new Commentary(model)
  const records = recordsOf(model, commentary)
  const byName = new Map(records.map((record) => [record.name, record]))
  const operations = groupBy(operationsOf(model), ({ entry }) => entry.primitive.target)
  const targets = [...new Set([...byName.keys(), ...operations.keys()])]
  const [roots, ids] = [new Identifiers(), new Identifiers()]
  const nouns = new Set(nounsOf(model).map(({ key }) => key))
  const leftOut = leftOutWords(model)
  const paths = new Map<string, JsonObject>()
  const labels = labelsOf(model.entries)
  const byLabel = groupBy(targets, (target) => nameLabel(target, labels))
  // No two tags may have one name.
  const tagOf = (target: string): string =>
    byLabel.get(nameLabel(target, labels))?.length === 1 ? nameLabel(target, labels) : spaced(target)

  for (const target of targets) {
    const record = byName.get(target)
    const root = kebab(roots.take(record || nouns.has(target) ? pluralSnake(target) : snakeName(target), target))
    const one = addressOf(record)
    const routes = routesOf(record, operations.get(target) ?? [], record || nouns.has(target) ? one.at : '')
    for (const { at, method, action, fields, responses, operation } of routes) {
      const path = `/${root}${at}`
      const item: JsonObject = paths.get(path) ?? (at.startsWith('/{') ? { parameters: one.parameters } : {})
      const object = action === 'List' ? pascalOfSnake(pluralSnake(target)) : target
      const label = labelIn(labels, target)
      const isConditional = operation?.rules.some(({ primitive }) => primitive.conditions)
      item[method] = {
        operationId: ids.take(camelName(action) + object, `${method} ${path}`),
        tags: [tagOf(target)],
        summary: `${action} ${label && action === 'List' ? pluralize.plural(label) : (label ?? spaced(object))}`,
        ...(operation && documented(operation, commentary)),
        ...fields,
        responses: {
          ...responses,
          403: shared('responses', 'Forbidden'),
          ...(isConditional && { 409: shared('responses', 'Refused') }),
        },
      }
      paths.set(path, item)
    }
  }

  const document = {
    openapi: '3.1.0',
    info: {
      title: model.domain.name,
      version: '0.1.0',
      description: `Written by Ligase from the business’s documents.${leftOut ? `\n\n${markdownText(leftOut)}` : ''}`,
    },
    'x-left-out': leftOut && leftOutNouns(model).map(({ key }) => key),
    servers: [{ url: '/' }],
    security: [{ bearer: [] }],
    tags: targets.map((target) => {
      const remarks = byName.get(target)?.remarks
      return { name: tagOf(target), description: remarks && describe(remarks) }
    }),
    paths: Object.fromEntries(paths),
    components: {
      schemas: Object.fromEntries(records.map((record) => [record.name, recordSchema(record, SETTING)])),
      ...COMPONENTS,
    },
  }
  return `${JSON.stringify(document, null, 2)}\n`
}
