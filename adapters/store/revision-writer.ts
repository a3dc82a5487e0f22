import { recordRevision } from './history.ts'
import { idOf, type Part } from './model-parts.ts'
import { latestRevision } from './read-model.ts'
import { SortedInsert } from './sorted-insert.ts'
import type { Db } from './store.ts'
import type { HeadRow, Tables } from './tables.ts'
import { batchesOf, insertAll, selectAll } from './values.ts'

type Head = Pick<HeadRow, 'id' | 'since' | 'content_hash' | 'digest' | 'documents'>

const headOf = ({ id, kind, sort, content_hash, digest, documents }: Part, since: number): HeadRow => ({
  id,
  kind,
  sort,
  since,
  content_hash,
  digest,
  documents,
})

/** Brings the current model's parts up to date. If the content of any changes, they make the next revision. */
export class RevisionWriter {
  readonly #db: Db
  readonly #next: number
  #isNew = false
  /** Documents whose date alone may have changed. A new revision keeps that too, since it may be the cause. */
  readonly #redated = new Map<string, Part>()
  readonly #names = new SortedInsert('names', ['name', 'part'])
  readonly #links = new SortedInsert('links', ['target', 'kind', 'sort', 'part'])

  private constructor(db: Db, next: number) {
    this.#db = db
    this.#next = next
  }

  static async open(db: Db): Promise<RevisionWriter> {
    return new RevisionWriter(db, ((await latestRevision(db))?.id ?? 0) + 1)
  }

  /** Whether the model has no parts but those that this has put. */
  get isFirst(): boolean {
    return this.#next === 1
  }

  /** Returns the parts whose content changed. `areNew` spares the look for earlier versions, where there are none. */
  async put(parts: readonly Part[], areNew: boolean): Promise<Part[]> {
    const found = await selectAll(areNew ? [] : parts.map(({ id }) => id), (ids) =>
      this.#db
        .selectFrom('heads')
        .select(['id', 'since', 'content_hash', 'digest', 'documents'])
        .where('id', 'in', ids),
    )
    const heads = new Map<string, Head>(found.map((head) => [head.id, head]))
    const changed: Part[] = []
    for (const part of new Map(parts.map((one) => [one.id, one])).values()) {
      const head = heads.get(part.id)
      if (head?.content_hash !== part.content_hash) changed.push(part)
      else if (part.kind === 'document' && head.digest !== part.digest) this.#redated.set(part.id, part)
      else if (head.digest !== part.digest || head.documents !== part.documents)
        await this.#refresh(part, head.digest !== part.digest)
    }
    await this.remove(changed.flatMap(({ id }) => (heads.has(id) ? id : [])))
    await this.#introduce(changed)
    return changed
  }

  /** Ends these parts' time in the model. History keeps them, unless they began in this very revision. */
  async remove(all: readonly string[]): Promise<void> {
    const db = this.#db
    for (const ids of batchesOf(all)) {
      const heads = await db.deleteFrom('heads').where('id', 'in', ids).returning(['since', 'kind']).execute()
      this.#isNew ||= heads.length > 0
      if (heads.some(({ since }) => since === this.#next)) {
        await this.flush()
        await db.deleteFrom('parts').where('id', 'in', ids).where('since', '=', this.#next).execute()
      }
      await db
        .updateTable('parts')
        .set({ until: this.#next })
        .where('id', 'in', ids)
        .where('until', 'is', null)
        .execute()
      await db.deleteFrom('names').where('part', 'in', ids).execute()
      await db.deleteFrom('links').where('part', 'in', ids).execute()
      if (heads.some(({ kind }) => kind === 'register'))
        await db.deleteFrom('passage_index').where('part', 'in', ids).execute()
      for (const id of ids) this.#redated.delete(id)
    }
  }

  async removeAllBut(kept: ReadonlySet<string>): Promise<void> {
    const heads = this.isFirst ? [] : await this.#db.selectFrom('heads').select('id').execute()
    await this.remove(heads.flatMap(({ id }) => (kept.has(id) ? [] : id)))
  }

  async #introduce(all: readonly Part[]): Promise<void> {
    const [db, since] = [this.#db, this.#next]
    this.#isNew ||= all.length > 0
    // In the order of their ids, most indexes are written from end to end.
    const parts = all.toSorted((a, b) => (a.id < b.id ? -1 : 1))
    await insertAll(
      db,
      'parts',
      parts.map(({ id, kind, passages, json, cites }) => ({ id, since, kind, passages, json, cites })),
    )
    const indexed: Tables['passage_index'][] = []
    for (const { id: part, kind, sort, index } of parts) {
      const { names = [], links = [], passages = [] } = index?.() ?? {}
      for (const name of names) this.#names.add({ name, part })
      for (const target of links) this.#links.add({ target: idOf(target), kind, sort, part })
      for (const row of passages) indexed.push({ part, ...row })
    }
    await insertAll(db, 'passage_index', indexed)
    for (const rows of [this.#names, this.#links]) await rows.spill(db)
    await insertAll(
      db,
      'heads',
      parts.map((part) => headOf(part, since)),
    )
  }

  /** Only after this can the parts that have been put be found by their names and links. */
  async flush(): Promise<void> {
    for (const rows of [this.#names, this.#links]) await rows.flush(this.#db)
  }

  /** Brings a part up to date in a way that history need not keep. */
  async #refresh({ id, digest, documents, json }: Part, hasNewText: boolean): Promise<void> {
    await this.#db.updateTable('heads').set({ digest, documents }).where('id', '=', id).execute()
    if (hasNewText)
      await this.#db.updateTable('parts').set({ json }).where('id', '=', id).where('until', 'is', null).execute()
  }

  /** Returns the revision that the model is now at. `by` is the reviewer, if a decision made it. */
  async finish(by?: string): Promise<number> {
    const redated = [...this.#redated.values()]
    if (!this.#isNew) {
      for (const part of redated) await this.#refresh(part, true)
      return this.#next - 1
    }
    await this.remove(redated.map(({ id }) => id))
    await this.#introduce(redated)
    await recordRevision(this.#db, this.#next, by)
    return this.#next
  }
}
