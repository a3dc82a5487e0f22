import { CircleAlert, CircleCheck, LoaderCircle, X } from 'lucide-react'
import { type ReactNode, useEffect } from 'react'
import type { Transfer, Transfers } from './transfers.ts'

const ICONS = {
  sending: LoaderCircle,
  sent: CircleCheck,
  taken: CircleAlert,
  failed: CircleAlert,
  refused: CircleAlert,
}
const LINGER_MS = 5000

/** It goes by itself once every file is uploaded. */
export function UploadTray({ transfers, again, clear }: Transfers): ReactNode {
  const those = (wanted: Transfer['state']): Transfer[] => transfers.filter(({ state }) => state === wanted)
  const [sent, taken, failed] = [those('sent'), those('taken'), those('failed')]
  const isDone = transfers.length > 0 && sent.length === transfers.length
  useEffect(() => {
    const timer = isDone ? setTimeout(clear, LINGER_MS) : undefined
    return () => clearTimeout(timer)
  }, [isDone, clear])
  if (transfers.length === 0) return null
  const button = (words: string, chosen: readonly Transfer[], replace?: true): ReactNode => (
    <button type="button" className="button" onClick={() => again(chosen, replace)}>
      {words}
    </button>
  )
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be within reach of the keyboard
    <section className="card tray" aria-label="Uploads" tabIndex={0}>
      <header className="card-head">
        <h2>{transfers.length > 1 ? `Uploads: ${sent.length} of ${transfers.length}` : 'Uploads'}</h2>
        {taken.length > 1 && button('Replace all', taken, true)}
        {failed.length > 1 && button('Retry all', failed)}
        {those('sending').length === 0 && (
          <button type="button" className="icon-button" aria-label="Close" onClick={clear}>
            <X />
          </button>
        )}
      </header>
      <ul className="rows" aria-live="polite">
        {transfers.map((one) => {
          const Icon = ICONS[one.state]
          return (
            <li key={one.id} className={`row ${one.state}`}>
              <Icon />
              <span className="row-main wrapped">
                <b>{one.name}</b>
                <small>{one.words}</small>
              </span>
              {one.state === 'taken' && button('Replace', [one], true)}
              {one.state === 'failed' && button('Retry', [one])}
            </li>
          )
        })}
      </ul>
    </section>
  )
}
