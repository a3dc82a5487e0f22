import { Search } from 'lucide-react'
import { type ReactNode, useEffect, useRef, useState } from 'react'
import { navigate } from 'wouter/use-browser-location'
import { address, useQueryString } from '../data/address.ts'

const PAUSE_MS = 150

/** Keeps `q` in the address. The slash key goes to it. */
export function SearchBox({ label }: { label: string }): ReactNode {
  const query = useQueryString()
  const [typed, setTyped] = useState<string>()
  const input = useRef<HTMLInputElement>(null)
  const target = typed === undefined ? undefined : address(location.pathname, { ...query, q: typed, offset: undefined })
  useEffect(() => {
    if (target === undefined) return undefined
    const timer = setTimeout(() => {
      navigate(target, { replace: true })
      setTyped(undefined)
    }, PAUSE_MS)
    return () => clearTimeout(timer)
  }, [target])
  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      if (event.key !== '/' || (event.target as Element).matches('input, textarea, select')) return
      event.preventDefault()
      input.current?.focus()
    }
    addEventListener('keydown', onKey)
    return () => removeEventListener('keydown', onKey)
  }, [])
  return (
    <search className="search">
      <Search />
      <input
        ref={input}
        type="search"
        maxLength={200}
        aria-label={label}
        placeholder={label}
        value={typed ?? query.q ?? ''}
        onChange={(event) => setTyped(event.target.value)}
      />
      <kbd title="Press to search">/</kbd>
    </search>
  )
}
