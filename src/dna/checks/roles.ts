import { primitivesOf } from '../collections.ts'
import type { Group, OperationalDNA, Role } from '../types.ts'
import type { Catalogue } from './catalogue.ts'
import { Lineage } from './lineage.ts'
import type { Report } from './report.ts'

const ownScope = (role: Role): string[] => [role.scope ?? []].flat()

/** A Role's own scope, else its nearest ancestor's. Empty too where a loop or an undeclared parent hides it. */
function effectiveScope(name: string, roles: Lineage<Role>): string[] {
  for (const ancestor of roles.line(name)) {
    const role = roles.byName.get(ancestor)
    if (!role || roles.looping.has(ancestor)) break
    if (role.scope !== undefined) return ownScope(role)
  }
  return []
}

export function checkRoles(dna: OperationalDNA, { declared }: Catalogue, report: Report): void {
  const list = primitivesOf(dna, 'roles')
  const roles = new Lineage(list)
  const groups = new Lineage(primitivesOf(dna, 'groups'))
  for (const loop of roles.loops) {
    report.about('roles', 'Role', loop[0]).fail('parent', `is its own ancestor: ${[...loop, loop[0]].join(' -> ')}`)
  }
  for (const role of list) {
    const about = report.about('roles', 'Role', role.name)
    about.refers('parent', role.parent, declared.roles)
    for (const scope of ownScope(role)) about.refers('scope', scope, declared.scopes)
    about.refers('resource', role.resource, declared.resources)
    checkNarrowing(role, roles, groups, about)
    checkHolders(role, effectiveScope(role.name, roles).length > 0, about)
    for (const other of role.excludes ?? []) {
      if (other === role.name) about.fail('excludes', 'excludes itself')
      else about.refers('excludes', other, declared.roles)
    }
    if (role.system && role.excludes?.length) about.fail('excludes', 'is a system Role, so it cannot exclude others')
  }
  checkExclusionPairs(list, roles, report)
}

function checkNarrowing(role: Role, roles: Lineage<Role>, groups: Lineage<Group>, about: Report): void {
  if (role.parent === undefined || roles.looping.has(role.name)) return
  const inherited = effectiveScope(role.parent, roles)
  if (inherited.length === 0) return
  for (const scope of ownScope(role)) {
    const line = groups.line(scope)
    if (inherited.some((outer) => outer === scope || (groups.byName.has(outer) && line.has(outer)))) continue
    about.fail('scope', `scope "${scope}" is not within that of its parent "${role.parent}": ${inherited.join(', ')}`)
  }
}

function checkHolders(role: Role, scoped: boolean, about: Report): void {
  if (role.cardinality === 'one' && !scoped) about.fail('cardinality', 'has cardinality "one" but no scope')
  if (role.cardinality && role.system) about.fail('cardinality', 'is a system Role, so it cannot have a cardinality')
  if (role.required && !scoped) about.fail('required', 'is required but has no scope')
  if (role.required && role.system) about.fail('required', 'is a system Role, so it cannot be required')
}

function checkExclusionPairs(list: Role[], roles: Lineage<Role>, report: Report): void {
  const seen = new Set<string>()
  for (const role of list) {
    for (const name of role.excludes ?? []) {
      const other = roles.byName.get(name)
      if (!other || name === role.name || role.system || other.system) continue
      const [first, second] = [role.name, name].sort()
      if (seen.has(`${first}|${second}`)) continue
      seen.add(`${first}|${second}`)
      const [ours, theirs] = [effectiveScope(role.name, roles), effectiveScope(name, roles)]
      if (ours.length === 0 || theirs.length === 0 || ours.some((scope) => theirs.includes(scope))) continue
      report.about('roles', 'Role', first).fail('excludes', `and "${second}" exclude each other but share no scope`)
    }
  }
}

export function checkMemberships(dna: OperationalDNA, { declared, byName }: Catalogue, report: Report): void {
  const roles = new Set<unknown>(primitivesOf(dna, 'roles'))
  for (const { name, person, role, group } of dna.memberships ?? []) {
    const about = report.about('memberships', 'Membership', name)
    const held: Role | undefined = roles.has(byName.get(role)) ? byName.get(role) : undefined
    about.refers('person', person, declared.persons)
    about.refers('role', role, declared.roles)
    if (!held && declared.roles.names.has(role)) about.fail('role', `role "${role}" is also a Group or a Process`)
    about.refers('group', group, declared.scopes)
    const scope = held ? ownScope(held) : []
    if (group !== undefined && scope.length > 0 && !scope.includes(group)) {
      about.fail('group', `group "${group}" is not in the scope of Role "${role}": ${scope.join(', ')}`)
    }
    if (group === undefined && scope.length > 1) {
      about.fail('group', `must name a group, because Role "${role}" has several scopes: ${scope.join(', ')}`)
    }
  }
}
