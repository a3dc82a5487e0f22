import { inert } from '../../base/inert.ts'

/** Markup. Anything else that is put into a template is text, and is escaped. */
export class Html {
  readonly markup: string

  constructor(markup: string) {
    this.markup = markup
  }
}

export type Content = Html | string | number | false | undefined | readonly Content[]

function render(content: Content): string {
  if (content instanceof Html) return content.markup
  if (Array.isArray(content)) return content.map(render).join('')
  return content === false || content === undefined
    ? ''
    : inert(String(content).replace(/\r\n?/g, '\n')).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)
}

export const html = (literals: TemplateStringsArray, ...contents: Content[]): Html =>
  new Html(literals.map((literal, index) => literal + render(contents[index])).join(''))
