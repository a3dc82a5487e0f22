import type { Db } from './store.ts'
import { selectAll } from './values.ts'

/** Keeps something small of each current part of some kinds, and reads again only the parts that have changed. */
export class PartCache<Part, Kept> {
  readonly #kinds: readonly string[]
  readonly #keep: (part: Part, documents: number) => Kept
  #known = new Map<string, { readonly version: string; readonly kept: Kept }>()

  constructor(kinds: readonly string[], keep: (part: Part, documents: number) => Kept) {
    this.#kinds = kinds
    this.#keep = keep
  }

  async read(db: Db): Promise<Kept[]> {
    const before = this.#known
    const heads = await db
      .selectFrom('heads')
      .select(['id', 'digest', 'documents'])
      .where('kind', 'in', this.#kinds)
      .execute()
    const now: typeof before = new Map()
    const changed: string[] = []
    for (const { id, digest, documents } of heads) {
      const known = before.get(id)
      if (known?.version === `${digest} ${documents}`) now.set(id, known)
      else changed.push(id)
    }
    const rows = await selectAll(changed, (ids) =>
      db
        .selectFrom('heads')
        .innerJoin('parts', (join) => join.onRef('parts.id', '=', 'heads.id').onRef('parts.since', '=', 'heads.since'))
        .select(['heads.id', 'digest', 'documents', 'json'])
        .where('heads.id', 'in', ids),
    )
    for (const { id, digest, documents, json } of rows)
      now.set(id, { version: `${digest} ${documents}`, kept: this.#keep(JSON.parse(json), documents) })
    this.#known = now
    return Array.from(now.values(), ({ kept }) => kept)
  }
}
