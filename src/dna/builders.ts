import { type Collection, dnaOf, type Primitive } from './collections.ts'
import { merge } from './merge/merge.ts'
import type { Conflict } from './merge/types.ts'
import type { Domain, OperationalDNA } from './types.ts'
import { DnaValidator } from './validator.ts'

export interface CreateOperationalDnaOptions {
  domain: Pick<Domain, 'name' | 'description' | 'path'>
}

export interface BuilderOptions {
  /** Whether to check the primitive against its schema first. Default: true. */
  validate?: boolean
}

export interface BuilderResult {
  dna: OperationalDNA
  /** Disagreements with a primitive of the same name, and every unresolved reference in the document. */
  conflicts: Conflict[]
}

/** Returns a new document with the primitive merged in. Throws if the primitive fails its schema. */
type Builder<C extends Collection> = (
  dna: OperationalDNA,
  primitive: Primitive<C>,
  options?: BuilderOptions,
) => BuilderResult

/** A document with a domain and nothing else. */
export function createOperationalDna({
  domain: { name, description, path },
}: CreateOperationalDnaOptions): OperationalDNA {
  return { domain: { name, ...(description !== undefined && { description }), ...(path !== undefined && { path }) } }
}

function builder<C extends Collection>(collection: C, kind: string): Builder<C> {
  return (dna, primitive, options) => {
    if (options?.validate !== false) assertValid(primitive, `operational/${kind}`)
    const addition = dnaOf({ name: dna.domain.name }, (name) => (name === collection ? [primitive] : []))
    const merged = merge([dna, addition])
    return { dna: merged.dna, conflicts: merged.conflicts }
  }
}

function assertValid(primitive: unknown, schemaId: string): void {
  const { valid, errors } = new DnaValidator().validate(primitive, schemaId)
  if (valid) return
  const faults = errors.map(({ instancePath, message }) => `${instancePath || '/'} ${message}`)
  throw new Error(`dna-builders: ${schemaId} input failed validation: ${faults.join('; ')}`)
}

export const addResource: Builder<'resources'> = builder('resources', 'resource')
export const addPerson: Builder<'persons'> = builder('persons', 'person')
export const addRole: Builder<'roles'> = builder('roles', 'role')
export const addGroup: Builder<'groups'> = builder('groups', 'group')
export const addMembership: Builder<'memberships'> = builder('memberships', 'membership')
export const addOperation: Builder<'operations'> = builder('operations', 'operation')
export const addTrigger: Builder<'triggers'> = builder('triggers', 'trigger')
export const addRule: Builder<'rules'> = builder('rules', 'rule')
export const addTask: Builder<'tasks'> = builder('tasks', 'task')
export const addProcess: Builder<'processes'> = builder('processes', 'process')
export const addRelationship: Builder<'relationships'> = builder('relationships', 'relationship')
