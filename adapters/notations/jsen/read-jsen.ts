import { nounName } from '../../../src/dna/identifiers.ts'
import type { AttributeType } from '../../../src/dna/types.ts'
import { type Field, refer } from '../shared/field.ts'
import { drafted, type NotationFile, type NotationReading } from '../shared/notation-file.ts'
import type { PlacedNoun, SchemaDraft } from '../shared/schema-draft.ts'
import { at, flagOf, itemsOf, membersOf, noteOf, numberOf, type Tree } from '../shared/tree.ts'
import { treeFileOf } from '../tree/tree-file.ts'

/** The published description shows only S, a string, and J, an object. These are what other letters may mean. */
const LIKELY_TYPES = new Map<string, AttributeType>([
  ['N', 'number'],
  ['I', 'number'],
  ['F', 'number'],
  ['B', 'boolean'],
])
const OF_TABLE = new Set(['kSTable', 'kJFields', 'kSPrimary', 'kAIndexes'])

function applyType(field: Field, { text, span }: Tree, draft: SchemaDraft): void {
  if (text === 'S') field.type = { value: 'string', span }
  if (text === 'S' || field.resource) return
  field.guess = LIKELY_TYPES.get(text)
  field.notes.push({ kind: 'stated-type', value: text, span })
  if (text !== 'J') draft.warn(`gives ${field.label} the kSType "${text}", which jsen does not describe`, span)
}

function fieldOf(entry: Tree, owner: PlacedNoun, draft: SchemaDraft): Field {
  const field: Field = { label: entry.key, span: entry.span, notes: [] }
  const keys = at(entry, 'kJKeys')
  if (keys) {
    const nested = draft.noun(owner.noun.name + (nounName(entry.key) || 'Part'), entry.span)
    refer(field, { value: nested.noun.name, span: entry.span }, 'one-to-one')
    for (const inner of membersOf(keys)) draft.field(nested, fieldOf(inner, nested, draft))
  }
  if (!at(entry, 'kSType')) draft.fault(`gives ${entry.key} no kSType`, entry.span)
  for (const member of membersOf(entry)) {
    const { key, text, span } = member
    const [flag, size = 0] = [flagOf(member), numberOf(member)]
    if (key === 'kSType') applyType(field, member, draft)
    else if (key === 'kRFormat') field.notes.push({ kind: 'pattern', value: text, span })
    else if (key === 'kSRequired' && flag) field.required = flag
    else if (key === 'kSBytes' && Number.isInteger(size) && size > 0)
      field.notes.push({ kind: 'max-length', value: size, span })
    else if (key === 'kSRequired' || key === 'kSBytes')
      draft.fault(`gives ${entry.key} a ${key} of "${text}", which it cannot be`, span)
    else if (member !== keys) field.notes.push(noteOf(member))
  }
  return field
}

function addTable(table: Tree, draft: SchemaDraft): void {
  const { text: label, span } = at(table, 'kSTable') ?? table
  const keys = at(table, 'kJFields', 'kJKeys')
  if (nounName(label) === '' || keys?.kind !== 'map') {
    draft.fault('has a table without a name in kSTable or without fields in kJFields.kJKeys; it was left out', span)
    return
  }
  const owner = draft.noun(nounName(label), span, label)
  const fields = new Map(membersOf(keys).map((entry) => [entry.key, fieldOf(entry, owner, draft)]))
  for (const [key, kind] of Object.entries({ kSPrimary: 'primary-key', kAIndexes: 'index' })) {
    for (const item of itemsOf(at(table, key))) {
      const field = fields.get(item.text)
      if (field) field.notes.push({ kind, value: true, span: item.span })
      else draft.fault(`names "${item.text}" in ${key}, which is no field of ${label}`, item.span)
    }
  }
  for (const field of fields.values()) draft.field(owner, field)
  const others = membersOf(table).filter(({ key }) => !OF_TABLE.has(key))
  draft.note(owner.path, others.map(noteOf))
}

/** Takes a table schema, or a list of them, as Resources. */
export function readJsen(file: NotationFile): NotationReading | undefined {
  const source = treeFileOf(file)
  const tables = source.roots.flatMap(itemsOf).filter((table) => at(table, 'kSTable') ?? at(table, 'kJFields'))
  if (tables.length === 0) return undefined
  return drafted(source, (draft) => {
    for (const table of tables) addTable(table, draft)
  })
}
