import { useSyncExternalStore } from 'react'

/** The last correction that was saved from this page, of which a notice tells. */
export interface Saved {
  readonly words: string
  readonly revision: number
  /** The decisions that Undo takes back. None if it was itself an undoing. */
  readonly ids: readonly string[]
  /** The page's addresses before and after, if it followed its subject. */
  readonly moved?: { readonly from: string; readonly to: string }
}

let last: Saved | undefined
const listeners = new Set<() => void>()

function subscribe(listener: () => void): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

export function showSaved(saved: Saved | undefined): void {
  last = saved
  for (const listener of listeners) listener()
}

export const useSaved = (): Saved | undefined => useSyncExternalStore(subscribe, () => last)
