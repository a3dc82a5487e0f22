import { browseChanges, type ChangedPart } from '../../adapters/store/browse-changes.ts'
import { shownNames } from '../../adapters/store/browse-documents.ts'
import { historyOf, type Revision as StoredRevision } from '../../adapters/store/history.ts'
import type { Slice } from '../../adapters/store/paging.ts'
import { prunedCount } from '../../adapters/store/prune.ts'
import type { Db } from '../../adapters/store/store.ts'
import { capitalised } from '../../src/generate/syntax/identifiers.ts'
import { correctionWords } from '../../src/generate/words/correction-words.ts'
import { causeWords, decisionWords, detailWords, lapseWords, NO_CAUSE } from '../../src/generate/words/history-words.ts'
import type { Cause } from '../../src/reconcile/diff/causes.ts'
import { changesBetween, type Detail } from '../../src/reconcile/diff/diff.ts'
import { type Decision, isResolution } from '../../src/reconcile/model/decision.ts'
import { type Labels, labelIn, labelsOf } from '../../src/reconcile/model/labels.ts'
import type { Entry } from '../../src/reconcile/model/model.ts'
import { requirementIdIn } from '../../src/reconcile/model/requirements.ts'
import type { ConflictSummary } from '../../src/reconcile/model/settled.ts'
import { fileNameOf, shown } from '../../src/reconcile/model/wording.ts'
import { revisionIn } from '../use-cases/export-model.ts'
import { Refusal } from '../use-cases/review.ts'
import { pageOf } from './page.ts'
import { fieldWords, labelledPathWords, linkTo, plainSummary, plainTitle } from './plain-words.ts'
import type { Page } from './shapes/basics.ts'
import type { Change, Revision } from './shapes/review.ts'
import { storedLabels } from './stored-labels.ts'

const MAX_DETAILS = 50

export function plainDecision(decision: Decision, labels?: Labels): string {
  if (decision.action === 'reject') return `${decision.by} rejected ${labelledPathWords(decision.path, labels)}`
  if (decision.action === 'same') {
    const seen = decision.seen.map((name) => labelIn(labels, shown(name)) ?? name)
    return capitalised(decisionWords({ ...decision, seen }))
  }
  if (!isResolution(decision))
    return `${decision.by} ${correctionWords(decision, (path) => labelledPathWords(path, labels))}`
  const verdict =
    decision.action === 'choose' ? `chose “${decision.words ?? shown(decision.value)}”` : 'let all sides stand'
  const subject = requirementIdIn(decision.path)
    ? 'where requirements disagree'
    : `for ${labelledPathWords(decision.path, labels)}`
  return `${decision.by} ${verdict} ${subject}`
}

function causeOf(cause: Cause, labels: Labels, names: ReadonlyMap<string, string>): Revision['causes'][number] {
  if (cause.kind === 'decision') {
    const { change, decision, undone } = cause
    const prefix = change === 'made' ? '' : undone ? `Undone by ${undone.by}: ` : 'Undone: '
    const reasons = [
      undone?.note && `Why ${undone.by} undid it: “${undone.note}”`,
      decision.note && `Why ${decision.by} decided so: “${decision.note}”`,
    ].flatMap((reason) => reason || [])
    return { words: prefix + plainDecision(decision, labels), ...(reasons.length > 0 && { reasons }) }
  }
  const words = causeWords(cause, (uri) => names.get(uri) ?? fileNameOf(uri))
  return cause.kind === 'document'
    ? { words, uri: cause.change === 'removed' ? undefined : cause.uri }
    : { words: capitalised(words) }
}

const revisionOf = (
  { causes, lapsed = [], note: _note, ...revision }: StoredRevision,
  labels: Labels,
  names: ReadonlyMap<string, string>,
): Revision => ({
  ...revision,
  requirements: revision.requirements ?? { added: 0, changed: 0, removed: 0 },
  lapsed: lapsed.map((lapse) => capitalised(lapseWords(lapse, (decision) => plainDecision(decision, labels)))),
  causes:
    causes.length > 0
      ? causes.map((cause) => causeOf(cause, labels, names))
      : [{ words: revision.revision > 1 ? capitalised(NO_CAUSE) : 'The workspace was made' }],
})

const decisionsIn = ({ causes, lapsed = [] }: StoredRevision): Decision[] =>
  [...causes, ...lapsed].flatMap((one) => ('decision' in one ? one.decision : []))

export async function revisionsPage(db: Db, slice: Slice): Promise<Page<Revision>> {
  const revisions = await historyOf(db, slice.limit, slice.offset)
  const labels = await storedLabels(db, revisions.map(decisionsIn))
  const names = await shownNames(db)
  const items = revisions.map((revision) => revisionOf(revision, labels, names))
  return pageOf({ items, total: (await revisionIn(db, undefined)) - (await prunedCount(db)) }, slice)
}

export async function revisionAt(db: Db, number: number): Promise<Revision> {
  const [revision] = await historyOf(db, 1, (await revisionIn(db, undefined)) - (await revisionIn(db, number)))
  if (!revision) throw new Refusal('missing', `there is no revision "${number}"`)
  return revisionOf(revision, await storedLabels(db, decisionsIn(revision)), await shownNames(db))
}

export function plainDetail(detail: Detail, owner: string, labels?: Labels): Change['details'][number] {
  const { change, words } = detailWords(detail, owner, labels)
  const isOfStep = detail.path.startsWith(`${owner}.steps.`) && detail.field !== 'description'
  const plain = isOfStep
    ? words.replaceAll('-', ' ')
    : words.replace(/^attribute (\w*)/, (_, name) => `field ${fieldWords(name)}`)
  return { change, words: capitalised(plain) }
}

function primitiveChange({ before, after }: ChangedPart<Entry<never>>): Change {
  const entry = (after ?? before) as Entry<never>
  const details = before && after ? (changesBetween([before], [after])[0]?.details ?? []) : []
  const [was, is] = [plainTitle(before ?? entry), plainTitle(entry)]
  // The title of a rule or a trigger says all that it holds, and more plainly than its fields do.
  const retitled: Change['details'] = was === is ? [] : [{ change: 'changed', words: `Was: ${was}` }]
  const own = details
    .filter(({ field }) => was === is || !field || field === 'description')
    .map((detail) => plainDetail(detail, entry.path, labelsOf([before, after])))
  const rest: Change['details'] =
    own.length > MAX_DETAILS ? [{ change: 'changed', words: `And ${own.length - MAX_DETAILS} more` }] : []
  return {
    change: before && after ? 'changed' : after ? 'added' : 'removed',
    title: is,
    primitive: linkTo(entry),
    details: [...retitled, ...own.slice(0, MAX_DETAILS), ...rest],
  }
}

function conflictChange({ before, after }: ChangedPart<ConflictSummary>): Change {
  const conflict = (after ?? before) as ConflictSummary
  const isSame = before?.status === after?.status
  const change = !after ? 'gone' : isSame ? 'changed' : after.status === 'open' ? 'opened' : 'resolved'
  return { change, title: plainSummary(conflict), conflict: conflict.id, details: [] }
}

export async function changesPage(
  db: Db,
  number: number,
  of: 'primitives' | 'conflicts',
  slice: Slice,
): Promise<Page<Change>> {
  const { items, total } = await browseChanges<never>(db, await revisionIn(db, number), of, slice)
  return pageOf({ items: items.map(of === 'primitives' ? primitiveChange : conflictChange), total }, slice)
}
