// A conflict stands on one primitive, but a disputed deadline or right is also a dispute about the tasks and roles that it binds.

import { UNASSIGNED } from '../../claims/claim.ts'
import { GRANT, type Grant } from '../inputs/dispute-inputs.ts'
import { conflictId } from '../model/decision.ts'
import type { SettledConflict } from '../model/settled.ts'
import { type Reader, valuesIn } from '../units/unit.ts'

const roleDigestIn = (id: string): string | undefined => id.split('-')[1]

/** The Operation that the path of a conflict names, if it does. */
export const operationIn = (path: string): string | undefined =>
  /^(?:operations\.|rules\.|triggers\.op:)([A-Z]\w*\.[A-Z]\w*)/.exec(path)?.[1]

/**
 * Those of an Operation's grants that a conflict is about. Its id tells if it is about one role. Lists of who may are
 * about the roles on which they differ.
 */
export function grantsInvolved(
  { id, topic, sides }: Pick<SettledConflict, 'id' | 'topic' | 'sides'>,
  operation: string,
  grants: readonly Grant[],
): Grant[] {
  const digest = roleDigestIn(id)
  if (digest) return grants.filter(({ role }) => roleDigestIn(conflictId('', role)) === digest)
  if (topic !== 'access') return [...grants]
  const differOn = (role: string): boolean => new Set(sides.map(({ value }) => [value].flat().includes(role))).size > 1
  return grants.filter(({ role }) => id === conflictId(`operations.${operation} may ${role}`) || differOn(role))
}

/** The paths of the Operation, tasks and roles that a conflict on `owner` is about. Ask once primitives are settled. */
export function pathsInvolved(conflict: SettledConflict, owner: string, reader: Reader): string[] {
  const ruled = (primitive: object = {}): string | undefined =>
    'operation' in primitive ? String(primitive.operation) : undefined
  const operation = operationIn(owner) ?? ruled(reader.entryAt(owner)?.primitive)
  if (operation === undefined) return []
  const grants = grantsInvolved(conflict, operation, valuesIn(reader.read(GRANT, operation)))
  return [
    `operations.${operation}`,
    ...grants.flatMap(({ path }) => (path.startsWith('tasks.') ? path : [])),
    ...grants.flatMap(({ role }) => (role === UNASSIGNED ? [] : `roles.${role}`)),
  ]
}

/** The tasks whose order is disputed. */
export function tasksOrdered({ topic, sides }: SettledConflict, reader: Reader): string[] {
  const operations = new Set(topic === 'order' ? sides.flatMap(({ value }) => value) : [])
  return [...operations]
    .flatMap((operation) => valuesIn(reader.read(GRANT, String(operation))))
    .flatMap(({ path }) => (path.startsWith('tasks.') ? path : []))
}
