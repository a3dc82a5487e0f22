import { useSyncExternalStore } from 'react'

/** A value that outlasts the view that sets it, as a hook that reads it and a function that sets it. */
export function sharedValue<T>(): [use: () => T | undefined, set: (value: T | undefined) => void] {
  let current: T | undefined
  const listeners = new Set<() => void>()
  function subscribe(listener: () => void): () => void {
    listeners.add(listener)
    return () => listeners.delete(listener)
  }
  function set(value: T | undefined): void {
    current = value
    for (const listener of listeners) listener()
  }
  return [() => useSyncExternalStore(subscribe, () => current), set]
}
