import { CircleAlert, CircleCheck, LoaderCircle, Upload, X } from 'lucide-react'
import { createContext, type ReactNode, use, useCallback, useEffect, useRef, useState } from 'react'
import { address } from '../data/address.ts'
import { queryClient } from '../data/queries.ts'
import { RequestError, request } from '../data/request.ts'
import { useStatus } from '../data/status.ts'

interface Transfer {
  readonly file: File
  readonly state: 'sending' | 'sent' | 'taken' | 'failed'
  readonly words: string
}

type Send = (files: readonly File[], replace?: boolean) => Promise<void>

const SendContext = createContext<Send | undefined>(undefined)
const ICONS = { sending: LoaderCircle, sent: CircleCheck, taken: CircleAlert, failed: CircleAlert }
const LINGER_MS = 5000

async function transfer(file: File, replace: boolean, maxMb: number): Promise<Transfer> {
  const failed = (words: string): Transfer => ({ file, state: 'failed', words })
  if (file.size > maxMb * 2 ** 20) return failed(`It is larger than ${maxMb} MB.`)
  const body = await file.arrayBuffer().catch(() => undefined)
  if (!body) return failed('It could not be opened. If it is a folder, drop the files in it.')
  try {
    await request(address('/uploads', { name: file.name, replace }), { method: 'PUT', body })
    return { file, state: 'sent', words: 'Uploaded' }
  } catch (error) {
    const isTaken = error instanceof RequestError && error.status === 409
    return isTaken
      ? { file, state: 'taken', words: 'A file of this name was uploaded before.' }
      : failed((error as Error).message)
  }
}

/** Whether files are being dragged over the window. Dropped anywhere, they go to `onDrop`. */
function useDrop(onDrop: Send): boolean {
  const [depth, setDepth] = useState(0)
  useEffect(() => {
    const listening = new AbortController()
    const on = (name: 'dragenter' | 'dragover' | 'dragleave' | 'drop', handle: (files: File[]) => void): void =>
      addEventListener(
        name,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return
          event.preventDefault()
          handle([...event.dataTransfer.files])
        },
        { signal: listening.signal },
      )
    on('dragenter', () => setDepth((now) => now + 1))
    on('dragleave', () => setDepth((now) => Math.max(now - 1, 0)))
    on('dragover', () => {})
    on('drop', (files) => {
      setDepth(0)
      void onDrop(files)
    })
    return () => listening.abort()
  }, [onDrop])
  return depth > 0
}

export function UploadProvider({ children }: { children: ReactNode }): ReactNode {
  const maxMb = useStatus().uploads?.maxMb
  const [transfers, setTransfers] = useState<ReadonlyMap<string, Transfer>>(new Map())
  const send: Send = useCallback(
    async (files, replace = false) => {
      const note = (one: Transfer): void => setTransfers((all) => new Map(all).set(one.file.name, one))
      for (const file of files) note({ file, state: 'sending', words: 'Uploading…' })
      for (const file of files) {
        note(
          maxMb
            ? await transfer(file, replace, maxMb)
            : { file, state: 'failed', words: 'This server takes no uploads.' },
        )
        void queryClient.invalidateQueries({ queryKey: ['/status'] })
      }
    },
    [maxMb],
  )
  const isDragging = useDrop(send)
  useEffect(() => {
    if (transfers.size === 0 || [...transfers.values()].some(({ state }) => state !== 'sent')) return undefined
    const timer = setTimeout(() => setTransfers(new Map()), LINGER_MS)
    return () => clearTimeout(timer)
  }, [transfers])
  return (
    <SendContext value={send}>
      {children}
      {isDragging && <div className="drop-veil">Drop to add to the model</div>}
      {transfers.size > 0 && (
        <section className="card tray" aria-label="Uploads">
          <header className="card-head">
            <h2>Uploads</h2>
            <button type="button" className="icon-button" aria-label="Close" onClick={() => setTransfers(new Map())}>
              <X />
            </button>
          </header>
          <ul className="rows" aria-live="polite">
            {Array.from(transfers, ([name, { file, state, words }]) => {
              const Icon = ICONS[state]
              return (
                <li key={name} className={`row ${state}`}>
                  <Icon />
                  <span className="row-main wrapped">
                    <b>{name}</b>
                    <small>{words}</small>
                  </span>
                  {state === 'taken' && (
                    <button type="button" className="button" onClick={() => send([file], true)}>
                      Replace
                    </button>
                  )}
                </li>
              )
            })}
          </ul>
        </section>
      )}
    </SendContext>
  )
}

export function DropZone(): ReactNode {
  const { uploads } = useStatus()
  const send = use(SendContext)
  const input = useRef<HTMLInputElement>(null)
  if (!uploads) return null
  return (
    <div className="drop-zone">
      <Upload />
      <span className="row-main wrapped">
        <b>Drop documents anywhere to add them</b>
        <small>Word, PDF, Markdown, HTML, spreadsheets or text, up to {uploads.maxMb} MB each</small>
      </span>
      <button type="button" className="button primary" onClick={() => input.current?.click()}>
        Choose files
      </button>
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          void send?.([...(target.files ?? [])])
          target.value = ''
        }}
      />
    </div>
  )
}
