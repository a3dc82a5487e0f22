import { titleOf } from '../../../src/generate/words/describe.ts'
import { detailWords, lapseWords } from '../../../src/generate/words/history-words.ts'
import type { Effects } from '../../../src/reconcile/diff/effects.ts'
import { indented, type Lines } from '../terminal.ts'
import { MARKS } from './requirement-lines.ts'

/** What a decision does beyond taking out the `listed` paths. */
export function effectLines({ changes, conflicts, lapsed }: Effects, listed: readonly string[]): Lines {
  const known = new Set(listed)
  const others = changes.flatMap(({ change, entry, details }) => {
    if (change !== 'changed') return known.has(entry.path) ? [] : `${MARKS[change]} ${titleOf(entry)}  (${entry.path})`
    return details
      .filter(({ path }) => !known.has(path))
      .map((detail) => detailWords(detail, entry.path, entry.labels))
      .map((line) => `${MARKS[line.change]} ${line.words}  (${entry.path})`)
  })
  return [
    others.length > 0 && ['Other changes:', indented(others)],
    conflicts.length > 0 && [
      'Conflicts that go, with all their sides:',
      indented(conflicts.map(({ id, summary, sides }) => [`${id}  ${summary}`, indented(sides)])),
    ],
    lapsed.length > 0 && ['Decisions that lapse:', indented(lapsed.map((lapse) => lapseWords(lapse)))],
  ]
}

/** Each field is there only if it lists something. */
export const effectsJson = ({ conflicts, lapsed }: Effects): Partial<Effects> => ({
  ...(conflicts.length > 0 && { conflicts }),
  ...(lapsed.length > 0 && { lapsed }),
})
