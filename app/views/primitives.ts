import {
  browseEntries,
  countNaming,
  disputedAmong,
  type EntryFilter,
  entriesAt,
  type ListedEntry,
  partsNaming,
} from '../../adapters/store/browse-entries.ts'
import type { Slice } from '../../adapters/store/paging.ts'
import type { Db } from '../../adapters/store/store.ts'
import { COLLECTIONS, type Collection } from '../../src/dna/collections.ts'
import type { Placed } from '../../src/dna/paths.ts'
import type { Noun } from '../../src/dna/types.ts'
import { capitalised } from '../../src/generate/syntax/identifiers.ts'
import { decidedAt, notesAt } from '../../src/generate/words/notes.ts'
import { type Labelled, nameLabel, operationLabel } from '../../src/reconcile/model/labels.ts'
import { isSuggestion } from '../../src/reconcile/model/model.ts'
import { referencesOf, referenceTo } from '../../src/reconcile/model/references.ts'
import type { ConflictSummary } from '../../src/reconcile/model/settled.ts'
import { counted, listed } from '../../src/reconcile/model/wording.ts'
import { confirmationsByPath } from './confirmations.ts'
import { markedLinks } from './disputes.ts'
import { entryOrRefusal, evidencePage, factsPage } from './facts.ts'
import { firstOf, pageOf } from './page.ts'
import { linkTo, plainSummary } from './plain-words.ts'
import type { Page } from './shapes/basics.ts'
import type { Confirmed } from './shapes/corrections.ts'
import type { MarkedLink, Primitive, Summary } from './shapes/model.ts'

/** Counting further would make the page of a role that every document names slower with each document. */
const MAX_COUNTED = 1000
const MAX_NAMED = 50

function sizeWords(place: Placed): string {
  if (place.collection === 'processes') return counted(place.primitive.steps.length, 'step')
  const { attributes = [], actions = [] } = place.primitive as Noun
  const sizes = [counted(attributes.length, 'field'), counted(actions.length, 'action')]
  return listed(
    sizes.filter((size) => !size.startsWith('0 ')),
    'and',
  )
}

const summaryOf = (entry: ListedEntry, disputed: boolean): Summary => ({
  ...linkTo(entry),
  note: capitalised(entry.primitive.description ?? sizeWords(entry)),
  documents: entry.documents,
  disputed,
  unassigned: referencesOf(entry).includes('nouns.Unassigned'),
})

export const REVIEW_FILTERS = ['unconfirmed', 'confirmed', 'stale'] as const

interface PrimitiveFilter extends Pick<EntryFilter, 'q' | 'kind' | 'order'> {
  readonly only?: EntryFilter['only'] | (typeof REVIEW_FILTERS)[number]
}

/** What is stale counts as unconfirmed. */
function entryFilter({ only, ...rest }: PrimitiveFilter, confirmations: ReadonlyMap<string, Confirmed>): EntryFilter {
  const paths = [...confirmations].flatMap(([path, { stale }]) => (stale === (only === 'stale') ? path : []))
  if (only === 'unconfirmed') return { ...rest, except: paths }
  return only === 'confirmed' || only === 'stale' ? { ...rest, among: paths } : { ...rest, only }
}

export async function primitivesPage(db: Db, query: PrimitiveFilter & Slice): Promise<Page<Summary>> {
  const confirmations = await confirmationsByPath(db)
  const { items, total } = await browseEntries(db, entryFilter(query, confirmations), query)
  const disputed = await disputedAmong(db, items.map(referenceTo))
  const summaries = items.map((entry) => ({
    ...summaryOf(entry, disputed.has(referenceTo(entry))),
    confirmed: confirmations.get(entry.path),
  }))
  return pageOf({ items: summaries, total }, query)
}

