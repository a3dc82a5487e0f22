import { browseEntries, type EntryFilter, type ListedEntry, partsNaming } from '../../adapters/store/browse-entries.ts'
import type { Slice } from '../../adapters/store/paging.ts'
import type { Db } from '../../adapters/store/store.ts'
import { isObject } from '../../src/base/json.ts'
import { distinct } from '../../src/base/lists.ts'
import { nameLabel } from '../../src/reconcile/model/labels.ts'
import { firstOf, pageOf } from './page.ts'
import { linkTo } from './plain-words.ts'
import type { Page } from './shapes/basics.ts'
import { type AccessRow, Right } from './shapes/model.ts'

type Cell = AccessRow['cells'][number]

const MAX_PERFORMERS = 25

/** What one operation, rule or task says of who may do it. */
function cellsOf(entry: ListedEntry): Cell[] {
  const { path, annotations } = entry
  const cell = (role: unknown, right: Right): Cell => ({
    role: nameLabel(String(role ?? 'Everyone'), entry.labels),
    right,
    path,
  })
  const noted = (annotations[path] ?? []).flatMap(({ kind, value }) => {
    const right = kind === 'prohibited' ? 'forbidden' : kind === 'exclusive' && 'only'
    return right && isObject(value) ? cell(value.role, right) : []
  })
  if (entry.collection === 'tasks') return [cell(entry.primitive.actor, 'does')]
  const allowed = entry.collection === 'rules' ? (entry.primitive.allow ?? []) : []
  return [...noted, ...allowed.map(({ role, ownership }) => cell(role ?? (ownership ? 'Its owner' : 'By flag'), 'may'))]
}

/** A page of operations, each with who does it, who may and who must not. */
export async function accessPage(db: Db, query: Pick<EntryFilter, 'q' | 'order'> & Slice): Promise<Page<AccessRow>> {
  const { items: operations, total } = await browseEntries(db, { ...query, kind: 'operations' }, query)
  const items: AccessRow[] = []
  for (const operation of operations) {
    const rules = await partsNaming(db, operation.path, 'rules', firstOf(MAX_PERFORMERS))
    const tasks = await partsNaming(db, operation.path, 'tasks', firstOf(MAX_PERFORMERS + 1))
    const all = [operation, ...rules, ...tasks.slice(0, MAX_PERFORMERS)].flatMap(cellsOf)
    all.sort((a, b) => Right.options.indexOf(a.right) - Right.options.indexOf(b.right))
    // A ban may hold for some cases only, so it stands beside a right and does not hide it.
    const cells = distinct(all, ({ role, right }) => `${right === 'forbidden'} ${role}`)
    items.push({ operation: linkTo(operation), cells, partial: tasks.length > MAX_PERFORMERS })
  }
  return pageOf({ items, total }, query)
}
