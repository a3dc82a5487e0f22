import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { expect } from 'vitest'
import { read } from '../../dist/workers/analysis/analyse.js'
import { BUILT_IN } from '../../dist/workers/analysis/toolkit.js'
import { groupBy } from '../../src/base/lists.ts'
import { objectsAt, placesOf } from '../../src/dna/paths.ts'
import { root } from './folders.ts'
import { readJson } from './reference.ts'

/** The output files pass their schemas, every part has a quote, and each quote is the text at its location. */
export async function expectGrounded(out) {
  const files = Object.fromEntries(
    ['dna', 'provenance', 'annotations', 'conflicts'].map((name) => [name, readJson(out, `${name}.json`)]),
  )
  for (const name of ['provenance', 'annotations', 'conflicts']) {
    const check = new Ajv2020().compile(readJson(join(root, 'schemas', 'output', `${name}.json`)))
    expect(check(files[name]) ? [] : check.errors).toEqual([])
  }
  const paths = placesOf(files.dna).flatMap(({ path, primitive }) =>
    Array.from(objectsAt(path, primitive), ([inner]) => inner),
  )
  expect(paths.length).toBeGreaterThan(0)
  expect(Object.keys(files.provenance)).toEqual(paths)
  const evidence = [
    ...Object.values(files.provenance).flat(),
    ...Object.values(files.annotations).flatMap((annotations) =>
      annotations.flatMap((annotation) => annotation.evidence),
    ),
    ...files.conflicts.flatMap(({ values }) => values.map(({ source }) => source)),
  ]
  for (const [uri, own] of groupBy(evidence, (passage) => passage.uri)) {
    const path = fileURLToPath(uri)
    const { document } = await read(BUILT_IN, { name: basename(path), bytes: readFileSync(path) })
    const astray = own.filter(
      ({ quote, location: { block, start, end } }) => document.blocks[block].text.slice(start, end) !== quote,
    )
    expect(astray).toEqual([])
  }
}
