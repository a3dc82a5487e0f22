interface Field {
  instruction: string
  hasResult: boolean
}

const DEEPEST = 20

/** The fields that are open at a point in the text. Each is an instruction, and then the result that Word shows. */
export class Fields {
  #open: Field[] = []

  begin(): void {
    if (this.#open.push({ instruction: '', hasResult: false }) > DEEPEST) this.#open.shift()
  }

  instruct(text: string): void {
    const field = this.#open.at(-1)
    if (field && field.instruction.length < 100) field.instruction += text
  }

  separate(): void {
    const field = this.#open.at(-1)
    if (field) field.hasResult = true
  }

  end(): void {
    this.#open.pop()
  }

  get inInstruction(): boolean {
    return this.#open.some(({ hasResult }) => !hasResult)
  }

  get inNoteMark(): boolean {
    return this.#within(/^\s*NOTEREF\b/)
  }

  get inChoice(): boolean {
    return this.#within(/^\s*FORM(?:CHECKBOX|DROPDOWN)\b/)
  }

  get inLink(): boolean {
    return this.#within(/^\s*(?:TOC|INDEX|HYPERLINK\s+\\l)\b/)
  }

  #within(pattern: RegExp): boolean {
    return this.#open.some(({ instruction }) => pattern.test(instruction))
  }

  /** A field that lacks its end must not take the rest of the document with it. */
  endParagraph(isHeading: boolean): void {
    if (this.#open.length > 0) this.#open = this.#open.filter(({ hasResult }) => hasResult && !isHeading)
  }
}
