import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { compose } from './compose.js'
import { SAVE_AS } from './save-as.js'

const FORMATS = Object.keys(SAVE_AS)

/** Writes document `number` of a corpus, with any `extra` blocks after its first two. */
export function writeDocument(folder, { seed, length }, number, extra = []) {
  const format = FORMATS[number % FORMATS.length]
  const shelf = join(folder, `shelf-${Math.floor(number / 250)}`)
  mkdirSync(shelf, { recursive: true })
  const blocks = compose(seed, number, length).toSpliced(2, 0, ...extra)
  writeFileSync(join(shelf, `procedure-${number + 1}.${format}`), SAVE_AS[format](blocks))
}

/** A third each of Markdown, DOCX and PDF. The same `{ seed, length }` gives the same bytes. */
export function writeCorpus(folder, recipe, count) {
  for (let number = 0; number < count; number++) writeDocument(folder, recipe, number)
  return folder
}
