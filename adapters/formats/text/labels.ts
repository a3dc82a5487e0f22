export interface Labelled {
  /** Absent for a bullet. */
  readonly label?: string
  /** Labels of one style are siblings: "1." and "2.", but not "1." and "(a)". */
  readonly style: string
  readonly rest: string
}

const BULLET = /^(?:[•●○◦▪■‣∙·➢►✓\ue000-\uf8ff]\s*|[-*–o]\s+)(?=\S)/
/** A box starts an item as a bullet does, but stays in its text: whether it is ticked is part of what the item says. */
const BOX = /^(?:[☐☑☒□]|\[[ xX]\](?= ))\s*[^\s☐☑☒□]/
const COUNT = '(?:\\d{1,3}|[a-zA-Z]|[ivx]{2,5}|[IVX]{2,5})'
const QUANTITY = '(?:%|percent|million|billion|times|hours|days|weeks|months|years)(?![a-z])'
const OPENS_SENTENCE = '(?=[\\p{Lu}"“‘(\\[])'

const NUMBERS = [
  // "4.2", but not "2.5 million"
  `(\\d{1,3}(?:\\.\\d{1,3})+[.)]?)\\s+(?!${QUANTITY})`,
  // "(a)", "iv)"
  `(\\(?${COUNT}\\))\\s+`,
  // "3.", "b.", "IV.", but not "J. Smith"
  '((?:\\d{1,3}|[a-zA-HI]|[ivx]{2,5}|[IVX]{2,5})\\.)\\s+(?![A-Z]\\.)',
  // "BR-7", "REQ-SEC-1.2:", but not "ISO-9001 Audits" or "BR-7 applies"
  `(?!(?:ISO|IEC|RFC|COVID|SHA|AES|UTF)-)((?:[A-Z]{2,5}-){1,2}\\d{1,4}(?:\\.\\d{1,3})*[.:)]?)\\s+(?:[-–—]\\s+)?${OPENS_SENTENCE}`,
  // "Step 1:", "Article IV -", but not "Step 1 is optional"
  `((?:Step|STEP|Rule|RULE|Article|ARTICLE|Section|SECTION|Clause) (?:\\d{1,3}(?:\\.\\d{1,3})*|[IVX]{1,5})(?:[.:)]|(?= [-–—] )))\\s+(?:[-–—]\\s+)?${OPENS_SENTENCE}`,
]
const NUMBER = new RegExp(`^(?:${NUMBERS.join('|')})(?=\\S)`, 'u')

/** What only a heading is numbered with: "4 Approval", "A.1 Forms", "Appendix B: Forms", "Step 2 Review". */
const HEADING_NUMBER =
  /^(\d{1,2}(?= \p{Lu})|[A-Z](?:\.\d{1,2})+\.?|[A-Z]\.|(?:Step|Section|Article|Part|Chapter|Appendix|Annex|STEP|SECTION|ARTICLE|PART|CHAPTER|APPENDIX|ANNEX) (?:\d{1,3}(?:\.\d{1,3})*|[IVX]{1,5}|[A-Z])[.:)]?) (?:[-–—] )?(?=[^\s\p{Ll}])/u

export function styleOf(label: string): string {
  return label
    .replace(/\d+/g, '1')
    .replace(/(?<=1\.1)\.$/, '')
    .replace(/\b[ivx]{2,}\b|\b[a-z]\b/, (count) => (count.length > 1 ? 'i' : 'a'))
    .replace(/\b[IVX]{2,}\b|\b[A-Z]\b/, (count) => (count.length > 1 ? 'I' : 'A'))
}

function numbered(pattern: RegExp, line: string): Labelled | undefined {
  const [typed, ...groups] = pattern.exec(line) ?? []
  const label = groups.find(Boolean)
  return typed && label ? { label, style: styleOf(label), rest: line.slice(typed.length) } : undefined
}

/** Splits off the bullet or number that a line starts with. */
export function splitLabel(line: string): Labelled | undefined {
  if (BOX.test(line)) return { style: '☐', rest: line }
  const bullet = BULLET.exec(line)?.[0]
  return bullet ? { style: bullet.trim(), rest: line.slice(bullet.length) } : numbered(NUMBER, line)
}

export const splitHeadingLabel = (line: string): Labelled | undefined =>
  numbered(NUMBER, line) ?? numbered(HEADING_NUMBER, line)

/** The depth of items whose indentation is unknown: a new style of label nests, and one seen before returns to it. */
export class Nesting {
  readonly #styles: string[] = []
  readonly #lastLetters = new Map<string, number>()

  /** With its label, "(i)" is known for a letter after "(h)" and for a numeral elsewhere. */
  depthOf(style: string, label = ''): number {
    const own = /^\(?[a-z][.)]$/i.test(label) ? this.#letterOrNumeral(style, label) : style
    const known = this.#styles.indexOf(own)
    if (known < 0) this.#styles.push(own)
    else this.#styles.length = known + 1
    return this.#styles.length - 1
  }

  #letterOrNumeral(style: string, label: string): string {
    const letter = label.charCodeAt(label.length - 2)
    if (/[ivx]/i.test(label) && this.#lastLetters.get(style) !== letter - 1) {
      return style.replace('a', 'i').replace('A', 'I')
    }
    this.#lastLetters.set(style, letter)
    return style
  }

  reset(): void {
    this.#styles.length = 0
  }
}
