import type { Reading } from '../../../src/document/document.ts'
import { blocksFromLines } from './blocks-from-lines.ts'
import { decode } from './decode.ts'
import { withoutGoogleComments } from './google-comments.ts'

export function readText(bytes: Uint8Array): Reading {
  const { text, warnings } = decode(bytes)
  return {
    blocks: blocksFromLines(
      withoutGoogleComments(text)
        .split('\n')
        .map((line, index) => ({ text: line, line: index + 1 })),
    ),
    warnings,
  }
}
