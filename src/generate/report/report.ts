import { groupBy, sortedBy } from '../../base/lists.ts'
import type { Collection } from '../../dna/collections.ts'
import type { Warning } from '../../document/document.ts'
import type { Gaps } from '../../reconcile/gaps/gaps.ts'
import { type Conflict, type Entry, isOpenConflict, isOpenSuggestion, type Model } from '../../reconcile/model/model.ts'
import { counted, fileNameOf, KIND_NAMES } from '../../reconcile/model/wording.ts'
import { Commentary } from '../view/commentary.ts'
import { positionWords } from '../words/describe.ts'
import { coverageWords } from '../words/requirement-words.ts'
import { leadingSides, standingWords, verdictWords } from '../words/sides.ts'
import { summaryWords } from '../words/summary-words.ts'
import { entryCard, type Links } from './entry-card.ts'
import { gapCards } from './gap-section.ts'
import { type Content, type Html, html } from './html.ts'
import { type NameOf, quotes } from './quotes.ts'
import { dutyCards, registerCards } from './requirement-tables.ts'
import { fitting } from './selection.ts'
import { STYLE } from './style.ts'

export interface ReportedDocument {
  readonly uri: string
  readonly title: string | null
  readonly error: string | null
  readonly warnings: readonly Warning[]
}

interface Section {
  readonly id: string
  readonly count: string
  readonly body: Content
}

const READING_ORDER: readonly Collection[] = [
  'processes',
  'roles',
  'persons',
  'groups',
  'resources',
  'rules',
  'tasks',
  'triggers',
  'operations',
  'relationships',
  'memberships',
]

/** A message from the system or a library may hold the file's path, which is no business of the report's readers. */
function withoutFolder(message: string, uri: string): string {
  if (!uri.startsWith('file:///')) return message
  const folder = uri.slice(0, uri.lastIndexOf('/') + 1)
  const parts = folder.slice('file:///'.length).split('/').map(fileNameOf)
  const paths = parts.length > 1 ? [folder, `/${parts.join('/')}`, parts.join('\\')] : []
  return paths.reduce((text, path) => text.replaceAll(path, ''), message)
}

function conflictCard(conflict: Conflict, nameOf: NameOf): Html {
  const { sides, others } = leadingSides(conflict)
  const columns = sides.map(
    (side) =>
      html`<div><strong>${side.words}</strong> <small class="held">${standingWords(side, conflict)}</small>${quotes(side.evidence, nameOf)}</div>`,
  )
  const verdict = verdictWords(conflict).map((words) => html`<p>${words}</p>`)
  return html`<article class="conflict"><header><h3>${conflict.summary}</h3><code>${conflict.id}</code></header><div class="sides">${columns}</div>${others > 0 && html`<p class="soft">And ${counted(others, 'other value')}, in conflicts.json.</p>`}${verdict}</article>\n`
}

function documentRow({ uri, title, error, warnings }: ReportedDocument, nameOf: NameOf): Html {
  const notes = warnings.map(
    (warning) =>
      html`<br><small>It ${withoutFolder(warning.message, uri)}${positionWords(warning) && ` (${positionWords(warning)})`}.</small>`,
  )
  const fault =
    error !== null &&
    html`<p class="fault">It ${withoutFolder(error, uri)}.${title !== null && ' Its last good version still counts.'}</p>`
  return html`<tr><th scope="row">${nameOf(uri)}</th><td>${title ?? ''}${notes}${fault}</td></tr>\n`
}

function sectionOf(id: string, word: string, total: number, shown: number, body: Content): Section[] {
  const note =
    shown < total &&
    html`<p class="soft">This page has room for ${counted(shown, word)}. The app (<code>ligase serve</code>) has them all.</p>`
  return total > 0 ? [{ id, count: counted(total, word), body: [note, body] }] : []
}

function registerSections(model: Model, nameOf: NameOf): Section[] {
  const [duties, register] = [dutyCards(model, nameOf), registerCards(model, nameOf)]
  return [
    ...sectionOf('duties', 'role', duties.total, duties.cards.length, duties.cards).map((section) => ({
      ...section,
      count: `Duties of ${section.count}`,
    })),
    ...sectionOf('requirements', 'requirement', model.requirements.length, register.shown, register.cards),
  ]
}

