import { ArrowRight } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { FORCE_WORDS, valuesWords } from '../../../src/generate/words/requirement-words.ts'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { RequirementChange } from '../../views/shapes/requirements.ts'
import type { Revision } from '../../views/shapes/review.ts'
import { type Growing, useGrowing } from '../data/queries.ts'
import { useStatus } from '../data/status.ts'
import { Section } from '../parts/layout.tsx'
import { More } from '../parts/paging.tsx'
import { keyOf, SourceLink, Words } from '../parts/quote.tsx'
import { ForceBadge } from '../requirements/badges.tsx'
import { ChangeBadge, countWords } from './change-badge.tsx'

/** The server compares all of a revision's requirements for each page, so more than these wait to be asked for. */
const MAX_UNASKED = 5000

const DIFFERENCES = { condition: 'Its condition or exception changed', wording: 'Reworded' }

function FromTo({ from, to }: { from: string; to: string }): ReactNode {
  return (
    <b className="from-to">
      <span>{from || 'no value'}</span> <ArrowRight role="img" aria-label="became" /> <span>{to || 'no value'}</span>
    </b>
  )
}

function Difference({ item: { differs, values, before, after } }: { item: RequirementChange }): ReactNode {
  if (!differs || !before || !after) return null
  if (differs === 'condition' || differs === 'wording') return <b>{DIFFERENCES[differs]}</b>
  return (
    <>
      {differs === 'values' && values && (
        <FromTo from={valuesWords(values.before).join(', ')} to={valuesWords(values.after).join(', ')} />
      )}
      {before.force !== after.force && <FromTo from={FORCE_WORDS[before.force]} to={FORCE_WORDS[after.force]} />}
    </>
  )
}

/** One of the two passages, with the words that only it has. */
function Version({ item, side }: { item: RequirementChange; side: 'before' | 'after' }): ReactNode {
  const [label, Tag, other] =
    side === 'before' ? (['Was', 'del', 'added'] as const) : (['Now', 'ins', 'removed'] as const)
  const leadIn = item[side]?.leadIn
  const words = (item.words ?? []).filter(({ change }) => change !== other)
  return (
    <div className="version">
      <span className="label">{label}</span>
      <p className="passage">
        {leadIn && <span className="lead-in">{leadIn}</span>}
        <q dir="auto">
          {words.map(({ text, change }, index) => (change && text.trim() ? <Tag key={index}>{text}</Tag> : text))}
        </q>
      </p>
    </div>
  )
}

function Row({ item, isLatest }: { item: RequirementChange; isLatest: boolean }): ReactNode {
  const latest = item.after ?? item.before
  if (!latest) return null
  const { force, leadIn, values, source } = latest
  return (
    <li className="requirement">
      <ChangeBadge change={item.change} />
      <div className="requirement-main">
        <div className="traits">
          <ForceBadge force={force} />
          <Difference item={item} />
        </div>
        {item.words ? (
          <>
            <Version item={item} side="before" />
            <Version item={item} side="after" />
          </>
        ) : (
          <p className="passage">
            <Words quote={source.quote} leadIn={leadIn} highlights={values.map(({ text }) => text)} />
          </p>
        )}
        <SourceLink passage={source} placed={isLatest && item.after !== undefined} />
      </div>
    </li>
  )
}

export function RequirementChangeRows({
  list,
  isLatest,
}: {
  list: Growing<RequirementChange>
  isLatest: boolean
}): ReactNode {
  return (
    <>
      <ul className="rows">
        {list.items.map((item) => (
          <Row
            key={[item.before, item.after].map((one) => one && keyOf(one.source)).join()}
            item={item}
            isLatest={isLatest}
          />
        ))}
      </ul>
      <More list={list}>More requirements</More>
    </>
  )
}

function Rows({ number }: { number: number }): ReactNode {
  const list = useGrowing<RequirementChange>(`/revisions/${number}/requirements`, { limit: 20 })
  return <RequirementChangeRows list={list} isLatest={useStatus().revision === number} />
}

export function RequirementChanges({ revision: { revision, requirements } }: { revision: Revision }): ReactNode {
  const total = requirements.added + requirements.changed + requirements.removed
  const [isAsked, setAsked] = useState(false)
  if (total === 0) return null
  return (
    <Section title="Requirements" aside={countWords(requirements)}>
      {isAsked || total <= MAX_UNASKED ? (
        <Rows number={revision} />
      ) : (
        <button type="button" className="more" onClick={() => setAsked(true)}>
          Show the {counted(total, 'change')}
        </button>
      )}
    </Section>
  )
}
