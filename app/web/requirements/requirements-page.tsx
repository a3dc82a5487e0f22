import { Download, ScrollText, SearchX } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { Page } from '../../views/shapes/basics.ts'
import type { Requirement } from '../../views/shapes/requirements.ts'
import { address, useQueryString } from '../data/address.ts'
import { useApi } from '../data/queries.ts'
import { useStatus } from '../data/status.ts'
import { Heading } from '../parts/layout.tsx'
import { Empty, Loaded } from '../parts/loaded.tsx'
import { Pager } from '../parts/paging.tsx'
import { SearchBox } from '../parts/search-box.tsx'
import { Filters, useFilters } from './filters.tsx'
import { RequirementRows } from './requirement-rows.tsx'

const PAGE = 25

function NoRequirements(): ReactNode {
  const filters = useFilters()
  if (Object.keys(filters).length === 0)
    return (
      <Empty icon={ScrollText} title="No requirements yet">
        They appear as the <Link href="/documents">documents</Link> are read.
      </Empty>
    )
  return (
    <Empty icon={SearchX} title="Nothing matches">
      Try fewer words or filters
      {filters.q && (
        <>
          , or <Link href={address('/', { q: filters.q })}>search the whole model</Link>
        </>
      )}
      .
    </Empty>
  )
}

export function RequirementsPage(): ReactNode {
  const [filters, { coverage }] = [useFilters(), useStatus()]
  const query = { ...filters, offset: useQueryString().offset, limit: PAGE }
  const found = useApi<Page<Requirement>>('/requirements', query, { keep: true })
  const total = found.data?.total
  // The overview counts passages, and those that are worded alike are one requirement here.
  const isJoined = Object.keys(filters).length === 0 && !found.isFetching && total !== coverage.requirements
  return (
    <>
      <Heading title="Requirements" actions={<SearchBox label="Search the requirements" />}>
        <p>Every passage that obliges, advises, permits, forbids, exempts or sets a value, in the document’s words.</p>
      </Heading>
      <Filters />
      <div className="card">
        <div className="card-head">
          <span role="status">
            {total !== undefined &&
              counted(total, 'requirement') + (isJoined ? `, in ${counted(coverage.requirements, 'passage')}` : '')}
          </span>
          <a href="/api/exports/requirements" className="more with-icon" download>
            <Download /> All as CSV
          </a>
        </div>
        <Loaded query={found}>
          {(page) => (
            <>
              {page.total === 0 && <NoRequirements />}
              <RequirementRows items={page.items} />
              <Pager page={page} size={PAGE} />
            </>
          )}
        </Loaded>
      </div>
    </>
  )
}
