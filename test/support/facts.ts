import { DnaValidator } from '../../src/dna/index.ts'
import { annotationWords, attributeWords, titleOf } from '../../src/generate/words/describe.ts'
import { dnaOfModel } from '../../src/reconcile/model/model.ts'
import { modelOf } from './chunks.ts'

/** What one document gives, in short words that a test can list. Its DNA must be valid. */
export function factsOf(markdown) {
  const model = modelOf({ 'notes.md': markdown })
  const dna = dnaOfModel(model)
  const validator = new DnaValidator()
  const errors = [
    ...validator.validate(dna, 'operational').errors,
    ...validator.validateCrossLayer({ operational: dna }).errors,
  ]
  if (errors.length > 0) throw new Error(JSON.stringify(errors))
  const of = (collection) => model.entries.filter((entry) => entry.collection === collection)
  const nouns = [...of('resources'), ...of('roles')]
  return {
    dna,
    roles: of('roles').map(({ key }) => key),
    resources: of('resources').map(({ key }) => key),
    tasks: of('tasks').map(({ key }) => key),
    rules: of('rules').map(titleOf),
    triggers: of('triggers').map(titleOf),
    links: of('relationships').map(titleOf),
    parents: nouns.flatMap(({ key, primitive }) => (primitive.parent ? `${key} < ${primitive.parent}` : [])),
    fields: nouns.flatMap(({ key, primitive }) =>
      (primitive.attributes ?? []).map((field) => `${key}.${field.name}: ${attributeWords(field)}`),
    ),
    notes: model.entries.flatMap(({ annotations }) => Object.values(annotations).flat().map(annotationWords)),
    steps: (dna.processes ?? []).flatMap(({ steps }) =>
      steps.map(({ id, depends_on = [] }) =>
        [...depends_on.map((before) => steps.findIndex((step) => step.id === before) + 1), id].join(' > '),
      ),
    ),
  }
}
