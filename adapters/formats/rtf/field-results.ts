import { boxOf } from '../../../src/document/marks.ts'
import { symbolOf } from '../word/symbols.ts'
import type { Fonts } from './fonts.ts'
import { type Group, groupsIn, valueIn } from './scanner.ts'

const FORM_TYPES = { checkBox: 1, dropDown: 2 }
/** As a form field's result, it says that the default holds. */
const NO_RESULT = 25
const SYMBOL = /^\s*SYMBOL\s+(0x[\da-f]+|\d+)(?:.*\\f\s*"([^"]+)")?/i

/** An instruction may be cut into runs, each in a group of its own. */
export const instructionOf = (group: Group): string =>
  group.content
    .map((part) => {
      if (part.kind !== 'group') return part.kind === 'word' ? '' : part.text
      return part.name === 'formfield' || part.name === 'datafield' ? '' : instructionOf(part)
    })
    .join('')

/** Its settings stand in a further group, which has no name of its own. */
const formIn = (group: Group): Group | undefined =>
  group.name === 'formfield'
    ? (groupsIn(group).find((inner) => valueIn(inner, 'fftype')) ?? group)
    : groupsIn(group).map(formIn).find(Boolean)

/** What a field shows that has no result in the file: a check box, a drop-down list or a symbol. */
export function resultOf(instruction: Group, fonts: Fonts): string | undefined {
  const [, code, font] = SYMBOL.exec(instructionOf(instruction)) ?? []
  if (code) return symbolOf(Number(code), font)
  const form = formIn(instruction)
  const own = valueIn(form, 'ffres') ?? NO_RESULT
  const result = own === NO_RESULT ? (valueIn(form, 'ffdefres') ?? 0) : own
  const type = valueIn(form, 'fftype')
  if (type === FORM_TYPES.checkBox) return boxOf(result !== 0)
  return (type === FORM_TYPES.dropDown && fonts.textOf(groupsIn(form, 'ffl')[result])) || undefined
}
