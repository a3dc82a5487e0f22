export const lineEndsOf = (text: string): string => text.replace(/[^\n]+/g, '')

/** What a site generator would have taken out. */
const UNSHOWN = [
  // Liquid's comments, and its tags, which Jinja and Nunjucks share
  /\{%-? ?comment ?-?%\}(?:[^{]|\{(?!%-? ?(?:end)?comment)){0,20000}\{%-? ?endcomment ?-?%\}/g,
  // Hugo's shortcodes
  /\{\{[<%][^{}]{0,1000}[>%]\}\}/g,
  /\{%(?:[^%{]|%(?!\})|\{(?!%)){0,1000}%\}/g,
  // A variable in a link's address, where its spaces would undo the link
  /\{\{(?<=\]\([^\s()]{0,200}\{\{)[^{}\n]{0,200}\}\}/g,
  // Attributes: {#id}, {: .note}
  /\{(?:: ?[.#]?|[.#])[a-z][^{}\n]{0,100}\}/gi,
  // GitHub's alerts, and places for a table of contents
  /\[!(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION)\]|^\[\[?_?TOC_?\]\]?$/gm,
]

/** MkDocs indents the text of a note or a tab, which would make it code. */
const ADMONITION = /^(?:(?:!!!|\?\?\?\+?) \w[^"\n]*|=== (?="))(?:"(.*)")?.*((?:\n(?: {4}.*|\t.*|(?=\n))){0,500})/gm

/** Docusaurus, VuePress and MyST open a container with ":::tip Title", "::: tip" or ":::{tip}". */
const LOOSE_FENCE = /^([ \t>]*:{3,})[ \t]*\{?([a-z][\w-]*)\}?(?:[ \t]+(\S.*)?)?$/gim

const labelOf = (title = ''): string => (title ? `[${title.trimEnd().replace(/[[\]\\]/g, '\\$&')}]` : '')

/** Turns the common extensions into Markdown with directives. Every line stays where it is. */
export function withoutExtensions(markdown: string): string {
  // An editor's non-breaking space after "#" or "-" would keep it from being markup.
  const spaced = markdown.replace(/[\u00a0\u202f]/g, ' ').replace(/[\ufeff\u200b]/g, '')
  return UNSHOWN.reduce((text, pattern) => text.replace(pattern, lineEndsOf), spaced)
    .replace(LOOSE_FENCE, (_, fence: string, name: string, title?: string) => fence + name + labelOf(title))
    .replace(
      ADMONITION,
      (_, title: string | undefined, body: string) =>
        (title ? `::note${labelOf(title)}` : '') + body.replace(/^(?: {4}|\t)/gm, ''),
    )
}
