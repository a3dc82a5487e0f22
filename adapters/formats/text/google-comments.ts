const COMMENT = /^\[([a-z]{1,2})\](?=\S)/gm
const MARK = /\[([a-z]{1,2})\](?!\p{L})/gu

/**
 * Google Docs saves a comment in plain text as "[a]" after the words that it is on, and again, with its text, after the
 * end of the document. Both are left out. Lines keep their numbers.
 */
export function withoutGoogleComments(text: string): string {
  const start = text.search(/^\[a\]\S/m)
  const body = text.slice(0, Math.max(start, 0))
  if (!/\S ?\[a\](?!\p{L})/u.test(body)) return text
  const names = new Set(Array.from(text.slice(start).matchAll(COMMENT), ([, name]) => name))
  return body.replace(MARK, (mark, name) => (names.has(name) ? '' : mark))
}
