import { append } from '../../base/lists.ts'
import type { Claim } from '../../claims/claim.ts'
import { UNASSIGNED } from '../../claims/claim.ts'
import type { IdentifiedRequirement } from '../../claims/comparison.ts'
import { operationOf, type Subject } from '../../claims/subject.ts'
import { pascalName } from '../../dna/names.ts'
import type { SettledRequirement } from '../model/requirements.ts'
import type { NameTable } from '../names/name-table.ts'
import { isAssertive, locatedIn } from './document.ts'

function subjectsByPassage(claims: readonly Claim[]): Map<number, Subject[]> {
  const subjects = new Map<number, Subject[]>()
  for (const claim of claims)
    if (isAssertive(claim)) for (const { passage, subject } of locatedIn(claim)) append(subjects, passage, subject)
  return subjects
}

const rolesIn = (subjects: readonly Subject[] = []): string[] => subjects.flatMap(({ role }) => role ?? [])

/**
 * A document's requirements under the settled names. `claims` are its other claims, under those names too, and
 * `uncorrected` the same before reviewers moved any: a requirement binds the actor that a reviewer has given its task.
 */
export function fileRequirements(
  requirements: readonly IdentifiedRequirement[],
  claims: readonly Claim[],
  names: NameTable,
  uncorrected: readonly Claim[],
): SettledRequirement[] {
  const [subjects, earlier] = [subjectsByPassage(requirements.length > 0 ? claims : []), subjectsByPassage(uncorrected)]
  const pathOf = (name: string | undefined): string[] => {
    const entity = name && name !== UNASSIGNED && names.entity(name)
    return entity ? [`${entity.collection}.${entity.name}`] : []
  }
  return requirements.map(({ id, passage, force, values, when, unless, leadIn, modelled, ...keys }) => {
    const own = subjects.get(passage) ?? []
    const [was, is] = [rolesIn(earlier.get(passage) ?? own), rolesIn(own)]
    const stays = (name: string): boolean =>
      !names.entity(name)?.isDemoted && (is.includes(names.noun(name)) || !was.includes(names.noun(name)))
    const named = keys.actors.map(pascalName).filter(stays)
    const actors = new Set([...named, ...is.filter((role) => !was.includes(role))].flatMap(pathOf))
    const things = [...keys.about.map(pascalName), ...own.map(({ noun }) => noun)].flatMap(pathOf)
    const operations = own.flatMap((subject) => (subject.verb ? `operations.${operationOf(subject)}` : []))
    const about = [...new Set([...things, ...operations])].filter((path) => !actors.has(path))
    return { id, passage, force, values, when, unless, leadIn, actors: [...actors], about, modelled }
  })
}
