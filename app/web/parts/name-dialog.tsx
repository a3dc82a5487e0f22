import { type ReactNode, useEffect, useId, useRef, useState } from 'react'
import { createPortal } from 'react-dom'

interface Props {
  readonly onName: (name: string) => void
  readonly onClose: () => void
}

/** It may open from within another dialog or form, which must not hear its events. */
export function NameDialog({ onName, onClose }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null)
  const [name, setName] = useState('')
  const id = useId()
  useEffect(() => dialog.current?.showModal(), [])
  return createPortal(
    <dialog
      ref={dialog}
      aria-labelledby={id}
      onClose={(event) => {
        event.stopPropagation()
        onClose()
      }}
    >
      <h2 id={id}>Who is deciding?</h2>
      <form
        className="name-form"
        onSubmit={(event) => {
          event.preventDefault()
          event.stopPropagation()
          dialog.current?.close()
          onName(name.trim())
        }}
      >
        <p className="soft">Your name is kept with each decision that you make. This browser remembers it.</p>
        <label>
          Your name
          <input value={name} maxLength={100} autoComplete="name" onChange={({ target }) => setName(target.value)} />
        </label>
        <div className="actions">
          <button type="button" className="button" onClick={() => dialog.current?.close()}>
            Cancel
          </button>
          <button type="submit" className="button primary" disabled={name.trim() === ''}>
            Continue
          </button>
        </div>
      </form>
    </dialog>,
    document.body,
  )
}
