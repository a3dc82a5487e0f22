import type { Tables } from './tables.ts'

/** How many rows are held at once, by how large one can be: a whole document, a part of the model, or a few keys. */
const [LARGE, MEDIUM, SMALL] = [5, 100, 1000]

/** For each table, how many of its rows a backup takes at a time, or why it leaves the table out. */
export const TABLE_ROLES: Readonly<Record<keyof Tables, number | 'transient' | 'in the header'>> = {
  schema_version: 'in the header',
  sessions: 'transient',
  calls: 'transient',
  workspace: SMALL,
  sources: SMALL,
  listings: SMALL,
  documents: SMALL,
  archives: LARGE,
  chunks: LARGE,
  passages: LARGE,
  decisions: MEDIUM,
  changes: SMALL,
  claims: SMALL,
  evidence: SMALL,
  voters: SMALL,
  units: MEDIUM,
  reads: SMALL,
  parts: MEDIUM,
  heads: SMALL,
  links: SMALL,
  names: SMALL,
  passage_index: SMALL,
  revisions: MEDIUM,
  proposals: MEDIUM,
  verdicts: MEDIUM,
  answers: MEDIUM,
}

export const TABLE_NAMES = Object.keys(TABLE_ROLES) as readonly (keyof Tables)[]

/** Those that a backup holds, each with the size of its batches. */
export const SAVED_TABLES: ReadonlyMap<keyof Tables, number> = new Map(
  TABLE_NAMES.flatMap((table) => {
    const role = TABLE_ROLES[table]
    return typeof role === 'number' ? [[table, role]] : []
  }),
)
