import pluralize from 'pluralize'
import type { JsonObject } from '../../base/json.ts'
import { groupBy } from '../../base/lists.ts'
import { labelsOf, nameLabel } from '../../reconcile/model/labels.ts'
import { ExportError } from '../export-error.ts'
import { apiOf } from '../view/api.ts'
import type { Commentary } from '../view/commentary.ts'
import type { Route } from '../view/routes.ts'
import type { ExportedModel } from '../view/stored.ts'
import { described, inputFields, jsonText, operationName, productFields, rolesOf, routeDescription } from './parts.ts'

interface Page {
  readonly name: string
  readonly resource: string
  readonly path: string
  readonly description?: string
  readonly blocks: readonly JsonObject[]
}

const BLOCK_TYPES: Record<Route['kind'], string> = {
  list: 'table',
  create: 'form',
  read: 'detail',
  update: 'form',
  delete: 'actions',
  operation: 'actions',
}

/** A block for one route of the API, which `endpoint` names. */
function blockOf(route: Route, commentary: Commentary): JsonObject {
  const { kind, action, target, method, path, record, operation } = route
  const type = BLOCK_TYPES[kind]
  return {
    name: action + target,
    type,
    description: routeDescription(route, commentary),
    operation: operationName(operation),
    endpoint: `${method.toUpperCase()} ${path}`,
    roles: rolesOf(route),
    fields: record && type !== 'actions' ? (type === 'form' ? inputFields(record) : productFields(record)) : undefined,
  }
}

/** A record has a list, two forms, and a page for one of it with its Operations. Anything else has only the Operations. */
function pagesOf(resource: string, routes: readonly Route[], commentary: Commentary): Page[] {
  const { record, path: first = '' } = routes[0] ?? {}
  const root = `/${first.split('/')[1]}`
  const page = (suffix: string, path: string, ...kinds: Route['kind'][]): Page => ({
    name: resource + suffix,
    resource,
    path,
    blocks: routes.filter(({ kind }) => kinds.includes(kind)).map((route) => blockOf(route, commentary)),
  })
  if (!record) return [page('Actions', root, 'operation')]
  const one = routes.find(({ kind }) => kind === 'read')?.path.replace(/\{(\w+)\}/g, ':$1') ?? root
  return [
    { ...page('List', root, 'list'), description: described(record.remarks) },
    page('New', `${root}/new`, 'create'),
    page('Detail', one, 'read', 'delete', 'operation'),
    page('Edit', `${one}/edit`, 'update'),
  ]
}

/** Product UI: a block for every route of the API, on pages that a sidebar leads to. */
export function productUi(model: ExportedModel): string {
  const { routes, commentary } = apiOf(model)
  if (routes.length === 0)
    throw new ExportError('a Product UI needs a record or an Operation, and the model has neither')
  const labels = labelsOf(model.entries)
  const sections = Array.from(
    groupBy(routes, ({ target }) => target),
    ([target, own]) => {
      const pages = pagesOf(target, own, commentary)
      const isRecord = own[0]?.record !== undefined
      const label = nameLabel(target, labels)
      return { pages, isRecord, link: { label: isRecord ? pluralize.plural(label) : label, route: pages[0]?.path } }
    },
  )
  const pages = sections.flatMap((section) => section.pages)
  const others = sections.flatMap(({ isRecord, link }) => (isRecord ? [] : link))
  return jsonText({
    layout: {
      name: 'Main',
      type: 'sidebar',
      brand: { name: model.domain.name },
      pages: pages.map(({ name }) => name),
      navigation: [
        ...sections.flatMap(({ isRecord, link }) => (isRecord ? link : [])),
        ...(others.length > 0 ? [{ label: 'Other operations', children: others }] : []),
      ],
    },
    pages: pages.map(({ name, resource, description, blocks }) => ({ name, resource, description, blocks })),
    routes: pages.map(({ name, path }) => ({ path, page: name, layout: 'Main' })),
  })
}
