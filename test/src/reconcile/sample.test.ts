import { expect, test } from 'vitest'
import { ligase } from '../../support/cli.ts'
import { fixture, readText, tempFolder } from '../../support/folders.ts'

test('the sample shows contradictions of at least three kinds, each between documents', async () => {
  const cwd = tempFolder()
  await ligase(['ingest', fixture('sample'), '--out', 'out'], { cwd })
  const contradictions = JSON.parse(readText(cwd, 'out/conflicts.json')).filter(({ kind }) => kind === 'contradiction')
  expect(contradictions.map(({ topic }) => topic)).toEqual(expect.arrayContaining(['access', 'deadline', 'threshold']))
  for (const { values } of contradictions)
    expect(new Set(values.map(({ source }) => source.uri)).size).toBeGreaterThan(1)
})
