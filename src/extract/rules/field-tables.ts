import type { FieldFinding } from '../findings.ts'
import { NO_WORDS, TYPE_WORDS, YES_WORDS } from '../words/field-types.ts'
import { FIELD_HEADING_WORDS, GENERIC_WORDS } from '../words/headings.ts'
import { singularName } from './aliases.ts'
import { type Part, withoutLabel } from './body.ts'
import type { BodyRow, HeadedTable } from './columns.ts'

const LONGEST_FIELD_NAME = 6

/** A table with a column of field names, and one that says something of each. */
export function isFieldTable({ columns, rows }: HeadedTable): boolean {
  if (columns.includes('field')) return columns.length > 1
  const typed = rows.filter((row) => typeOf(row.cell('type')) !== undefined)
  return columns.includes('name') && typed.length * 2 > rows.length
}

function typeOf(stated: string): FieldFinding['type'] {
  const text = stated.toLowerCase()
  if (/^(?:yes|y|true) ?(?:\/|or) ?(?:no|n|false)$/.test(text)) return 'boolean'
  if (/\bdate(?: and | ?[/&-] ?| )time\b/.test(text)) return 'datetime'
  if (/\b(?:long|free) text\b/.test(text)) return 'text'
  if (/^one of\b/.test(text)) return 'enum'
  return (text.match(/[a-z]+\d*/g) ?? []).map((word) => TYPE_WORDS.get(word)).find(Boolean)
}

/** "Required if available" is neither required nor optional, so it says nothing. */
function requiredOf(row: BodyRow): boolean | undefined {
  for (const column of ['required', 'optional'] as const) {
    const text = row.cell(column).toLowerCase().replace(/\.$/, '')
    if (/^(?:required|mandatory|not null|m)$/.test(text)) return true
    if (/^(?:optional|not required|null|o)$/.test(text)) return false
    if (YES_WORDS.has(text) || NO_WORDS.has(text)) return YES_WORDS.has(text) === (column === 'required')
  }
  return undefined
}

/** "One of: draft, sent or paid"; "enum (draft, sent)"; or a column of values. */
function valuesOf(row: BodyRow): string[] | undefined {
  const announced = /(?:\bone of|^enum\w*|\bvalues(?: are)?(?=:))\s*[:(]?\s*([^.()]+)/i
  const inline = [row.cell('type'), row.cell('description')].map((cell) => announced.exec(cell)?.[1]).find(Boolean)
  const listing = inline ?? row.cell('values').replace(/^one of:?/i, '')
  const values = listing
    .split(/[,;|\n]| \/ |\bor\b/)
    .map((value) => value.trim().replace(/^["'“‘]|["'”’.]+$/g, ''))
    .filter(Boolean)
  return values.length > 1 && values.every((value) => value.split(' ').length <= 3) ? values : undefined
}

function maxLengthOf(row: BodyRow): number | undefined {
  const stated = /^\d+$/.exec(row.cell('length')) ?? /(?<=\()\d+(?=\))|\d+(?= (?:\w+ )?char)/i.exec(row.cell('type'))
  return stated ? Number(stated[0]) : undefined
}

/** From "Table 3: Loan application fields", "loan application". */
function subjectOf(heading: string): string | undefined {
  const words = withoutLabel(heading)
    .replace(/\(.*\)/, '')
    .split(/\s+/)
    .filter(Boolean)
  const isName = (word: string): boolean => !FIELD_HEADING_WORDS.has(word.toLowerCase())
  const name = words.slice(words.findIndex(isName), words.findLastIndex(isName) + 1)
  const isGeneric = name.every((word) => GENERIC_WORDS.has(word.toLowerCase()))
  return isGeneric || name.length > 5 ? undefined : singularName(name.join(' '))
}

/** What the sentence or caption before a table says that it describes: "Each loan has these fields:". */
function announcedSubject(text: string): string | undefined {
  if (/^table \d/i.test(text) && !/\b(?:lists|shows|describes)\b/.test(text)) return subjectOf(text)
  const subject = /(?:^|\. )(?:an?|each|every) ([\p{L} -]{2,40}?) (?:has|holds|contains|consists of) [^.]*:$/iu.exec(
    text,
  )
  return subject?.[1] && subjectOf(subject[1])
}

/** Reads a table such as "Field | Type | Required | Description". */
export function findFields({ table, headings, index }: Part, before: Part | undefined, title: string): FieldFinding[] {
  if (!table || !isFieldTable(table)) return []
  const leadIn = before?.index === index - 1 && before.block.kind === 'paragraph' ? before.block.text : ''
  let owner = announcedSubject(leadIn) ?? [...headings, title].map(subjectOf).find(Boolean) ?? title
  return table.rows.flatMap((row): FieldFinding[] => {
    owner = singularName(row.cell('owner')) || owner
    const name = (row.cell('field') || row.cell('name')).replace(/ ?\(.*\)|\*$/, '')
    if (name === '' || name.split(' ').length > LONGEST_FIELD_NAME) return []
    const [stated, values] = [row.cell('type'), valuesOf(row)]
    const named = typeOf(stated)
    const type = values && (!named || named === 'string' || named === 'enum') ? 'enum' : named
    const field = { kind: 'field', owner, name, type, required: requiredOf(row), span: row.span } as const
    return [
      {
        ...field,
        values: type === 'enum' ? values : undefined,
        description: row.cell('description') || undefined,
        maxLength: type === 'string' || type === 'text' ? maxLengthOf(row) : undefined,
        statedType: stated && !values && stated.toLowerCase() !== type ? stated : undefined,
      },
    ]
  })
}
