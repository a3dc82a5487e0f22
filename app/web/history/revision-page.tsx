import { Download, GitCompareArrows } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { distinct } from '../../../src/base/lists.ts'
import type { Change, Revision } from '../../views/shapes/review.ts'
import { address, conflictAddress, documentAddress, primitiveAddress } from '../data/address.ts'
import { useApi, useGrowing } from '../data/queries.ts'
import { useStatus } from '../data/status.ts'
import { momentWords } from '../parts/dates.ts'
import { KindIcon } from '../parts/kinds.tsx'
import { Heading, Missing, Section } from '../parts/layout.tsx'
import { Loaded } from '../parts/loaded.tsx'
import { More } from '../parts/paging.tsx'
import { ChangeBadge, countWords } from './change-badge.tsx'
import { PrunedRevision } from './pruning.tsx'
import { RequirementChanges } from './requirement-changes.tsx'

const VERBS = { added: 'Added: ', removed: 'Removed: ', changed: '' }

function Row({ item: { change, title, primitive, conflict, details } }: { item: Change }): ReactNode {
  const href = primitive ? primitiveAddress(primitive.path) : conflictAddress(conflict ?? '')
  return (
    <li className="row">
      {primitive ? <KindIcon kind={primitive.kind} /> : <GitCompareArrows />}
      <span className="row-main wrapped">
        {change === 'removed' || change === 'gone' ? (
          <b>{title}</b>
        ) : (
          <Link href={href} className="covering">
            {title}
          </Link>
        )}
        {[...new Set(details.map((detail) => VERBS[detail.change] + detail.words))].map((words) => (
          <small key={words}>{words}</small>
        ))}
      </span>
      <ChangeBadge change={change} />
    </li>
  )
}

function Changes({ number, of, title }: { number: number; of: 'primitives' | 'conflicts'; title: string }): ReactNode {
  const list = useGrowing<Change>(`/revisions/${number}/changes`, { of, limit: of === 'conflicts' ? 8 : 50 })
  if (list.items.length === 0 && !list.error) return null
  return (
    <Section title={title}>
      <ul className="rows">
        {list.items.map((item) => (
          <Row key={item.primitive?.path ?? item.conflict} item={item} />
        ))}
      </ul>
      <More list={list}>More changes</More>
    </Section>
  )
}

function summaryOf(revision: Revision): string {
  const [requirements, model] = [countWords(revision.requirements), countWords(revision)]
  const parts = [requirements && `Requirements: ${requirements}`, model && `Model: ${model}`].filter(Boolean)
  return parts.join(' · ') || 'The facts stayed as they were; only their evidence or the conflicts changed.'
}

function Details({ revision }: { revision: Revision }): ReactNode {
  const { revision: number, createdAt, causes, causeCount, lapsed } = revision
  const exports = (
    <Link href={address('/exports', { revision: number })} className="button">
      <Download /> Export this revision
    </Link>
  )
  return (
    <>
      <Heading title={`Revision ${number}`} back={{ href: '/history', words: 'History' }} actions={exports}>
        <p>
          {momentWords(createdAt)} · {summaryOf(revision)}
        </p>
      </Heading>
      <Section title="Why">
        <ul className="bullets padded">
          {distinct(causes, ({ uri, words }) => uri ?? words).map(({ uri, words, reasons = [] }) => (
            <li key={uri ?? words}>
              {uri ? <Link href={documentAddress(uri)}>{words}</Link> : words}
              {reasons.map((reason) => (
                <small key={reason} className="reason">
                  {reason}
                </small>
              ))}
            </li>
          ))}
          {causeCount > causes.length && <li>and {(causeCount - causes.length).toLocaleString('en')} more</li>}
        </ul>
      </Section>
      {lapsed.length > 0 && (
        <Section title="Decisions to look at again">
          <ul className="bullets padded">
            {[...new Set(lapsed)].map((words) => (
              <li key={words}>{words}</li>
            ))}
          </ul>
        </Section>
      )}
      <RequirementChanges revision={revision} />
      <Changes number={number} of="conflicts" title="Conflicts and suggestions" />
      <Changes number={number} of="primitives" title="In the model" />
    </>
  )
}

export function RevisionPage({ number }: { number: number }): ReactNode {
  const isPruned = useStatus().pruned >= number && number > 0
  const missing = isPruned ? (
    <PrunedRevision number={number} />
  ) : (
    <Missing title="No such revision">The history lists those that there are.</Missing>
  )
  return (
    <Loaded query={useApi<Revision>(`/revisions/${number}`)} missing={missing}>
      {(revision) => <Details revision={revision} />}
    </Loaded>
  )
}
