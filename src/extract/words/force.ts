// Words that give a sentence its force: a ban, a permission or a duty.
import { wordSet } from '../../base/word-set.ts'

/** They negate or forbid. */
export const NEGATION_WORDS = wordSet(`no not never nor neither none nobody without unless prohibited forbidden
  barred banned`)

/** They set how strongly something is asked for or allowed. */
export const MODAL_WORDS = wordSet('must shall should may can could might will would only')

/** A passage that permits something has a word that starts with one of these. */
export const PERMISSION_STEMS = wordSet(`may can could allow permi authori entitle able right access only restrict
  reserved privilege`)

/** The same for a passage that shuts everyone else out. */
export const EXCLUSION_STEMS = wordSet(`only sole exclusiv alone restrict reserved limited+to no+one nobody except
  other+than`)

/** The same for a passage that makes a field required. */
export const OBLIGATION_STEMS = wordSet('requir mandator must shall compulsor cannot not+null')