/** Of more primitives than fit, those with the most passages are shown. */
function entrySections(entries: readonly Entry[], commentary: Commentary): Section[] {
  const byPath = new Map(entries.map((entry) => [entry.path, entry]))
  const byCollection = groupBy(entries, ({ collection }): Collection => collection)
  const all: Links = {
    nameOf: (uri) => commentary.nameOf(uri),
    disputesAt: (path) => commentary.disputeNotes(path),
    entryAt: (path) => byPath.get(path),
    hasCard: () => true,
  }
  const weightOf = ({ path, provenance }: Entry): number => provenance[path]?.length ?? 0
  const shown = new Set(
    [...byCollection.values()].flatMap((own) => fitting(own, (entry) => entryCard(entry, all), weightOf)),
  )
  const links: Links = { ...all, hasCard: (entry) => shown.has(entry) }
  return READING_ORDER.flatMap((name) => {
    const own = byCollection.get(name) ?? []
    const cards = own.filter(links.hasCard).map((entry) => entryCard(entry, links))
    return sectionOf(name, KIND_NAMES[name], own.length, cards.length, cards)
  })
}

function sectionsOf(model: Model, documents: readonly ReportedDocument[], gaps: Gaps | undefined): Section[] {
  const { entries, conflicts, coverage } = model
  const commentary = new Commentary(
    model,
    documents.map(({ uri }) => uri),
  )
  const nameOf: NameOf = (uri) => commentary.nameOf(uri)
  const card = (conflict: Conflict): Html => conflictCard(conflict, nameOf)
  const row = (document: ReportedDocument): Html => documentRow(document, nameOf)
  const section = (id: string, word: string, own: readonly Conflict[]): Section[] => {
    const cards = fitting(own, card).map(card)
    return sectionOf(id, word, own.length, cards.length, cards)
  }
  const [open] = section('conflicts', 'conflict', conflicts.filter(isOpenConflict))
  const suggestions = conflicts.filter(isOpenSuggestion)
  const isPossible = ({ kind }: Conflict): boolean => kind === 'possible-contradiction'
  const troubleOf = ({ error, warnings }: ReportedDocument): number => (error ? 2 : Math.min(warnings.length, 1))
  const rows = fitting(
    sortedBy(documents, ({ uri }) => uri),
    row,
    troubleOf,
  ).map(row)
  return [
    open ?? {
      id: 'conflicts',
      count: 'No conflicts',
      body: html`<p class="soft">None were found. ${coverageWords(coverage)}</p>`,
    },
    ...section('possible', 'possible contradiction', suggestions.filter(isPossible)),
    ...(gaps?.tables.length
      ? [{ id: 'gaps', count: `Gaps in ${counted(gaps.tables.length, 'table')}`, body: gapCards(gaps, nameOf) }]
      : []),
    ...registerSections(model, nameOf),
    ...entrySections(entries, commentary),
    ...section(
      'suggestions',
      'suggestion',
      suggestions.filter((conflict) => !isPossible(conflict)),
    ),
    ...section(
      'resolved',
      'resolved conflict',
      conflicts.filter(({ status }) => status === 'resolved'),
    ),
    ...sectionOf('documents', 'document', documents.length, rows.length, html`<table>${rows}</table>`),
  ]
}

/** One page that needs nothing else and runs no script: a summary, the conflicts, the register, then each primitive with its quotes. */
export function report(model: Model, documents: readonly ReportedDocument[], gaps?: Gaps): string {
  const sections = sectionsOf(model, documents, gaps)
  const read = documents.filter(({ error, title }) => error === null || title !== null).length
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${model.domain.name}: what the documents say</title>
<style>${STYLE}</style>
</head>
<body>
<header><h1>${model.domain.name}</h1><p class="soft">What the documents say, as Ligase read them. Every fact quotes its passage, or names who decided it.</p>
<ul class="summary">${summaryWords(model, read).map((words) => html`<li>${words}</li>`)}</ul>
<nav>${sections.map(({ id, count }) => html`<a href="#${id}">${count}</a>`)}</nav></header>
<main>
${sections.map(({ id, count, body }) => html`<section id="${id}"><h2>${count}</h2>\n${body}</section>\n`)}</main>
</body>
</html>
`.markup
}
