import type { ReactNode } from 'react'
import { disputeWords } from '../../../src/generate/words/requirement-words.ts'
import type { MarkedPassage } from '../../views/shapes/model.ts'
import { Quote } from '../parts/quote.tsx'
import { DisputeBadge } from '../requirements/badges.tsx'

/** A quote that says when it is disputed or overruled. */
export function MarkedQuote({ passage, dated }: { passage: MarkedPassage; dated?: boolean }): ReactNode {
  const standing = disputeWords(passage)
  if (!standing) return <Quote passage={passage} dated={dated} />
  return (
    <div className={standing === 'overruled' ? 'marked-quote bad' : 'marked-quote warn'}>
      <Quote passage={passage} dated={dated} />
      <DisputeBadge conflicts={passage.conflicts} />
    </div>
  )
}
