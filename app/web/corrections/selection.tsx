import { type ReactNode, useState } from 'react'

export interface Selection {
  /** In the list's order. Only rows that are on the screen can be among them. */
  readonly chosen: readonly string[]
  readonly all: readonly string[]
  readonly set: (keys: readonly string[]) => void
  /** With `isRange`, every row from the one last pressed takes this one's new state. */
  readonly toggle: (key: string, isRange: boolean) => void
}

/** The chosen rows of a list. They are forgotten when `view`, which names the list's page and filters, changes. */
export function useSelection(all: readonly string[], view: string): Selection {
  const [state, setState] = useState<{ view: string; keys: readonly string[]; last?: string }>({ view, keys: [] })
  if (state.view !== view) setState({ view, keys: [] })
  const chosen = all.filter((key) => state.keys.includes(key))
  function toggle(key: string, isRange: boolean): void {
    const [at, from] = [all.indexOf(key), isRange ? all.indexOf(state.last ?? key) : -1]
    const range = from < 0 ? [key] : all.slice(Math.min(at, from), Math.max(at, from) + 1)
    const keys = chosen.includes(key) ? chosen.filter((one) => !range.includes(one)) : [...chosen, ...range]
    setState({ view, keys, last: key })
  }
  return { chosen, all, toggle, set: (keys) => setState({ view, keys }) }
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
  if (all.length === 0) return null
  const isWhole = chosen.length === all.length
  return (
    <div className={chosen.length > 0 ? 'selection-bar active' : 'selection-bar'}>
      <label>
        <input
          type="checkbox"
          className="select-box"
          checked={isWhole}
          ref={(box) => {
            if (box) box.indeterminate = chosen.length > 0 && !isWhole
          }}
          onChange={() => set(isWhole ? [] : all)}
        />
        Select all on this page
      </label>
      <b aria-live="polite">{chosen.length > 0 && `${chosen.length} selected`}</b>
      {chosen.length > 0 && <div className="actions">{children}</div>}
    </div>
  )
}
