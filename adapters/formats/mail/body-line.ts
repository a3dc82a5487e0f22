/** A line of a body, without its quotation marks. */
export interface BodyLine {
  readonly text: string
  /** How many levels of quotation it stands in. */
  readonly depth: number
}

/** "> 500 euros: the director approves" is a comparison. */
const COMPARISON = /^>=? ?[\p{Sc}\d](?!\d?[.)] )/u

/** Takes the `>` marks off each line, and adds them to its depth. */
export function withoutQuoteMarks<L extends BodyLine>(lines: readonly L[]): L[] {
  const isQuoted = (text = ''): boolean => text.startsWith('>') && !COMPARISON.test(text)
  return lines.map((line, at) => {
    const hasMarks = [at - 1, at, at + 1].some((near) => isQuoted(lines[near]?.text))
    const marks = hasMarks ? (/^(?:> ?)*/.exec(line.text)?.[0] ?? '') : ''
    return { ...line, text: line.text.slice(marks.length), depth: line.depth + marks.replaceAll(' ', '').length }
  })
}

/** Only `content` is read for rules. */
export type Role = 'content' | 'headers' | 'quoted' | 'signature' | 'disclaimer'
