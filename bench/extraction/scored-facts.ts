import type { OperationalDNA } from 'ligase'
import { unique } from './words.ts'

export interface VerbObject {
  readonly verb: string
  readonly object: string
}

/** What a model states, in the terms that the cases are labelled in. */
export interface ScoredFacts {
  readonly actors: readonly string[]
  readonly resources: readonly string[]
  readonly attributes: readonly { readonly class: string; readonly name: string }[]
  readonly links: readonly (readonly string[])[]
  readonly operations: readonly VerbObject[]
  readonly tasks: readonly (VerbObject & { readonly actor: string })[]
  readonly flows: readonly (readonly [VerbObject, VerbObject])[]
}

function verbObjectOf(operation = ''): VerbObject {
  const [object = '', verb = ''] = operation.split('.')
  return { object, verb }
}

/** A task is a Task or an allow entry, a flow is a `depends_on` edge, and `Unassigned` counts for nothing. */
export function scoredFactsOf(
  { domain, operations = [], tasks = [], rules = [], processes = [], relationships = [] }: OperationalDNA = {
    domain: { name: '' },
  },
): ScoredFacts {
  const { resources = [], roles = [], persons = [], groups = [] } = domain
  const actors = [...roles, ...persons, ...groups].filter(({ name }) => name !== 'Unassigned')
  const nouns = [...resources, ...actors]
  const allowed = rules.flatMap(({ allow = [], operation }) =>
    allow.flatMap(({ role }) => (role ? [{ actor: role, operation }] : [])),
  )
  const operationOf = new Map(tasks.map(({ name, operation }) => [name, operation]))
  const flows = processes.flatMap(({ steps }) => {
    const operationsByStep = new Map(steps.map(({ id, task }) => [id, verbObjectOf(operationOf.get(task))]))
    return steps.flatMap(({ id, depends_on = [] }) =>
      depends_on.map((before) => [operationsByStep.get(before), operationsByStep.get(id)] as [VerbObject, VerbObject]),
    )
  })
  const links = [
    ...relationships.map(({ from, to }) => [from, to]),
    ...nouns.flatMap(({ name, parent }) => (parent ? [[name, parent]] : [])),
  ]
  return {
    actors: unique(actors.map(({ name }) => name)),
    resources: resources.map(({ name }) => name),
    attributes: nouns.flatMap((noun) =>
      (noun.attributes ?? [])
        .filter(({ type }) => type !== 'reference')
        .map(({ name }) => ({ class: noun.name, name })),
    ),
    links: unique(links.map((pair) => pair.sort())),
    operations: operations.map(({ target, action }) => ({ object: target, verb: action })),
    tasks: unique(
      [...tasks, ...allowed]
        .filter(({ actor }) => actor !== 'Unassigned')
        .map(({ actor, operation }) => ({ actor, ...verbObjectOf(operation) })),
    ),
    flows: unique(flows),
  }
}
