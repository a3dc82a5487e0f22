import type { Gaps, Match } from '../../reconcile/gaps/gaps.ts'
import { schemaPath } from '../../reconcile/model/schema-decisions.ts'
import { subjectOf } from '../../reconcile/model/wording.ts'
import { placeWords } from '../words/describe.ts'
import { GAP_TITLES, gapCountWords } from '../words/gap-words.ts'
import { type Content, type Html, html } from './html.ts'
import { type NameOf, quotes } from './quotes.ts'
import { fitting } from './selection.ts'

const standing = ({ name, status }: Match): Html =>
  html`${name} <small class="${status === 'joined' ? 'held' : 'fault'}">${status}</small>`

function tableCard({ table, match, columns }: Gaps['tables'][number], nameOf: NameOf): Html {
  const lone = columns.flatMap(({ column, match }) => (match ? [] : column))
  const rows = columns.map(
    ({ column, match }) =>
      match &&
      html`<tr><th>${column}</th><td>${standing(match)}</td><td><small>${placeWords(nameOf(match.source.uri), match.source)}</small></td></tr>`,
  )
  return html`<article><header><h3>${table}: ${match && standing(match)}</h3></header>${match && quotes([match.source], nameOf)}
${lone.length < columns.length && html`<table>${rows}</table>`}${lone.length > 0 && html`<p class="soft">${GAP_TITLES.database}: ${lone.join(', ')}</p>`}</article>\n`
}

const listCard = (title: string, items: readonly string[]): Content =>
  items.length > 0 &&
  html`<article><header><h3>${title}</h3></header><ul>${items.map((item) => html`<li>${item}</li>`)}</ul></article>\n`

export function gapCards({ tables, keys, unstored }: Gaps, nameOf: NameOf): Content {
  const card = (table: Gaps['tables'][number]): Html => tableCard(table, nameOf)
  const matched = tables.filter(({ match }) => match)
  const shown = fitting(matched, card)
  return [
    html`<p>${gapCountWords(tables).join(' ')}</p>`,
    shown.length < matched.length &&
      html`<p class="soft">Not all fit on this page. <code>ligase gaps</code> lists them.</p>`,
    shown.map(card),
    listCard(
      GAP_TITLES.database,
      tables.flatMap(({ table, match }) => (match ? [] : table)),
    ),
    listCard(GAP_TITLES.documents, unstored.map(subjectOf)),
    listCard(
      GAP_TITLES.keys,
      keys.map((key) => `${schemaPath(key)} → ${key.references}`),
    ),
  ]
}
