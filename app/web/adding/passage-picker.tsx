import { Plus } from 'lucide-react'
import { type ReactNode, useEffect, useId, useRef, useState } from 'react'
import { createPortal } from 'react-dom'
import { sentencesOf } from '../../../src/extract/language/sentences.ts'
import type { Span } from '../../views/shapes/basics.ts'
import type { Line } from '../../views/shapes/workspace.ts'

const MAX_OFFERED = 30

interface Props {
  readonly lines: readonly Line[]
  readonly onPick: (span: Span) => void
}

function passagesIn({ kind, block, cells }: Line): (Span & { text: string })[] {
  const text = cells.map((cell) => cell.text).join(' | ')
  const offset = cells[0]?.start ?? 0
  return (kind === 'row' ? [{ start: 0, end: text.length }] : sentencesOf(text)).map(({ start, end }) => ({
    ...{ block, start: offset + start, end: offset + end },
    text: text.slice(start, end),
  }))
}

function Picker({ lines, onPick, onClose }: Props & { onClose: () => void }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null)
  const id = useId()
  const [typed, setTyped] = useState('')
  useEffect(() => dialog.current?.showModal(), [])
  const words = typed.toLowerCase().split(/\s+/)
  const found = lines.flatMap(passagesIn).filter(({ text }) => words.every((word) => text.toLowerCase().includes(word)))
  const pick = ({ block, start, end }: Span): void => {
    dialog.current?.close()
    onPick({ block, start, end })
  }
  return (
    <dialog ref={dialog} className="correction" aria-labelledby={id} onClose={onClose}>
      <h2 id={id}>Which passage states the fact?</h2>
      <form
        onSubmit={(event) => {
          event.preventDefault()
          if (found[0]) pick(found[0])
        }}
      >
        <label className="field">
          <span>
            Words of the passage <small>Enter takes the first. You can also select them in the text.</small>
          </span>
          <input value={typed} autoComplete="off" onChange={({ target }) => setTyped(target.value)} />
        </label>
        <p className="soft" role="status">
          {found.length === 0 && 'No sentence in this part of the document has those words.'}
          {found.length > MAX_OFFERED && `The first ${MAX_OFFERED} of ${found.length}.`}
        </p>
        <ul className="passage-choices">
          {found.slice(0, MAX_OFFERED).map((passage) => (
            <li key={`${passage.block} ${passage.start}`}>
              <button type="button" dir="auto" onClick={() => pick(passage)}>
                {passage.text}
              </button>
            </li>
          ))}
        </ul>
        <div className="actions">
          <button type="button" className="button" onClick={() => dialog.current?.close()}>
            Cancel
          </button>
        </div>
      </form>
    </dialog>
  )
}

/** Finds a passage by its words, for one who does not select it. */
export function PassagePicker(props: Props): ReactNode {
  const [isOpen, setOpen] = useState(false)
  return (
    <>
      <button type="button" className="button" onClick={() => setOpen(true)}>
        <Plus /> Add a missed fact…
      </button>
      {isOpen && createPortal(<Picker {...props} onClose={() => setOpen(false)} />, document.body)}
    </>
  )
}
