import { ArrowRight, CircleCheck, RotateCcw, SearchX, Undo2 } from 'lucide-react'
import { type ReactNode, useEffect, useRef } from 'react'
import { Link } from 'wouter'
import type { Case, Resolved, Side } from '../../views/shapes/review.ts'
import { RejectButton } from '../corrections/reject-button.tsx'
import { primitiveAddress, requirementAddress } from '../data/address.ts'
import { useApi, useChange } from '../data/queries.ts'
import { post } from '../data/request.ts'
import { KINDS } from '../parts/kinds.tsx'
import { Empty, Loaded, Problem } from '../parts/loaded.tsx'
import { keyOf, Quote } from '../parts/quote.tsx'
import { type Signed, useSignature } from '../parts/signature.tsx'
import { OtherValue } from './other-value.tsx'
import { VersionSides } from './versions-view.tsx'

const SHOWN_AT_FIRST = 2

function SideView({ side, conflict, children }: { side: Side; conflict: Case; children: ReactNode }): ReactNode {
  const isAdvised = side.recommended && conflict.list !== 'resolved'
  const isChosen = side.held && conflict.list === 'resolved'
  const isOverruled = conflict.overrules && !side.held
  const requirement = conflict.requirement && side.passages.find((passage) => passage.requirement)?.requirement
  const quotes = side.passages.map((passage) => <Quote key={keyOf(passage)} passage={passage} dated />)
  return (
    <section className={isAdvised || isChosen ? 'side favoured' : 'side'}>
      <h3 className="sentence">{side.words}</h3>
      <div className="traits">
        {isAdvised && <span className="badge good">Recommended</span>}
        {side.held && !conflict.requirement && (
          <span className={isChosen ? 'badge good' : 'badge'}>In the model now</span>
        )}
        {isChosen && conflict.requirement && <span className="badge good">Holds</span>}
        {isOverruled && <span className="badge bad">Overruled</span>}
        {requirement && (
          <Link href={requirementAddress(requirement)} className="more">
            See the requirement
          </Link>
        )}
      </div>
      <div className="quotes">
        {quotes.slice(0, SHOWN_AT_FIRST)}
        {quotes.length > SHOWN_AT_FIRST && (
          <details>
            <summary className="more">{quotes.length - SHOWN_AT_FIRST} more</summary>
            <div className="quotes">{quotes.slice(SHOWN_AT_FIRST)}</div>
          </details>
        )}
      </div>
      {children}
    </section>
  )
}

function Decide({ conflict, next }: { conflict: Case; next?: string }): ReactNode {
  const { id, version, summary, subject, part, sides, reason, actions, form, verdict, list, kind, requirement } =
    conflict
  const { fields, sign, clear } = useSignature()
  const route = `/conflicts/${encodeURIComponent(id)}`
  const change = useChange(async ({ ruling, ...signed }: Signed & { ruling?: object }) => {
    await post(`${route}/${ruling ? 'resolve' : 'undo'}`, { version, ...signed, ...ruling })
    clear()
  })
  /** Without a ruling, it undoes the decision. */
  const decide = (ruling?: object): void => sign((signed) => change.mutate({ ...signed, ruling }))
  const heading = useRef<HTMLHeadingElement>(null)
  // The button that was pressed is gone by now.
  useEffect(() => {
    if (change.isSuccess) heading.current?.focus()
  }, [change.isSuccess])
  const isResolved = list === 'resolved'
  const joins = actions.includes('same')
  const canPick = !isResolved && (joins || actions.includes('choose'))
  const isOfVersions = conflict.topic === 'versions'
  const keepAll = isOfVersions
    ? 'Keep all: they are different documents'
    : `Keep all: ${conflict.strictestBinds ? 'the strictest binds' : 'they are different cases'}`
  const advised = sides.find(({ recommended }) => recommended)
  const button = (words: ReactNode, ruling?: object, look = ''): ReactNode => (
    <button type="button" className={`button ${look}`} disabled={change.isPending} onClick={() => decide(ruling)}>
      {words}
    </button>
  )
  return (
    <article className="card case" aria-busy={change.isPending}>
      <h2 ref={heading} tabIndex={-1}>
        {summary}
      </h2>
      <p className="soft">
        {subject && (
          <>
            About the {KINDS[subject.kind].one.toLowerCase()}{' '}
            <Link href={primitiveAddress(subject.path)}>{subject.title}</Link>.{' '}
          </>
        )}
        {kind === 'possible-contradiction' &&
          !isOfVersions &&
          !isResolved &&
          'These passages may be about different cases, so this is only a suggestion. '}
        {requirement && canPick && 'The side that you choose holds, and the rest are overruled. '}
        {advised && !isResolved && `The marked side is recommended because ${reason}.`}
        {actions.length === 0 && 'To settle it, mend the file or reject what holds the reference.'}
      </p>
      {actions.length > 0 && fields}
      <Problem error={change.error} />
      {verdict.length > 0 && (
        <div className={`notice ${isResolved ? 'good' : 'warn'}`} role="status">
          {isResolved ? <CircleCheck /> : <RotateCcw />}
          <span>{verdict.join(' ')}</span>
          {button(
            <>
              <Undo2 /> Undo
            </>,
          )}
          {isResolved && next && (
            <Link href={next} className="button primary">
              Next <ArrowRight />
            </Link>
          )}
        </div>
      )}
      {isOfVersions ? (
        <VersionSides conflict={conflict} next={next} />
      ) : (
        <div className="sides">
          {sides.map((side) => (
            <SideView key={side.pick} side={side} conflict={conflict}>
              {canPick &&
                button(
                  joins ? 'Join under this name' : 'Choose this',
                  { pick: side.pick },
                  side.recommended ? 'primary' : '',
                )}
            </SideView>
          ))}
        </div>
      )}
      {!isResolved && (
        <div className="case-foot">
          {form && (
            <OtherValue
              form={form}
              busy={change.isPending}
              tryOut={(value) => post<Resolved>(`${route}/resolve`, { version, value, dryRun: true })}
              onValue={(value) => decide({ value })}
            />
          )}
          <div className="actions">
            {actions.includes('distinct') && button(joins ? 'Keep apart' : keepAll, { distinct: true })}
            {subject && (
              <RejectButton
                path={(part ?? subject).path}
                title={part?.title ?? `“${subject.title}”`}
                named
                follow={() => '/conflicts'}
              />
            )}
          </div>
        </div>
      )}
    </article>
  )
}

export function CaseView({ id, next }: { id: string; next?: string }): ReactNode {
  const missing = (
    <div className="card">
      <Empty icon={SearchX} title="No such conflict">
        The documents no longer disagree on it, what it was about has left the model, or the link is mistyped.
      </Empty>
    </div>
  )
  return (
    <Loaded query={useApi<Case>(`/conflicts/${encodeURIComponent(id)}`)} missing={missing}>
      {(conflict) => <Decide conflict={conflict} next={next} />}
    </Loaded>
  )
}
