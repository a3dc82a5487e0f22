import { draftedWhole } from '../json-schema/whole-file.ts'
import type { NotationFile, NotationReading } from '../shared/notation-file.ts'
import { at, itemsOf, membersOf, type Tree } from '../shared/tree.ts'
import { treeFileOf } from '../tree/tree-file.ts'

const TYPES = /^(?:string|number|integer|boolean|array|object)$/
/** As deep as `components.schemas.Loan` or `paths./loans.get` stands. */
const MAX_DEPTH = 3

/** A schema, a parameter, a body, a response or an operation, or a reference to one. */
function isObjectOfApi(tree: Tree): boolean {
  const has = (key: string, kind: Tree['kind']): boolean => at(tree, key)?.kind === kind
  return (
    has('$ref', 'scalar') ||
    itemsOf(at(tree, 'type')).some(({ text }) => TYPES.test(text)) ||
    ['allOf', 'oneOf', 'anyOf', 'enum'].some((key) => has(key, 'list')) ||
    (has('name', 'scalar') && /^(?:query|path|header|cookie|body|formData)$/.test(at(tree, 'in')?.text ?? '')) ||
    membersOf(at(tree, 'content')).some(({ key }) => key.includes('/')) ||
    has('responses', 'map') ||
    has('operationId', 'scalar') ||
    (has('description', 'scalar') && (has('schema', 'map') || has('headers', 'map') || tree.children.length === 1))
  )
}

/** Also a map or list that is mostly of such objects. A file of settings may have a `type: string` somewhere too. */
function isPart(tree: Tree, depth: number): boolean {
  if (isObjectOfApi(tree)) return true
  const inner = tree.children.filter(({ key }) => !/^(?:x-|(?:servers|summary|description)$)/.test(key))
  const parts = depth < MAX_DEPTH ? inner.filter((child) => isPart(child, depth + 1)) : []
  return parts.length > 0 && parts.length * 2 >= inner.length && inner.every(({ kind }) => kind !== 'scalar')
}

/** A file that says nothing by itself, and is read when the `$ref` of an API or a schema leads to it. */
export function readPart(file: NotationFile): NotationReading | undefined {
  const source = treeFileOf(file)
  const [root, another] = source.roots
  return root && !another && isPart(root, 0) ? draftedWhole(source, 'part', () => {}) : undefined
}
