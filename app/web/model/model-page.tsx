import { SearchX } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { navigate } from 'wouter/use-browser-location'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { Page } from '../../views/shapes/basics.ts'
import type { Summary } from '../../views/shapes/model.ts'
import type { Excerpt } from '../../views/shapes/requirements.ts'
import { BulkActions } from '../corrections/bulk-actions.tsx'
import { type Chosen, SelectionBar, useSelection } from '../corrections/selection.tsx'
import { address, type Query, useQueryString } from '../data/address.ts'
import { useApi } from '../data/queries.ts'
import { useStatus } from '../data/status.ts'
import { Welcome } from '../documents/welcome.tsx'
import { KIND_ORDER, KINDS } from '../parts/kinds.tsx'
import { Heading, Tabs } from '../parts/layout.tsx'
import { Empty, Loaded } from '../parts/loaded.tsx'
import { Pager } from '../parts/paging.tsx'
import { SearchBox } from '../parts/search-box.tsx'
import { Overview } from './overview.tsx'
import { PASSAGES_AT_A_TIME, PassageResults } from './passage-results.tsx'
import { PrimitiveRows } from './primitive-rows.tsx'

const PAGE = 50
/** So that the passages below them are within sight. */
const NAMES_AT_FIRST = 8

function Results({ size = PAGE, chosen }: { size?: number; chosen: Chosen<Summary> }): ReactNode {
  const { q, kind, only, order, offset } = useQueryString()
  const found = useApi<Page<Summary>>('/primitives', { q, kind, only, order, offset, limit: size }, { keep: true })
  const selection = useSelection(found.data?.items ?? [], ({ path }) => path, chosen)
  const refine = (change: Query): void => navigate(address('/', { q, kind, only, order, ...change }), { replace: true })
  return (
    <div className="card">
      <div className="card-head">
        <span role="status">{found.data && counted(found.data.total, 'result')}</span>
        <div className="actions">
          <select aria-label="Show" value={only ?? ''} onChange={({ target }) => refine({ only: target.value })}>
            <option value="">Show all</option>
            <option value="single-source">From one document only</option>
            <option value="unassigned">Unassigned only</option>
            <option value="unconfirmed">Not confirmed</option>
            <option value="confirmed">Confirmed</option>
            <option value="stale">Changed since confirmed</option>
          </select>
          {!q && (
            <select aria-label="Order" value={order ?? ''} onChange={({ target }) => refine({ order: target.value })}>
              <option value="">By name</option>
              <option value="documents">Most documents first</option>
            </select>
          )}
        </div>
      </div>
      <Loaded query={found}>
        {(page) => (
          <>
            {page.total === 0 && (
              <Empty icon={SearchX} title="Nothing matches">
                Try fewer words, another kind, or “Show all”.
              </Empty>
            )}
            <SelectionBar selection={selection}>
              <BulkActions items={selection.items} onSaved={() => selection.set([])} />
            </SelectionBar>
            <PrimitiveRows items={page.items} selection={selection} />
            <Pager page={page} size={size} />
          </>
        )}
      </Loaded>
    </div>
  )
}

/** Names first, then passages. Where only passages match, nothing says that nothing does. */
function Search({ q, chosen }: { q: string; chosen: Chosen<Summary> }): ReactNode {
  const names = useApi<Page<Summary>>(
    '/primitives',
    { q, offset: useQueryString().offset, limit: NAMES_AT_FIRST },
    { keep: true },
  )
  const passages = useApi<Page<Excerpt>>('/passages', { q, limit: PASSAGES_AT_A_TIME }, { keep: true })
  return (
    <>
      {(names.data?.total !== 0 || passages.data?.total === 0) && <Results size={NAMES_AT_FIRST} chosen={chosen} />}
      <Loaded query={passages}>{(first) => first.total > 0 && <PassageResults q={q} first={first} />}</Loaded>
    </>
  )
}

export function ModelPage(): ReactNode {
  const { primitives, documents, coverage } = useStatus()
  const { q, kind, only, order } = useQueryString()
  const chosen = useState<readonly Summary[]>([])
  const kinds = KIND_ORDER.filter((one) => primitives[one] > 0)
  if (kinds.length === 0 && coverage.requirements === 0) return <Welcome />
  const isFiltered = Boolean(q || only || order)
  const tabs = kinds.map((one) => ({
    href: address('/', { kind: one, q, only, order }),
    words: KINDS[one].many,
    current: one === kind,
  }))
  const all = { href: address('/', { q, only }), words: isFiltered ? 'All kinds' : 'Overview', current: !kind }
  return (
    <>
      <Heading title="Model" actions={<SearchBox label="Search names and passages" />}>
        <p>
          What the business does, as found in{' '}
          {counted(documents.total - documents.failed - documents.skipped, 'document')}. Every fact leads to its
          passage.
        </p>
      </Heading>
      <Tabs label="Kinds" tabs={[all, ...tabs]} />
      {q?.trim() && !kind && !only ? (
        <Search q={q} chosen={chosen} />
      ) : kind || isFiltered ? (
        <Results chosen={chosen} />
      ) : (
        <Overview kinds={kinds} />
      )}
    </>
  )
}
