// The facts that a reviewer has been shown, in that order, and what they did with each.

import { useQueries } from '@tanstack/react-query'
import { useState } from 'react'
import type { FactToReview, QueuedFact, ReviewQueue } from '../../views/shapes/queue.ts'
import { address, type Query } from '../data/address.ts'
import { useApi } from '../data/queries.ts'
import { RequestError, request } from '../data/request.ts'

const PAGE = 50
/** So many facts are fetched before they are needed. */
const AHEAD = 4

export interface Card extends QueuedFact {
  /** With the fact as it was shown, since a rejected one is no longer to be had. */
  readonly decided?: { readonly action: 'confirm' | 'reject'; readonly shown: FactToReview }
  /** Whether it left the model before its turn came. */
  readonly isGone?: boolean
}

export interface Deck {
  readonly queue?: ReviewQueue
  readonly error: Error | null
  readonly at: number
  /** Absent while it is being fetched, and after the last. */
  readonly card?: Card
  readonly fact?: FactToReview
  readonly isFinished: boolean
  /** With the decisions that the server has yet to count. */
  readonly progress: { readonly done: number; readonly total: number }
  /** Absent at the first. */
  readonly back?: () => void
  readonly goTo: (at: number) => void
  readonly put: (at: number, card: Card) => void
}

export function useDeck(filters: Query): Deck {
  const [cards, setCards] = useState<readonly Card[]>([])
  const [at, goTo] = useState(0)
  const limit = Math.min(PAGE * (2 + Math.floor(cards.filter(({ decided }) => !decided).length / PAGE)), 10_000)
  const { data: queue, error, isFetching } = useApi<ReviewQueue>('/review', { ...filters, limit }, { keep: true })
  const dealt = new Map([...cards, ...cards.filter(({ decided }) => decided)].map((card) => [card.path, card]))
  const listed = queue?.waiting.items ?? []
  const unseen = listed.filter(({ path }) => !dealt.has(path))
  const card = cards[at]
  const wanted = [
    ...new Set(
      [...cards.slice(at).filter(({ isGone }) => !isGone), ...unseen].slice(0, 1 + AHEAD).map(({ path }) => path),
    ),
  ]
  const [found] = useQueries({
    queries: wanted.map((path) => ({
      queryKey: ['/review/fact', path],
      queryFn: () => request<FactToReview>(address('/review/fact', { path })),
      gcTime: 0,
    })),
  })
  // A fact whose path a correction or its undoing has changed may have been dealt under that path already.
  const put = (place: number, one: Card): void =>
    setCards((all) =>
      all.map((other, index) =>
        index === place ? one : other.path === one.path && !one.isGone ? { ...other, isGone: true } : other,
      ),
    )
  const isMissing = found?.error instanceof RequestError && found.error.status === 404
  // The order may change with each decision, but not under the reviewer's eyes.
  if (!card && unseen[0]) setCards([...cards, unseen[0]])
  else if (card?.isGone) goTo(at + 1)
  else if (card && !card.decided && isMissing && !found?.isFetching) put(at, { ...card, isGone: true })
  const unsaved = (action: string): number =>
    listed.filter(({ path }) => dealt.get(path)?.decided?.action === action).length
  const confirmed = queue?.confirmed ?? 0
  const before = cards.findLastIndex(({ isGone }, place) => place < at && !isGone)
  return {
    ...{ queue, at, card, goTo, put },
    error: error ?? (isMissing ? null : (found?.error ?? null)),
    fact: card?.isGone ? undefined : card && (card.decided?.shown ?? (isMissing ? undefined : found?.data)),
    isFinished: queue !== undefined && !card && (queue.waiting.next === null || !isFetching),
    progress: {
      done: confirmed + unsaved('confirm'),
      total: confirmed + (queue?.waiting.total ?? 0) - unsaved('reject'),
    },
    back: before < 0 ? undefined : () => goTo(before),
  }
}
