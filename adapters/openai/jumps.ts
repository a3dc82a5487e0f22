// The jumps and endings that the model reports, for wordings that the rules do not read.
import type { Span } from '../../src/document/passage.ts'
import { type Jump, jumpsIn } from '../../src/extract/rules/work/jumps.ts'
import type { Line, WrittenStep } from '../../src/extract/rules/work/written-steps.ts'
import { MINOR_WORDS } from '../../src/extract/words/function-words.ts'
import { wordsIn } from './locate.ts'
import type { Reply } from './reply.ts'
import { assertSupported, type Support } from './support.ts'
import { Vocabulary } from './vocabulary.ts'
import { JUMP_CUES } from './words.ts'

export interface GroundedJump {
  readonly span: Span
  /** A step's number, or `end`. */
  readonly target: string
  /** Whether the passage has that number. If not, it says only "again" or the like. */
  readonly isNumbered: boolean
  readonly circumstance?: string
}

export function jumpOf({ to, case: said }: Reply['jumps'][number], support: Support, span: Span): GroundedJump {
  const target = to.toLowerCase().replace(/^step |^\W+|\W+$/g, '')
  assertSupported(/^[a-z\d.]+$/.test(target), `the step "${to}"`)
  const named = support.cue(
    new RegExp(`(?<=${JUMP_CUES.place.source})${target.replaceAll('.', '\\.')}\\b(?!\\.\\d)`, 'i'),
  )
  const isElsewhere = support.cue(new RegExp(`${JUMP_CUES.place.source}\\d`, 'i')) !== undefined && !named
  const cue = target === 'end' ? JUMP_CUES.end : named ? JUMP_CUES.move : JUMP_CUES.back
  assertSupported(!isElsewhere && support.affirms(cue), target === 'end' ? 'an ending' : `a jump to step ${target}`)
  const circumstance = support.circumstance(said) ?? support.conditions()
  return { span, target, isNumbered: named !== undefined, circumstance }
}

export const overlaps = (one: Span, other: Span): boolean =>
  one.block === other.block && one.start < other.end && other.start < one.end

/** Without a number, "start over" leads to the first step, and "back" to an earlier one that the sentence has words of. */
function mayLeadTo({ target }: GroundedJump, line: Line, steps: readonly WrittenStep[]): boolean {
  const to = steps.findIndex(({ number }) => number?.toLowerCase() === target)
  const from = steps.findIndex(({ lines }) => lines.includes(line))
  if (to < 0 || to > from) return false
  const { title = '', row, lines } = steps[to] as WrittenStep
  const known = new Vocabulary([title, row?.cell('actor'), ...lines.map(({ text }) => text)].join(' '))
  return JUMP_CUES.restart.test(line.text)
    ? to === 0
    : wordsIn(line.text).some((word) => word.length > 3 && !MINOR_WORDS.has(word) && known.has(word))
}

/** The sentence is the arrow's label where it opens with its case. Otherwise it stays in its step. */
function wordingOf({ target, circumstance }: GroundedJump, { text }: Line): Jump {
  const opens = circumstance !== undefined && wordsIn(text).join(' ').startsWith(wordsIn(circumstance).join(' '))
  return opens ? { target, condition: text.replace(/\.$/, '') } : { target, condition: circumstance, rest: text }
}

/** Gives the model's jumps to the lines in which the rules read none. One that leads to no such step goes to `drop`. */
export function withJumps(
  steps: readonly WrittenStep[],
  jumps: readonly GroundedJump[],
  drop: (jump: GroundedJump) => void,
): WrittenStep[] {
  const lines = steps.flatMap((step) => step.lines)
  const added = new Map<Line, Jump[]>()
  for (const jump of jumps) {
    // A quote may be a whole row, or several sentences.
    const quoted = lines.filter(({ span }) => overlaps(span, jump.span))
    const cue = jump.target === 'end' ? JUMP_CUES.end : jump.isNumbered ? JUMP_CUES.place : JUMP_CUES.back
    const line = quoted.findLast(({ text }) => cue.test(text))
    if (!line || quoted.some(({ text }) => jumpsIn(text).length > 0)) continue
    const exists = jump.target === 'end' || steps.some(({ number }) => number?.toLowerCase() === jump.target)
    if (exists && (jump.target === 'end' || jump.isNumbered || mayLeadTo(jump, line, steps)))
      added.set(line, [...(added.get(line) ?? []), wordingOf(jump, line)])
    else drop(jump)
  }
  return steps.map((step) => ({ ...step, lines: step.lines.map((line) => ({ ...line, jumps: added.get(line) })) }))
}