function summaryWords(place: Placed & Labelled): string {
  const size = sizeWords(place)
  switch (place.collection) {
    case 'tasks': {
      const work = operationLabel(place.primitive.operation, place.labels)
      if (place.primitive.actor === 'Unassigned') return `Someone is to ${work}, but the documents do not say who.`
      return `It falls to ${nameLabel(place.primitive.actor, place.labels)} to ${work}.`
    }
    case 'processes':
      if (place.primitive.operator === 'Unassigned')
        return `A process of ${size}. The documents do not say who runs it.`
      return `A process of ${size}, run by ${nameLabel(place.primitive.operator, place.labels)}.`
    case 'operations':
      return `Something that is done to ${nameLabel(place.primitive.target, place.labels)}.`
    case 'rules':
      return place.primitive.allow ? 'A rule on who may do something.' : 'A rule on what must hold first.'
    case 'triggers':
      return 'What sets a piece of work going.'
    case 'relationships':
      return `A ${place.primitive.cardinality} link from ${nameLabel(place.primitive.from, place.labels)} to ${nameLabel(place.primitive.to, place.labels)}.`
    case 'memberships':
      return 'Who may hold a role.'
    default: {
      if (place.path === 'roles.Unassigned') return 'It stands in wherever a step names no one to do it.'
      const { parent, system }: Noun & { system?: boolean } = place.primitive
      const kinds = {
        resources: 'Something that the business keeps track of',
        roles: system ? 'A role that software plays' : 'A role that someone holds',
        persons: 'A kind of person',
        groups: 'A kind of unit or team',
      }
      return `${parent ? `A kind of ${nameLabel(parent, place.labels)}` : kinds[place.collection]}${size && `, with ${size}`}.`
    }
  }
}

/** A page of the primitives of one kind that name this one. */
export async function linksPage(db: Db, place: Placed, kind: Collection, slice: Slice): Promise<Page<MarkedLink>> {
  const reference = referenceTo(place)
  const entries = await partsNaming(db, reference, kind, { ...slice, limit: slice.limit + 1 })
  const hasMore = entries.length > slice.limit
  const isWhole = slice.offset === 0 && !hasMore
  return {
    items: await markedLinks(db, entries.slice(0, slice.limit)),
    total: isWhole ? entries.length : await countNaming(db, reference, kind, MAX_COUNTED),
    next: hasMore ? slice.offset + slice.limit : null,
  }
}

/** Those that a task's operation has for its actor, or for everyone. */
async function timesOf(db: Db, place: Placed): Promise<Primitive['times']> {
  if (place.collection !== 'tasks') return []
  const { actor } = place.primitive
  const [operation] = (await entriesAt(db, [`operations.${place.primitive.operation}`])).values()
  if (!operation) return []
  return notesAt(operation, operation.path)
    .filter(({ kind }) => kind === 'deadline' || kind === 'frequency')
    .filter(({ value }) => ((value as { role?: string } | null)?.role ?? actor) === actor)
    .map(({ words, decided }) => ({ words, decided: [...decided], operation: operation.path }))
}

/** All that a primitive's page opens with. Each list in it is a first page, so its cost has a bound. */
export async function primitiveAt(db: Db, path: string): Promise<Primitive> {
  const entry = await entryOrRefusal(db, path)
  const namedBy: Primitive['namedBy'] = []
  for (const kind of COLLECTIONS) {
    const page = await linksPage(db, entry, kind, firstOf(12))
    if (page.total > 0) namedBy.push({ kind, page })
  }
  const conflicts: ConflictSummary[] = []
  for (const list of ['conflict', 'suggestion'])
    conflicts.push(...(await partsNaming<ConflictSummary>(db, referenceTo(entry), list, firstOf(10))))
  const references = referencesOf(entry).filter((reference) => !reference.startsWith('tasks.'))
  return {
    ...summaryOf(
      entry,
      conflicts.some((conflict) => !isSuggestion(conflict)),
    ),
    confirmed: (await confirmationsByPath(db)).get(entry.path),
    summary: summaryWords(entry),
    decided: decidedAt(entry),
    times: await timesOf(db, entry),
    value: { ...entry.primitive },
    facts: await factsPage(db, entry, firstOf(40)),
    evidence: await evidencePage(db, entry, firstOf(5)),
    names: await markedLinks(db, [...(await entriesAt(db, references.slice(0, MAX_NAMED))).values()]),
    namedBy,
    conflicts: conflicts.map((one) => ({ id: one.id, summary: plainSummary(one), suggestion: isSuggestion(one) })),
  }
}
