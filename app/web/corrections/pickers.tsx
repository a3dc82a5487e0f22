import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { type ReactNode, useId } from 'react'
import { type Collection, isNounCollection } from '../../../src/dna/collections.ts'
import type { Page } from '../../views/shapes/basics.ts'
import type { Summary } from '../../views/shapes/model.ts'
import { address } from '../data/address.ts'
import { request } from '../data/request.ts'
import { Problem } from '../parts/loaded.tsx'
import { useSettled } from './use-settled.ts'

const AT_A_TIME = 8

export interface Option {
  readonly value: string
  readonly words: string
  readonly note?: string
}

interface ChoiceProps {
  readonly legend: string
  readonly options: readonly Option[]
  readonly value: string | undefined
  readonly onChange: (value: string) => void
  /** Side by side, with the legend unseen. */
  readonly chips?: boolean
}

export function Choice({ legend, options, value, onChange, chips }: ChoiceProps): ReactNode {
  const name = useId()
  return (
    <fieldset className={chips ? 'choice-chips' : 'choice'}>
      <legend className={chips ? 'unseen' : undefined}>{legend}</legend>
      {options.map((option) => (
        <label key={option.value}>
          <input type="radio" name={name} checked={option.value === value} onChange={() => onChange(option.value)} />
          <span>
            {option.words} {option.note && <small>{option.note}</small>}
          </span>
        </label>
      ))}
    </fieldset>
  )
}

/** The primitives of some kinds whose names have these words, or those that most documents name. */
export function useMatches(kinds: readonly Collection[], typed: string): { items: Summary[]; error: Error | null } {
  const q = useSettled(typed.trim())
  const pageOf = (kind: Collection): Promise<Page<Summary>> =>
    request(address('/primitives', { kind, q, order: 'documents', limit: AT_A_TIME }))
  const { data = [], error } = useQuery({
    queryKey: ['/primitives', kinds, q],
    queryFn: () => Promise.all(kinds.map(pageOf)),
    placeholderData: keepPreviousData,
  })
  const items = data.flatMap((page) => page.items).filter(({ path }) => path !== 'roles.Unassigned')
  return {
    items: q && kinds.some(isNounCollection) ? items.sort((a, b) => a.title.length - b.title.length) : items,
    error,
  }
}

const ACTORS = ['roles', 'persons'] as const

/** Takes a role by its name, whether the model has it or not, and offers those that it has. */
export function RoleField({ value, onChange }: { value: string; onChange: (role: string) => void }): ReactNode {
  const { items, error } = useMatches(ACTORS, value)
  return (
    <>
      <label className="field">
        <span>
          Role <small>One of those below, or a new one</small>
        </span>
        <input
          data-first
          value={value}
          maxLength={200}
          autoComplete="off"
          onChange={({ target }) => onChange(target.value)}
        />
      </label>
      <div className="offers">
        {items.slice(0, AT_A_TIME).map(({ path, title }) => (
          <button key={path} type="button" className="button" onClick={() => onChange(title)}>
            {title}
          </button>
        ))}
      </div>
      <Problem error={error} />
    </>
  )
}
