import type { ParagraphFormat } from '../word/paragraphs.ts'
import type { Fonts } from './fonts.ts'
import { type Group, groupsIn, valueIn } from './scanner.ts'

const MAX_STYLE_DEPTH = 20
const OTHER_KINDS = new Set(['cs', 'ds', 'ts'])

/** The name and outline level of each paragraph style. All else that a style says is repeated in its paragraphs. */
export function stylesOf(sheet: Group, fonts: Fonts): Map<string, ParagraphFormat> {
  const definitions = groupsIn(sheet).filter(({ name }) => !OTHER_KINDS.has(name))
  const styles = new Map(
    definitions.map((style) => {
      // Aliases follow the name, as in "heading 1,h1;".
      const styleName = fonts.textOf(style).split(/[,;]/)[0]?.trim().toLowerCase() ?? ''
      const level = /^heading (\d)$/.exec(styleName)?.[1]
      const outline = valueIn(style, 'outlinelevel') ?? (level ? Number(level) - 1 : undefined)
      return [valueIn(style, 's') ?? 0, { styleName, outline, parent: valueIn(style, 'sbasedon') }]
    }),
  )
  function outlineOf(number: number | undefined, depth: number): number | undefined {
    const style = number === undefined || depth > MAX_STYLE_DEPTH ? undefined : styles.get(number)
    return style && (style.outline ?? outlineOf(style.parent, depth + 1))
  }
  return new Map(
    [...styles].map(([number, { styleName }]) => [String(number), { styleName, outline: outlineOf(number, 0) }]),
  )
}
