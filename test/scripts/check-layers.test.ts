import { spawnSync } from 'node:child_process'
import { describe, expect, it } from 'vitest'
import { tempFolder } from '../support/folders.ts'

const EMPTY = { 'app/a.ts': '', 'workers/a.ts': '', 'adapters/a.ts': '', 'src/base/a.ts': '' }

function check(files) {
  const folder = tempFolder({ ...EMPTY, ...files })
  const { status, stderr } = spawnSync(process.execPath, ['scripts/check-layers.js', folder], { encoding: 'utf8' })
  return { status, stderr }
}

describe('the layer check', () => {
  it('passes imports that run downward', () => {
    const files = { 'app/b.ts': "import '../workers/a.ts'", 'src/dna/b.ts': "import { a } from '../base/a.ts'" }
    expect(check(files)).toEqual({ status: 0, stderr: '' })
  })

  it.each([
    ['upward', 'adapters/b.ts', "import type { A } from '../app/a.ts'", 'adapters may not depend on app'],
    ['upward in the core', 'src/base/b.ts', "await import('../dna/a.ts')", 'src/base may not depend on src/dna'],
    ['from reconcile to extract', 'src/reconcile/b.ts', "import '../extract/a.ts'", 'may not depend on src/extract'],
    ['from a folder in no layer', 'src/other/b.ts', "import '../base/a.ts'", 'src/other is in no layer'],
  ])('fails an import %s', (_, file, text, fault) => {
    expect(check({ [file]: text })).toEqual({ status: 1, stderr: expect.stringContaining(fault) })
  })

  it('fails a cycle between folders at any depth, though no files form one', () => {
    const { status, stderr } = check({
      'adapters/formats/one/a.ts': "import '../two/b.ts'",
      'adapters/formats/two/c.ts': "import '../one/d.ts'",
    })
    expect(status).toBe(1)
    expect(stderr).toContain('adapters/formats/one -> adapters/formats/two -> adapters/formats/one is a cycle')
  })
})
