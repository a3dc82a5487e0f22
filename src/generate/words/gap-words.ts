import type { Match } from '../../reconcile/gaps/gaps.ts'
import { counted } from '../../reconcile/model/wording.ts'

type Matched = { readonly match?: Pick<Match, 'status'> }

function standing(all: readonly Matched[], noun: string): string {
  const count = (status?: Match['status']): string =>
    all.filter(({ match }) => match?.status === status).length.toLocaleString('en')
  return `Of ${counted(all.length, noun)}: ${count('joined')} joined, ${count('suggested')} suggested, ${count()} only in the database.`
}

/** "Of 7 tables: 4 joined, 2 suggested, 1 only in the database.", and the same of their columns. */
export const gapCountWords = (tables: readonly (Matched & { readonly columns: readonly Matched[] })[]): string[] => [
  standing(tables, 'table'),
  standing(
    tables.flatMap(({ columns }) => columns),
    'column',
  ),
]

export const GAP_TITLES = {
  both: 'In both',
  database: 'Only in the database',
  documents: 'Only in the documents',
  keys: 'Foreign keys that are likely and not declared',
} as const

export const NO_SCHEMA = 'There is no schema to set against the documents. Put a SQL dump of its tables among them.'
