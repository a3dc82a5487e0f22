import { useSyncExternalStore } from 'react'

const unstored = new Map<string, string>()
const listeners = new Set<() => void>()

function subscribe(listener: () => void): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

function recall(key: string): string {
  try {
    return unstored.get(key) ?? localStorage.getItem(key) ?? ''
  } catch {
    return ''
  }
}

/** A preference of this browser's user, the same in every view. Where storage is forbidden, it lasts as long as the page. */
export function useRemembered(name: 'theme' | 'reviewer' | 'role'): [string, (value: string) => void] {
  const key = `ligase.${name}`
  function remember(next: string): void {
    try {
      localStorage.setItem(key, next)
    } catch {
      unstored.set(key, next)
    }
    for (const listener of listeners) listener()
  }
  return [useSyncExternalStore(subscribe, () => recall(key)), remember]
}
