import { statedDate } from './dates.ts'
import type { Document, Reading } from './document.ts'

/** Gives a reading its title and date: what the page shows, else the metadata. The file's name is the last title. */
export function documentOf({ blocks, title, date }: Reading, fileName: string): Document {
  const [first] = blocks
  const headings = blocks.filter((block) => block.kind === 'heading')
  const isTitle = first?.kind === 'heading' && headings.every((other) => other === first || other.level > first.level)
  const opening = first?.kind === 'heading' ? first.text : undefined
  const best = statedDate(blocks) ?? date
  return {
    title: (isTitle ? opening : title) || opening || fileName.replace(/\.[^.]+$/, '').replace(/[-_]+/g, ' '),
    ...(best && { date: best }),
    blocks,
  }
}
