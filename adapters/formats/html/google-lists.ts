import { formatCount } from '../structure/number-formats.ts'
import { formatNamed } from './html-list.ts'

const LIST_CLASS = /(?:^|\s)lst-(kix_[\w-]+)-(\d)(?:\s|$)/
const MARKER_RULE = /\.lst-(kix_[\w-]+-\d) ?> ?li::?before\s*$/
const CONTENT = /"([^"]*)"|counter\(lst-ctn-([\w-]+), ?([\w-]+)\)/g

/** A level of one of the document's lists. */
export interface GoogleLevel {
  readonly name: string
  readonly depth: number
}

export function googleLevelOf(classes: string | undefined): GoogleLevel | undefined {
  const [, list, depth] = LIST_CLASS.exec(classes ?? '') ?? []
  return list ? { name: `${list}-${depth}`, depth: Number(depth) } : undefined
}

/** Google Docs nests no lists. A class names the level of each, and the style sheet numbers its items with counters. */
export class GoogleLists {
  readonly #markers = new Map<string, string>()
  readonly #counts = new Map<string, number>()

  addRule(selector: string, body: string): void {
    const name = MARKER_RULE.exec(selector)?.[1]
    if (name && body.includes('counter(')) this.#markers.set(name, body)
  }

  /** The label of the item with this count, if the style sheet gives one. */
  labelOf({ name }: GoogleLevel, count: number): string | undefined {
    this.#counts.set(name, count)
    const parts = Array.from(
      this.#markers.get(name)?.matchAll(CONTENT) ?? [],
      ([, text, counter = '', style = '']) =>
        text?.replace(/\\([\da-f]{1,5}|0[\da-f]{5}) ?/gi, (_, code) =>
          String.fromCodePoint(Number.parseInt(code, 16)),
        ) ?? formatCount(this.#counts.get(counter) ?? 1, formatNamed(style)),
    )
    return parts.join('').trim() || undefined
  }
}
