import { groupBy } from '../../base/lists.ts'
import { labelsOf, nameLabel } from '../../reconcile/model/labels.ts'
import type { Evidence } from '../../reconcile/model/model.ts'
import { oneLine } from '../syntax/one-line.ts'
import { blockComment, bracketed, literal, objectText, propertyName } from '../syntax/typescript-text.ts'
import { apiOf } from '../view/api.ts'
import type { Commentary } from '../view/commentary.ts'
import { uncheckedOf } from '../view/field-checks.ts'
import { evidenceOf } from '../view/operations.ts'
import { ADDED_KEY, allFieldsOf, type RecordType } from '../view/record-type.ts'
import { type RuledRoute, unmodelledRule } from '../view/route-rules.ts'
import { type ExportedModel, leftOutWords } from '../view/stored.ts'
import { crudCases } from './crud-cases.ts'
import { FieldCases } from './field-cases.ts'
import { allKeysOf, allLinksOf } from './fields.ts'
import { keyGroups } from './key-cases.ts'
import { Planner, roleCode, valuesCode } from './planner.ts'
import { routeCases } from './route-cases.ts'
import { SETTINGS, SUPPORT } from './runtime.ts'
import { type Case, type Group, ruleGroup, rulesIn, suiteText, todo, unenforcedCase } from './suite.ts'

const CRUD = ['list', 'create', 'read', 'update', 'delete'] as const

/** What an edit must give a record so that it may be deleted, where deleting has conditions. */
function deletableCode(planner: Planner, record: RecordType): string | undefined {
  const [deleting, updating] = [planner.route(record, 'delete'), planner.route(record, 'update')]
  const demands = planner.conditions(deleting, planner.usualCaller(deleting))
  if (demands.length === 0 || demands.some(({ via }) => via) || planner.callers(updating).length === 0) return undefined
  const values = planner.values(record, [...demands, ...planner.conditions(updating, planner.usualCaller(updating))])
  return values && valuesCode(values)
}

function recordText(planner: Planner, record: RecordType): string {
  const roles = CRUD.flatMap((kind): [string, string][] => {
    const route = planner.route(record, kind)
    return planner.callers(route).length > 0 ? [[kind, roleCode(planner.usualCaller(route))]] : []
  })
  const links = allLinksOf(record).map(({ fields, target, referenced }) =>
    literal({ to: target.name, fields: fields.map(({ name }, at) => [name, referenced[at]?.name]) }),
  )
  const valid = Array.from(
    planner.valid(record)?.values ?? [],
    ([{ name }, { code }]) => `${propertyName(name)}: ${code}`,
  )
  const deletable = deletableCode(planner, record)
  const members = [
    `path: ${literal(planner.route(record, 'list').path)}`,
    `keys: ${literal(allKeysOf(record).map((fields) => fields.map(({ name }) => name)))}`,
    ...(links.length > 0 ? [bracketed('links: [', links, ']')] : []),
    `roles: ${objectText(roles)}`,
    bracketed('valid: {', valid, '}'),
    ...(deletable ? [`deletable: ${deletable}`] : []),
  ]
  return bracketed(`${record.name}: {`, members, '}')
}

function targetGroup(planner: Planner, name: string, routes: readonly RuledRoute[]): Group {
  const record = routes[0]?.record
  const ofRecord = record && [
    ruleGroup(
      { words: 'A record', evidence: evidenceOf(record.entry) },
      planner.api.commentary,
      crudCases(planner, record),
    ),
    ...allFieldsOf(record).flatMap((field) =>
      field === ADDED_KEY ? [] : new FieldCases(planner, record, field).all(),
    ),
    ...keyGroups(planner, record),
    ...uncheckedOf(record).map((rule) => unenforcedCase(rule, planner.api.commentary)),
  ]
  const ofRoutes = routes.map((route) => ({
    name: `${route.method.toUpperCase()} ${route.path}`,
    members: routeCases(planner, route),
  }))
  return { name, members: [...(ofRecord ?? []), ...ofRoutes] }
}

/** The standing requirements that no group stands for. One that the model holds in part needs a todo of its own. */
function otherRequirements({ requirements }: ExportedModel, groups: readonly Group[], commentary: Commentary): Case[] {
  const rules = groups.flatMap(rulesIn)
  const listed = new Set(rules.map(({ words }) => words))
  const cited = groupBy(
    rules.flatMap(({ evidence }) => evidence),
    ({ uri, location }) => `${location.block}:${uri}`,
  )
  const isCited = ({ uri, location: { block, start, end } }: Evidence): boolean =>
    cited.get(`${block}:${uri}`)?.some(({ location }) => location.start < end && start < location.end) ?? false
  return requirements.flatMap((requirement) => {
    const { modelled, conflicts, sources } = requirement
    const rule = unmodelledRule(requirement)
    if (conflicts.some(({ overruled }) => overruled) || (modelled ? sources.some(isCited) : listed.has(rule.words)))
      return []
    return unenforcedCase(modelled ? { ...rule, reason: 'no route or field is bound by it' } : rule, commentary)
  })
}

/** One Vitest file that tries an implementation of the model's API against each rule of the documents. */
export function contractTests(model: ExportedModel): string {
  const api = apiOf(model)
  const planner = new Planner(api)
  const labels = labelsOf(model.entries)
  const groups = Array.from(
    groupBy(api.routes, ({ target }) => target),
    ([target, routes]) => targetGroup(planner, nameLabel(target, labels), routes),
  )
  const others = { name: 'Other requirements', members: otherRequirements(model, groups, api.commentary) }
  const suites = [...groups, others].map(suiteText).filter(Boolean)
  const leftOut = leftOutWords(model)
  const heading = [
    `// Contract tests for the API of “${oneLine(model.domain.name)}”, written by Ligase from its documents.`,
    '//',
    '//   API_URL=http://127.0.0.1:7421/api npx vitest run',
    '//',
    '// They create and delete records, so aim them at a test system. They change no row but their own.',
    '// Each group is named for a rule and its passage. What no request can test is a todo, with the reason.',
  ]
  const parts = [
    heading.join('\n'),
    SETTINGS,
    bracketed(
      'const ROLES: string[] = [',
      api.actors.map(({ name }) => literal(name)),
      ']',
    ),
    bracketed(
      'const RECORDS: Record<string, RecordType> = {',
      api.records.map((record) => recordText(planner, record)),
      '}',
    ),
    ...(suites.length > 0 ? suites : [suiteText(todo('The API', 'the model has no records or operations'))]),
    '// What follows is the same for every model.',
    SUPPORT,
    ...(leftOut ? [blockComment([leftOut])] : []),
  ]
  return `${parts.join('\n\n')}\n`
}
