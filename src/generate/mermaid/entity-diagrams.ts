import { append } from '../../base/lists.ts'
import { snakeName } from '../../dna/names.ts'
import { labelIn } from '../../reconcile/model/labels.ts'
import type { Commentary } from '../view/commentary.ts'
import { type Field, isMany, type RecordType } from '../view/record-type.ts'
import { comment, fenced, label, type Piece, paged } from './syntax.ts'

const MAX_RECORDS = 12
const MAX_FIELDS = 80

const othersOf = ({ parent, fields }: RecordType): RecordType[] => [
  ...(parent ? [parent] : []),
  ...fields.flatMap(({ target }) => target ?? []),
]

/** The records that have attributes or links, those that are linked next to each other. */
function inLinkedOrder(records: readonly RecordType[]): RecordType[] {
  const neighbours = new Map<RecordType, RecordType[]>()
  for (const record of records) {
    for (const other of othersOf(record)) {
      append(neighbours, record, other)
      append(neighbours, other, record)
    }
  }
  const placed = new Set<RecordType>()
  for (const first of neighbours.keys()) {
    if (placed.has(first)) continue
    const cluster = new Set([first])
    for (const record of cluster) {
      placed.add(record)
      for (const other of neighbours.get(record) ?? []) cluster.add(other)
    }
  }
  return [...placed, ...records.filter((record) => !placed.has(record) && record.fields.length > 0)]
}

function attributeLine(record: RecordType, field: Field): string {
  const { name, attribute, values, examples, target } = field
  const word = snakeName(name).slice(0, 60)
  // An attribute's name is a bare word, which may not start with a digit or be one of the key marks.
  const shown = /^(?!(?:pk|fk|uk)$)[a-z]/.test(word) ? word : `_${word}`
  const notes = [
    field.label ?? (shown !== name && name),
    attribute.required && 'required',
    values.join(' / '),
    examples.length > 0 && `such as ${examples.join(' / ')}`,
  ].filter(Boolean)
  const key = record.key.includes(field) ? 'PK' : target && 'FK'
  const type = examples.length > 0 ? 'string' : attribute.type
  return [`  ${type}`, shown, key, notes.length > 0 && label(notes.join(', '), 60)].filter(Boolean).join(' ')
}

function linkLine(owner: RecordType, field: Field, target: RecordType): string {
  const { required } = field.attribute
  const near = field.cardinality?.startsWith('many') ? '}o' : '|o'
  const far = isMany(field) ? (required ? '|{' : 'o{') : required ? '||' : 'o|'
  return `"${owner.name}" ${near}--${far} "${target.name}" : ${label(field.label ?? field.name, 60)}`
}

const labelOf = ({ entry }: RecordType): string | undefined => labelIn(entry.labels, entry.key)

function entityOf(record: RecordType): string {
  const words = labelOf(record)
  return `"${record.name}"${words ? `[${label(words)}]` : ''}`
}

function pieceOf(record: RecordType, commentary: Commentary): Piece {
  const { name, entry, parent } = record
  const fields = record.fields.slice(0, MAX_FIELDS)
  const left = record.fields.length - fields.length
  const cite = (path: string): string[] => commentary.sources(entry.provenance[path], 1).map(comment)
  const attributes = [
    ...fields.map((field) => attributeLine(record, field)),
    ...(left > 0 ? [`  and more "${left} not shown"`] : []),
  ]
  const lines = [
    ...cite(entry.path),
    ...(fields.length > 0 ? [`${entityOf(record)} {`, ...attributes, '}'] : [entityOf(record)]),
    // They may be drawn in full only in another diagram.
    ...othersOf(record).flatMap((other) => (labelOf(other) ? entityOf(other) : [])),
    ...(parent ? [`"${name}" |o--|| "${parent.name}" : "is a"`] : []),
    ...fields.flatMap((field) => (field.target ? [...cite(field.path), linkLine(record, field, field.target)] : [])),
  ]
  return { lines, edges: othersOf(record).length }
}

export function entityDiagrams(records: readonly RecordType[], commentary: Commentary): string[] {
  const pieces = inLinkedOrder(records).map((record) => pieceOf(record, commentary))
  return paged(pieces, MAX_RECORDS).map((page) =>
    fenced(
      'erDiagram',
      page.flatMap(({ lines }) => lines),
    ),
  )
}
