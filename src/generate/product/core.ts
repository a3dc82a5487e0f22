import type { Resource } from '../../dna/types.ts'
import { Commentary } from '../view/commentary.ts'
import { entriesOf } from '../view/entries.ts'
import { operationRemarks, operationsOf } from '../view/operations.ts'
import { type ExportedModel, storedNouns } from '../view/stored.ts'
import { coreOperation, described, jsonText } from './parts.ts'

/** The Resources that are records or are acted on, with those that they refer to or are a kind of. */
function coveredNames(model: ExportedModel): Set<string | undefined> {
  const resources = new Map(entriesOf(model, 'resources').map(({ key, primitive }) => [key, primitive]))
  const names = new Set<string | undefined>([
    ...storedNouns(model).map(({ key }) => key),
    ...entriesOf(model, 'operations').map(({ primitive }) => primitive.target),
  ])
  // A Set's iteration takes in what is added on the way.
  for (const name of names) {
    const { parent, attributes = [] } = resources.get(name ?? '') ?? {}
    for (const other of [parent, ...attributes.map(({ resource }) => resource)]) names.add(other)
  }
  return names
}

/** Product Core: the part of the model that the API covers. It has no place for Roles, Tasks or Processes. */
export function productCore(model: ExportedModel): string {
  const commentary = new Commentary(model)
  const covered = coveredNames(model)
  const resources = entriesOf(model, 'resources')
    .filter(({ key }) => covered.has(key))
    .map((entry): Resource => {
      const cited = <T extends { description?: string }>(own: T, path: string): T => ({
        ...own,
        description: described(commentary.remarks(entry, path, own.description)),
      })
      const attributes = entry.primitive.attributes?.map((one) => cited(one, `${entry.path}.attributes.${one.name}`))
      return { ...cited(entry.primitive, entry.path), attributes }
    })
  const listed = new Set(resources.map(({ name }) => name))
  const { name } = model.domain
  return jsonText({
    domain: { name, path: name, description: 'Written by Ligase from the business’s documents.' },
    resources,
    operations: operationsOf(model).map((one) => coreOperation(one, described(operationRemarks(one, commentary)))),
    triggers: entriesOf(model, 'triggers').flatMap(({ primitive }) => (primitive.operation ? primitive : [])),
    rules: entriesOf(model, 'rules').map(({ primitive }) => primitive),
    relationships: entriesOf(model, 'relationships').flatMap(({ primitive }) =>
      listed.has(primitive.from) ? primitive : [],
    ),
  })
}
