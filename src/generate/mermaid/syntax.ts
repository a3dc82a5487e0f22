import { oneLine } from '../syntax/one-line.ts'

const code = (mark: string): string => `#${mark.codePointAt(0)};`

/**
 * A quoted label that Mermaid shows as it is. Its lexer takes any line with "direction LR" for that statement,
 * quotes or not.
 */
export const label = (text: string, longest = 160): string =>
  `"${oneLine(text, longest).replace(/[^\w ,.:'?/\u0080-\u{10ffff}]|:(?! )|(?<![a-z\d])_|_(?![a-z\d])|(?<=direction) |(?<=^\d+|www)\./giu, code) || ' '}"`

/** Mermaid obeys a `%%{…}%%` directive wherever it stands, in a comment too. */
export const comment = (text: string): string => `%% ${oneLine(text).replace(/%(?=[%{])/g, '% ')}`

/** Lines that must stay in one diagram. */
export interface Piece {
  readonly lines: readonly string[]
  readonly edges: number
}

// By default Mermaid refuses a diagram of over 50,000 characters or 500 edges.
const MAX_CHARACTERS = 40_000
const MAX_EDGES = 400

/** Fills one diagram after another with at most `most` pieces. */
export function paged<P extends Piece>(pieces: readonly P[], most: number): P[][] {
  const pages: P[][] = []
  let [characters, edges] = [0, 0]
  for (const piece of pieces) {
    const size = piece.lines.reduce((sum, line) => sum + line.length + 3, 0)
    characters += size
    edges += piece.edges
    const page = pages.at(-1)
    if (page && page.length < most && characters <= MAX_CHARACTERS && edges <= MAX_EDGES) page.push(piece)
    else {
      pages.push([piece])
      characters = size
      edges = piece.edges
    }
  }
  return pages
}

export const fenced = (kind: string, lines: readonly string[]): string =>
  ['```mermaid', kind, ...lines.map((line) => `  ${line}`), '```'].join('\n')
