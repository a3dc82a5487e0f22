import { wordSet } from '../../base/word-set.ts'

/** With "to step 4", they send the reader there. */
export const JUMP_VERBS = wordSet(`go goes move moves proceed proceeds return returns skip skips jump jumps continue
  continues resume resumes restart restarts loop loops advance advances start starts revert reverts`)

/** What may stand between such a verb and its "to". */
export const JUMP_ADVERBS = wordSet('back on directly straight ahead forward again over immediately')

/** What a document calls the whole of its steps. */
export const PROCESS_NOUNS = wordSet('process procedure workflow flow sop case instance scenario')

export const ENDING_VERBS = wordSet(`end ends stop stops terminate terminates conclude concludes finish finishes
  complete completes exit exits abort aborts`)
export const ENDED_WORDS = wordSet('ended stopped terminated concluded finished complete completed over aborted')

/** They make what follows one way among several. */
export const BRANCH_WORDS = wordSet('if unless otherwise else alternatively when whenever until where')

/** What a narrative calls the step that it has just told: "This check is repeated". */
export const STEP_NOUNS = wordSet('step activity task action check')
