import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { Page } from '../../views/shapes/basics.ts'
import type { Excerpt } from '../../views/shapes/requirements.ts'
import { address, requirementAddress } from '../data/address.ts'
import { useGrowing } from '../data/queries.ts'
import { Section } from '../parts/layout.tsx'
import { More } from '../parts/paging.tsx'
import { keyOf, SourceLink, Words } from '../parts/quote.tsx'
import { ForceBadge } from '../requirements/badges.tsx'

export const PASSAGES_AT_A_TIME = 10

/** The passages that hold the words searched for. */
export function PassageResults({ q, first }: { q: string; first: Page<Excerpt> }): ReactNode {
  const list = useGrowing<Excerpt>('/passages', { q, limit: PASSAGES_AT_A_TIME }, first)
  const aside = (
    <>
      {counted(first.total, 'passage')} · <Link href={address('/requirements', { q })}>Requirements only</Link>
    </>
  )
  return (
    <Section title="In the documents" aside={aside}>
      <ul className="rows">
        {list.items.map((passage) => (
          <li key={keyOf(passage)} className="requirement">
            {passage.force ? <ForceBadge force={passage.force} /> : <span />}
            <div className="requirement-main">
              <Link
                href={passage.requirement ? requirementAddress(passage.requirement) : keyOf(passage)}
                className="passage"
              >
                <Words {...passage} />
              </Link>
              <SourceLink passage={passage} />
            </div>
          </li>
        ))}
      </ul>
      <More list={list}>More passages</More>
    </Section>
  )
}
