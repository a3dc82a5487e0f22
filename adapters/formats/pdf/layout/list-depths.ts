import type { Line } from './lines.ts'

interface Level {
  readonly left: number
  readonly textLeft: number
  readonly style: string
}

/** The depth of list items: by indentation, and where that is the same, by the style of their labels. */
export class ListDepths {
  #levels: Level[] = []
  #origin = 0
  #frame: Line['frame'] | undefined

  depthOf(line: Line): number {
    const { left, textLeft, style } = this.#levelOf(line)
    const slack = line.size * 0.45
    // Numbers are often set flush right, so that "10." starts further left than "9.".
    const isLevel = (level: Level): boolean =>
      Math.abs(level.left - left) < slack || Math.abs(level.textLeft - textLeft) < slack / 2
    const sibling = this.#levels.findLastIndex((level) => isLevel(level) && level.style === style)
    const isOuter = (level: Level): boolean =>
      isLevel(level)
        ? /\w/.test(level.style) && /\w/.test(style) && !isOuterStyle(style, level.style)
        : level.left < left
    this.#levels = sibling >= 0 ? this.#levels.slice(0, sibling) : this.#levels.filter(isOuter)
    const depth = this.#levels.push({ left, textLeft, style }) - 1
    return line.tag?.depth || depth
  }

  /** A paragraph ends the lists that it is not indented into. */
  interrupt(line: Line): void {
    const { left } = this.#levelOf(line)
    this.#levels = this.#levels.filter(
      (level) => level.left < left - line.size * 0.45 && level.textLeft < left + line.size,
    )
  }

  reset(): void {
    this.#levels = []
  }

  /** A list keeps its place from page to page, but moves with the column. */
  #levelOf({ frame, left, marker }: Line): Level {
    const shift = frame.left - (this.#frame ?? frame).left
    if (Math.abs(shift) > 100) this.#origin += shift
    this.#frame = frame
    return {
      left: left - this.#origin,
      textLeft: (marker?.textLeft ?? left) - this.#origin,
      style: marker?.style ?? '•',
    }
  }
}

/** "5." stands above "4.2", even if no "4." came before. */
const isOuterStyle = (style: string, other: string): boolean => other.startsWith(style) && other.length > style.length
