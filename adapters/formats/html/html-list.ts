import { formatCount } from '../structure/number-formats.ts'
import type { Attributes } from './elements.ts'

const FORMATS = new Map(
  Object.entries({
    a: 'lowerLetter',
    A: 'upperLetter',
    i: 'lowerRoman',
    I: 'upperRoman',
    'lower-alpha': 'lowerLetter',
    'lower-latin': 'lowerLetter',
    'upper-alpha': 'upperLetter',
    'upper-latin': 'upperLetter',
    'lower-roman': 'lowerRoman',
    'upper-roman': 'upperRoman',
    'decimal-leading-zero': 'decimalZero',
    none: 'none',
  }),
)

export const formatNamed = (style: string): string => FORMATS.get(style) ?? 'decimal'

export function countOf(text: string | undefined): number | undefined {
  return text && /^\s*\d{1,9}\s*$/.test(text) ? Number(text) : undefined
}

/** Numbers the items of one list as a browser does. */
export class HtmlList {
  readonly #format: string
  readonly #delimiter: string
  #next: number

  constructor(name: string, { start, type, style = '', 'data-delimiter': delimiter = '.' }: Attributes) {
    const stated = /list-style(?:-type)?:\s*([\w-]+)/.exec(style)?.[1] ?? type ?? ''
    this.#format = name === 'ol' ? formatNamed(stated) : 'none'
    this.#delimiter = delimiter
    this.#next = countOf(start) ?? 1
  }

  /** That of the last item. */
  get count(): number {
    return this.#next - 1
  }

  labelOf({ value }: Attributes): string | undefined {
    const count = countOf(value) ?? this.#next
    this.#next = count + 1
    return this.#format === 'none' ? undefined : formatCount(count, this.#format) + this.#delimiter
  }
}
