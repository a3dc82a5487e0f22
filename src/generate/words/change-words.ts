import { type MarkedWords, markedWords, type RequirementChange } from '../../reconcile/diff/requirements.ts'
import type { Requirement } from '../../reconcile/model/model.ts'
import { counted } from '../../reconcile/model/wording.ts'
import { FORCE_WORDS, passageWords, valuesWords, valueWordsOf } from './requirement-words.ts'

export interface MarkedChange extends RequirementChange {
  /** "$816 -> $749" */
  readonly summary: string
  /** Of a changed one: both passages as one text, with their lead-ins. */
  readonly words?: readonly MarkedWords[]
}

const fromTo = (before: string, after: string, none: string): string => `${before || none} -> ${after || none}`

const conditionOf = ({ when, unless }: Requirement): string =>
  [when, unless].flatMap((words) => (words ? `“${words}”` : [])).join(', ')

const MAX_EDITS = 2
const MAX_EDIT_LENGTH = 60

/** "“week” -> “month”", or nothing where the edits are too many or too long for a heading. */
function editWords(words: readonly MarkedWords[]): string {
  const edits = words.flatMap(({ text, change }, at) => {
    if (!change || (change === 'added' && words[at - 1]?.change)) return []
    const next = words[at + 1]
    return next?.change
      ? `“${text.trim()}” -> “${next.text.trim()}”`
      : `${change === 'added' ? 'adds' : 'drops'} “${text.trim()}”`
  })
  return edits.length <= MAX_EDITS && edits.every(({ length }) => length <= MAX_EDIT_LENGTH) ? edits.join('; ') : ''
}

/** What differs, values first: "$816 -> $749; may -> must". Of one that came or went, its force and its values. */
export function changeSummary({ before, after, values, differs }: RequirementChange): string {
  if (!before || !after) {
    const one = (after ?? before) as Requirement
    return [valueWordsOf(one).join(', '), FORCE_WORDS[one.force]].filter(Boolean).join('; ')
  }
  const parts = [
    differs === 'values' &&
      values &&
      fromTo(
        valuesWords(values.before, passageWords(before)).join(', '),
        valuesWords(values.after, passageWords(after)).join(', '),
        'no value',
      ),
    before.force !== after.force && fromTo(FORCE_WORDS[before.force], FORCE_WORDS[after.force], ''),
    differs === 'condition' && fromTo(conditionOf(before), conditionOf(after), 'no condition'),
  ]
  return (
    parts.filter(Boolean).join('; ') ||
    editWords(markedWords(passageWords(before), passageWords(after))) ||
    'other words'
  )
}

export function markedChange(change: RequirementChange): MarkedChange {
  const { before, after } = change
  const words = before && after && markedWords(passageWords(before), passageWords(after))
  return { ...change, summary: changeSummary(change), ...(words && { words }) }
}

/** The old passage with `[-what went-]`, or the new one with `{+what came+}`, as `git diff --word-diff` marks them. */
export function markedPassage(words: readonly MarkedWords[], side: 'removed' | 'added'): string {
  const [open, close] = side === 'removed' ? ['[-', '-]'] : ['{+', '+}']
  return words
    .filter(({ change = side }) => change === side)
    .map(({ text, change }) =>
      change && text.trim() ? text.replace(/\S(?:.*\S)?/s, (all) => open + all + close) : text,
    )
    .join('')
}

/** "1 requirement added, 2 changed", or nothing. */
export function changeCountWords(counts: Readonly<Record<RequirementChange['change'], number>>, noun: string): string {
  return (['added', 'removed', 'changed'] as const)
    .filter((change) => counts[change] > 0)
    .map(
      (change, index) =>
        `${index === 0 ? counted(counts[change], noun) : counts[change].toLocaleString('en')} ${change}`,
    )
    .join(', ')
}
