import { anyOf } from '../../words/any-of.ts'
import { BRANCH_WORDS, ENDED_WORDS, ENDING_VERBS, JUMP_ADVERBS, JUMP_VERBS, PROCESS_NOUNS } from '../../words/flow.ts'

/** A sentence's word that the work goes on elsewhere, or ends. */
export interface Jump {
  /** A step's number, `next`, or `end`. */
  readonly target: string
  /** The words that say in which case, with whatever is done on the way. */
  readonly condition?: string
  /** What an ending results in. */
  readonly outcome?: string
  /** What the sentence says before it, where that is no condition. */
  readonly rest?: string
}

const NUMBER = String.raw`#?(\d+(?:\.\d+)*[a-z]?)\b`
const GO = `${anyOf(JUMP_VERBS)}(?: ${anyOf(JUMP_ADVERBS)})* (?:to|with|at|from)`
const PROCESS = `(?:the|this) (?:use |process )?${anyOf(PROCESS_NOUNS)}`

const GO_TO = `${GO} (?:steps? )+${NUMBER}`
const GO_ON = `${GO} the (next) step`
const REPEAT = `repeats? (?:(?:${PROCESS} )?from )?steps? ${NUMBER}`
/** The second way of "go to step 4 if it is signed, or to step 6 if not". */
const OR_TO = String.raw`(?<=\bstep \d.*(?:\b(?:or|otherwise|else),?|\bif (?:not|no),)) (?:to )?step ${NUMBER}(?= if\b|\W*$)`
const ENDS = [
  `${PROCESS} (?:then )?(?:${anyOf(ENDING_VERBS)}|is (?:then |now )?${anyOf(ENDED_WORDS)})(?: here| then)?(?= ?[.,;)]|$| (?:if|when|with|resulting)\\b)`,
  `(?:this |which )?${anyOf(ENDING_VERBS)} ${PROCESS}(?= ?[.,;)]|$| (?:here|if|with|resulting)\\b)`,
  `end of (?:the )?${anyOf(PROCESS_NOUNS)}(?=\\W*$)(?<!the end of.*)`,
  '(?<=^|[,:;] |\\b(?:and|then) |(?:^|[,;] )otherwise )(?:stop|end)(?: here)?(?=[.;]|$)',
].join('|')
const JUMP = new RegExp(String.raw`\b(?:${GO_TO}|${GO_ON}|${REPEAT}|${OR_TO}|${ENDS})`, 'gi')

const BRANCHES = new RegExp(
  String.raw`\b(?:${anyOf(BRANCH_WORDS)}|in case|in which case|in the (?:\w+ )?(?:case|event)|can|may)\b|^(?:(?:yes|no)\b|should |for )`,
  'i',
)
const LATER_CONDITION =
  /^,? ((?:only )?(?:if|unless|when|until|in case|for(?= \w+ \w))\b.*?)(?=;|,? (?:or (?:to |step|go)|otherwise|else)|\.?$)/i
/** "Do not go to step 5 until ..."; "When the process is complete, ..." */
const NO_JUMP =
  /(?:\b(?:not|never|cannot)|n['’]t)(?<!\bif not) $|\b(?:before|after|once|when|until|if|how to) (?:you |they |we )?$/i
const ELSEWHERE = /^ (?:of|in) (?!this\b|the (?:main|basic|normal)\b)/i

/** Without the words that only lead up to the jump. */
const trimmed = (words: string): string =>
  words
    .replace(/^(?:[\s,;.:)]|(?:and|or|but)\b)+/i, '')
    .replace(
      /(?:[\s,;:(→>–—-]|\b(?:and|then|please|you|can|may|should|must|will|in which case|the (?:process|flow|use case))\b)+$/i,
      '',
    )

/** "If the form is unsigned, go back to step 2"; "Repeat steps 3 to 5 until it is dry"; "This concludes the process". */
export function jumpsIn(sentence: string): Jump[] {
  const jumps: Jump[] = []
  let from = 0
  for (const match of sentence.matchAll(JUMP)) {
    const end = match.index + match[0].length
    const [before, after] = [sentence.slice(from, match.index), sentence.slice(end)]
    const target = match.slice(1).find(Boolean)?.toLowerCase() ?? 'end'
    if (match.index < from || NO_JUMP.test(before) || (target !== 'end' && ELSEWHERE.test(after))) continue
    const later = LATER_CONDITION.exec(after)
    const lead = trimmed(before)
    from = end + (later?.[0].length ?? 0)
    if (/^repeat/i.test(match[0])) {
      const condition = (BRANCHES.test(before) ? before : '') + sentence.slice(match.index).split(/[;]|\.$/)[0]
      jumps.push({ target, condition, rest: BRANCHES.test(before) ? undefined : lead })
    } else if (BRANCHES.test(before.trim()))
      jumps.push({ target, condition: `${lead} ${later?.[1] ?? ''}`.trim() || 'Optionally' })
    else
      jumps.push({
        target,
        condition: later?.[1],
        rest: lead,
        outcome: /^,? (?:resulting in|with) (.+?)\.?$/.exec(after)?.[1],
      })
  }
  return jumps
}

/** The condition that a text opens with: "If the form is unsigned" in "If the form is unsigned, return it". */
export function openingCondition(text: string): string | undefined {
  const other = /^(?:otherwise|else|alternatively)\b(?!,? if\b)/i.exec(text)
  if (other) return other[0]
  const opening =
    /^(?:(?:otherwise|else),? )?(?:if|unless|in case|in the event)\b.*?(?=,(?!\d| (?:or|and)\b)|:(?: |$)| then\b|\.?$)/i
  // Of "If the form is torn, stained or unsigned, return it", the first comma ends nothing.
  const [first] = opening.exec(text) ?? []
  const more = first && /^(?:, [^,]{1,30})*?,? (?:or|and) [^,]{1,40}(?=, )/.exec(text.slice(first.length))
  return first && first + (more?.[0] ?? '')
}
