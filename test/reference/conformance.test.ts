import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { DnaValidator, merge } from '../../src/dna/index.ts'
import { jsonLines, readJson, referenceFolder } from '../support/reference.ts'

const validator = new DnaValidator()
const cases = (file) => jsonLines(readFileSync(referenceFolder('conformance', file), 'utf8'))
const example = (file) => readJson(referenceFolder('conformance', 'examples', file))

test.each(readdirSync(referenceFolder('conformance', 'examples')))('the example %s is valid', (file) => {
  expect(validator.validate(example(file), 'operational').errors).toEqual([])
  expect(validator.validateCrossLayer({ operational: example(file) }).errors).toEqual([])
})

test('the validator gives the recorded verdict on every edit', () => {
  const edits = cases('validate.jsonl')
  expect(edits).toHaveLength(600)
  for (const { base, edit, valid, crossLayer } of edits) {
    const operational = example(`${base}.json`)
    const holder = edit.path.slice(0, -1).reduce((value, key) => value[key], operational)
    const key = edit.path.at(-1)
    if (!edit.remove) holder[key] = edit.value
    else if (Array.isArray(holder)) holder.splice(key, 1)
    else delete holder[key]
    expect.soft(validator.validate(operational, 'operational').valid, JSON.stringify(edit)).toBe(valid)
    if (!valid) continue
    const paths = validator.validateCrossLayer({ operational }).errors.map(({ path }) => path)
    expect.soft(paths.sort(), `${base} ${JSON.stringify(edit)}`).toEqual(crossLayer)
  }
})

test('merge() gives every recorded result, in the recorded order', () => {
  const calls = cases('merge.jsonl')
  expect(calls).toHaveLength(60)
  for (const recorded of calls) {
    const { dna, provenance, conflicts } = merge(recorded.chunks)
    expect(JSON.stringify(dna, null, 1)).toBe(JSON.stringify(recorded.dna, null, 1))
    expect(Object.entries(provenance)).toEqual(Object.entries(recorded.provenance))
    expect(
      conflicts.map(({ path, kind, recommendation: { value, reason } }) => ({
        path,
        kind,
        value,
        reason: reason.split(':')[0],
      })),
    ).toEqual(recorded.conflicts)
  }
})
