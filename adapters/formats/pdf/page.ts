/** In points from the top left corner of the page, turned so that its text is upright. */
export interface Box {
  readonly left: number
  readonly top: number
  readonly right: number
  readonly bottom: number
}

export interface Style {
  readonly size: number
  readonly bold: boolean
  readonly italic: boolean
  readonly mono: boolean
}

export interface TaggedCell {
  readonly table: number
  readonly row: number
  readonly column: number
}

/** What a tagged PDF says of one paragraph. Its words share the object. */
export interface Tag {
  readonly heading?: number
  /** Present in a list item. */
  readonly depth?: number
  readonly cell?: TaggedCell
  readonly role?: 'contents' | 'note' | 'caption'
}

/** A word, or the part of one that is set in one style. */
export interface Word extends Box, Style {
  readonly text: string
  readonly baseline: number
  /** Its place in the order of drawing, which is often the order of reading. */
  readonly order: number
  /** Whether white space was drawn or implied before it. */
  readonly spaced: boolean
  /** Whether the gap before it holds no space, on a page that draws its spaces: a tab, or the edge of a cell. */
  readonly tabbed: boolean
  /** Whether it runs across the page's other text, as a narrow column's title may. */
  readonly turned: boolean
  /** Whether the file marks it as no part of the content. */
  readonly artifact: boolean
  readonly tag: Tag | undefined
}

/** A path that is small enough to be a check box, a radio button or the mark in one. */
export interface Shape extends Box {
  readonly figure: 'square' | 'round' | 'mark'
  /** How many slanting lines it has: two for a tick. */
  readonly slants: number
  readonly stroked: boolean
  readonly fill: 'none' | 'pale' | 'dark'
}

export interface Drawing {
  /** Level and upright lines. */
  readonly rules: readonly Box[]
  /** Filled rectangles. */
  readonly shades: readonly Box[]
  /** Shapes small enough to be bullets. */
  readonly dots: readonly Box[]
}

/** What PDFium and OCR both make of a page. */
export interface Page extends Drawing {
  readonly number: number
  readonly width: number
  readonly height: number
  readonly words: readonly Word[]
}

export const widthOf = (box: Box): number => box.right - box.left
export const heightOf = (box: Box): number => box.bottom - box.top
export const centreOf = (box: Box): number => (box.left + box.right) / 2
export const middleOf = (box: Box): number => (box.top + box.bottom) / 2

export function boxAround(boxes: readonly Box[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity]
  for (const box of boxes) {
    if (box.left < left) left = box.left
    if (box.top < top) top = box.top
    if (box.right > right) right = box.right
    if (box.bottom > bottom) bottom = box.bottom
  }
  return { left, top, right, bottom }
}

export const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/
