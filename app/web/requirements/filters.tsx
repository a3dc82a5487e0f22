import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { navigate } from 'wouter/use-browser-location'
import { FORCE_WORDS, VALUE_KIND_WORDS } from '../../../src/generate/words/requirement-words.ts'
import { fileNameOf, spaced, subjectOf } from '../../../src/reconcile/model/wording.ts'
import type { RequirementFilters } from '../../views/shapes/requirements.ts'
import { address, type Query, useQueryString } from '../data/address.ts'
import { useApi } from '../data/queries.ts'

type Option = readonly [value: string, words: string]

/** They have the same names in the address as in the API. */
const FILTERS = ['q', 'role', 'about', 'force', 'document', 'value', 'unmodelled'] as const

export function useFilters(): Partial<Record<(typeof FILTERS)[number], string>> {
  const query = useQueryString()
  return Object.fromEntries(FILTERS.flatMap((name) => (query[name] ? [[name, query[name]]] : [])))
}

const capitalised = ([value, words]: Option): Option => [value, words.replace(/^./, (a) => a.toUpperCase())]

const FORCES = Object.entries(FORCE_WORDS)
  .filter(([force]) => force !== 'does')
  .map(capitalised)
const VALUE_KINDS = Object.entries(VALUE_KIND_WORDS).map(capitalised)

const nameOf = (path: string): string => spaced(subjectOf(path)).replaceAll('.', ' ')

export function Filters(): ReactNode {
  const filters = useFilters()
  const { roles = [], documents = [] } = useApi<RequirementFilters>('/requirement-filters').data ?? {}
  const refine = (change: Query): void =>
    navigate(address('/requirements', { ...filters, ...change }), { replace: true })
  /** What the address names is offered even if the list lacks it. */
  function choice(name: keyof typeof filters, label: string, options: readonly Option[], wordsOf = nameOf): ReactNode {
    const chosen = filters[name] ?? ''
    return (
      <label>
        {label}
        <select value={chosen} onChange={({ target }) => refine({ [name]: target.value })}>
          <option value="">Any</option>
          {chosen && !options.some(([value]) => value === chosen) && <option value={chosen}>{wordsOf(chosen)}</option>}
          {options.map(([value, words]) => (
            <option key={value} value={value}>
              {words}
            </option>
          ))}
        </select>
      </label>
    )
  }
  const roleOptions = roles.map(({ path, title, requirements }): Option => [path, `${title} (${requirements})`])
  const documentOptions = documents.map(({ uri, name, requirements }): Option => [uri, `${name} (${requirements})`])
  return (
    <div className="filters">
      {choice('role', 'Role', roleOptions)}
      {choice('force', 'Force', FORCES)}
      {choice('document', 'Document', documentOptions, fileNameOf)}
      {choice('value', 'Kind of value', VALUE_KINDS)}
      {filters.about && choice('about', 'About', [])}
      <label className="check" title="Those that say more than the model’s roles, tasks and rules hold">
        <input
          type="checkbox"
          checked={filters.unmodelled === 'true'}
          onChange={({ target }) => refine({ unmodelled: target.checked || undefined })}
        />
        Not modelled
      </label>
      {Object.keys(filters).length > 0 && (
        <Link href="/requirements" className="more" replace>
          Clear filters
        </Link>
      )}
    </div>
  )
}
