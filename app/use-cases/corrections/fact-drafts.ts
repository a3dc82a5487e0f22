// Fills in the form for a missed fact, as far as the rules can.

import { keptDocument } from '../../../adapters/store/chunks.ts'
import { citingDocumentsAt } from '../../../adapters/store/read-evidence.ts'
import type { Store } from '../../../adapters/store/store.ts'
import { canonicalJson } from '../../../src/base/json.ts'
import { distinct } from '../../../src/base/lists.ts'
import { quantityWords } from '../../../src/claims/quantities/units.ts'
import type { Condition } from '../../../src/claims/values.ts'
import type { Block, Document } from '../../../src/document/document.ts'
import { outlineOf, type Span } from '../../../src/document/passage.ts'
import { rowSpans } from '../../../src/document/table.ts'
import { sentencesAround } from '../../../src/extract/claims/added-facts.ts'
import type { Suggestion } from '../../../src/extract/suggestions/suggest-findings.ts'
import { DEADLINE, SCHEDULE } from '../../../src/reconcile/conflicts/topics.ts'
import { fileNameOf, OPERATOR_WORDS } from '../../../src/reconcile/model/wording.ts'
import { suggestInThread } from '../../../workers/analysis/suggestions.ts'
import { Refusal } from '../review.ts'
import type { FactForm } from './requests.ts'

const MAX_DRAFTS = 6
const MAX_QUOTE = 4000
/** So many blocks before a passage are read with it, for its list's lead-in and for what its pronouns mean. */
const CONTEXT_BLOCKS = 12

interface Drafted {
  /** The whole sentences, or the rows, that the selection lies in. */
  readonly quote: string
  readonly drafts: Partial<FactForm>[]
}

function limitWords({ attribute, operator, value, unit }: Condition): string | undefined {
  if (typeof value !== 'number' || !/^[gl]te?$/.test(operator)) return undefined
  const bound = `${OPERATOR_WORDS[operator]?.replace('is ', '')} ${quantityWords(value, unit)}`
  return attribute === 'amount' ? bound : `${attribute} ${bound}`
}

/** A bound on a thing, whatever is done with it, is one on its creation. */
function formOf(found: Suggestion): Partial<FactForm> {
  if (found.kind === 'link') return { object: found.from, has: found.to, many: found.many }
  if (found.kind === 'limit')
    return { verb: 'create', object: found.owner, limit: limitWords(found.condition), when: found.circumstance }
  if (found.kind === 'field') {
    const { owner, name, type, required, values } = found
    const listed = values?.map((value) => (/,| (?:and|or) /.test(value) ? `"${value}"` : value)).join(', ')
    return { object: owner, field: name, type: type === 'reference' ? undefined : type, required, values: listed }
  }
  const { actor, verb, object, modality, exclusive, deadline, frequency, limits: [limit] = [], circumstance } = found
  return {
    actor: actor === 'you' ? undefined : actor,
    ...{ verb, object, when: circumstance },
    force: exclusive && modality !== 'must-not' ? 'only' : modality,
    deadline: deadline && DEADLINE.words(deadline),
    schedule: frequency && SCHEDULE.words(frequency),
    limit: limit && limitWords(limit),
  }
}

/** A table keeps its header row and the rows of the passage. */
function narrowed(block: Block, span: Span): { block: Block; start: number; end: number } {
  if (block.kind !== 'table') return { ...span, block }
  const rows = rowSpans(block.rows)
  const kept = rows.flatMap(({ start, end }, at) => (at === 0 || (start < span.end && end > span.start) ? at : []))
  const lines = kept.map((at) => block.text.slice(rows[at]?.start, rows[at]?.end))
  const text = lines.join('\n')
  const table = { kind: block.kind, text, rows: kept.map((at) => block.rows[at] ?? []) }
  return { block: table, start: kept.length > 1 ? (lines[0]?.length ?? 0) + 1 : 0, end: text.length }
}

/** A passage with its headings and what comes just before it: quick to parse, however long its document is. */
function excerptAround({ title, blocks }: Document, span: Span): [Document, Span] {
  const from = Math.max(0, span.block - CONTEXT_BLOCKS)
  const before = [...(outlineOf(blocks)[from] ?? []), ...blocks.slice(from, span.block)].filter(
    ({ kind, text }) => kind !== 'table' && text.length < MAX_QUOTE,
  )
  const { block, start, end } = narrowed(blocks[span.block] as Block, span)
  return [
    { title, blocks: [...before, block] },
    { block: before.length, start, end },
  ]
}

/** A row is one passage, however many sentences its cells have. */
function passageAround(blocks: readonly Block[], span: Span): Span {
  const block = blocks[span.block]
  if (block?.kind !== 'table') return sentencesAround(blocks, span)
  const rows = rowSpans(block.rows).filter(({ start, end }) => start < span.end && end > span.start)
  return { ...span, start: rows[0]?.start ?? span.start, end: rows.at(-1)?.end ?? span.end }
}

export async function factDrafts(store: Store, uri: string, selected: Span): Promise<Drafted> {
  const document = await store.read(async (db) => {
    const key = (await citingDocumentsAt(db, [uri])).get(uri)?.chunkKey
    const latest = await db.selectFrom('documents').select('chunk_key').where('uri', '=', uri).executeTakeFirst()
    return keptDocument(db, key ?? latest?.chunk_key ?? '')
  })
  if (!document) throw new Refusal('missing', `${fileNameOf(uri)} is not among the documents that have been read`)
  const text = document.blocks[selected.block]?.text ?? ''
  if (selected.start >= selected.end || selected.end > text.length)
    throw new Refusal('changed', `${fileNameOf(uri)} has no such passage; it may have changed`)
  const span = passageAround(document.blocks, selected)
  const quote = text.slice(span.start, span.end)
  if (quote.length > MAX_QUOTE) throw new Refusal('invalid', 'that passage is too long; select one sentence or row')
  const forms = (await suggestInThread(...excerptAround(document, span))).map(formOf)
  const given = forms.map((form) => Object.fromEntries(Object.entries(form).filter(([, one]) => (one ?? '') !== '')))
  return { quote, drafts: distinct(given, canonicalJson).slice(0, MAX_DRAFTS) }
}
