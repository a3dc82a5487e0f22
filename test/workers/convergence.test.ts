import { existsSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { openWorkspace, PLACES } from '../support/workspace.ts'

const name = fc.constantFrom('a.txt', 'b.txt', 'c.txt', 'd.txt')
const line = fc.tuple(
  fc.constantFrom('clerk', 'boss', 'userID'),
  fc.constantFrom('file', 'sign'),
  fc.constantFrom('claim', 'boss', 'userId'),
)
const text = fc
  .array(line, { minLength: 1, maxLength: 3 })
  .map((lines) => lines.map((words) => words.join(' ')).join('\n\n'))
const change = fc.oneof(
  { weight: 3, arbitrary: fc.record({ kind: fc.constant('write'), name, text }) },
  { weight: 1, arbitrary: fc.record({ kind: fc.constant('rename'), name, to: name }) },
  { weight: 1, arbitrary: fc.record({ kind: fc.constant('delete'), name }) },
)
const rounds = fc.array(fc.array(change, { minLength: 1, maxLength: 5 }), { minLength: 2, maxLength: 4 })

test('any run of adds, edits, renames and deletes ends where a fresh ingest does', async () => {
  const place = await PLACES.folder()
  // A folder that becomes quite empty retracts nothing, by design.
  place.put('keep.txt', 'keeper keep keys')
  const workspace = await openWorkspace({ sources: [place.uri] })
  const property = fc.asyncProperty(rounds, async (all) => {
    for (const changes of all) {
      for (const { kind, name, text, to } of changes) {
        if (kind === 'write') place.put(name, text)
        else if (!existsSync(join(place.uri, name))) continue
        else if (kind === 'rename') renameSync(join(place.uri, name), join(place.uri, to))
        else place.remove(name)
      }
      await workspace.sync()
    }
    const fresh = await openWorkspace({ sources: [place.uri] })
    await fresh.sync()
    expect(JSON.stringify(await workspace.model())).toBe(JSON.stringify(await fresh.model()))
  })
  await fc.assert(property, { numRuns: 12 })
})
