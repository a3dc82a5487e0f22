import { Upload } from 'lucide-react'
import { createContext, type ReactNode, use, useEffect, useRef, useState } from 'react'
import { useStatus } from '../data/status.ts'
import { type Transfers, useTransfers } from './transfers.ts'
import { UploadTray } from './upload-tray.tsx'

type Send = Transfers['add']

const SendContext = createContext<Send | undefined>(undefined)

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
      onDrop(files)
    })
    return () => listening.abort()
  }, [onDrop])
  return depth > 0
}

export function UploadProvider({ children }: { children: ReactNode }): ReactNode {
  const uploads = useTransfers(useStatus().uploads?.maxMb)
  const isDragging = useDrop(uploads.add)
  return (
    <SendContext value={uploads.add}>
      {children}
      {isDragging && <div className="drop-veil">Drop to add to the model</div>}
      <UploadTray {...uploads} />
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
        <small>
          Word, PDF, Markdown, HTML, spreadsheets, text, e-mail or a ZIP of them, up to {uploads.maxMb} MB each
        </small>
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
          send?.([...(target.files ?? [])])
          target.value = ''
        }}
      />
    </div>
  )
}
