import { type ReactNode, useState } from 'react'

export interface Selection<T = unknown> {
  /** In the order in which they were chosen. Some may be on other pages of the list, or from an earlier search. */
  readonly items: readonly T[]
  readonly chosen: readonly string[]
  /** The keys of the rows that are on the screen. */
  readonly all: readonly string[]
  readonly set: (keys: readonly string[]) => void
  /** With `isRange`, every row from the one last pressed takes this one's new state. */
  readonly toggle: (key: string, isRange: boolean) => void
}

export type Chosen<T> = readonly [items: readonly T[], setItems: (items: readonly T[]) => void]

/** The chosen rows of a list. Its page holds them, so that they outlast paging and searching. */
export function useSelection<T>(
  rows: readonly T[],
  keyOf: (row: T) => string,
  [items, setItems]: Chosen<T>,
): Selection<T> {
  const [last, setLast] = useState<string>()
  const [all, chosen] = [rows.map(keyOf), items.map(keyOf)]
  const known = new Map([...items, ...rows].map((row) => [keyOf(row), row]))
  const set = (keys: readonly string[]): void => setItems([...new Set(keys)].flatMap((key) => known.get(key) ?? []))
  function toggle(key: string, isRange: boolean): void {
    const [at, from] = [all.indexOf(key), isRange ? all.indexOf(last ?? key) : -1]
    const range = from < 0 ? [key] : all.slice(Math.min(at, from), Math.max(at, from) + 1)
    set(chosen.includes(key) ? chosen.filter((one) => !range.includes(one)) : [...chosen, ...range])
    setLast(key)
  }
  return { items, chosen, all, toggle, set }
}

export function SelectBox({ selection, id, title }: { selection: Selection; id: string; title: string }): ReactNode {
  return (
    <input
      type="checkbox"
      className="select-box"
      aria-label={`Select ${title}`}
      checked={selection.chosen.includes(id)}
      onChange={({ nativeEvent }) => selection.toggle(id, (nativeEvent as MouseEvent).shiftKey)}
    />
  )
}

/** Stays above a list as it scrolls. `children` are what can be done with the chosen rows. */
export function SelectionBar({ selection, children }: { selection: Selection; children: ReactNode }): ReactNode {
  const { chosen, all, set } = selection
  if (all.length + chosen.length === 0) return null
  const elsewhere = chosen.filter((key) => !all.includes(key))
  const isWhole = all.length > 0 && chosen.length - elsewhere.length === all.length
  return (
    <div className={chosen.length > 0 ? 'selection-bar active' : 'selection-bar'}>
      <label>
        <input
          type="checkbox"
          className="select-box"
          checked={isWhole}
          ref={(box) => {
            if (box) box.indeterminate = chosen.length > elsewhere.length && !isWhole
          }}
          onChange={() => set(isWhole ? elsewhere : [...chosen, ...all])}
        />
        Select all on this page
      </label>
      <b aria-live="polite">{chosen.length > 0 && `${chosen.length} selected`}</b>
      {elsewhere.length > 0 && <small>{elsewhere.length} not on this page</small>}
      {chosen.length > 0 && (
        <button type="button" className="more" onClick={() => set([])}>
          Clear
        </button>
      )}
      {chosen.length > 0 && <div className="actions">{children}</div>}
    </div>
  )
}
