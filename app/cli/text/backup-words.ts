import { counted, listed } from '../../../src/reconcile/model/wording.ts'
import type { Contents } from '../../use-cases/backup.ts'

export const sizeWords = (bytes: number): string =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`

/** "revision 7, with 12 documents and 3 decisions" */
export function contentsWords({ revision, documents, decisions, uploads }: Contents & { uploads: number }): string {
  const counts = [counted(documents, 'document'), counted(decisions, 'decision')]
  return `revision ${revision}, with ${listed(uploads > 0 ? [...counts, counted(uploads, 'upload')] : counts, 'and')}`
}
