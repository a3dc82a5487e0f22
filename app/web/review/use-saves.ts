import { useEffect, useRef, useState } from 'react'
import { queryClient } from '../data/queries.ts'

/** Sends changes one after another, in the order in which they were made, while the reviewer goes on. */
export function useSaves(): { readonly pending: number; readonly inTurn: <T>(save: () => Promise<T>) => Promise<T> } {
  const last = useRef<Promise<unknown>>(Promise.resolve())
  const [pending, setPending] = useState(0)
  const isSaving = pending > 0
  useEffect(() => {
    if (!isSaving) return undefined
    const warn = (event: BeforeUnloadEvent): void => event.preventDefault()
    addEventListener('beforeunload', warn)
    return () => {
      removeEventListener('beforeunload', warn)
      void queryClient.invalidateQueries({ queryKey: ['/review'] })
    }
  }, [isSaving])
  function inTurn<T>(save: () => Promise<T>): Promise<T> {
    setPending((count) => count + 1)
    const saved = last.current.then(save)
    last.current = saved.catch(() => {}).then(() => setPending((count) => count - 1))
    return saved
  }
  return { pending, inTurn }
}
