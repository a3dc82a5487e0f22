import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ingest } from '../../../dist/app/library/pipeline.js'
import { root, tempFolder } from '../../support/folders.ts'
import { threeWords } from '../../support/workspace.ts'

test('a source, a format and an extractor plug in', async () => {
  const wiki = {
    scheme: 'wiki',
    list: async (uri) => ({
      documents: [{ uri: `${uri}/home.page`, fingerprint: '1', modified: '2025-01-01T00:00:00.000Z' }],
    }),
    fetch: async () => ({ bytes: Buffer.from('clerk;file;claim') }),
  }
  const page = {
    name: 'page',
    version: '1',
    extensions: ['.page'],
    read: (bytes) => ({ blocks: [{ kind: 'paragraph', text: String(bytes).replaceAll(';', ' ') }] }),
  }
  const result = await ingest({
    sources: ['wiki://ops'],
    data: tempFolder(),
    extractor: threeWords(),
    plugIns: { sources: [wiki], formats: [page] },
  })
  expect(result.dna.tasks).toEqual([{ name: 'clerk-file-claim', actor: 'Clerk', operation: 'Claim.File' }])
  expect(result.provenance['roles.Clerk']).toMatchObject([{ uri: 'wiki://ops/home.page', quote: 'clerk file claim' }])
})

const node = (script, ...args) =>
  String(execFileSync(process.execPath, ['--input-type=module', '-e', script, ...args], { cwd: root }))

test('a program that imports the package by name can ingest, and then exits', () => {
  const folder = tempFolder({ 'docs/a.md': 'The clerk must check the claim.' })
  const script = `import { ingest } from 'ligase/pipeline'
    console.log((await ingest({ sources: [process.argv[1]], data: process.argv[2] })).dna.tasks[0].name)`
  expect(node(script, join(folder, 'docs'), join(folder, 'data'))).toBe('clerk-check-claim\n')
})

test('importing "ligase" loads no parser, database or queue', () => {
  const hook = `export async function resolve(name, context, next) {
    if (/^[^./]/.test(name) && !/^(node:|ajv|ligase)/.test(name)) throw new Error('loaded ' + name)
    return next(name, context)
  }`
  const script = `import { register } from 'node:module'
    register('data:text/javascript,' + encodeURIComponent(process.argv[1]))
    console.log(typeof (await import('ligase')).merge)`
  expect(node(script, hook)).toBe('function\n')
})
