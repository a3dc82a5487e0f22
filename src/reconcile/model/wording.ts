import { counted } from '../../base/counted.ts'
import type { Collection } from '../../dna/collections.ts'
import { spaced } from '../../dna/names.ts'

/** What one member of each collection is called. */
export const KIND_NAMES: Record<Collection, string> = {
  resources: 'resource',
  persons: 'person',
  roles: 'role',
  groups: 'group',
  memberships: 'membership',
  operations: 'operation',
  triggers: 'trigger',
  rules: 'rule',
  relationships: 'relationship',
  tasks: 'task',
  processes: 'process',
}

export { counted, spaced }

export const shown = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value))

/** "a, b or c" */
export const listed = (words: readonly string[], last: 'and' | 'or'): string =>
  words.length > 1 ? `${words.slice(0, -1).join(', ')} ${last} ${words.at(-1)}` : words.join('')

/** `LoanApplication.Approve` gives "approve Loan Application". */
export function operationWords(name: string): string {
  const [target = '', action = ''] = name.split('.')
  return `${spaced(action).toLowerCase()} ${spaced(target)}`
}

export const doingWords = (operation: string): string => `“${operationWords(operation)}”`

export const OPERATOR_WORDS: Record<string, string> = {
  eq: 'is',
  neq: 'is not',
  gt: 'is over',
  gte: 'is at least',
  lt: 'is under',
  lte: 'is at most',
  in: 'is one of',
  not_in: 'is none of',
  present: 'is given',
  absent: 'is not given',
}

/** From `resources.Loan.attributes.amount`, "Loan.amount". */
export const subjectOf = (path: string): string =>
  path.slice(path.indexOf('.') + 1).replace(/\.(?:attributes|actions|steps|changes)\./, '.')

/** What a document is called where there is no room for its URI. */
export function fileNameOf(uri: string): string {
  const name = uri.slice(uri.lastIndexOf('/') + 1)
  // By AWS's custom, a key stands in its URI as it is.
  if (uri.startsWith('s3:')) return name
  try {
    return decodeURIComponent(name)
  } catch {
    return name
  }
}
