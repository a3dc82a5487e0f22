import { stemOf } from '../../../src/dna/identifiers.ts'
import type { NotationFile, NotationReading } from '../shared/notation-file.ts'
import { at, membersOf, type Tree } from '../shared/tree.ts'
import { treeFileOf } from '../tree/tree-file.ts'
import { References } from './references.ts'
import { type Named, Schemas } from './schemas.ts'
import { draftedWhole } from './whole-file.ts'

/** A longer title is a sentence about the schema, and no name. */
const MAX_WORDS = 5

const definitionsIn = (root: Tree): Tree[] => ['$defs', 'definitions'].flatMap((key) => membersOf(at(root, key)))

/** A file of settings has a `$schema` too, which names the schema that it obeys. */
function isJsonSchema(root: Tree): boolean {
  const dialect = at(root, '$schema')?.text
  if (dialect?.includes('json-schema.org')) return true
  const isObject = (schema: Tree | undefined): boolean =>
    at(schema, 'properties')?.kind === 'map' && (at(schema, 'type')?.text ?? 'object') === 'object'
  const isTyped = (property: Tree): boolean => Boolean(at(property, 'type') ?? at(property, '$ref'))
  const schemas = [root, at(root, 'items') ?? [], definitionsIn(root)].flat()
  return schemas.some((schema) => isObject(schema) && membersOf(at(schema, 'properties')).some(isTyped))
}

export function namedIn(root: Tree, fileName: string): Named[] {
  const top = at(root, 'items') ?? root
  const titles = [top, root].map((schema) => at(schema, 'title')?.text.replace(/\s+schema$/i, '') ?? '')
  const label = titles.find((title) => title && title.split(/\s+/).length <= MAX_WORDS) ?? stemOf(fileName)
  const defined = definitionsIn(root).map((schema): Named => [schema.key, schema])
  const { span } = at(top, 'title') ?? at(top, 'properties') ?? top
  return at(top, 'properties') || at(top, 'allOf') ? [[label, { ...top, span }], ...defined] : defined
}

/** Takes the schema of each object as a Resource. The outermost is named by its title, else by its file. */
export function readJsonSchema(file: NotationFile): NotationReading | undefined {
  const source = treeFileOf(file)
  const roots = source.roots.filter(isJsonSchema)
  if (roots.length === 0) return undefined
  return draftedWhole(source, 'schema', (draft) => {
    for (const root of roots) new Schemas(new References(root, draft), draft).declare(namedIn(root, file.name))
  })
}
