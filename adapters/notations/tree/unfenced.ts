/** A fence at the margin, which YAML and JSON cannot have, with the text before it, the data in it, and the rest. */
const FENCED = /^((?:(?!```|~~~)[^\n]*\n){0,20}(```+|~~~+)[\w -]*\n)(.*?)(\n\2\s.*|\n\2)?$/s

/** A file that was saved from a chat or a wiki with its code fence. All around the data is blanked, to keep offsets. */
export function unfenced(text: string): string {
  const [, before, , inner, after = ''] = FENCED.exec(text) ?? []
  const blank = (words: string): string => words.replace(/[^\n]/g, ' ')
  // With a second block, or keys before the first, it is not plain which part is meant.
  const isSole = before !== undefined && !/^\w+: \S/m.test(before) && !/\n(?:```|~~~)/.test(after.slice(1))
  return isSole ? blank(before) + inner + blank(after) : text
}
