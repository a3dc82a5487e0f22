import { closeList, type Field } from '../shared/field.ts'
import type { SchemaDraft } from '../shared/schema-draft.ts'
import { flagOf, itemsOf, membersOf, noteOf, numberOf, type Tree, textOf } from '../shared/tree.ts'

/** The notation's own examples write `MaxLength` for `StringMaxLength`, so the type in front is optional. */
const CONSTRAINT =
  /^(String|Integer|Number|Boolean|DateTime|Date)?(MinLength|MaxLength|Pattern|Minimum|Maximum|Equals|Format)$/
const KINDS: Readonly<Record<string, string>> = {
  MinLength: 'min-length',
  MaxLength: 'max-length',
  Pattern: 'pattern',
  Minimum: 'min',
  Maximum: 'max',
  Equals: 'equals',
  Format: 'format',
}
/** What the type of a property is read from. */
const STRUCTURE = new Set(['PropertyType', 'DataItemType', 'Properties'])

export const isFacet = ({ key }: Tree): boolean =>
  CONSTRAINT.test(key) || STRUCTURE.has(key) || key === 'Required' || key === 'Description'

function constraintValue(member: Tree, constraint: string, isDate: boolean): unknown {
  const number = numberOf(member)
  if (constraint.endsWith('Length')) return Number.isInteger(number) && Number(number) >= 0 ? number : undefined
  if (constraint === 'Equals') return flagOf(member)?.value
  if (constraint === 'Pattern') return member.text.replace(/^\/(.*)\/$/s, '$1') || undefined
  return constraint === 'Format' || isDate ? member.text || undefined : number
}

function fits(constraint: string, type: string | undefined): boolean {
  if (type === undefined || constraint === 'Format') return true
  if (constraint === 'Equals') return type === 'boolean'
  return constraint.endsWith('imum') ? /^(?:number|date)/.test(type) : /^(?:string|text|enum)$/.test(type)
}

function applyConstraint(field: Field, member: Tree, constraint: string, draft: SchemaDraft): void {
  const { key, span, text } = member
  const type = field.type?.value
  const value = constraintValue(member, constraint, type?.startsWith('date') ?? key.startsWith('Date'))
  if (value === undefined) draft.fault(`gives ${field.label} a ${key} of "${text}", which it cannot be`, span)
  else if (!fits(constraint, type)) draft.fault(`gives ${field.label} a ${key}, which no ${type} can have`, span)
  else field.notes.push({ kind: KINDS[constraint] ?? constraint, value, span })
}

/** Reads all that the expanded form says of a property besides its type. */
export function applyFacets(field: Field, property: Tree, draft: SchemaDraft): void {
  for (const member of membersOf(property)) {
    const { key, span, text } = member
    const constraint = CONSTRAINT.exec(key)?.[2]
    if (constraint) applyConstraint(field, member, constraint, draft)
    else if (key === 'Description') field.description = textOf(member)
    else if (key === 'Required') {
      field.required = flagOf(member)
      if (!field.required) draft.fault(`gives ${field.label} a Required of "${text}"; write True or False`, span)
    } else if ((key === 'Enum' || key === 'Values') && member.kind === 'list')
      closeList(field, { value: itemsOf(member).map((item) => item.text), span })
    else if (!STRUCTURE.has(key)) {
      field.notes.push(noteOf(member))
      draft.warn(`gives ${field.label} a ${key}, which DNA YAML does not define; it is kept as an annotation`, span)
    }
  }
}
