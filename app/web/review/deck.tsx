import { CircleAlert, CircleCheck } from 'lucide-react'
import { type ReactNode, useEffect, useRef, useState } from 'react'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { FactToReview } from '../../views/shapes/queue.ts'
import { CorrectDialog } from '../corrections/correct-this.tsx'
import { CorrectionDialog } from '../corrections/correction-dialog.tsx'
import type { Query } from '../data/address.ts'
import { Empty, Problem } from '../parts/loaded.tsx'
import { Excerpts, FactCard } from './fact-card.tsx'
import { type Command, KeyBar } from './key-bar.tsx'
import { QueueFilters } from './queue-filters.tsx'
import { useDeck } from './use-deck.ts'
import { useVerdicts } from './use-verdicts.ts'

function Finished({ open, total, onRestart }: { open: number; total: number; onRestart: () => void }): ReactNode {
  return (
    <div className="card">
      <Empty icon={CircleCheck} title={open > 0 ? 'That was the last' : 'Nothing is left to review'}>
        {open > 0 ? (
          <button type="button" className="button" onClick={onRestart}>
            Go through the {counted(open, 'unconfirmed fact')}
          </button>
        ) : (
          total > 0 && 'A fact comes back here if it, or a passage behind it, changes.'
        )}
      </Empty>
    </div>
  )
}

/** The unconfirmed facts, one at a time. */
export function Deck({ filters, onRestart }: { filters: Query; onRestart: () => void }): ReactNode {
  const deck = useDeck(filters)
  const { queue, at, card, fact, progress, goTo } = deck
  const [dialog, setDialog] = useState<{ kind: 'reject' | 'correct'; on?: FactToReview }>()
  const verdicts = useVerdicts(deck, () => setDialog({ kind: 'reject', on: fact }))
  const isFree = !verdicts.isWaiting && !dialog
  const isOpen = isFree && fact !== undefined && !card?.decided
  const commands: Command[] = [
    { words: 'Confirm', keys: ['C'], isPrimary: true, run: isOpen && verdicts.confirm },
    { words: 'Reject', keys: ['R'], run: isOpen && verdicts.reject },
    { words: 'Correct…', keys: ['E'], run: isOpen && (() => setDialog({ kind: 'correct', on: fact })) },
    { words: card?.decided ? 'Next' : 'Skip', keys: ['S', 'ArrowRight'], run: isFree && card && (() => goTo(at + 1)) },
    { words: 'Back', keys: ['B', 'ArrowLeft'], run: isFree && deck.back },
    { words: 'Undo', keys: ['U'], run: isFree && verdicts.undo },
  ]
  const top = useRef<HTMLDivElement>(null)
  useEffect(() => {
    if (at > 0 && (top.current?.getBoundingClientRect().top ?? 0) < 0) top.current?.scrollIntoView()
  }, [at])
  const close = (): void => setDialog(undefined)
  return (
    <>
      <QueueFilters kinds={queue?.kinds} />
      <div className="review" ref={top}>
        <div className="review-bar">
          <KeyBar commands={commands} />
          <label className="review-progress">
            <span>
              {progress.done.toLocaleString('en')} of {progress.total.toLocaleString('en')} confirmed
            </span>
            <progress value={progress.done} max={Math.max(progress.total, 1)} />
          </label>
          <p className="soft review-last">
            <span role="status">
              {verdicts.lastWords ?? 'A confirmation covers all that the fact’s card says.'}
              <span className="unseen">{fact && ` Now: ${fact.title}`}</span>
            </span>
            {verdicts.pending > 0 && ' · Saving…'}
          </p>
        </div>
        <Problem error={deck.error} />
        {verdicts.refusals.map((refusal) => (
          <p key={refusal.at} className="notice bad" role="alert">
            <CircleAlert />
            <span>{refusal.words}</span>
            {refusal.at !== at && (
              <button type="button" className="button" disabled={!isFree} onClick={() => goTo(refusal.at)}>
                Go back to it
              </button>
            )}
          </p>
        ))}
        <div className={deck.isFinished ? 'review-columns finished' : 'review-columns'}>
          {card && fact && <FactCard card={card} fact={fact} />}
          {fact && <Excerpts fact={fact} />}
          {deck.isFinished && (
            <Finished open={progress.total - progress.done} total={progress.total} onRestart={onRestart} />
          )}
          {!fact && !deck.isFinished && !deck.error && <p className="loading">Loading…</p>}
          {verdicts.fields}
        </div>
      </div>
      {dialog?.kind === 'reject' && dialog.on && (
        <CorrectionDialog
          danger
          title={`Reject “${dialog.on.title}”?`}
          saveLabel="Reject"
          edit={{ corrections: [{ action: 'reject', path: dialog.on.path }] }}
          revision={dialog.on.revision}
          onSaved={verdicts.onRejected}
          onClose={close}
        />
      )}
      {dialog?.kind === 'correct' && dialog.on && (
        <CorrectDialog
          path={dialog.on.path}
          title={dialog.on.title}
          revision={dialog.on.revision}
          onSaved={verdicts.onCorrected}
          onClose={close}
        />
      )}
    </>
  )
}
