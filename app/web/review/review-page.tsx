import { type ReactNode, useState } from 'react'
import { useQueryString } from '../data/address.ts'
import { useStatus } from '../data/status.ts'
import { Heading, Tabs } from '../parts/layout.tsx'
import { Deck } from './deck.tsx'
import { Proposals } from './proposals.tsx'
import '../styles/review.css'

export function ReviewPage(): ReactNode {
  const { list, kind, document } = useQueryString()
  const [round, setRound] = useState(0)
  const isOfProposals = list === 'proposals'
  const tabs = [
    { href: '/review', words: 'Facts', current: !isOfProposals },
    { href: '/review?list=proposals', words: 'Proposals', count: useStatus().proposals, current: isOfProposals },
  ]
  return (
    <>
      <Heading title="Review" />
      <Tabs label="Lists" tabs={tabs} />
      {isOfProposals ? (
        <Proposals />
      ) : (
        <Deck key={`${kind} ${document} ${round}`} filters={{ kind, document }} onRestart={() => setRound(round + 1)} />
      )}
    </>
  )
}
