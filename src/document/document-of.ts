import { statedDate } from './dates.ts'
import type { Document, Reading } from './document.ts'

/** Gives a reading its title and date: what the page shows, else the metadata. The file's name is the last title. */
export function documentOf({ blocks, title, date, statesDate }: Reading, fileName: string): Document {
  const [first] = blocks
  const headings = blocks.filter((block) => block.kind === 'heading')
  // A logo's caption or a reference number may stand above the title.
  const top = blocks.slice(0, 3).find((block) => block.kind === 'heading')
  const isAlone = top && headings.every((other) => other === top || other.level > top.level)
  const isTitle = isAlone && (top === first || (top.level === 1 && headings.length > 1))
  const opening = first?.kind === 'heading' ? first.text : undefined
  const best = statedDate(blocks, statesDate ? date : undefined) ?? date
  return {
    title: (isTitle ? top.text : title) || opening || fileName.replace(/\.[^.]+$/, '').replace(/[-_]+/g, ' '),
    ...(best && { date: best }),
    blocks,
  }
}
