// The loops of a narrative, which has no numbers to jump to.
import { anyOf } from '../../words/any-of.ts'
import { JUMP_VERBS, PROCESS_NOUNS, STEP_NOUNS } from '../../words/flow.ts'
import { openingCondition } from './jumps.ts'

export interface Loop {
  /** Where the work starts again: at the first step, or at the last one told. */
  readonly to: 'start' | 'last'
  /** The case in which it does, in the document's words. */
  readonly label?: string
}

const PROCESS = `(?:the|this) (?:whole |entire )?${anyOf(PROCESS_NOUNS)}`
const BEGINNING = '(?:from|at|to) the (?:start|beginning|first step)'
const RESTART = new RegExp(
  String.raw`\b${PROCESS} (?:then )?(?:restarts|(?:starts|begins) (?:all )?(?:over|again|anew)|(?:${anyOf(JUMP_VERBS)}|repeats|is (?:repeated|restarted))(?: back| again)? ${BEGINNING})(?! (?:again )?(?:at|from|with) (?!the (?:start|beginning)))`,
  'i',
)
const REPEAT = new RegExp(
  String.raw`^(?:this(?: ${anyOf(STEP_NOUNS)})? (?:is repeated|repeats)|(?:[\w-]+ ){0,3}repeats? this(?: ${anyOf(STEP_NOUNS)})?) ((?:until|for (?:each|every|all)|as long as|while) .+?)\.?$`,
  'i',
)

/**
 * "If it fails, the process starts again"; "This step is repeated until the ink is dry". "These steps are repeated" does
 * not say which, and gives none.
 */
export function loopIn(sentence: string): Loop | undefined {
  const [, until] = REPEAT.exec(sentence) ?? []
  if (until) return { to: 'last', label: `Repeat ${until}` }
  const restart = RESTART.exec(sentence)
  if (!restart) return undefined
  return {
    to: 'start',
    label: openingCondition(sentence) ?? /\b(?:if|until|unless) [^.;]+/.exec(sentence.slice(restart.index))?.[0],
  }
}
