import { Undo2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { ListedDecision } from '../../views/shapes/corrections.ts'
import { CorrectionDialog } from '../corrections/correction-dialog.tsx'
import { openDialog } from '../corrections/dialog-host.tsx'
import { SelectBox, type Selection } from '../corrections/selection.tsx'
import { conflictAddress, documentAddress, primitiveAddress } from '../data/address.ts'
import { momentWords } from '../parts/dates.ts'

export const STATES = {
  applied: { words: 'In force', tone: 'good', meaning: '' },
  stale: { words: 'Stale', tone: 'warn', meaning: 'What it rested on has changed. Review it again, or undo it.' },
  reopened: { words: 'Reopened', tone: 'warn', meaning: 'A document gives a value that was not on the table.' },
  dormant: {
    words: 'Dormant',
    tone: '',
    meaning: 'Its subject is not in the model now. It holds again if that returns.',
  },
} as const

export const askToUndo = (ids: readonly string[]): void =>
  openDialog((onClose) => (
    <CorrectionDialog
      title={`Undo ${ids.length === 1 ? 'this decision' : counted(ids.length, 'decision')}?`}
      saveLabel="Undo"
      edit={{ ids }}
      onClose={onClose}
    />
  ))

function subjectOf({ kind, state, conflict, primitive, paths: [first] }: ListedDecision): ReactNode {
  if (conflict)
    return <Link href={conflictAddress(conflict, state === 'applied' ? 'resolved' : undefined)}>The conflict</Link>
  if (primitive) return <Link href={primitiveAddress(primitive.path)}>{primitive.title}</Link>
  return kind === 'documents' && first && <Link href={documentAddress(first)}>The document</Link>
}

export function DecisionRow({ decision, selection }: { decision: ListedDecision; selection: Selection }): ReactNode {
  const { id, state, words, at, note, quote } = decision
  const { tone, meaning } = STATES[state]
  const subject = subjectOf(decision)
  return (
    <li className="row decision">
      <SelectBox selection={selection} id={id} title={words} />
      <span className="row-main wrapped">
        <b dir="auto">{words}</b>
        {quote && <q dir="auto">{quote}</q>}
        {note && <span dir="auto">Why: “{note}”</span>}
        <small>
          {momentWords(at)}
          {subject && <> · {subject}</>}
          {meaning && ` · ${meaning}`}
        </small>
      </span>
      <span className="actions">
        <span className={`badge ${tone}`}>{STATES[state].words}</span>
        <button type="button" className="button" aria-label={`Undo: ${words}`} onClick={() => askToUndo([id])}>
          <Undo2 /> Undo…
        </button>
      </span>
    </li>
  )
}
