import { createHash } from 'node:crypto'
import type { Conflict } from './model.ts'

/** The id depends on what is disputed and not on the values, so it outlasts a rewording or a new voice. */
export function conflictOf({ path, kind, summary, values, recommendation }: Omit<Conflict, 'id' | 'status'>): Conflict {
  const id = createHash('sha256').update(`${kind}\n${path}`).digest('hex').slice(0, 12)
  return { id, path, kind, status: 'open', summary, values, recommendation }
}
