import { readsAsHeading } from '../structure/headings.ts'
import type { Piece, Prose } from '../structure/piece.ts'
import { Runs } from '../structure/runs.ts'

export interface ReadSlide {
  readonly page: number
  /** The type of its layout, such as "title" or "secHead". */
  readonly layout?: string
  readonly title?: Prose
  readonly pieces: readonly Piece[]
  readonly notes: readonly Piece[]
}

/** As in "Refunds (cont.)", "Refunds - continued" and "Refunds (2 of 3)". */
const CONTINUED = /[ ,:–—-]*(?:\(cont(?:inued|['’]?d)?\.?\)|\bcont(?:inued|['’]?d\.?|\.)|\(\d+ ?(?:\/|of) ?\d+\))$/i
/** PowerPoint's titles are short; this only bounds the work on one that is not. */
const MAX_TITLE_LENGTH = 240

const topicOf = ({ words }: Prose): string => words.text.slice(0, MAX_TITLE_LENGTH).replace(CONTINUED, '').toLowerCase()

/** A title such as "Managers must approve every refund" says something, which a heading could not. */
const isStatement = ({ words: { text } }: Prose): boolean =>
  !readsAsHeading(text.replace(/[:!]/g, '')) && !text.endsWith('?')

function heading(text: string, level: number, page: number): Prose {
  const runs = new Runs()
  runs.add(text, {}, { page })
  return runs.build({ level })
}

/**
 * Puts each slide under a heading: its title, or else its number. A slide that repeats the last title goes on under
 * it, so that steps which run over several slides stay one list; the notes of those slides follow the last of them.
 */
export function piecesOfSlides(slides: readonly ReadSlide[]): Piece[] {
  const sections: {
    heading?: Prose
    level: number
    topic?: string
    pieces: (readonly Piece[])[]
    notes: ReadSlide[]
  }[] = []
  let isInSection = false
  for (const [index, slide] of slides.entries()) {
    const { page, layout, title, pieces, notes } = slide
    if (!title && pieces.length + notes.length === 0) continue
    const isCover = index === 0 && layout === 'title'
    const isDivider = layout === 'secHead'
    const level = isCover ? 0 : isDivider || !isInSection ? 1 : 2
    isInSection ||= isDivider
    const topic = title && topicOf(title)
    if (!topic || topic !== sections.at(-1)?.topic) {
      const isHeading = title && !isStatement(title)
      // A first heading would be taken for the title of the whole.
      const numbered = sections.length > 0 ? heading(`Slide ${page}`, level, page) : undefined
      const own = isHeading ? { ...title, level } : numbered
      sections.push({ heading: own, level, topic, pieces: title && !isHeading ? [[title]] : [], notes: [] })
    }
    sections.at(-1)?.pieces.push(pieces)
    if (notes.length > 0) sections.at(-1)?.notes.push(slide)
  }
  return sections.flatMap(({ heading: own, level, pieces, notes }) => [
    ...(own ? [own] : []),
    ...pieces.flat(),
    ...notes.slice(0, 1).map(({ page }) => heading('Speaker notes', level + 1, page)),
    ...notes.flatMap((slide) => slide.notes),
  ])
}
