import { dropUnusedChunks } from './chunks.ts'
import { recordRevision } from './history.ts'
import type { Head, MergeInputs } from './merge-inputs.ts'
import { type Index, idOf, type Part, type PartRows } from './model-parts.ts'
import { latestRevision } from './read-model.ts'
import type { Db } from './store.ts'
import { batchesOf, insertAll, storable } from './values.ts'
import { workspaceOf } from './workspace.ts'

/** It holds text alone, so that the model can be let go of before the writing begins. */
interface Change {
  readonly part: PartRows
  readonly index?: Index
  readonly was?: Head
}

/** How a new model differs from the stored one. */
export interface Difference extends Pick<MergeInputs, 'version' | 'saved'> {
  readonly changed: readonly Change[]
  /** Ids. */
  readonly gone: readonly string[]
}

export function differenceOf({ version, saved, heads }: MergeInputs, parts: Iterable<Part>): Difference {
  const gone = new Set(heads.keys())
  const changed: Change[] = []
  for (const part of parts) {
    const was = heads.get(part.id)
    gone.delete(part.id)
    if (was?.digest === part.digest) continue
    const index = was?.gist === part.gist ? undefined : part.index?.()
    changed.push({ part: Object.assign(part, { index: undefined }), index, was })
  }
  return { version, saved, changed, gone: [...gone] }
}

async function removeHeads(db: Db, ids: readonly string[]): Promise<void> {
  for (const batch of batchesOf(ids)) await db.deleteFrom('heads').where('id', 'in', batch).execute()
}

function addHeads(db: Db, parts: readonly { part: PartRows; since: number }[]): Promise<void> {
  return insertAll(
    db,
    'heads',
    parts.map(({ part: { id, kind, sort, gist, digest, documents, citers }, since }) => ({
      id,
      kind,
      sort,
      since,
      gist,
      digest,
      documents,
      citers,
    })),
  )
}

/** Ends these parts' time in the model. History keeps them. */
async function retire(db: Db, ids: readonly string[], revision: number): Promise<void> {
  await removeHeads(db, ids)
  for (const batch of batchesOf(ids)) {
    await db.updateTable('parts').set({ until: revision }).where('id', 'in', batch).where('until', 'is', null).execute()
    await db.deleteFrom('names').where('part', 'in', batch).execute()
    await db.deleteFrom('links').where('part', 'in', batch).execute()
  }
}

async function introduce(db: Db, all: readonly Change[], since: number): Promise<void> {
  // In the order of their ids, most indexes are written from end to end.
  const inOrder = all.toSorted((a, b) => (a.part.id < b.part.id ? -1 : 1))
  for (const changes of batchesOf(inOrder, 5000)) {
    const parts = changes.map(({ part }) => part)
    const rows = parts.map(({ id, kind, passages, json, cites }) => ({ id, since, kind, passages, json, cites }))
    const names = changes.flatMap(({ part, index }) => index?.names.map((name) => ({ name, part: part.id })) ?? [])
    const links = changes.flatMap(
      ({ part: { id, kind, sort }, index }) =>
        index?.links.map((target) => ({ target: idOf(target), kind, sort, part: id })) ?? [],
    )
    await insertAll(db, 'parts', rows)
    await insertAll(db, 'names', names)
    await insertAll(db, 'links', links)
    await addHeads(
      db,
      parts.map((part) => ({ part, since })),
    )
  }
}

/** Brings parts up to date in ways that history need not keep. */
async function refresh(db: Db, changed: readonly Change[]): Promise<void> {
  const parts = changed.map(({ part, was }) => ({ part, since: was?.since ?? 0 }))
  await removeHeads(
    db,
    parts.map(({ part }) => part.id),
  )
  await addHeads(db, parts)
  for (const { part, since } of parts.filter(({ part }) => part.citers === null))
    await db
      .updateTable('parts')
      .set({ json: part.json })
      .where('id', '=', part.id)
      .where('since', '=', since)
      .execute()
}

/**
 * Makes this the current model, and returns its revision, or undefined if another was saved since its inputs were read.
 * A file that was only touched, or edited where nothing cites it, makes no revision.
 */
export async function saveModel(
  db: Db,
  tick: number,
  difference: Difference,
  by?: string,
): Promise<number | undefined> {
  const { version, changed, gone } = difference
  const workspace = await workspaceOf(db)
  if (workspace.saved !== difference.saved) return undefined
  const isNew = gone.length > 0 || changed.some(({ part, was }) => part.gist !== was?.gist)
  const revision = ((await latestRevision(db))?.id ?? 0) + Number(isNew)
  // In a new revision, a document's new date is kept too: it may be what caused the change.
  const isKept = ({ part, was }: Change): boolean => part.gist !== was?.gist || (isNew && part.kind === 'document')
  const kept = changed.filter(isKept)
  await retire(db, [...gone, ...kept.flatMap(({ part, was }) => (was ? part.id : []))], revision)
  await introduce(db, kept, revision)
  await refresh(
    db,
    changed.filter((one) => !isKept(one)),
  )
  if (isNew) await recordRevision(db, revision, by)
  await dropUnusedChunks(db)
  const behind =
    version < workspace.changed ? { behind_since: workspace.changed_at } : { behind_since: null, merge_error: null }
  await db
    .updateTable('workspace')
    .set({ merged: version, saved: tick, ...behind })
    .execute()
  return revision
}

/** These inputs are not merged again until one changes, or until someone asks. */
export async function saveMergeError(db: Db, version: number, error: string): Promise<void> {
  await db
    .updateTable('workspace')
    .set({ merge_error: storable(error) })
    .where('changed', '=', version)
    .where('merged', '<', version)
    .execute()
}
