import { readFileSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, sep } from 'node:path'

export type JsonSchema = { $id: string; [keyword: string]: unknown }
export type Layer = 'operational' | 'product' | 'technical'

export const SCHEMA_ID_PREFIX = 'https://dna.codes/schemas/'

/** The folder of this package's JSON Schemas. */
export const SCHEMA_ROOT: string = join(
  dirname(createRequire(import.meta.url).resolve('ligase/package.json')),
  'schemas',
)

export const layerDirs: Record<Layer, string> = {
  operational: join(SCHEMA_ROOT, 'operational'),
  product: join(SCHEMA_ROOT, 'product'),
  technical: join(SCHEMA_ROOT, 'technical'),
}

const load = (file: string): JsonSchema => JSON.parse(readFileSync(join(SCHEMA_ROOT, `${file}.json`), 'utf8'))

function family<Name extends string>(folder: string, ...names: Name[]): Record<Name, JsonSchema> {
  return Object.fromEntries(names.map((name) => [name, load(`${folder}/${name}`)])) as Record<Name, JsonSchema>
}

/** The schema of each primitive. */
export const schemas = {
  operational: family(
    'operational',
    'action',
    'attribute',
    'domain',
    'group',
    'membership',
    'operation',
    'person',
    'process',
    'relationship',
    'resource',
    'role',
    'rule',
    'task',
    'trigger',
  ),
  product: {
    core: family('product/core', 'action', 'field', 'operation', 'resource', 'role'),
    api: family('product/api', 'endpoint', 'namespace', 'param', 'schema'),
    web: family('product/web', 'block', 'layout', 'page', 'route'),
  },
  technical: family(
    'technical',
    'cell',
    'connection',
    'construct',
    'environment',
    'node',
    'output',
    'provider',
    'script',
    'variable',
    'view',
    'zone',
  ),
}

/** The schema of each layer's whole document. */
export const documents = {
  operational: load('operational/operational'),
  productCore: load('product/product.core'),
  productApi: load('product/product.api'),
  productUi: load('product/product.ui'),
  technical: load('technical/technical'),
}

/**
 * Every DNA schema, to register with a validator. They come without `$schema`, which Ajv's default (draft 7) build
 * would refuse; their keywords mean the same in both drafts.
 */
export function allSchemas(): JsonSchema[] {
  return [schemas.operational, ...Object.values(schemas.product), schemas.technical, documents]
    .flatMap((group): JsonSchema[] => Object.values(group))
    .map(({ $schema: _draft, ...schema }) => schema)
}

/** The path of a schema's file, such as `('product', 'api/endpoint')`, or null if there is none. */
export function resolveSchemaFile(family: Layer, name: string): string | null {
  if (!Object.hasOwn(layerDirs, family)) return null
  const file = join(layerDirs[family], `${name}.json`)
  return file.startsWith(layerDirs[family] + sep) && statSync(file, { throwIfNoEntry: false })?.isFile() ? file : null
}
