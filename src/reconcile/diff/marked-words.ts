import { diffArrays } from 'diff'

/** A stretch of the old passage, of the new one, or of both. */
export interface MarkedWords {
  readonly text: string
  readonly change?: 'added' | 'removed'
}

/** A sum or a time is one token. Each has the space before it, since spaces of their own would match anywhere. */
const tokensOf = (text: string): string[] =>
  text.match(/\s*(?:\p{Sc}?[\p{L}\p{N}]+(?:[.,:]\p{N}+|['’]\p{L}+)*%?|\S)|\s+/gu) ?? []

/** Texts further apart than this many tokens are marked whole, as the search takes the square of it. */
const MAX_EDITS = 1000

function replacement(removed: string, added: string): MarkedWords[] {
  const space = removed.startsWith(' ') && added.startsWith(' ') ? ' ' : ''
  const pieces: MarkedWords[] = [
    { text: space },
    { text: removed.slice(space.length), change: 'removed' },
    { text: added.slice(space.length), change: 'added' },
  ]
  return pieces.filter(({ text }) => text)
}

/** Both passages of a changed requirement as one text. Without what was added it is the old one, and the reverse. */
export function markedWords(before: string, after: string): MarkedWords[] {
  const parts = diffArrays(tokensOf(before), tokensOf(after), { maxEditLength: MAX_EDITS })
  if (!parts) return replacement(before, after)
  const marked: MarkedWords[] = []
  let [went, came] = ['', '']
  for (const [at, { value, added, removed }] of parts.entries()) {
    const text = value.join('')
    // The comma of "December 8, 2021" does not part one change into two.
    const isJoint = at > 0 && at < parts.length - 1 && !/[\p{L}\p{N}]/u.test(text)
    if (added || removed || isJoint) {
      if (!added) went += text
      if (!removed) came += text
    } else {
      marked.push(...replacement(went, came), { text })
      went = came = ''
    }
  }
  return [...marked, ...replacement(went, came)]
}
