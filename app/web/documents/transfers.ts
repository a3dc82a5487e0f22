import { useCallback, useEffect, useState } from 'react'
import { address } from '../data/address.ts'
import { queryClient } from '../data/queries.ts'
import { RequestError, request } from '../data/request.ts'

interface Outcome {
  /** `failed` may go better another time, and `refused` will not. */
  readonly state: 'sending' | 'sent' | 'taken' | 'failed' | 'refused'
  readonly words: string
}

export interface Transfer extends Outcome {
  readonly id: number
  readonly name: string
  /** Absent for one that an earlier page left unsent. */
  readonly file?: File
  readonly replace?: boolean
}

export interface Transfers {
  readonly transfers: readonly Transfer[]
  add(files: readonly File[]): void
  /** Sends them again. Without `replace`, each as it was sent before. */
  again(transfers: readonly Transfer[], replace?: true): void
  /** Forgets all but those that are under way. */
  clear(): void
}

const UNSENT = 'ligase.unsent'
const SENDING: Outcome = { state: 'sending', words: 'Uploading…' }
const LOST: Outcome = {
  state: 'refused',
  words: 'The page was left before this upload had ended. Choose the file again.',
}

let lastId = 0

async function upload({ name, file, replace }: Transfer, maxMb: number | undefined): Promise<Outcome> {
  if (!maxMb) return { state: 'refused', words: 'This server takes no uploads.' }
  if (!file) return LOST
  if (file.size > maxMb * 2 ** 20) return { state: 'refused', words: `It is larger than ${maxMb} MB.` }
  const body = await file.arrayBuffer().catch(() => undefined)
  if (!body) return { state: 'refused', words: 'It could not be opened. If it is a folder, drop the files in it.' }
  const isDated = file.lastModified > 0 && file.lastModified <= Date.now()
  const modified = isDated ? new Date(file.lastModified).toISOString() : undefined
  try {
    await request(address('/uploads', { name, replace, modified }), { method: 'PUT', body })
    return { state: 'sent', words: 'Uploaded' }
  } catch (error) {
    const status = error instanceof RequestError ? error.status : 0
    if (status === 409) return { state: 'taken', words: 'A file of this name was uploaded before.' }
    return { state: status === 413 || status === 422 ? 'refused' : 'failed', words: (error as Error).message }
  }
}

function leftUnsent(): Transfer[] {
  try {
    return (JSON.parse(sessionStorage.getItem(UNSENT) ?? '[]') as string[]).map((name) => ({
      ...LOST,
      id: ++lastId,
      name,
    }))
  } catch {
    return []
  }
}

/** Has the browser ask before the page is left, and keeps the names for the next page in case it is left anyway. */
function useLeaveWarning(transfers: readonly Transfer[]): void {
  useEffect(() => {
    const unsent = transfers.filter(({ state }) => state === 'sending' || state === 'failed' || state === 'taken')
    try {
      sessionStorage.setItem(UNSENT, JSON.stringify(unsent.map(({ name }) => name)))
    } catch {
      // Storage may be turned off. The warning still stands.
    }
    if (!transfers.some(({ state }) => state === 'sending')) return undefined
    const warn = (event: Event): void => event.preventDefault()
    addEventListener('beforeunload', warn)
    return () => removeEventListener('beforeunload', warn)
  }, [transfers])
}

/** The uploads of this page. Those of a batch go one at a time. */
export function useTransfers(maxMb: number | undefined): Transfers {
  const [transfers, setTransfers] = useState<readonly Transfer[]>(leftUnsent)
  useLeaveWarning(transfers)
  const send = useCallback(
    async (batch: readonly Transfer[]) => {
      for (const one of batch) {
        const outcome = await upload(one, maxMb)
        setTransfers((all) => all.map((other) => (other.id === one.id ? { ...one, ...outcome } : other)))
        void queryClient.invalidateQueries({ queryKey: ['/status'] })
      }
    },
    [maxMb],
  )
  const add = useCallback(
    (files: readonly File[]) => {
      const batch = files.map((file) => ({ ...SENDING, id: ++lastId, name: file.name, file }))
      const names = new Set(files.map(({ name }) => name))
      setTransfers((all) => [...all.filter(({ name, state }) => state === 'sending' || !names.has(name)), ...batch])
      void send(batch)
    },
    [send],
  )
  const again: Transfers['again'] = (chosen, replace) => {
    const batch = new Map(chosen.map((one) => [one.id, { ...one, ...SENDING, replace: replace ?? one.replace }]))
    setTransfers((all) => all.map((one) => batch.get(one.id) ?? one))
    void send([...batch.values()])
  }
  const clear = useCallback(() => setTransfers((all) => all.filter(({ state }) => state === 'sending')), [])
  return { transfers, add, again, clear }
}
