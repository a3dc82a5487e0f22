import { dateTypes, keyType, recordTypes, scopeOf } from '../schemas/typescript-records.ts'
import { oneLine } from '../syntax/one-line.ts'
import {
  alias,
  blockComment,
  docComment,
  indented,
  literal,
  memberName,
  memberOf,
  objectText,
  union,
} from '../syntax/typescript-text.ts'
import { apiOf } from '../view/api.ts'
import { type Commentary, remarkLines } from '../view/commentary.ts'
import { operationRemarks } from '../view/operations.ts'
import type { RuledRoute } from '../view/route-rules.ts'
import { type ExportedModel, leftOutWords } from '../view/stored.ts'
import { filledFields, formTables } from './forms.ts'
import { type ClientScope, checking, clientMembers, DECLARED, GLOBALS, publicTypes, sending } from './runtime.ts'

/** The code for each part of the key, by the name of its field. */
const keyParts = ({ parameters }: RuledRoute): [string, string][] =>
  parameters.map(({ field: { name } }) => [name, parameters.length > 1 ? memberOf('id', name) : 'id'])

/** A path holds only letters, digits, hyphens and its parameters. */
function pathText(route: RuledRoute): string {
  const parts = keyParts(route).map(([, code]) => `\${http.segment(${code})}`)
  return parts.length > 0 ? `\`${route.path.replace(/\{[^}]*\}/g, () => parts.shift() ?? '')}\`` : literal(route.path)
}

function exchangeOf(route: RuledRoute, { types }: ClientScope): { takes?: string; gives: string; body: string } {
  const { kind, record, id } = route
  const request = `this.options, ${literal(route.method.toUpperCase())}, ${pathText(route)}`
  if (!record || kind === 'delete') return { gives: 'void', body: `await http.call(${request})` }
  if (kind === 'list')
    return {
      takes: `query: ${types.ListQuery} = {}`,
      gives: `${types.ListPage}<${record.name}>`,
      body: `return http.list(this.options, ${pathText(route)}, query)`,
    }
  if (kind !== 'create' && kind !== 'update') return { gives: record.name, body: `return http.call(${request})` }
  const filled = [...new Set(Object.values(filledFields(route, record)).flat())]
  const fields = kind === 'update' ? `${objectText(keyParts(route)).slice(0, -2)}, ...fields }` : 'fields'
  return {
    takes: `fields: ${types.FieldsOf}<${record.name}${filled.length > 0 ? `, ${filled.map(literal).join(' | ')}` : ''}>`,
    gives: record.name,
    body: `return http.save(${request}, ${memberOf('FORMS', id)}, ${fields})`,
  }
}

function methodText(route: RuledRoute, scope: ClientScope, commentary: Commentary): string {
  const { id, kind, summary, record, operation, parameters } = route
  const { takes, gives, body } = exchangeOf(route, scope)
  const key = parameters.length > 0 && `id: ${record ? keyType(record) : 'string | number'}`
  const remarks = [
    kind === 'update' ? `${summary}. A field that is left out is emptied.` : summary,
    ...(operation ? remarkLines(operationRemarks(operation, commentary)) : []),
  ]
  return [
    ...docComment(remarks),
    `async ${memberName(id)}(${[key, takes].filter(Boolean).join(', ')}): ${scope.types.Promise}<${gives}> {`,
    `  ${body}`,
    '}',
  ].join('\n')
}

/** One TypeScript file without dependencies: the records, and a class with a method for each route. */
export function client(model: ExportedModel): string {
  const api = apiOf(model)
  const scope = scopeOf(api.records, DECLARED, GLOBALS)
  const { types } = scope
  const leftOut = leftOutWords(model)
  const members = [clientMembers(types), ...api.routes.map((route) => methodText(route, scope, api.commentary))]
  const heading = [
    `// A client for the API of “${oneLine(model.domain.name)}”, written by Ligase from its documents.`,
    '//',
    `//   const api = new ${types.ApiClient}({ baseUrl: "http://127.0.0.1:7421/api" })`,
    '//',
    `// It checks a record before it sends it. Each refusal is an ${types.ApiError}, whose violations quote the documents.`,
    '// Rights, keys, references and the conditions of operations are left to the server.',
  ]
  const parts = [
    heading.join('\n'),
    ...dateTypes(scope),
    alias(types.Actor, union(api.actors.map(({ name }) => name))),
    ...api.records.flatMap((record) => recordTypes(record, scope)),
    `export class ${types.ApiClient} {\n${indented(members.join('\n\n'))}\n}`,
    publicTypes(types),
    ...formTables(api, scope),
    checking(types),
    sending(types),
    ...(leftOut ? [blockComment([leftOut])] : []),
  ]
  return `${parts.join('\n\n')}\n`
}
