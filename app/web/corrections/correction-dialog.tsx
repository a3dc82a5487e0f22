import { useQuery } from '@tanstack/react-query'
import { type ReactNode, useEffect, useId, useRef, useState } from 'react'
import { createPortal } from 'react-dom'
import type { Correction } from '../../views/shapes/corrections.ts'
import { RequestError } from '../data/request.ts'
import { useStatus } from '../data/status.ts'
import { Problem } from '../parts/loaded.tsx'
import { ConsequenceList } from './consequences.tsx'
import { type CorrectionOptions, type Edit, sendEdit, useCorrection } from './use-correction.ts'
import { useSettled } from './use-settled.ts'

interface Props extends CorrectionOptions {
  readonly title: string
  /** What the form asks for. Undefined while it is not filled in. */
  readonly edit: Edit | undefined
  readonly saveLabel?: string
  /** Whether it takes something away. */
  readonly danger?: boolean
  /** Runs when it is cancelled, and when it is saved. */
  readonly onClose: () => void
  /** The form's fields. */
  readonly children?: ReactNode
}

function Preview({ reply: { decisions, consequences }, isUndo }: { reply: Correction; isUndo: boolean }): ReactNode {
  const lines = decisions.map(({ words, by }) => (isUndo ? words : words.replace(`${by} `, '')))
  return (
    <>
      {lines.length === 1 ? (
        <p>
          {isUndo ? 'To undo:' : 'Understood as:'} <b>{lines[0]}</b>
        </p>
      ) : (
        <details>
          <summary>
            {isUndo ? 'To undo:' : 'Understood as:'} <b>{lines.length.toLocaleString('en')} decisions</b>
          </summary>
          <ul className="bullets">
            {lines.map((words, at) => (
              <li key={at} className="sentence">
                {words}
              </li>
            ))}
          </ul>
        </details>
      )}
      {Object.values(consequences).some((list) => list.length > 0) ? (
        <ConsequenceList
          of={consequences}
          moves={decisions.every(({ action }) => /^(?:rename|join|actor)$/.test(action))}
        />
      ) : (
        <p className="soft">Nothing else changes.</p>
      )}
    </>
  )
}

/** A form that can be saved only once a dry run has shown what was understood, and all that would change. */
export function CorrectionDialog(props: Props): ReactNode {
  const { title, edit, saveLabel = 'Save', danger, onClose, onSaved, follow, children } = props
  const dialog = useRef<HTMLDialogElement>(null)
  const id = useId()
  const [opened] = useState(useStatus().revision)
  const revision = props.revision ?? opened
  const { save, isSaving, error, clearError, fields, by } = useCorrection({
    revision,
    follow,
    onSaved: (reply) => {
      dialog.current?.close()
      onSaved?.(reply)
    },
  })
  useEffect(() => {
    dialog.current?.showModal()
    dialog.current?.querySelector<HTMLElement>('[data-first]')?.focus()
  }, [])
  const asked = JSON.stringify(edit) ?? ''
  const isSettled = useSettled(asked) === asked
  const preview = useQuery({
    queryKey: ['dry run', id, asked],
    queryFn: () => sendEdit(edit as Edit, { by, revision, dryRun: true }),
    enabled: edit !== undefined && isSettled && !isSaving,
    gcTime: 0,
  })
  const refusal = preview.error ?? error
  const reply = preview.error ? undefined : preview.data
  return createPortal(
    <dialog
      ref={dialog}
      className="correction"
      aria-labelledby={id}
      onClose={(event) => {
        event.stopPropagation()
        onClose()
      }}
    >
      <h2 id={id}>{title}</h2>
      <form
        onChange={() => error && clearError()}
        onSubmit={(event) => {
          event.preventDefault()
          event.stopPropagation()
          if (edit && reply) save(edit)
        }}
      >
        {children}
        <div className="preview" aria-live="polite">
          {edit && reply && <Preview reply={reply} isUndo={'ids' in edit} />}
          {edit && !reply && !refusal && <p className="soft">Finding what this would change…</p>}
        </div>
        <Problem error={refusal} />
        {refusal instanceof RequestError && refusal.status === 409 && (
          <p>Close this to see how it stands now. You can then correct it again.</p>
        )}
        {fields}
        <div className="actions">
          <button type="button" className="button" onClick={() => dialog.current?.close()}>
            Cancel
          </button>
          <button type="submit" className={`button ${danger ? 'danger' : 'primary'}`} disabled={!reply || isSaving}>
            {saveLabel}
          </button>
        </div>
      </form>
    </dialog>,
    document.body,
  )
}
