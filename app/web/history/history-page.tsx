import { History } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { prunedWords } from '../../../src/generate/words/pruned-words.ts'
import type { Page } from '../../views/shapes/basics.ts'
import type { Revision } from '../../views/shapes/review.ts'
import { useQueryString } from '../data/address.ts'
import { useApi } from '../data/queries.ts'
import { useStatus } from '../data/status.ts'
import { momentWords } from '../parts/dates.ts'
import { Heading } from '../parts/layout.tsx'
import { Empty, Loaded } from '../parts/loaded.tsx'
import { Pager } from '../parts/paging.tsx'
import { ChangeBadge, WAYS } from './change-badge.tsx'
import { PruneButton } from './pruning.tsx'

const PAGE = 25

function Tally({ title, counts }: { title: string; counts: Revision['requirements'] }): ReactNode {
  const ways = WAYS.filter((way) => counts[way] > 0)
  if (ways.length === 0) return null
  return (
    <span className="traits">
      <small>{title}</small>
      {ways.map((way) => (
        <ChangeBadge key={way} change={way} count={counts[way]} />
      ))}
    </span>
  )
}

function Row({ revision }: { revision: Revision }): ReactNode {
  const { revision: number, createdAt, causes, causeCount, lapsed } = revision
  return (
    <Link href={`/history/${number}`} className="row">
      <span className="step-number">{number}</span>
      <span className="row-main wrapped">
        <b>
          {causes[0]?.words}
          {causeCount > 1 && ` (and ${(causeCount - 1).toLocaleString('en')} more)`}
        </b>
        {causes[0]?.reasons?.map((reason) => (
          <small key={reason}>{reason}</small>
        ))}
        <small>
          {momentWords(createdAt)}
          {lapsed.length > 0 && ` · ${lapsed[0]}${lapsed.length > 1 ? ` (and ${lapsed.length - 1} more)` : ''}`}
        </small>
      </span>
      <span className="tallies">
        <Tally title="Requirements" counts={revision.requirements} />
        <Tally title="Model" counts={revision} />
      </span>
    </Link>
  )
}

export function HistoryPage(): ReactNode {
  const found = useApi<Page<Revision>>('/revisions', { offset: useQueryString().offset, limit: PAGE }, { keep: true })
  const { pruned } = useStatus()
  return (
    <>
      <Heading title="History" actions={<PruneButton />}>
        <p>
          Each time a document or a decision changes the model, that is a new revision.{' '}
          {pruned > 0 && prunedWords(pruned)}
        </p>
      </Heading>
      <Loaded query={found}>
        {(page) => (
          <div className="card">
            {page.total === 0 && <Empty icon={History} title="No revisions yet" />}
            <ol className="rows">
              {page.items.map((revision) => (
                <li key={revision.revision}>
                  <Row revision={revision} />
                </li>
              ))}
            </ol>
            <Pager page={page} size={PAGE} />
          </div>
        )}
      </Loaded>
    </>
  )
}
