import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { compose } from '../../bench/corpus/compose.js'
import { writeCorpus } from '../../bench/corpus/corpus.js'
import { SAVE_AS } from '../../bench/corpus/save-as.js'
import { tempFolder } from '../support/folders.ts'
import { dnaOfFile } from '../support/notations.ts'

function filesOf(seed) {
  const folder = join(writeCorpus(tempFolder(), { seed }, 9), 'shelf-0')
  return readdirSync(folder).map((name) => readFileSync(join(folder, name), 'base64'))
}

test('a seed gives the same bytes each time, and no two documents are alike', () => {
  expect(filesOf(1)).toEqual(filesOf(1))
  expect(new Set([...filesOf(1), ...filesOf(2)]).size).toBe(18)
})

test.each([0, 1, 2])('generated document %i gives the same DNA in each format', async (number) => {
  const all = []
  for (const [format, save] of Object.entries(SAVE_AS))
    all.push(await dnaOfFile(`procedure.${format}`, save(compose(1, number))))
  expect(all[0].tasks.length).toBeGreaterThan(10)
  expect(all).toEqual([all[0], all[0], all[0]])
})
