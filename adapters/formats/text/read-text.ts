import type { Reading } from '../../../src/document/document.ts'
import { blocksFromLines } from './blocks-from-lines.ts'
import { decode } from './decode.ts'
import { withoutGoogleComments } from './google-comments.ts'

/** A thread cannot be stopped within `split`, so a text that filled its heap there would abort the whole process. */
function linesOf(text: string): { text: string; line: number }[] {
  const lines = []
  for (let start = 0, end = 0; end >= 0; start = end + 1) {
    end = text.indexOf('\n', start)
    lines.push({ text: text.slice(start, end < 0 ? undefined : end), line: lines.length + 1 })
  }
  return lines
}

export function readText(bytes: Uint8Array): Reading {
  const { text, warnings } = decode(bytes)
  return { blocks: blocksFromLines(linesOf(withoutGoogleComments(text))), warnings }
}
