import { BlockText, type PlacedText } from '../../../../src/document/block-text.ts'
import type { Block, Code } from '../../../../src/document/document.ts'
import type { Style } from '../page.ts'
import { runsOf } from '../statistics.ts'
import type { Grid } from './grid.ts'
import { isHeading, Outline, splitNumber } from './headings.ts'
import type { Hyphens } from './hyphens.ts'
import type { Line } from './lines.ts'
import { ListDepths } from './list-depths.ts'
import type { Run } from './paragraphs.ts'
import { carriesOn, tableFrom } from './table-blocks.ts'

/** `opening` is the first line without its label. */
function textOf(lines: readonly Line[], opening: string, hyphens: Hyphens): PlacedText {
  const text = new BlockText()
  for (const [index, line] of lines.entries()) {
    const own = index === 0 ? opening : line.text
    const tidy = line.listed ? own.replace(/ ?(?:[.·…_] ?){4,}/, ' … ') : own
    const next = lines[index + 1]
    text.add(next ? hyphens.leadInto(tidy, next.text) : tidy, { page: line.frame.page })
  }
  return text.build()
}

function codeOf(lines: readonly Line[]): Code {
  const text = new BlockText()
  for (const line of lines) text.add(line.text, { page: line.frame.page }).breakLine()
  return { kind: 'code', ...text.build() }
}

/** Names what each run is. */
export function blocksOf(parts: readonly (Run | Grid)[], body: Style, hyphens: Hyphens): Block[] {
  const outline = new Outline()
  const depths = new ListDepths()
  const isCode = (part: Run | Grid): boolean =>
    part.kind === 'run' && !body.mono && part.lines.every(({ mono, tag }) => mono && !tag?.heading)
  const groups = runsOf(parts, (part, last, [first]) =>
    part.kind === 'grid' ? last.kind === 'grid' && carriesOn(last, part, first as Grid) : isCode(part) && isCode(last),
  )

  function blockOf(run: Run, index: number): Block {
    const { lines } = run
    const [line] = lines
    if (run.isNote) return { kind: 'paragraph', ...textOf(lines, line.text, hyphens) }
    if (isHeading(run, groups[index - 1]?.at(-1), groups[index + 1]?.[0], body)) {
      const { label, rest } = splitNumber(line)
      depths.reset()
      return {
        kind: 'heading',
        level: outline.levelOf(line, label),
        ...(label && { label }),
        ...textOf(lines, rest, hyphens),
      }
    }
    if (line.marker && !lines.some(({ listed }) => listed)) {
      const { label, rest } = line.marker
      return { kind: 'item', depth: depths.depthOf(line), ...(label && { label }), ...textOf(lines, rest, hyphens) }
    }
    depths.interrupt(line)
    return { kind: 'paragraph', ...textOf(lines, line.text, hyphens) }
  }

  return groups
    .flatMap((group, index): Block[] => {
      const [first] = group as [Run | Grid]
      if (first.kind === 'grid') return tableFrom(group as Grid[], hyphens)
      return [isCode(first) ? codeOf((group as Run[]).flatMap(({ lines }) => lines)) : blockOf(first, index)]
    })
    .filter(({ text }) => text !== '')
}
