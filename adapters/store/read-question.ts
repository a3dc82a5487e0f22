import { groupBy } from '../../src/base/lists.ts'
import type { Position } from '../../src/document/document.ts'
import type { Question } from '../../src/reconcile/comparing/verdicts.ts'
import { passageKey } from '../../src/reconcile/model/evidence.ts'
import type { Evidence } from '../../src/reconcile/model/model.ts'
import { partsWith } from './browse-entries.ts'
import { citingDocumentsAt } from './read-evidence.ts'
import { conflictAt } from './read-model.ts'
import { registerId, type StoredRegister } from './register-part.ts'
import type { Db } from './store.ts'

const MAX_PASSAGES = 12

/** One passage of a conflict, with what it takes to read it away from its document. */
export interface QuotedPassage extends Position {
  readonly uri: string
  readonly title: string
  readonly headings: readonly string[]
  readonly leadIn?: string
  readonly quote: string
  /** Its side of the conflict. */
  readonly says: string
}

/** By `passageKey`. */
async function leadInsOf(db: Db, uris: readonly string[]): Promise<Map<string, string | undefined>> {
  const citing = await citingDocumentsAt(db, uris)
  const registers = await partsWith<StoredRegister>(db, uris.map(registerId))
  return new Map(
    registers.flatMap(({ uri, requirements }) =>
      requirements.map(({ passage, leadIn }) => [passageKey(citing.get(uri)?.evidence[passage] as Evidence), leadIn]),
    ),
  )
}

async function titlesOf(db: Db, uris: readonly string[]): Promise<Map<string, string>> {
  const rows = await db
    .selectFrom('documents')
    .innerJoin('chunks', 'chunks.key', 'documents.chunk_key')
    .select(['uri', 'title'])
    .where('uri', 'in', uris)
    .execute()
  return new Map(rows.map(({ uri, title }) => [uri, title]))
}

/** What the language model is shown. Each side has a passage before any has a second. */
export async function quotedQuestion(
  db: Db,
  { conflict }: Question,
): Promise<{ topic: string; passages: QuotedPassage[] }> {
  const found = await conflictAt(db, conflict)
  if (!found) throw new Error(`the model has a question on the conflict ${conflict}, but no such conflict`)
  const shown = [...groupBy(found.values, ({ words }) => words).values()]
    .flatMap((side) => [...side.entries()])
    .sort(([a], [b]) => a - b)
    .slice(0, MAX_PASSAGES)
    .map(([, value]) => value)
  const uris = [...new Set(shown.map(({ source }) => source.uri))]
  const [titles, leadIns] = [await titlesOf(db, uris), await leadInsOf(db, uris)]
  const passages = shown.map(({ words: says, source }): QuotedPassage => {
    const { uri, quote, location } = source
    const { headings, line, page } = location
    return {
      uri,
      line,
      page,
      title: titles.get(uri) ?? '',
      headings,
      leadIn: leadIns.get(passageKey(source)),
      quote,
      says,
    }
  })
  return { topic: found.topic, passages }
}
