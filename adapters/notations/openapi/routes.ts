import { append } from '../../../src/base/lists.ts'
import type { References } from '../json-schema/references.ts'
import type { Schemas } from '../json-schema/schemas.ts'
import type { SchemaDraft } from '../shared/schema-draft.ts'
import { at, itemsOf, membersOf, noteOf, plainOf, type Tree, textOf } from '../shared/tree.ts'
import { type Work, workOf } from './route-names.ts'

const METHODS = /^(?:get|put|post|delete|patch|head|options|trace|query)$/
/** Whose bodies are the record itself. */
const ON_RECORDS = /^(?:Create|Add|Get|List|Update)$/
/** What is read from an operation. Any other member is noted as it stands. */
const READ = new Set('operationId summary description requestBody responses parameters x-dna-operation'.split(' '))

/** Swagger 2 has the body among the parameters. */
const isBody = (parameter: Tree): boolean => at(parameter, 'in')?.text === 'body'

function stated(operation: Tree): Work | undefined {
  const [, target, action] =
    /^([A-Z][a-zA-Z\d]*)\.([A-Z][a-zA-Z\d]*)$/.exec(at(operation, 'x-dna-operation')?.text ?? '') ?? []
  return target && action ? { target, action } : undefined
}

/** Turns the operations of an API into Operations. */
export class Routes {
  readonly #references: References
  readonly #schemas: Schemas
  readonly #draft: SchemaDraft

  constructor(references: References, schemas: Schemas, draft: SchemaDraft) {
    this.#references = references
    this.#schemas = schemas
    this.#draft = draft
  }

  addAll(paths: readonly Tree[]): void {
    const draft = this.#draft
    const routes = paths.flatMap((entry) => {
      const item = this.#references.resolved(entry)
      if (item?.kind !== 'map') draft.fault(`has no operations under ${entry.key}`, entry.span)
      const operations = membersOf(item).filter(({ key }) => METHODS.test(key))
      return operations.flatMap((member) => {
        const operation = this.#references.resolved(member) ?? member
        // One that stands in a file which was not read has no name to go by.
        return at(operation, '$ref') ? [] : { path: entry.key, item, operation: { ...operation, key: member.key } }
      })
    })
    // All are named before any is added, so that a name does not depend on the order of the paths.
    const nouns = { has: (name: string): boolean => draft.kindOf(name) !== undefined }
    const named = routes.map((route) => {
      const { path, operation } = route
      const id = at(operation, 'operationId')?.text
      const work = stated(operation) ?? workOf({ method: operation.key, path, id }, nouns)
      return { ...route, work, isDeclared: nouns.has(work.target) }
    })
    const bodies = new Map<string, Tree[]>()
    for (const { path: route, item, operation, work, isDeclared } of named) {
      const { operation: primitive, path } = draft.operation(work.target, work.action, operation.span)
      draft.set(primitive, path, 'description', textOf(at(operation, 'summary')))
      draft.set(primitive, path, 'description', textOf(at(operation, 'description')))
      draft.annotate(path, 'route', `${operation.key.toUpperCase()} ${route}`, operation.span)
      const id = textOf(at(operation, 'operationId'))
      if (id) draft.annotate(path, 'alias', id.value, id.span)
      this.#addParameters(path, [item, operation])
      for (const body of this.#addBodies(path, operation, item))
        if (!isDeclared && ON_RECORDS.test(work.action)) append(bodies, work.target, body)
      const others = membersOf(operation).filter(({ key }) => !READ.has(key))
      draft.note(path, others.map(noteOf))
    }
    // What a request requires differs from what a response does, so one body describes the record: the fullest.
    const size = (body: Tree): number => membersOf(at(at(body, 'items') ?? body, 'properties')).length
    for (const [target, own] of bodies)
      this.#schemas.describe(
        target,
        own.reduce((most, body) => (size(body) > size(most) ? body : most)),
      )
  }

  #parametersOf(holders: readonly (Tree | undefined)[]): Tree[] {
    const items = holders.flatMap((holder) => itemsOf(this.#references.resolved(at(holder, 'parameters'))))
    return items.map((item) => this.#references.resolved(item) ?? item)
  }

  #addParameters(path: string, holders: readonly (Tree | undefined)[]): void {
    for (const parameter of this.#parametersOf(holders).filter((one) => !isBody(one)))
      this.#draft.annotate(path, 'parameter', plainOf(parameter), parameter.span)
  }

  /** Notes what it takes and what it gives on success. Returns the schemas that are no noun's. */
  #addBodies(path: string, operation: Tree, item: Tree | undefined): Tree[] {
    const input = at(operation, 'requestBody') ?? this.#parametersOf([operation, item]).find(isBody)
    const output = membersOf(this.#references.resolved(at(operation, 'responses'))).find(({ key }) =>
      key.startsWith('2'),
    )
    return Object.entries({ input, output }).flatMap(([kind, holder]) => {
      const body = this.#references.resolved(holder)
      const contents = membersOf(at(body, 'content'))
      const schema = at(contents.find(({ key }) => key.includes('json')) ?? contents[0] ?? body, 'schema')
      if (!schema) return []
      const noun = this.#schemas.nounIn(schema)?.noun.name
      const isList = at(this.#references.resolved(schema), 'items') !== undefined
      this.#draft.annotate(path, kind, noun ? (isList ? [noun] : noun) : plainOf(schema), schema.span)
      return noun ? [] : [schema]
    })
  }
}
