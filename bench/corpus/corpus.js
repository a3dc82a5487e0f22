import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { compose } from './compose.js'
import { SAVE_AS } from './save-as.js'

const FORMATS = Object.keys(SAVE_AS)

/** Writes document `number` of a corpus, with any `extra` blocks after its first two. Returns its path. */
export function writeDocument(folder, { seed, length }, number, extra = []) {
  const format = FORMATS[number % FORMATS.length]
  const file = join(folder, `shelf-${Math.floor(number / 250)}`, `procedure-${number + 1}.${format}`)
  mkdirSync(dirname(file), { recursive: true })
  const blocks = compose(seed, number, length).toSpliced(2, 0, ...extra)
  writeFileSync(file, SAVE_AS[format](blocks))
  return file
}

/** A third each of Markdown, DOCX and PDF. The same `{ seed, length }` gives the same bytes. */
export function writeCorpus(folder, recipe, count) {
  for (let number = 0; number < count; number++) writeDocument(folder, recipe, number)
  return folder
}
