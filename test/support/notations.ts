import { expect } from 'vitest'
import { linkFolders } from '../../adapters/notations/deepthought/link.ts'
import { sortedBy } from '../../src/base/lists.ts'
import { isNounCollection } from '../../src/dna/collections.ts'
import { DnaValidator } from '../../src/dna/index.ts'
import { withAllStored } from '../../src/generate/view/stored.ts'
import { attributeWords } from '../../src/generate/words/describe.ts'
import { dnaOfModel } from '../../src/reconcile/model/model.ts'
import { reconcile } from '../../src/reconcile/reconcile.ts'
import { analyse } from '../../workers/analysis/analyse.ts'
import { documentOfAnalysis } from '../../workers/analysis/document-claims.ts'
import { BUILT_IN } from '../../workers/analysis/toolkit.ts'
import { exported } from './exports.ts'

/** A file of any format, as the reconciler takes it. */
export async function analysedFile(path, content) {
  const stored = await analyse(BUILT_IN, { name: path.split('/').at(-1), bytes: Buffer.from(content) }, 'rules')
  return {
    ...documentOfAnalysis(stored, `file:///${path}`, '2025-01-01T00:00:00.000Z'),
    warnings: JSON.parse(stored.warnings),
  }
}

export const dnaOfFile = async (path, content) => dnaOfModel(reconcile([await analysedFile(path, content)], 'test'))

/** The model of some files, which must be valid DNA, and what it holds in short words that a test can list. */
export async function readFiles(files) {
  const documents = []
  for (const [path, text] of Object.entries(files)) documents.push(await analysedFile(path, text))
  const warnings = documents
    .flatMap((one) => one.warnings)
    .map(({ line, message }) => (line ? `${line}: ${message}` : message))
  const model = reconcile(linkFolders(documents), 'test')
  const dna = dnaOfModel(model)
  const validator = new DnaValidator()
  expect(validator.validate(dna, 'operational').errors).toEqual([])
  expect(validator.validateCrossLayer({ operational: dna }).errors).toEqual([])
  const nouns = model.entries.filter(({ collection }) => isNounCollection(collection))
  const all = (part) => Object.assign({}, ...model.entries.map((entry) => entry[part]))
  const [provenance, annotations] = [all('provenance'), { ...all('annotations'), domain: model.domain.annotations }]
  return {
    model,
    dna,
    warnings,
    keys: (wanted) => model.entries.filter(({ collection }) => collection === wanted).map(({ key }) => key),
    fields: nouns.flatMap(({ key, primitive }) =>
      (primitive.attributes ?? []).map((field) => `${key}.${field.name}: ${attributeWords(field)}`),
    ),
    notes: (path) => Object.fromEntries((annotations[path] ?? []).map(({ kind, value }) => [kind, value])),
    cited: (path) => provenance[path].map(({ uri, location, quote }) => `${uri.slice(8)}:${location.line} ${quote}`),
  }
}

/** By path. To say nothing of `required` is to say false. */
export const nounsIn = ({ entries }) =>
  Object.fromEntries(
    entries
      .filter(({ collection }) => isNounCollection(collection))
      .map(({ path, primitive: { description, parent, attributes = [] } }) => [
        path,
        {
          description,
          parent,
          attributes: sortedBy(attributes, ({ name }) => name).map((one) => ({ ...one, required: !!one.required })),
        },
      ]),
  )

export const ROUND_TRIPS = [
  { format: 'sql', dialect: 'postgres', file: 'schema.sql' },
  { format: 'sql', dialect: 'sqlite', file: 'schema.sql' },
  { format: 'dna-yaml', dialect: '', file: 'dna.yaml' },
]

/** Values that are only examples are exported as a comment on a string. */
const withoutExamples = ({ entries }) => ({
  entries: entries.map(({ primitive, ...entry }) => {
    const isOpen = ({ name }) =>
      entry.annotations[`${entry.path}.attributes.${name}`]?.some(({ kind }) => kind === 'example-values')
    const attributes = primitive.attributes?.map((one) =>
      isOpen(one) ? { ...one, type: 'string', values: undefined } : one,
    )
    return { ...entry, primitive: { ...primitive, attributes } }
  }),
})

/** The model that an export of all its nouns gives, and the nouns that it should have. SQL leaves out Roles that hold no data. */
export async function roundTrip(model, { format, dialect, file }) {
  const text = await exported(format, withAllStored(model), { dialect })
  const { model: back, warnings } = await readFiles({ [file]: text })
  const isKept = ([path, { attributes }]) =>
    format !== 'sql' ||
    !path.startsWith('roles.') ||
    attributes.length > 0 ||
    back.entries.some((one) => one.path === path)
  return {
    back,
    warnings,
    expected: Object.fromEntries(Object.entries(nounsIn(withoutExamples(model))).filter(isKept)),
  }
}
