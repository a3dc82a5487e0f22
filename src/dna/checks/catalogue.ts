import { primitivesOf } from '../collections.ts'
import type { Noun, OperationalDNA } from '../types.ts'
import { Declared } from './report.ts'

export interface Catalogue {
  declared: Record<
    | 'resources'
    | 'persons'
    | 'roles'
    | 'groups'
    | 'nouns'
    | 'targets'
    | 'actors'
    | 'scopes'
    | 'operations'
    | 'processes'
    | 'tasks'
    | 'rules',
    Declared
  >
  /** One table for nouns and Processes: on a clash the later of Resource, Person, Role, Group and Process wins. */
  byName: Map<string, Noun>
}

/** All that an Operational document declares. */
export function catalogueOf(dna: OperationalDNA): Catalogue {
  const resources = primitivesOf(dna, 'resources')
  const persons = primitivesOf(dna, 'persons')
  const roles = primitivesOf(dna, 'roles')
  const groups = primitivesOf(dna, 'groups')
  const nouns = [...resources, ...persons, ...roles, ...groups]
  const targets = [...nouns, ...(dna.processes ?? [])]
  return {
    byName: new Map(targets.map((target) => [target.name, target])),
    declared: {
      resources: new Declared('Resource', resources),
      persons: new Declared('Person', persons),
      roles: new Declared('Role', roles),
      groups: new Declared('Group', groups),
      nouns: new Declared('Resource, Person, Role, or Group', nouns),
      targets: new Declared('Resource, Person, Role, Group, or Process', targets),
      actors: new Declared('Role or Person', [...persons, ...roles]),
      scopes: new Declared('Group or Person', [...persons, ...groups]),
      operations: new Declared('Operation', dna.operations),
      processes: new Declared('Process', dna.processes),
      tasks: new Declared('Task', dna.tasks),
      rules: new Declared('Rule', dna.rules),
    },
  }
}
