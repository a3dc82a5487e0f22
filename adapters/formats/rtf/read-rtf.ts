import { plainText } from '../../../src/document/block-text.ts'
import { datedBy, parseDate, statedDate } from '../../../src/document/dates.ts'
import type { Reading } from '../../../src/document/document.ts'
import { bufferOf } from '../containers/bytes.ts'
import type { Limits } from '../limits.ts'
import { blocksOf } from '../structure/blocks-of.ts'
import type { Fonts } from './fonts.ts'
import { Interpreter } from './interpreter.ts'
import { type Group, groupsIn, Scanner, valueIn } from './scanner.ts'

const CUT_SHORT = 'ends before its last closing brace, so its end may be missing'

function dateOf(time: Group | undefined): string | undefined {
  const parts = ['yr', 'mo', 'dy'].map((name) => String(valueIn(time, name)).padStart(2, '0'))
  return parseDate(parts.join('-'))
}

/** A title beyond the file's code page is given twice, the second time in Unicode. */
function titleOf(info: Group | undefined, fonts: Fonts): string {
  const unicode = groupsIn(info, 'upr').flatMap((pair) => groupsIn(pair, 'ud'))
  return plainText(fonts.textOf([...unicode, info].flatMap((group) => groupsIn(group, 'title'))[0]))
}

export function readRtf(bytes: Uint8Array, limits: Limits): Reading {
  const scanner = new Scanner(bufferOf(bytes), limits)
  const interpreter = new Interpreter(scanner, limits)
  const blocks = blocksOf(interpreter.read())
  const { info, fonts, margins, leftOut } = interpreter
  const saved = dateOf(groupsIn(info, 'revtim')[0]) ?? dateOf(groupsIn(info, 'creatim')[0])
  return {
    blocks,
    title: titleOf(info, fonts),
    ...datedBy(statedDate(blocksOf(margins.flat())), saved),
    warnings: [...(scanner.isCutShort ? [{ message: CUT_SHORT }] : []), ...leftOut.warnings()],
  }
}
