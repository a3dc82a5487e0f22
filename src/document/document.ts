/** Where text stands in its file: a line for text formats, a page for PDF. Both count from 1. */
export interface Position {
  readonly line?: number
  readonly page?: number
}

interface BlockBase extends Position {
  /** The words without markup. A line feed in it ends a sentence. */
  readonly text: string
  /** The offsets in `text` from which it stands on another line or page, in order. */
  readonly breaks?: readonly (Position & { readonly offset: number })[]
}

export interface Heading extends BlockBase {
  readonly kind: 'heading'
  /** From 1. */
  readonly level: number
  /** Its number as shown, such as "4.2". */
  readonly label?: string
}

export interface Paragraph extends BlockBase {
  readonly kind: 'paragraph'
}

export interface ListItem extends BlockBase {
  readonly kind: 'item'
  /** From 0. */
  readonly depth: number
  /** Its number as shown, such as "3." or "(a)". A bullet has none. */
  readonly label?: string
}

/** `text` is the rows, one a line, with " | " between cells. */
export interface Table extends BlockBase {
  readonly kind: 'table'
  readonly rows: readonly (readonly string[])[]
}

export interface Code extends BlockBase {
  readonly kind: 'code'
  readonly language?: string
}

export type Block = Heading | Paragraph | ListItem | Table | Code

/** What every format is read into. Blocks are in reading order; heading levels and list depths give the tree. */
export interface Document {
  readonly title: string
  /** ISO 8601: the date that the document states, else the one in its metadata. */
  readonly date?: string
  readonly blocks: readonly Block[]
}

export interface Warning extends Position {
  readonly message: string
}

/** What a reader makes of a file. Title and date are those of its metadata, if it has any. */
export interface Reading {
  readonly blocks: readonly Block[]
  readonly title?: string
  readonly date?: string
  /** Whether an author wrote that date, as in front matter or a page header. Otherwise software recorded it. */
  readonly statesDate?: boolean
  readonly warnings?: readonly Warning[]
}
