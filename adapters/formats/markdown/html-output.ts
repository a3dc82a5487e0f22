const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }

export const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (mark) => ESCAPES[mark] ?? mark)

/** HTML whose lines are kept level with those of its source. */
export class HtmlOutput {
  readonly #parts: string[] = []
  #line = 1

  /** With a `line`, goes down to it first. */
  write(html: string, line = 0): void {
    if (line > this.#line) this.write('\n'.repeat(line - this.#line))
    this.#parts.push(html)
    for (let at = html.indexOf('\n'); at >= 0; at = html.indexOf('\n', at + 1)) this.#line++
  }

  toString(): string {
    return this.#parts.join('')
  }
}
