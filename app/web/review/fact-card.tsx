import { GitCompareArrows } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { FactToReview, PassagesInContext, QueuedFact } from '../../views/shapes/queue.ts'
import { conflictAddress, primitiveAddress } from '../data/address.ts'
import { KINDS, KindIcon } from '../parts/kinds.tsx'
import { Section } from '../parts/layout.tsx'
import { SourceLink } from '../parts/quote.tsx'
import type { Card } from './use-deck.ts'

const GROUP_WORDS: Partial<Record<QueuedFact['group'], string>> = {
  stale: 'Changed since it was confirmed',
  rule: 'A right, ban, limit or time',
}

function Excerpt({ passage, lines }: PassagesInContext): ReactNode {
  return (
    <div className="excerpt">
      {lines.map(({ afterGap, isHeading, parts }, line) => (
        <p
          key={line}
          dir="auto"
          className={[afterGap && 'after-gap', isHeading && 'of-heading'].filter(Boolean).join(' ')}
        >
          {parts.map(({ text, cited }, at) =>
            cited ? (
              <mark key={at} className="chosen">
                {text}
              </mark>
            ) : (
              text
            ),
          )}
        </p>
      ))}
      <SourceLink passage={passage} dated />
    </div>
  )
}

export function FactCard({ card, fact }: { card: Card; fact: FactToReview }): ReactNode {
  const { path, kind, title, says, unshown, conflicts } = fact
  const { group, dependants, decided } = card
  return (
    <section className="card review-fact" aria-label="The fact">
      <div className="traits soft">
        <KindIcon kind={kind} /> {KINDS[kind].one}
        {decided && (
          <span className={`badge ${decided.action === 'confirm' ? 'good' : 'bad'}`}>
            {decided.action === 'confirm' ? 'Confirmed' : 'Rejected'}
          </span>
        )}
        {GROUP_WORDS[group] && <span className={group === 'stale' ? 'badge warn' : 'badge'}>{GROUP_WORDS[group]}</span>}
        {dependants > 1 && <span className="badge">{counted(dependants, 'fact')} rest on it</span>}
      </div>
      <h2>{decided?.action === 'reject' ? title : <Link href={primitiveAddress(path)}>{title}</Link>}</h2>
      {says.length > 0 && (
        <ul className="bullets">
          {says.map((words, at) => (
            <li key={at}>{words}</li>
          ))}
          {unshown > 0 && <li>And {unshown} more, on its own page</li>}
        </ul>
      )}
      {conflicts.map(({ id, summary }) => (
        <Link key={id} href={conflictAddress(id)} className="notice warn">
          <GitCompareArrows />
          <span>{summary}</span>
        </Link>
      ))}
    </section>
  )
}

export function Excerpts({ fact: { excerpts, documents } }: { fact: FactToReview }): ReactNode {
  const shown = excerpts.length
  return (
    <Section
      title="What the documents say"
      aside={shown < documents ? `${shown} of ${counted(documents, 'document')}` : counted(shown, 'document')}
    >
      {shown === 0 && <p className="padded soft">No passage says so. It follows from a decision.</p>}
      {excerpts.map((excerpt) => (
        <Excerpt key={excerpt.passage.uri} {...excerpt} />
      ))}
    </Section>
  )
}
