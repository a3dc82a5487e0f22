import type { Reading } from '../../../src/document/document.ts'
import { blocksFromLines } from './blocks-from-lines.ts'
import { decode } from './decode.ts'

export function readText(bytes: Uint8Array): Reading {
  const { text, warnings } = decode(bytes)
  return { blocks: blocksFromLines(text.split('\n').map((line, index) => ({ text: line, line: index + 1 }))), warnings }
}
