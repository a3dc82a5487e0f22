import {
  browseEntries,
  type EntryFilter,
  entriesAt,
  type ListedEntry,
  partsNaming,
} from '../../adapters/store/browse-entries.ts'
import type { Found, Slice } from '../../adapters/store/paging.ts'
import { entriesAssigning } from '../../adapters/store/read-assignments.ts'
import type { Db } from '../../adapters/store/store.ts'
import { isObject } from '../../src/base/json.ts'
import { distinct, sortedBy } from '../../src/base/lists.ts'
import { UNASSIGNED } from '../../src/claims/claim.ts'
import type { Role } from '../../src/dna/types.ts'
import { assignmentsIn } from '../../src/generate/view/assignments.ts'
import { grantsInvolved, operationIn } from '../../src/reconcile/conflicts/involved.ts'
import { GRANT } from '../../src/reconcile/inputs/dispute-inputs.ts'
import { labelsOf, nameLabel } from '../../src/reconcile/model/labels.ts'
import type { SettledConflict } from '../../src/reconcile/model/settled.ts'
import { filedValues } from '../../workers/merging/filed-values.ts'
import { entryOrRefusal } from './facts.ts'
import { firstOf, pageOf, sliceOf } from './page.ts'
import { linkTo } from './plain-words.ts'
import type { Page } from './shapes/basics.ts'
import { type AccessRow, Right } from './shapes/model.ts'

interface AccessQuery extends Pick<EntryFilter, 'q' | 'order'>, Slice {
  /** A role's path. */
  readonly role?: string
}

/** `name` is a role's name in DNA. Where it is absent, `role` says who is meant. */
type Cell = AccessRow['cells'][number] & { readonly name?: string }

interface Row {
  readonly operation: ListedEntry
  readonly cells: readonly Cell[]
  readonly disputes: readonly { readonly name: string; readonly conflict: string }[]
  readonly partial: boolean
}

const MAX_PERFORMERS = 25
const ALL = firstOf(2 ** 31 - 1)

/** What one operation, rule or task says of who may do it. */
function cellsOf(entry: ListedEntry): Cell[] {
  const { path, annotations, labels } = entry
  const cell = (name: unknown, right: Right, otherwise = 'Everyone'): Cell =>
    typeof name === 'string' ? { role: nameLabel(name, labels), right, path, name } : { role: otherwise, right, path }
  const noted = (annotations[path] ?? []).flatMap(({ kind, value }) => {
    const right = kind === 'prohibited' ? 'forbidden' : kind === 'exclusive' && 'only'
    return right && isObject(value) ? cell(value.role, right) : []
  })
  if (entry.collection === 'tasks') return [cell(entry.primitive.actor, 'does')]
  const allowed = entry.collection === 'rules' ? (entry.primitive.allow ?? []) : []
  return [...noted, ...allowed.map(({ role, ownership }) => cell(role, 'may', ownership ? 'Its owner' : 'By flag'))]
}

/** The open conflicts on who may, about an operation or a role. Each stands for its twins too. */
async function accessPoints(db: Db, reference: string): Promise<{ point: SettledConflict; conflict: string }[]> {
  const conflicts = await partsNaming<SettledConflict>(db, reference, 'conflict', ALL)
  return conflicts
    .filter((one) => one.topic === 'access' && 'sides' in one)
    .flatMap((one) =>
      [one, ...(one.also ?? [])].map(({ id, path }) => ({ point: { ...one, id, path }, conflict: one.id })),
    )
}

/** A disputed right is withheld, so it is found among what the documents grant and not in the model. */
async function disputesOf(db: Db, { path, key }: ListedEntry): Promise<Row['disputes']> {
  const points = (await accessPoints(db, path)).filter(({ point }) => (operationIn(point.path) ?? key) === key)
  const grants = points.length > 0 ? await filedValues(db, GRANT, [key]) : []
  const disputes = points.flatMap(({ point, conflict }) =>
    grantsInvolved(point, key, grants).map(({ role }) => ({ name: role, conflict })),
  )
  return distinct(disputes, ({ name }) => name)
}

