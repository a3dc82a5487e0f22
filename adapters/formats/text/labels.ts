export interface Labelled {
  /** Absent for a bullet. */
  readonly label?: string
  /** Labels of one style are siblings: "1." and "2.", but not "1." and "(a)". */
  readonly style: string
  readonly rest: string
}

const BULLET = /^([•●○◦▪■□‣∙·➢►✓\ue000-\uf8ff]\s*|[-*–o]\s+)(?=\S)/
const NUMBER =
  /^(\d{1,3}(?:\.\d{1,3})+\.?|\(?(?:\d{1,3}|[a-zA-Z]|[ivx]{2,4})\)|(?:\d{1,3}|[a-z]|[ivx]{2,4})\.)\s+(?=\S)/

/** Splits off the bullet or number that a line starts with. */
export function splitLabel(line: string): Labelled | undefined {
  const bullet = BULLET.exec(line)?.[0]
  if (bullet) return { style: bullet.trim(), rest: line.slice(bullet.length) }
  const [typed, label] = NUMBER.exec(line) ?? []
  if (!typed || !label) return undefined
  const style = label
    .replace(/\d+/g, '1')
    .replace(/[a-z]+/, 'a')
    .replace(/[A-Z]/, 'A')
  return { label, style, rest: line.slice(typed.length) }
}

/** The depth of items whose indentation is unknown: a new style of label nests, and one seen before returns to it. */
export class Nesting {
  #styles: string[] = []

  depthOf(style: string): number {
    const known = this.#styles.indexOf(style)
    this.#styles = known < 0 ? [...this.#styles, style] : this.#styles.slice(0, known + 1)
    return this.#styles.length - 1
  }

  reset(): void {
    this.#styles = []
  }
}
