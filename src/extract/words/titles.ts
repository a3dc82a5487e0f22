// Those who act, though the lexicon takes their names for things.
import { wordSet } from '../../base/word-set.ts'

/** Clipped words for people. */
export const CLIPPED_ROLES = wordSet('vet rep temp exec')

/** Departments that are named after their work, in the singular. */
export const DEPARTMENTS = wordSet(`quality+control quality+assurance credit+control document+control stock+control
  internal+audit regulatory+affair public+relation customer+care`)
