import type { JsonObject } from '../../base/json.ts'
import { groupBy } from '../../base/lists.ts'
import { labelsOf, nameLabel } from '../../reconcile/model/labels.ts'
import type { Model } from '../../reconcile/model/model.ts'
import { spaced } from '../../reconcile/model/wording.ts'
import { markdownText } from '../syntax/markdown-text.ts'
import { Commentary, type Remarks, remarkLines } from '../view/commentary.ts'
import { callersOf, type OperationFacts, operationRemarks } from '../view/operations.ts'
import { allFieldsOf, isNeeded, type RecordType } from '../view/record-type.ts'
import { recordsOf } from '../view/records.ts'
import { PAGE_SIZE, type PathParameter, type Route, routesOf } from '../view/routes.ts'
import { leftOutNouns, leftOutWords } from '../view/stored.ts'
import { recordSchema, type SchemaSetting, TYPES } from './json-schema.ts'

const describe = (remarks: Remarks): string => remarkLines(remarks).map(markdownText).join('\n\n')
const SETTING: SchemaSetting = { prefix: '#/components/schemas/', describe }

const json = (schema: JsonObject): JsonObject => ({ 'application/json': { schema } })
const shared = (kind: string, name: string): JsonObject => ({ $ref: `#/components/${kind}/${name}` })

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
    limit: {
      name: 'limit',
      in: 'query',
      schema: { type: 'integer', minimum: 1, maximum: PAGE_SIZE.max, default: PAGE_SIZE.default },
    },
    offset: { name: 'offset', in: 'query', schema: { type: 'integer', minimum: 0, default: 0 } },
    search: {
      name: 'search',
      in: 'query',
      description: 'Only the records that hold each of these words in some field, in any case.',
      schema: { type: 'string' },
    },
  },
  responses: {
    Forbidden: problem('The caller may not do this.'),
    NotFound: problem('No record has this id.'),
    Refused: problem('A condition of the operation does not hold, a key is taken, or other records refer to this one.'),
    Invalid: problem('The request does not fit its schema, or refers to a record that is not there.'),
  },
  securitySchemes: {
    bearer: { type: 'http', scheme: 'bearer', description: 'Where a route lists roles, the caller needs one of them.' },
  },
}

const pathParameter = ({ name, field }: PathParameter): JsonObject => ({
  name,
  in: 'path',
  required: true,
  description: field.name === 'id' ? undefined : markdownText(`Its ${field.name}.`),
  schema: TYPES[field.type],
})

const MISSING = { 404: shared('responses', 'NotFound') }
const REFUSED = { 409: shared('responses', 'Refused') }
const TOTAL = { 'X-Total-Count': { description: 'How many records match, on all pages.', schema: { type: 'integer' } } }
const INVALID = { 422: shared('responses', 'Invalid') }

const answer = ({ name, entry }: RecordType): JsonObject => ({
  description: `The ${nameLabel(name, entry.labels)}.`,
  content: json(shared('schemas', name)),
})

/** A record's schema says what it has once it is stored, and so requires some fields that the system fills. */
function omissibleWords(record: RecordType): string | undefined {
  const filled = allFieldsOf(record).filter((field) => field.attribute.required && !isNeeded(record, field))
  const names = filled.map(({ name }) => name).join(', ')
  return names ? markdownText(`The system fills these if they are left out: ${names}.`) : undefined
}

/** What a route takes and gives. */
function exchangeOf({ kind, record }: Route): { fields?: JsonObject; responses: JsonObject } {
  if (!record) return { responses: { 202: { description: 'Accepted.' } } }
  const schema = shared('schemas', record.name)
  const body = { requestBody: { required: true, content: json(schema) } }
  const found = { 200: answer(record), ...MISSING }
  switch (kind) {
    case 'list': {
      const content = json({ type: 'array', items: schema })
      return {
        fields: { parameters: ['limit', 'offset', 'search'].map((name) => shared('parameters', name)) },
        responses: { 200: { description: 'One page of records.', headers: TOTAL, content }, ...INVALID },
      }
    }
    case 'create':
      return {
        fields: { requestBody: { description: omissibleWords(record), ...body.requestBody } },
        responses: { 201: answer(record), ...REFUSED, ...INVALID },
      }
    case 'update':
      return { fields: body, responses: { ...found, ...REFUSED, ...INVALID } }
    case 'delete':
      return { responses: { 204: { description: 'Deleted.' }, ...MISSING, ...REFUSED } }
    default:
      return { responses: found }
  }
}

/** What the documents say of a route. In OpenAPI 3.1 any scheme may list roles, and one entry suffices. */
function documented(operation: OperationFacts, commentary: Commentary): JsonObject {
  const callers = callersOf(operation)
  return {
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
  const routes = routesOf(model, records)
  const targets = [...new Set(routes.map(({ target }) => target))]
  const leftOut = leftOutWords(model)
  const paths = new Map<string, JsonObject>()
  const labels = labelsOf(model.entries)
  const byLabel = groupBy(targets, (target) => nameLabel(target, labels))
  // No two tags may have one name.
  const tagOf = (target: string): string =>
    byLabel.get(nameLabel(target, labels))?.length === 1 ? nameLabel(target, labels) : spaced(target)

  for (const route of routes) {
    const { id, path, method, parameters, target, summary, operation } = route
    const item: JsonObject =
      paths.get(path) ?? (parameters.length > 0 ? { parameters: parameters.map(pathParameter) } : {})
    const { fields, responses } = exchangeOf(route)
    const isConditional = operation?.rules.some(({ primitive }) => primitive.conditions)
    item[method] = {
      operationId: id,
      tags: [tagOf(target)],
      summary,
      ...(operation && documented(operation, commentary)),
      ...fields,
      responses: { ...responses, 403: shared('responses', 'Forbidden'), ...(isConditional && REFUSED) },
    }
    paths.set(path, item)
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
