export const lineEndsOf = (text: string): string => text.replace(/[^\n]+/g, '')

/** What a site generator would have taken out. */
const UNSHOWN = [
  // Liquid's comments, and its tags, which Jinja and Nunjucks share
  /\{%-? ?comment ?-?%\}(?:[^{]|\{(?!%-? ?(?:end)?comment)){0,20000}\{%-? ?endcomment ?-?%\}/g,
  // Hugo's shortcodes
  /\{\{[<%][^{}]{0,1000}[>%]\}\}/g,
  /\{%(?:[^%{]|%(?!\})|\{(?!%)){0,1000}%\}/g,
  // A variable in a link's address, where its spaces would undo the link
  /(?<=\]\([^\s()]{0,200})\{\{[^{}\n]{0,200}\}\}/g,
  // Attributes: {#id}, {: .note}
  /\{(?:: ?[.#]?|[.#])[a-z][^{}\n]{0,100}\}/gi,
  // The fences of containers, GitHub's alerts, and places for a table of contents
  /^ {0,3}:::+[ \w-]{0,30}$|\[!(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION)\]|^\[\[?_?TOC_?\]\]?$/gm,
]

/** MkDocs indents the text of a note, which would make it code. */
const ADMONITION = /^(?:!!!|\?\?\?\+?) \w.*((?:\n(?: {4}.*|\t.*|(?=\n))){0,500})/gm

const NOTE = /^ {0,3}(\[\^[\w-]{1,40}\]):[ \t]*/gm

/** Only the marks of notes that exist, since `[^0-9]` may be a field's pattern. */
function withoutNoteMarks(markdown: string): string {
  const marks = new Set(Array.from(markdown.matchAll(NOTE), ([, mark]) => mark))
  if (marks.size === 0) return markdown
  return markdown.replace(NOTE, '').replace(/\[\^[\w-]{1,40}\]/g, (mark) => (marks.has(mark) ? '' : mark))
}

/** Turns the common extensions into plain Markdown. Every line stays where it is. */
export function withoutExtensions(markdown: string): string {
  // An editor's non-breaking space after "#" or "-" would keep it from being markup.
  const spaced = markdown.replace(/[\u00a0\u202f]/g, ' ').replace(/[\ufeff\u200b]/g, '')
  return UNSHOWN.reduce((text, pattern) => text.replace(pattern, lineEndsOf), withoutNoteMarks(spaced)).replace(
    ADMONITION,
    (_, body: string) => body.replace(/^(?: {4}|\t)/gm, ''),
  )
}
