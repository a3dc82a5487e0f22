import type { AttributeType } from '../../../src/dna/types.ts'
import { boundNotes, closeList, type Field } from '../shared/field.ts'
import type { SchemaDraft } from '../shared/schema-draft.ts'
import { at, itemsOf, membersOf, noteOf, numberOf, type Tree, textOf } from '../shared/tree.ts'

const TYPES = new Map<string, AttributeType | undefined>([
  ['string', 'string'],
  ['integer', 'number'],
  ['number', 'number'],
  ['boolean', 'boolean'],
  // Swagger 2 has it for uploads.
  ['file', undefined],
  ['array', undefined],
  ['object', undefined],
])
const FORMATS = new Map<string, AttributeType>([
  ['date', 'date'],
  ['date-time', 'datetime'],
])
const LENGTHS = new Map(Object.entries({ minLength: 'min-length', maxLength: 'max-length' }))
const BOUND = /^(?:(min|max)|exclusive(Min|Max))imum$/

/** Those that give a schema its shape or its name, and so are no annotations. */
const STRUCTURE = new Set(
  `$schema $id $anchor $ref $defs definitions type properties required items allOf description`.split(' '),
)

export const isStructure = ({ key }: Tree): boolean => STRUCTURE.has(key)

export const typesOf = (schema: Tree): string[] => itemsOf(at(schema, 'type')).map(({ text }) => text || 'null')

function applyType(field: Field, schema: Tree, draft: SchemaDraft): void {
  const { span } = at(schema, 'type') ?? schema
  const all = typesOf(schema)
  const words = all.filter((word) => word !== 'null')
  const [word = ''] = words
  if (words.length < all.length) field.notes.push({ kind: 'nullable', value: true, span })
  if (words.length === 0) return
  const format = at(schema, 'format')?.text ?? ''
  const value = (word === 'string' && FORMATS.get(format)) || TYPES.get(word)
  if (!TYPES.has(word)) draft.fault(`gives ${field.label} the type "${word}", which JSON Schema does not have`, span)
  if (value && words.length === 1 && field.type?.value !== 'enum') field.type = { value, span }
  if (words.length > 1 || word === 'integer' || word === 'file' || !TYPES.has(word))
    field.notes.push({ kind: 'stated-type', value: words.join(' or '), span })
}

function applyNumber(field: Field, member: Tree, schema: Tree, draft: SchemaDraft): void {
  const { key, span, text } = member
  const [, plain, exclusive] = BOUND.exec(key) ?? []
  // In OpenAPI 3.0 it is a flag beside the bound.
  if (exclusive && typeof member.value === 'boolean') return
  const [value, length] = [numberOf(member), LENGTHS.get(key)]
  const side = (plain ?? exclusive?.toLowerCase()) as 'min' | 'max'
  const isFlagged = at(schema, side === 'min' ? 'exclusiveMinimum' : 'exclusiveMaximum')?.value === true
  if (value === undefined || (length && !(Number.isInteger(value) && value >= 0)))
    draft.fault(`gives ${field.label} a ${key} of "${text}", which it cannot be`, span)
  else if (length) field.notes.push({ kind: length, value, span })
  else field.notes.push(...boundNotes(side, value, exclusive !== undefined || isFlagged, span))
}

/** Reads what a schema says of one value. What DNA has no field for is noted under the keyword's own name. */
export function applyKeywords(field: Field, schema: Tree, draft: SchemaDraft): void {
  applyType(field, schema, draft)
  field.description = textOf(at(schema, 'description')) ?? field.description
  for (const member of membersOf(schema)) {
    const { key, span, children, text } = member
    const values = children.filter(({ value }) => value !== null)
    const isFlags = values.every(({ value }) => typeof value === 'boolean')
    if (BOUND.test(key) || LENGTHS.has(key)) applyNumber(field, member, schema, draft)
    else if (key === 'enum' && !isFlags && values.every(({ kind }) => kind === 'scalar'))
      closeList(field, { value: values.map((one) => one.text), span })
    else if (!isStructure(member) && !/^(?:one|any)Of$/.test(key) && !(key === 'format' && FORMATS.has(text)))
      field.notes.push(noteOf(member))
  }
}
