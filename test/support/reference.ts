import { readFileSync } from 'node:fs'
import { join } from 'node:path'

const root = process.env.LIGASE_TEST_DATA ?? join(import.meta.dirname, '..', '..', '..', 'shared')

export const referenceFolder = (...parts) => join(root, ...parts)

export const jsonLines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))

export const readJson = (...parts) => JSON.parse(readFileSync(join(...parts), 'utf8'))
