import { attribute, child, children, descendants, type Element, isOn, numberOf, setting } from '../containers/xml.ts'
import { LEVELS, type Level, type List } from '../word/numbering.ts'
import { indentOf } from './styles.ts'

function levelOf(level: Element): Level {
  // A format such as "001, 002, 003" comes wrapped in a choice for newer versions of Word.
  const [format] = descendants(level, 'numFmt')
  return {
    start: numberOf(setting(level, 'start')) ?? 0,
    format: attribute(format, 'format')?.split(',')[0] ?? attribute(format, 'val') ?? 'decimal',
    pattern: setting(level, 'lvlText') ?? '',
    legal: isOn(child(level, 'isLgl')),
    restartBelow: numberOf(setting(level, 'lvlRestart')),
    indent: indentOf(child(level, 'pPr')),
    style: setting(level, 'pStyle'),
  }
}

const byIndex = (elements: readonly Element[]): (Element | undefined)[] =>
  Array.from({ length: LEVELS }, (_, index) => elements.find((other) => numberOf(attribute(other, 'ilvl')) === index))

/** The lists of numbering.xml, by the id that paragraphs name them with. */
export function listsOf(part: Element | undefined): Map<string, List> {
  const definitions = children(part, 'abstractNum')
  const byId = new Map(definitions.map((definition) => [attribute(definition, 'abstractNumId'), definition]))
  const byStyle = new Map(definitions.map((definition) => [setting(definition, 'styleLink') ?? '', definition]))
  const levelsOf = new Map(
    definitions.map((other) => [other, byIndex(children(other, 'lvl')).map((level) => level && levelOf(level))]),
  )
  const lists = new Map<string, List>()
  for (const list of children(part, 'num')) {
    const own = byId.get(setting(list, 'abstractNumId'))
    const link = setting(own, 'numStyleLink')
    const definition = (link ? byStyle.get(link) : undefined) ?? own
    if (!definition) continue
    const restarts = new Map<number, number>()
    const levels = byIndex(children(list, 'lvlOverride')).map((override, index) => {
      const [start, replacement] = [numberOf(setting(override, 'startOverride')), child(override, 'lvl')]
      const level = replacement ? levelOf(replacement) : levelsOf.get(definition)?.[index]
      if (start !== undefined) restarts.set(index, start)
      return level && start !== undefined ? { ...level, start } : level
    })
    const series = attribute(definition, 'abstractNumId') ?? ''
    lists.set(attribute(list, 'numId') ?? '0', { series, levels, restarts })
  }
  // The id 0 takes a paragraph out of its style's list.
  lists.delete('0')
  return lists
}
