import { useState } from 'react'

/** A preference of this browser's user. Where storage is forbidden, it lasts as long as the view. */
export function useRemembered(name: 'theme' | 'reviewer'): [string, (value: string) => void] {
  const key = `ligase.${name}`
  const [value, setValue] = useState(() => {
    try {
      return localStorage.getItem(key) ?? ''
    } catch {
      return ''
    }
  })
  function remember(next: string): void {
    setValue(next)
    try {
      localStorage.setItem(key, next)
    } catch {}
  }
  return [value, remember]
}
