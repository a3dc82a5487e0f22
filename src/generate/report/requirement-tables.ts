import { groupBy } from '../../base/lists.ts'
import { labelsOf } from '../../reconcile/model/labels.ts'
import type { Evidence, Model, Requirement } from '../../reconcile/model/model.ts'
import { counted } from '../../reconcile/model/wording.ts'
import { type Duty, documentsIn, dutiesIn, dutyOf, filledColumns } from '../view/duties.ts'
import { pathWords, placeWords, withinWords } from '../words/describe.ts'
import { disputeWords, FORCE_WORDS, forceCountWords } from '../words/requirement-words.ts'
import { type Content, type Html, html } from './html.ts'
import type { NameOf } from './quotes.ts'
import { fitting } from './selection.ts'

/** So that one role does not take the room of all the others. */
const MAX_DUTIES = 300
/** With no more rows than this in a section, its tables start open. */
const MAX_UNFOLDED = 60

type Columns = ReturnType<typeof filledColumns>
type PlaceOf = (source: Evidence) => string

function row(duty: Duty, columns: Columns, placeOf: PlaceOf): Html {
  const { force, what, documents, sources, decided = [] } = duty
  const standing = disputeWords(duty)
  const others = documents > 1 && `, and ${counted(documents - 1, 'more document')}`
  const cells = columns.map(({ title, cell }) => html`<td data-title="${title}">${cell(duty).join('; ')}</td>`)
  return html`<tr><th scope="row" class="${force}">${FORCE_WORDS[force]}</th><td>${standing && html`<strong class="fault">${standing}:</strong> `}${standing === 'overruled' ? html`<s>${what}</s>` : what}<br><small>${sources[0] && placeOf(sources[0])}${others}</small>${decided.map((words) => html`<br><small>${words}</small>`)}</td>${cells}</tr>\n`
}

function table(duties: readonly Duty[], placeOf: PlaceOf): Html {
  const columns = filledColumns(duties)
  return html`<table class="rules"><thead><tr><th scope="col">Force</th><th scope="col">What</th>${columns.map(({ title }) => html`<th scope="col">${title}</th>`)}</tr></thead>${duties.map((duty) => row(duty, columns, placeOf))}</table>`
}

const fold = (title: string, all: readonly Duty[], body: Content, isOpen: boolean): Html =>
  html`<article><details${isOpen && html` open`}><summary><strong>${title}</strong> ${forceCountWords(all)}</summary>${body}</details></article>\n`

/** A card for each role, those with the most duties first, and how many roles have any. */
export function dutyCards(model: Model, nameOf: NameOf): { cards: Html[]; total: number } {
  const roles = [...dutiesIn(model)].sort(([, a], [, b]) => b.length - a.length)
  const labels = labelsOf(model.entries)
  const isOpen = roles.reduce((sum, [, duties]) => sum + duties.length, 0) <= MAX_UNFOLDED
  const card = ([path, duties]: (typeof roles)[number]): Html => {
    const rest =
      duties.length > MAX_DUTIES &&
      html`<p class="soft">And ${(duties.length - MAX_DUTIES).toLocaleString('en')} more: <code>ligase duties ${path}</code></p>`
    const rows = table(duties.slice(0, MAX_DUTIES), (source) => placeWords(nameOf(source.uri), source))
    return fold(pathWords(path, labels), duties, [rows, rest], isOpen)
  }
  return { cards: fitting(roles, card).map(card), total: roles.length }
}

const asDuty = (one: Requirement): Duty => dutyOf({ ...one, documents: documentsIn(one.sources) })

const weightOf = ({ conflicts, values, sources }: Requirement): number =>
  (conflicts.length > 0 ? 1e6 : 0) + (values.length > 0 ? 1e3 : 0) + Math.min(sources.length, 999)

/** A card for each document. Of more requirements than fit, those in conflicts are shown, then those with values. */
export function registerCards({ requirements }: Model, nameOf: NameOf): { cards: Html[]; shown: number } {
  const card = (own: readonly Duty[], isOpen = false): Html =>
    fold(nameOf(own[0]?.sources[0]?.uri ?? ''), own, table(own, withinWords), isOpen)
  const measured = new Set<string | undefined>()
  const share = (one: Requirement): Html => {
    const [duty, isFirst] = [asDuty(one), measured.size < measured.add(one.sources[0]?.uri).size]
    return isFirst ? card([duty]) : row(duty, filledColumns([duty]), withinWords)
  }
  const shown = fitting(requirements, share, weightOf).map(asDuty)
  const byDocument = groupBy(shown, ({ sources }) => sources[0]?.uri)
  return {
    cards: Array.from(byDocument.values(), (own) => card(own, shown.length <= MAX_UNFOLDED)),
    shown: shown.length,
  }
}
