import { DocumentError } from '../../../src/document/document-error.ts'
import { References } from '../json-schema/references.ts'
import { Schemas } from '../json-schema/schemas.ts'
import { drafted, lineAt, type NotationFile, type NotationReading } from '../shared/notation-file.ts'
import { at, membersOf, noteOf } from '../shared/tree.ts'
import { treeFileOf } from '../tree/tree-file.ts'

const OF_THE_API = new Set(['info', 'security', 'webhooks'])

/** Takes an API's schemas as Resources and its routes as Operations. */
export async function readOpenapi(file: NotationFile): Promise<NotationReading | undefined> {
  const source = treeFileOf(file)
  const [root] = source.roots
  const version = at(root, 'openapi') ?? at(root, 'swagger')
  if (!root || !version || !/^\d/.test(version.text)) return undefined
  if (version.key !== 'openapi' || !/^3\b/.test(version.text)) {
    const line = lineAt(source.block, version.span.start)
    throw new DocumentError(`says "${version.key}: ${version.text}" on line ${line}; convert it to OpenAPI 3`)
  }
  // It needs the lexicon, which takes a while to load.
  const { Routes } = await import('./routes.ts')
  return drafted(source, (draft) => {
    const references = new References(root, draft)
    const schemas = new Schemas(references, draft)
    schemas.declare(membersOf(at(root, 'components', 'schemas')).map((schema) => [schema.key, schema]))
    new Routes(references, schemas, draft).addAll(membersOf(at(root, 'paths')).filter(({ key }) => !/^x-/.test(key)))
    const facts = membersOf(root).filter(({ key }) => OF_THE_API.has(key))
    draft.note('domain', facts.map(noteOf))
  })
}
