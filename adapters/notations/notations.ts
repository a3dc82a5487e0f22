import type { Document } from '../../src/document/document.ts'
import { DocumentError } from '../../src/document/document-error.ts'
import type { Limits } from '../formats/limits.ts'
import type { NotationFile, NotationReading } from './shared/notation-file.ts'

/** Reads a kind of file that states a model exactly, so that nothing is extracted from it. */
export interface Notation {
  readonly name: string
  /** What a message calls it. */
  readonly title: string
  /** Change it whenever the same bytes would give another chunk. */
  readonly version: string
  readonly extensions: readonly string[]
  /** Undefined for a file in another notation with the same extension. */
  read(file: NotationFile): Promise<NotationReading | undefined>
}

const YAML = ['.yaml', '.yml']
const TREES = [...YAML, '.json']

const DNA_YAML: Notation = {
  name: 'dna-yaml',
  title: 'DNA YAML',
  version: '3',
  extensions: TREES,
  read: async (file) => (await import('./dna-yaml/read-dna-yaml.ts')).readDnaYaml(file),
}

/** Each is loaded when a file first needs it. Of those that share an extension, the first to know a file reads it. */
export const NOTATIONS: readonly Notation[] = [
  {
    name: 'dna',
    title: 'Operational DNA',
    version: '3',
    extensions: ['.json'],
    read: async (file) => (await import('./dna/read-dna.ts')).readDnaFile(file),
  },
  {
    name: 'sql',
    title: 'SQL',
    version: '3',
    extensions: [
      '.sql',
      '.ddl',
      '.pgsql',
      '.psql',
      '.mysql',
      '.tsql',
      '.db2',
      '.pls',
      '.pks',
      '.pkb',
      '.prc',
      '.fnc',
      '.trg',
      '.vw',
    ],
    read: async (file) => (await import('./sql/read-sql.ts')).readSql(file),
  },
  {
    name: 'openapi',
    title: 'OpenAPI',
    version: '2',
    extensions: TREES,
    read: async (file) => (await import('./openapi/read-openapi.ts')).readOpenapi(file),
  },
  {
    name: 'json-schema',
    title: 'JSON Schema',
    version: '2',
    extensions: TREES,
    read: async (file) => (await import('./json-schema/read-json-schema.ts')).readJsonSchema(file),
  },
  {
    name: 'jsen',
    title: 'jsen',
    version: '1',
    extensions: ['.json'],
    read: async (file) => (await import('./jsen/read-jsen.ts')).readJsen(file),
  },
  {
    name: 'deepthought',
    title: 'Deepthought',
    version: '2',
    extensions: YAML,
    read: async (file) => (await import('./deepthought/read-deepthought.ts')).readDeepthought(file),
  },
  DNA_YAML,
  {
    name: 'openapi-part',
    title: 'a part of an API',
    version: '1',
    extensions: TREES,
    read: async (file) => (await import('./openapi/read-part.ts')).readPart(file),
  },
]

export const notationsFor = (type: string): Notation[] =>
  NOTATIONS.filter(({ extensions }) => extensions.includes(type))

/** Undefined if no notation has the file's extension. */
export async function readNotation(
  file: NotationFile,
): Promise<(NotationReading & { notation: Notation }) | undefined> {
  const candidates = notationsFor(file.type)
  for (const notation of candidates) {
    const result = await notation.read(file)
    if (result) return { ...result, notation }
  }
  const titles = candidates.map(({ title }) => title)
  if (titles.length === 0) return undefined
  const known = [titles.slice(0, -1).join(', '), titles.at(-1)].filter(Boolean).join(' or ')
  throw new DocumentError(`is ${file.type === '.json' ? 'JSON' : 'YAML'}, but not ${known}`, { unsupported: true })
}

/** The notations that are read from the code blocks of a format too. */
export const fencedIn = (format: string): Notation[] => (format === 'markdown' || format === 'mdx' ? [DNA_YAML] : [])

/** The chunk of a document's code blocks. Undefined if they hold no notation. */
export async function readFenced(
  format: string,
  document: Document,
  limits: Limits,
): Promise<(NotationReading & { notation: Notation }) | undefined> {
  if (fencedIn(format).length === 0 || !document.blocks.some(({ kind }) => kind === 'code')) return undefined
  const result = await (await import('./dna-yaml/read-dna-yaml.ts')).readFences(document, limits)
  return result && { ...result, notation: DNA_YAML }
}
