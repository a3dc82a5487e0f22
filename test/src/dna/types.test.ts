// Writes each schema out as a type, and has the compiler prove it the same as the type that the package exports.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { documents, schemas } from '../../../src/dna/index.ts'
import { root, tempFolder } from '../../support/folders.ts'

const nameOf = ($id) =>
  $id.endsWith('/operational') ? 'OperationalDNA' : $id.replace(/.*\/(.)/, (_, first) => first.toUpperCase())

function typeOf(schema) {
  if (schema.$ref) return `Dna.${nameOf(schema.$ref)}`
  if (schema.enum) return schema.enum.map((value) => JSON.stringify(value)).join(' | ')
  if (schema.type === 'array') return `(${typeOf(schema.items)})[]`
  if (schema.type !== 'object') return schema.oneOf?.map(typeOf).join(' | ') ?? schema.type ?? 'unknown'
  if (!schema.properties) return 'Record<string, unknown>'
  const fields = Object.entries(schema.properties).map(
    ([name, field]) => `${name}${schema.required?.includes(name) ? '' : '?'}: ${typeOf(field)}`,
  )
  return `{ ${fields.join('; ')} }`
}

function compile(all) {
  const source = `import type * as Dna from ${JSON.stringify(join(root, 'dist/src/dna/types.js'))}
    type Shape<T> = T extends object ? { [K in keyof T]-?: [K extends 'domains' ? true : Shape<T[K]>, {} extends Pick<T, K> ? 'optional' : 'required'] } : T
    type Same<A, B> = [Shape<A>] extends [Shape<B>] ? ([Shape<B>] extends [Shape<A>] ? true : false) : false
    ${all.map((schema) => `export const ${nameOf(schema.$id)}: Same<Dna.${nameOf(schema.$id)}, ${typeOf(schema)}> = true`).join('\n')}`
  const cwd = tempFolder({ 'check.mts': source })
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  return String(
    spawnSync(process.execPath, [tsc, '--noEmit', '--strict', '--module', 'nodenext', 'check.mts'], { cwd }).stdout,
  )
}

test('each exported type has the fields, options and optionality of its schema', () => {
  expect(compile([...Object.values(schemas.operational), documents.operational])).toBe('')
})

test.each([
  ['an extra field', (task) => ({ properties: { ...task.properties, due: { type: 'string' } } })],
  ['another type', (task) => ({ properties: { ...task.properties, domain: { type: 'boolean' } } })],
  ['another optionality', () => ({ required: ['name'] })],
])('the check notices %s', (_, change) => {
  const { task } = schemas.operational
  expect(compile([{ ...task, ...change(task) }])).toContain('TS2322')
})
