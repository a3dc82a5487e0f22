import type { References } from '../json-schema/references.ts'
import { type Named, Schemas } from '../json-schema/schemas.ts'
import type { SchemaDraft } from '../shared/schema-draft.ts'
import { at, membersOf, noteOf, type Tree } from '../shared/tree.ts'
import { Routes } from './routes.ts'

const OF_THE_API = new Set(['info', 'security', 'webhooks', 'basePath'])

/** Takes an API's schemas as Resources and its routes as Operations. `others` are the schemas of its other files. */
export function addApi(root: Tree, references: References, draft: SchemaDraft, others: readonly Named[] = []): void {
  const membersAt = (...keys: string[]): Tree[] => {
    const map = keys.reduce<Tree | undefined>((parent, key) => references.resolved(at(parent, key)), root)
    return membersOf(map).filter(({ key }) => key !== '$ref')
  }
  const own = [...membersAt('components', 'schemas'), ...membersAt('definitions')].map((schema): Named => {
    const target = at(schema, 'properties') ? undefined : references.target(schema)
    return [schema.key, target && target.span.block !== schema.span.block ? target : schema]
  })
  const schemas = new Schemas(references, draft)
  schemas.declare([...own, ...others])
  new Routes(references, schemas, draft).addAll(membersAt('paths').filter(({ key }) => !/^x-/.test(key)))
  const facts = membersOf(root).filter(({ key }) => OF_THE_API.has(key))
  draft.note('domain', facts.map(noteOf))
}
