import { browseParts, entriesAt, partsWith } from '../../adapters/store/browse-entries.ts'
import { decisionsOf } from '../../adapters/store/decisions.ts'
import { idOf } from '../../adapters/store/model-parts.ts'
import type { Slice } from '../../adapters/store/paging.ts'
import { conflictAt } from '../../adapters/store/read-model.ts'
import type { Db } from '../../adapters/store/store.ts'
import { isObject } from '../../src/base/json.ts'
import { sortedBy } from '../../src/base/lists.ts'
import { prefixesOf } from '../../src/dna/paths.ts'
import { capitalised } from '../../src/generate/syntax/identifiers.ts'
import { reasonWords } from '../../src/generate/words/describe.ts'
import { isOnRuleBounds, sidesOf, verdictWords } from '../../src/generate/words/sides.ts'
import { type Rejection, targetOf } from '../../src/reconcile/model/decision.ts'
import { type Conflict, isSuggestion, VERSIONS, versionOf } from '../../src/reconcile/model/model.ts'
import { requirementIdIn } from '../../src/reconcile/model/requirements.ts'
import type { ConflictSummary } from '../../src/reconcile/model/settled.ts'
import { Refusal } from '../use-cases/review.ts'
import { requirementLookup, sideExcerpt } from './excerpts.ts'
import { pageOf, sliceOf } from './page.ts'
import { labelledPathWords, linkTo, plainSummary, TYPE_WORDS, typeWords } from './plain-words.ts'
import type { Page } from './shapes/basics.ts'
import type { Case, InboxItem, Listing, Rejected, ValueForm } from './shapes/review.ts'
import { storedLabels } from './stored-labels.ts'

const itemOf = (conflict: ConflictSummary): InboxItem => ({
  id: conflict.id,
  list: conflict.status === 'resolved' ? 'resolved' : isSuggestion(conflict) ? 'suggestion' : 'conflict',
  kind: conflict.kind,
  topic: conflict.kind === 'possible-duplicate' ? 'name' : conflict.topic,
  summary: plainSummary(conflict),
  reopened: conflict.reopened !== undefined,
})

export async function inboxPage(db: Db, list: Listing, slice: Slice): Promise<Page<InboxItem>> {
  const { items, total } = await browseParts<ConflictSummary>(db, [list], slice)
  return pageOf({ items: items.map(itemOf), total }, slice)
}

/** Undefined where every possible value is on the table already. */
function formFor({ path, actions, topic, values, recommendation: { value } }: Conflict): ValueForm | undefined {
  if (!actions.includes('choose') || topic === VERSIONS) return undefined
  if (requirementIdIn(path)) return { kind: 'text', hint: 'In your own words. It overrules every side.' }
  if (typeof value === 'boolean') return undefined
  if (topic === 'type') {
    const options = Array.from(TYPE_WORDS, ([type, words]) => ({ value: type, words }))
    return value === 'integer' || value === 'decimal' ? undefined : { kind: 'choice', hint: '', options }
  }
  if (topic === 'deadline') return { kind: 'text', hint: 'Such as “4 business days” or “48 hours”.' }
  if (topic === 'schedule') return { kind: 'text', hint: 'Such as “every 2 weeks” or “every Monday”.' }
  const example = `Such as “${values[0]?.words}”.`
  if (topic === 'order') return { kind: 'list', hint: `The steps, first to last. ${example}` }
  if (Array.isArray(value)) return { kind: 'list', hint: `With commas, or one on each line. ${example}` }
  const { value: bare, unit } = isObject(value) ? value : { value, unit: undefined }
  if (typeof bare === 'number') return { kind: 'number', hint: unit ? `A bare number is in ${unit}.` : '' }
  return typeof bare === 'string' ? { kind: 'text', hint: '' } : undefined
}

export async function caseAt(db: Db, id: string): Promise<Case> {
  const conflict = await conflictAt(db, id)
  if (!conflict) throw new Refusal('missing', `there is no conflict "${id}"; the documents may no longer disagree`)
  const [subject] = (await entriesAt(db, [...prefixesOf(conflict.path)])).values()
  const inner = subject && [...prefixesOf(conflict.path)].find((path) => Object.hasOwn(subject.provenance, path))
  const isPart = inner && /^\.(?:attributes|steps)\./.test(inner.slice(subject.path.length))
  const requirementOf = await requirementLookup(
    db,
    conflict.values.map(({ source }) => source),
  )
  return {
    ...itemOf(conflict),
    requirement: requirementIdIn(conflict.path),
    part: isPart ? { path: inner, title: labelledPathWords(inner, subject.labels) } : undefined,
    overrules: conflict.status === 'resolved' && conflict.decision?.action === 'choose',
    version: versionOf(conflict),
    subject: subject && linkTo(subject),
    sides: sidesOf(conflict).map(({ number, words, recommended, held, evidence }) => ({
      ...{ pick: number, recommended, held },
      words: conflict.topic === 'type' ? typeWords(words) : words,
      passages: evidence.map((passage) => sideExcerpt(passage, requirementOf(passage), words)),
    })),
    reason: reasonWords(conflict.recommendation.reason),
    actions: [...conflict.actions],
    strictestBinds: isOnRuleBounds(conflict),
    form: formFor(conflict),
    verdict: verdictWords(conflict),
  }
}

/** Newest first. */
export async function rejectionsOf(db: Db): Promise<Rejection[]> {
  const rejections = (await decisionsOf(db)).filter((decision) => decision.action === 'reject')
  return sortedBy(rejections, ({ at }) => at).reverse()
}

export async function rejectionsPage(db: Db, slice: Slice): Promise<Page<Rejected>> {
  const page = sliceOf(await rejectionsOf(db), slice)
  const ids = page.items.map((rejection) => idOf(`decision ${targetOf(rejection)}`))
  const applied = await partsWith<Rejection & { removed: string[] }>(db, ids)
  const labels = await storedLabels(db, page.items)
  const items = page.items.map(({ path, by, at, note }) => ({
    ...{ path, by, at, note },
    title: capitalised(labelledPathWords(path, labels)),
    removed: applied.find((one) => one.path === path)?.removed.length ?? 0,
  }))
  return { ...page, items }
}
