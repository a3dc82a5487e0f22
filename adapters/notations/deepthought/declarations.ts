import { snakeName } from '../../../src/dna/names.ts'
import type { Declaration, Kind } from '../shared/declaration.ts'
import { at, itemsOf, membersOf, type Tree } from '../shared/tree.ts'

const KINDS = new Map<string, Kind>([
  ['unit', 'unit'],
  ['field', 'field'],
  ['model', 'model'],
  ['usecase', 'use case'],
])

/** By which an entry is known for Deepthought's in a file that is named for its kind. */
const KEYS: Readonly<Record<Kind, readonly string[]>> = {
  unit: ['label', 'conversion', 'unit', 'id'],
  field: ['type', 'unit', 'constraints', 'coerce', 'extends'],
  model: ['fields', 'extends'],
  'use case': ['input', 'output', 'next', 'extends'],
}

const kindNamed = (word: string): Kind | undefined => KINDS.get(word.toLowerCase().replace(/[_-]|s$/g, ''))

const has = (entry: Tree, keys: readonly string[]): boolean => keys.some((key) => at(entry, key))

const listsIds = (tree: Tree | undefined): boolean =>
  tree !== undefined &&
  itemsOf(tree).every(({ kind, text }) => kind === 'scalar' && /^[\p{L}_][\p{L}\d_-]*$/u.test(text))

/** Only what other kinds of YAML seldom have. */
function kindByShape(entry: Tree): Kind | undefined {
  if (listsIds(at(entry, 'input')) && listsIds(at(entry, 'output'))) return 'use case'
  if (listsIds(at(entry, 'fields'))) return 'model'
  if (at(entry, 'label', 'single') ?? at(entry, 'conversion', 'factor')) return 'unit'
  return has(entry, ['type', 'name']) && has(entry, ['unit', 'constraints', 'coerce']) ? 'field' : undefined
}

/** The notation's own examples put several entries in one map, each starting at its `id`. */
function splitAtIds(map: Tree): Tree[] {
  const entries: Tree[][] = []
  for (const member of map.children) {
    const last = entries.at(-1)
    if (!last || (member.key === 'id' && last.some(({ key }) => key === 'id'))) entries.push([member])
    else last.push(member)
  }
  return entries.map((children) => ({ ...map, key: '', children, span: children[0]?.span ?? map.span }))
}

/** Entries come as a list, as a map by id, or alone. */
function entriesIn(tree: Tree): readonly Tree[] {
  if (tree.kind === 'list') return tree.children.flatMap(entriesIn)
  if (tree.kind === 'scalar') return [tree]
  const isEntry = membersOf(tree).some(({ key, kind }) => kind === 'scalar' && /^(?:id|name|type)$/.test(key))
  return isEntry ? splitAtIds(tree) : tree.children
}

/** Only what the linking needs is kept. */
const bare = ({ kind, key, value, text, span, children }: Tree): Tree => ({
  kind,
  key,
  value,
  text,
  span,
  children: children.map(bare),
})

/** The declarations of a file, and the entries that are none. Undefined if the file is not Deepthought's. */
export function declarationsIn(
  roots: readonly Tree[],
  fileName: string,
): { declarations: Declaration[]; strays: Tree[] } | undefined {
  const named = kindNamed(fileName.split('.').at(-2) ?? '')
  const entries = roots.flatMap((root) => {
    const isSectioned = root.children.length > 0 && root.children.every(({ key }) => /s$/.test(key) && kindNamed(key))
    return (isSectioned ? root.children : [root]).flatMap((part) =>
      entriesIn(part).map((entry) => ({ entry, told: isSectioned ? kindNamed(part.key) : named })),
    )
  })
  const isOurs = ({ entry, told }: (typeof entries)[number]): boolean => told !== undefined && has(entry, KEYS[told])
  const isShaped = ({ entry }: (typeof entries)[number]): boolean =>
    kindByShape(entry) !== undefined && (entry.key !== '' || has(entry, ['id']))
  if (!entries.some(isOurs) && !(entries.length > 0 && entries.every(isShaped))) return undefined
  const declarations: Declaration[] = []
  const strays: Tree[] = []
  for (const one of entries) {
    const { entry, told } = one
    const kind = isOurs(one) ? told : (kindByShape(entry) ?? told)
    const id = at(entry, 'id')?.text || entry.key || snakeName(at(entry, 'name')?.text ?? '')
    if (kind && snakeName(id) && entry.kind === 'map') declarations.push({ kind, id, entry: bare(entry) })
    else strays.push(entry)
  }
  return { declarations, strays }
}
