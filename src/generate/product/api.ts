import type { JsonObject } from '../../base/json.ts'
import { groupBy } from '../../base/lists.ts'
import { ExportError } from '../export-error.ts'
import { apiOf } from '../view/api.ts'
import type { Commentary } from '../view/commentary.ts'
import { entriesOf } from '../view/entries.ts'
import { descriptionOf } from '../view/operations.ts'
import { allFieldsOf } from '../view/record-type.ts'
import { PAGE_SIZE, type Route } from '../view/routes.ts'
import { type ExportedModel, leftOutWords } from '../view/stored.ts'
import {
  coreOperation,
  described,
  inputFields,
  jsonText,
  operationName,
  productField,
  productFields,
  productType,
  rolesOf,
  routeDescription,
} from './parts.ts'

const PAGING = [
  {
    name: 'limit',
    in: 'query',
    type: 'number',
    description: `${PAGE_SIZE.default} unless given; at most ${PAGE_SIZE.max}.`,
  },
  { name: 'offset', in: 'query', type: 'number' },
  { name: 'search', in: 'query', type: 'string' },
]

function paramsOf({ kind, parameters }: Route): JsonObject[] | undefined {
  const own = parameters.map(({ name, field }) => ({
    name,
    in: 'path',
    type: ['number', 'boolean'].find((type) => type === productType(field.type)) ?? 'string',
    required: true,
    description: field.name === name ? undefined : `Its ${field.name}.`,
  }))
  return kind === 'list' ? PAGING : own.length > 0 ? own : undefined
}

function endpointOf(route: Route, commentary: Commentary): JsonObject {
  const { kind, method, path, record, operation } = route
  const body = (name: string, fields: JsonObject[]): JsonObject | undefined =>
    fields.length > 0 ? { name, resource: record?.name, fields, many: kind === 'list' || undefined } : undefined
  return {
    method: method.toUpperCase(),
    path,
    operation: operationName(operation),
    description: routeDescription(route, commentary),
    roles: rolesOf(route),
    params: paramsOf(route),
    request:
      record && ['create', 'update'].includes(kind) ? body(`${record.name}Input`, inputFields(record)) : undefined,
    response: record && kind !== 'delete' ? body(record.name, productFields(record)) : undefined,
  }
}

/** `resource` is the Resource of Product Core that it shows. A Person, Role, Group or Process has none. */
function resourceOf(name: string, routes: readonly Route[], isResource: boolean): JsonObject {
  const record = routes[0]?.record
  return {
    name,
    description: record && described(record.remarks),
    resource: isResource ? name : undefined,
    fields:
      record &&
      allFieldsOf(record).map((field) => ({ ...productField(record, field), description: described(field.remarks) })),
    actions: routes.map((route) => ({
      name: route.action,
      description: route.summary,
      action: route.operation?.action?.name,
      method: route.method.toUpperCase(),
      path: route.path,
      params: operationName(route.operation) ? undefined : paramsOf(route),
      roles: rolesOf(route),
    })),
  }
}

/**
 * Product API. Each route of the OpenAPI export is an action of its resource. An endpoint must name an Operation of the
 * model, so a CRUD route of which the documents say nothing is no endpoint.
 */
export function productApi(model: ExportedModel): string {
  const { routes, commentary } = apiOf(model)
  const endpoints = routes.filter(({ operation }) => operationName(operation))
  if (endpoints.length === 0)
    throw new ExportError(
      'a Product API needs an Operation, and the model has none; "openapi" has the routes of its records',
    )
  const resources = new Set(entriesOf(model, 'resources').map(({ key }) => key))
  const byTarget = groupBy(routes, ({ target }) => target)
  const { name } = model.domain
  const description = ['Written by Ligase from the business’s documents.', leftOutWords(model) ?? []].flat().join('\n')
  return jsonText({
    namespace: { name, path: '/', description, domain: name, resources: [...byTarget.keys()] },
    resources: Array.from(byTarget, ([target, own]) => resourceOf(target, own, resources.has(target))),
    operations: routes.flatMap(({ operation }) =>
      operation ? coreOperation(operation, descriptionOf(operation)) : [],
    ),
    endpoints: endpoints.map((route) => endpointOf(route, commentary)),
  })
}