async function rowOf(db: Db, operation: ListedEntry, role: string | undefined): Promise<Row> {
  const rules = await partsNaming(db, operation.path, 'rules', firstOf(MAX_PERFORMERS))
  const tasks = await partsNaming(db, operation.path, 'tasks', role ? ALL : firstOf(MAX_PERFORMERS + 1))
  const shown = tasks.filter(
    ({ primitive }, at) => at < MAX_PERFORMERS || ('actor' in primitive && primitive.actor === role),
  )
  const all = [operation, ...rules, ...shown].flatMap(cellsOf)
  all.sort((a, b) => Right.options.indexOf(a.right) - Right.options.indexOf(b.right))
  // A ban may hold for some cases only, so it stands beside a right and does not hide it.
  const cells = distinct(all, (cell) => `${cell.right === 'forbidden'} ${cell.role}`)
  return { operation, cells, disputes: await disputesOf(db, operation), partial: tasks.length > shown.length }
}

/** The operations that a role does, may or must not do, or on which its right is disputed. */
async function operationsOf(db: Db, role: string, query: AccessQuery): Promise<Found<ListedEntry>> {
  const assigned = assignmentsIn(await entriesAssigning(db, role)).get(role) ?? []
  const disputed = (await accessPoints(db, `nouns.${role}`)).flatMap(({ point }) => operationIn(point.path) ?? [])
  const paths = [...assigned.map(({ operation }) => operation), ...disputed].map((name) => `operations.${name}`)
  const own = await entriesAt(db, paths)
  const byName = sortedBy(own.values(), ({ key }) => key.toLowerCase())
  if (!query.q?.trim())
    return sliceOf(query.order === 'documents' ? byName.sort((a, b) => b.documents - a.documents) : byName, query)
  const { items } = await browseEntries(db, { q: query.q, kind: 'operations' }, ALL)
  return sliceOf(
    items.filter(({ path }) => own.has(path)),
    query,
  )
}

/** By name, these roles and those that they are kinds of. */
async function withAncestors(db: Db, names: readonly string[]): Promise<Map<string, ListedEntry>> {
  const nouns = new Map<string, ListedEntry>()
  for (let wanted = names; wanted.length > 0; ) {
    const found = await entriesAt(
      db,
      wanted.map((name) => `nouns.${name}`),
    )
    for (const noun of found.values()) nouns.set(noun.key, noun)
    wanted = [...found.values()]
      .flatMap(({ primitive }) => (primitive as Role).parent ?? [])
      .filter((name) => !nouns.has(name))
  }
  return nouns
}

/** "Only managers may" leaves room for a Branch Manager, for any kind of manager, and for software. */
function isShutOut(name: string, reserved: readonly string[], nouns: ReadonlyMap<string, ListedEntry>): boolean {
  const roleOf = (one: string): Role | undefined => nouns.get(one)?.primitive as Role | undefined
  const line = new Set([name])
  for (const one of line) line.add(roleOf(one)?.parent ?? name)
  return (
    name !== UNASSIGNED && !roleOf(name)?.system && !reserved.some((other) => line.has(other) || name.endsWith(other))
  )
}

/** A page of operations, each with who does it, who may and who must not. */
export async function accessPage(db: Db, query: AccessQuery): Promise<Page<AccessRow>> {
  const role = query.role === undefined ? undefined : (await entryOrRefusal(db, query.role)).key
  const { items: operations, total } = await (role === undefined
    ? browseEntries(db, { ...query, kind: 'operations' }, query)
    : operationsOf(db, role, query))
  const rows: Row[] = []
  for (const operation of operations) rows.push(await rowOf(db, operation, role))
  const namesIn = ({ cells, disputes }: Row): string[] => [...cells, ...disputes].flatMap(({ name }) => name ?? [])
  const names = [...new Set(rows.flatMap(namesIn))]
  const nouns = await withAncestors(db, names)
  const labels = labelsOf(nouns.values())
  const items = rows.map(({ operation, cells, disputes, partial }): AccessRow => {
    const only = cells.filter(({ right }) => right === 'only')
    const reserved = only.flatMap(({ name }) => name ?? [])
    const others = only.length > 0 ? names.filter((name) => !cells.some((cell) => cell.name === name)) : []
    return {
      operation: linkTo(operation),
      cells: cells.map(({ name: _name, ...cell }) => cell),
      shutOut: others
        .filter((name) => isShutOut(name, reserved, nouns))
        .map((name) => ({ role: nameLabel(name, labels), path: (only[0] as Cell).path })),
      disputes: disputes.map(({ name, conflict }) => ({ role: nameLabel(name, labels), conflict })),
      partial,
    }
  })
  return pageOf({ items, total }, query)
}
