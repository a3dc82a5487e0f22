import { CircleCheck } from 'lucide-react'
import { type ReactNode, useEffect } from 'react'
import { Link, Redirect } from 'wouter'
import { navigate } from 'wouter/use-browser-location'
import { coverageWords } from '../../../src/generate/words/requirement-words.ts'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { Page } from '../../views/shapes/basics.ts'
import type { InboxItem } from '../../views/shapes/review.ts'
import { address, useQueryString } from '../data/address.ts'
import { useApi } from '../data/queries.ts'
import { useStatus } from '../data/status.ts'
import { Heading, Tabs } from '../parts/layout.tsx'
import { Empty, Loaded } from '../parts/loaded.tsx'
import { Pager } from '../parts/paging.tsx'
import { CaseView } from './case-view.tsx'

const PAGE = 20

const LISTS = {
  conflict: { words: 'Open', none: 'No open conflicts' },
  suggestion: { words: 'Suggestions', none: 'No suggestions' },
  resolved: { words: 'Resolved', none: 'Nothing has been resolved yet' },
} as const

/** Suggestions of several kinds share one list. */
const KIND_WORDS: Partial<Record<InboxItem['kind'], string>> = {
  'possible-contradiction': 'Possible contradiction',
  'possible-duplicate': 'Possible duplicate',
}

type List = keyof typeof LISTS

function NoCases({ list }: { list: List }): ReactNode {
  const { inbox, coverage } = useStatus()
  if (list !== 'conflict') return <Empty icon={CircleCheck} title={LISTS[list].none} />
  return (
    <Empty icon={CircleCheck} title={LISTS[list].none}>
      {coverageWords(coverage)}{' '}
      {coverage.compared < coverage.requirements && 'So this does not show that the documents agree. '}
      {inbox.suggestion > 0 && (
        <Link href={address('/conflicts', { list: 'suggestion' })} className="own-line">
          Review {counted(inbox.suggestion, 'suggestion')}
        </Link>
      )}
    </Empty>
  )
}

function Cases({ list }: { list: List }): ReactNode {
  const query = useQueryString()
  const found = useApi<Page<InboxItem>>('/inbox', { list, offset: query.offset, limit: PAGE })
  const hrefOf = (id: string): string => address('/conflicts', { ...query, id })
  const first = query.id || found.isFetching ? undefined : found.data?.items[0]
  const pinned = first && hrefOf(first.id)
  // The open conflict is named in the address, so that another reviewer's decision cannot swap it for the next.
  useEffect(() => {
    if (pinned) navigate(pinned, { replace: true })
  }, [pinned])
  const next = found.data?.items.find((item) => item.id !== query.id && item.list !== 'resolved')
  return (
    <div className="inbox">
      <div className="card">
        <Loaded query={found}>
          {(page) => (
            <>
              {page.total === 0 && <NoCases list={list} />}
              <ul className="rows">
                {page.items.map(({ id, kind, topic, summary, reopened }) => (
                  <li key={id}>
                    <Link href={hrefOf(id)} className="row" aria-current={id === query.id || undefined}>
                      <span className={kind === 'possible-contradiction' ? 'label warn' : 'label'}>
                        {[topic !== 'versions' && KIND_WORDS[kind], topic, reopened && 'reopened']
                          .filter(Boolean)
                          .join(' · ')}
                      </span>
                      <span>{summary}</span>
                    </Link>
                  </li>
                ))}
              </ul>
              <Pager page={page} size={PAGE} reset={{ id: undefined }} />
            </>
          )}
        </Loaded>
      </div>
      {query.id && <CaseView key={query.id} id={query.id} next={next && hrefOf(next.id)} />}
    </div>
  )
}

export function Inbox(): ReactNode {
  const { inbox } = useStatus()
  const query = useQueryString()
  if (query.list === 'rejected') return <Redirect to={address('/decisions', { kind: 'reject' })} replace />
  const lists = Object.keys(LISTS) as List[]
  const list = lists.find((one) => one === query.list) ?? 'conflict'
  const tabs = lists.map((one) => ({
    href: address('/conflicts', { list: one }),
    words: LISTS[one].words,
    count: inbox[one],
    current: one === list,
  }))
  return (
    <>
      <Heading title="Conflicts">
        <p>Where the documents disagree. A decision changes the model at once, and stands when they are read again.</p>
      </Heading>
      <Tabs label="Lists" tabs={tabs} />
      <Cases list={list} />
    </>
  )
}
