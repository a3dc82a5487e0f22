import { type ReactNode, useEffect, useEffectEvent } from 'react'

export interface Command {
  readonly words: string
  /** A letter, which is shown, and any other keys. */
  readonly keys: readonly [string, ...string[]]
  readonly isPrimary?: boolean
  /** Absent while it cannot be given. */
  readonly run: (() => void) | false | undefined
}

/** Not while someone types, has a dialog open, holds the key down or means one of the browser's own shortcuts. */
const isCommand = ({ target, repeat, ctrlKey, metaKey, altKey, isComposing }: KeyboardEvent): boolean =>
  !(repeat || ctrlKey || metaKey || altKey || isComposing) &&
  !(target as Element).closest('input, textarea, select') &&
  !document.querySelector('dialog[open]')

/** A button for each command, with its key. */
export function KeyBar({ commands }: { commands: readonly Command[] }): ReactNode {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.key === 'Escape' && event.target instanceof HTMLInputElement && !event.target.closest('dialog'))
      event.target.blur()
    const command = commands.find(({ keys }) => keys.some((key) => key.toLowerCase() === event.key.toLowerCase()))
    if (!command?.run || !isCommand(event)) return
    event.preventDefault()
    command.run()
  })
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event)
    addEventListener('keydown', listener)
    return () => removeEventListener('keydown', listener)
  }, [])
  return (
    <div className="actions key-bar">
      {commands.map(({ words, keys, isPrimary, run }) => (
        <button
          key={words}
          type="button"
          className={isPrimary ? 'button primary' : 'button'}
          aria-keyshortcuts={keys.join(' ')}
          // A disabled button would lose the focus between two facts.
          aria-disabled={!run}
          onClick={run || undefined}
        >
          {words} <kbd>{keys[0]}</kbd>
        </button>
      ))}
    </div>
  )
}
