import { append } from '../../base/lists.ts'
import type { Claim } from '../../claims/claim.ts'
import { UNASSIGNED } from '../../claims/claim.ts'
import type { IdentifiedRequirement } from '../../claims/comparison.ts'
import { operationOf, type Subject } from '../../claims/subject.ts'
import { pascalName } from '../../dna/names.ts'
import type { SettledRequirement } from '../model/requirements.ts'
import type { NameTable } from '../names/name-table.ts'
import { isAssertive, locatedIn } from './document.ts'

/** A document's requirements under the settled names. `claims` are its other claims, under those names too. */
export function fileRequirements(
  requirements: readonly IdentifiedRequirement[],
  claims: readonly Claim[],
  names: NameTable,
): SettledRequirement[] {
  const subjects = new Map<number, Subject[]>()
  for (const claim of requirements.length > 0 ? claims : [])
    if (isAssertive(claim)) for (const { passage, subject } of locatedIn(claim)) append(subjects, passage, subject)
  const pathOf = (name: string | undefined): string[] => {
    const entity = name && name !== UNASSIGNED && names.entity(name)
    return entity ? [`${entity.collection}.${entity.name}`] : []
  }
  return requirements.map(({ id, passage, force, values, when, unless, leadIn, modelled, ...keys }) => {
    const own = subjects.get(passage) ?? []
    const actors = new Set(keys.actors.map(pascalName).flatMap(pathOf))
    const things = [...keys.about.map(pascalName), ...own.map(({ noun }) => noun)].flatMap(pathOf)
    const operations = own.flatMap((subject) => (subject.verb ? `operations.${operationOf(subject)}` : []))
    const about = [...new Set([...things, ...operations])].filter((path) => !actors.has(path))
    return { id, passage, force, values, when, unless, leadIn, actors: [...actors], about, modelled }
  })
}
