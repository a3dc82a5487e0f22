import { isNounCollection } from '../../dna/collections.ts'
import type { Placed } from '../../dna/paths.ts'
import type { Role } from '../../dna/types.ts'

/** How others refer to a primitive: its path, but `nouns.Loan` for a noun of any kind. */
export const referenceTo = ({ collection, key }: Pick<Placed, 'collection' | 'key'>): string =>
  `${isNounCollection(collection) ? 'nouns' : collection}.${key}`

type Names = readonly (string | undefined | Names)[]

function among(kind: string, ...names: Names): string[] {
  const references: string[] = []
  for (const name of names) {
    if (typeof name === 'string') references.push(`${kind}.${name}`)
    else if (name) references.push(...among(kind, ...name))
  }
  return references
}

const operations = (...names: Names): string[] => among('operations', ...names)

function namedBy({ collection, primitive }: Placed): string[] {
  switch (collection) {
    case 'memberships':
      return among('nouns', primitive.person, primitive.role, primitive.group)
    case 'operations':
      return among('nouns', primitive.target)
    case 'triggers':
      return [...operations(primitive.operation, primitive.after), ...among('processes', primitive.process)]
    case 'rules':
      return [...operations(primitive.operation), ...among('nouns', ...(primitive.allow ?? []).map(({ role }) => role))]
    case 'relationships':
      return among('nouns', primitive.from, primitive.to)
    case 'tasks':
      return [...among('nouns', primitive.actor), ...operations(primitive.operation)]
    case 'processes':
      return [
        ...among('nouns', primitive.operator),
        ...primitive.steps.flatMap(({ task, conditions }) => [...among('tasks', task), ...among('rules', conditions)]),
      ]
    default: {
      const { parent, resource, scope, excludes, attributes = [] }: Role = primitive
      return among('nouns', parent, resource, scope, excludes, ...attributes.map((attribute) => attribute.resource))
    }
  }
}

/** The primitives that one names, each as `referenceTo` gives it. */
export const referencesOf = (place: Placed): string[] => [...new Set(namedBy(place))]
