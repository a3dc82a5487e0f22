import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { compose } from '../../bench/corpus/compose.js'
import { writeCorpus } from '../../bench/corpus/corpus.js'
import { SAVE_AS } from '../../bench/corpus/save-as.js'
import { analyse } from '../../workers/analysis/analyse.ts'
import { BUILT_IN } from '../../workers/analysis/toolkit.ts'
import { tempFolder } from '../support/folders.ts'

function filesOf(seed) {
  const shelf = join(writeCorpus(tempFolder(), { seed }, 9), 'shelf-0')
  return readdirSync(shelf).map((name) => readFileSync(join(shelf, name), 'base64'))
}

test('a seed gives the same bytes each time, and no two documents are alike', () => {
  expect(filesOf(1)).toEqual(filesOf(1))
  expect(new Set([...filesOf(1), ...filesOf(2)]).size).toBe(18)
})

test.each([0, 1, 2])('generated document %i gives the same DNA in each format', async (number) => {
  const all = []
  for (const [format, save] of Object.entries(SAVE_AS)) {
    const file = { name: `procedure.${format}`, bytes: Buffer.from(save(compose(1, number))) }
    all.push(JSON.parse((await analyse(BUILT_IN, file, 'rules')).chunk).dna)
  }
  expect(all[0].tasks.length).toBeGreaterThan(10)
  expect(all).toEqual([all[0], all[0], all[0]])
})
