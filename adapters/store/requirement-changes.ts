import { sortedBy } from '../../src/base/lists.ts'
import { type RequirementChange, requirementChanges } from '../../src/reconcile/diff/requirements.ts'
import type { Requirement } from '../../src/reconcile/model/model.ts'
import { Register } from '../../src/reconcile/model/requirements.ts'
import { documentId } from './model-parts.ts'
import { pairsOf } from './part-pairs.ts'
import { citingDocuments } from './read-evidence.ts'
import type { StoredRegister } from './register-part.ts'
import type { Db } from './store.ts'
import { selectAll } from './values.ts'

/** With the passages that their documents had in a revision. They say nothing of conflicts or rejections. */
async function requirementsAt(db: Db, revision: number, registers: readonly StoredRegister[]): Promise<Requirement[]> {
  const versions = await selectAll(
    registers.map(({ uri }) => documentId(uri)),
    (ids) =>
      db
        .selectFrom('parts')
        .select(['id', 'since'])
        .where('id', 'in', ids)
        .where('since', '<=', revision)
        .where((eb) => eb('until', 'is', null).or('until', '>', revision)),
  )
  const [register, byUri] = [
    new Register([], []),
    new Map(registers.map(({ uri, requirements }) => [uri, requirements])),
  ]
  const found: [string, Requirement[]][] = []
  for await (const document of citingDocuments(db, versions))
    found.push([document.uri, register.of({ ...document, requirements: byUri.get(document.uri) ?? [] })])
  return sortedBy(found, ([uri]) => uri).flatMap(([, own]) => own)
}

const idsOf = (register: StoredRegister | undefined): string => register?.requirements.map(({ id }) => id).join() ?? ''

export async function requirementChangesBetween(db: Db, from: number, to: number): Promise<RequirementChange[]> {
  const pairs = (await pairsOf<StoredRegister>(db, ['register'], from, to)).filter(
    ({ before, after }) => idsOf(before?.value) !== idsOf(after?.value),
  )
  return requirementChanges(
    await requirementsAt(
      db,
      from,
      pairs.flatMap(({ before }) => before?.value ?? []),
    ),
    await requirementsAt(
      db,
      to,
      pairs.flatMap(({ after }) => after?.value ?? []),
    ),
  )
}
