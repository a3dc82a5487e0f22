import { Database, SearchX } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { GAP_TITLES, gapCountWords, NO_SCHEMA } from '../../../src/generate/words/gap-words.ts'
import { subjectOf } from '../../../src/reconcile/model/wording.ts'
import type { GapsView } from '../../views/shapes/gaps.ts'
import { address, primitiveAddress, useQueryString } from '../data/address.ts'
import { useApi } from '../data/queries.ts'
import { Heading, Tabs } from '../parts/layout.tsx'
import { Empty, Loaded } from '../parts/loaded.tsx'
import { Pager } from '../parts/paging.tsx'
import { SearchBox } from '../parts/search-box.tsx'
import '../styles/gaps.css'
import { DecideButton } from './decide-button.tsx'
import { TableCard } from './table-card.tsx'

interface List {
  readonly id: string
  readonly words: string
  /** Each with the words by which a search finds it. */
  readonly items: readonly { readonly words: string; readonly node: ReactNode }[]
  readonly isOfCards?: boolean
}

const CARDS_PER_PAGE = 10
const ROWS_PER_PAGE = 50

function KeyRow({ reason, ...key }: GapsView['keys'][number]): ReactNode {
  const subject = `${key.table}.${key.column} as a key to ${key.references}`
  return (
    <div className="gap">
      <code>
        {key.table}.{key.column}
      </code>
      <div>
        refers to <code>{key.references}</code>
        <small className="soft">Likely, because {reason}.</small>
      </div>
      <div className="actions">
        <DecideButton verb="Accept" subject={subject} corrections={[{ action: 'key', ...key, accepted: true }]} />
        <DecideButton
          verb="Refuse"
          subject={subject}
          corrections={[{ action: 'key', ...key, accepted: false }]}
          danger
        />
      </div>
    </div>
  )
}

function listsOf({ tables, keys, unstored }: GapsView): List[] {
  const wordsOf = ({ table, match, columns }: GapsView['tables'][number]): string =>
    [table, match?.name, ...columns.flatMap(({ column, match }) => [column, match?.name])].join(' ')
  const both = tables.filter(({ match }) => match)
  const isOpen = (table: GapsView['tables'][number]): boolean =>
    [table, ...table.columns].some(({ match }) => match?.status === 'suggested')
  const cards = (own: GapsView['tables']): List['items'] =>
    own.map((table) => ({ words: wordsOf(table), node: <TableCard key={table.path + table.table} {...table} /> }))
  const lone = (path: string, name: string, rest?: string): ReactNode => (
    <p key={path + name} className="gap-rest">
      <Link href={primitiveAddress(path.split('.attributes.')[0] ?? path)}>{name}</Link>{' '}
      <code className="soft">{rest}</code>
    </p>
  )
  return [
    { id: 'both', words: GAP_TITLES.both, items: cards(both), isOfCards: true },
    { id: 'suggested', words: 'With suggestions', items: cards(both.filter(isOpen)), isOfCards: true },
    {
      id: 'database',
      words: GAP_TITLES.database,
      items: tables
        .filter(({ match }) => !match)
        .map((table) => ({
          words: wordsOf(table),
          node: lone(table.path, table.table, table.columns.map(({ column }) => column).join(', ')),
        })),
    },
    {
      id: 'documents',
      words: GAP_TITLES.documents,
      items: unstored.map((path) => ({ words: path, node: lone(path, subjectOf(path)) })),
    },
    {
      id: 'keys',
      words: 'Likely keys',
      items: keys.map((key) => ({
        words: `${key.table}.${key.column} ${key.references}`,
        node: <KeyRow key={`${key.table}.${key.column}`} {...key} />,
      })),
    },
  ]
}

function Lists({ gaps }: { gaps: GapsView }): ReactNode {
  const { list: chosen, q = '', offset } = useQueryString()
  const lists = listsOf(gaps).map((list) => ({
    ...list,
    items: list.items.filter(({ words }) => words.toLowerCase().includes(q.toLowerCase())),
  }))
  const current = lists.find(({ id }) => id === chosen) ?? (lists[0] as List)
  const [from, size] = [Number(offset) || 0, current.isOfCards ? CARDS_PER_PAGE : ROWS_PER_PAGE]
  const items = current.items.slice(from, from + size).map(({ node }) => node)
  const total = current.items.length
  return (
    <>
      <Tabs
        label="Gaps"
        tabs={lists.map(({ id, words, items }) => ({
          href: address('/gaps', { list: id, q: q || undefined }),
          words,
          count: items.length,
          current: id === current.id,
        }))}
      />
      {total === 0 && <Empty icon={SearchX} title={q ? 'Nothing found' : 'There are none'} />}
      {current.isOfCards || items.length === 0 ? items : <div className="card gaps">{items}</div>}
      <Pager page={{ items, total, next: from + size < total ? from + size : null }} size={size} />
    </>
  )
}

export function GapsPage(): ReactNode {
  const found = useApi<GapsView>('/gaps/review', {}, { keep: true })
  const tables = found.data?.tables ?? []
  return (
    <>
      <Heading title="Gaps" actions={tables.length > 0 && <SearchBox label="Search the tables and columns" />}>
        <p>The database against the documents. {tables.length > 0 && gapCountWords(tables).join(' ')}</p>
      </Heading>
      <Loaded query={found}>
        {(gaps) =>
          gaps.tables.length > 0 ? (
            <Lists gaps={gaps} />
          ) : (
            <Empty icon={Database} title="No schema">
              {NO_SCHEMA}
            </Empty>
          )
        }
      </Loaded>
    </>
  )
}
