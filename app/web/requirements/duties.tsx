import { ChevronLeft, ChevronRight } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { Link } from 'wouter'
import { FORCE_WORDS } from '../../../src/generate/words/requirement-words.ts'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { Duty, Duties as DutyPage } from '../../views/shapes/requirements.ts'
import { address, primitiveAddress, requirementAddress } from '../data/address.ts'
import { useApi } from '../data/queries.ts'
import { Section } from '../parts/layout.tsx'
import { Loaded } from '../parts/loaded.tsx'
import { keyOf } from '../parts/quote.tsx'
import { DisputeBadge, ForceBadge } from './badges.tsx'
import { Decided } from './decided.tsx'

const PAGE = 10
const COLUMNS = ['Force', 'What', 'Time or limit', 'Condition', 'Stated in']

interface View {
  readonly force?: Duty['force']
  readonly offset: number
}

function Row({ duty }: { duty: Duty }): ReactNode {
  const { force, what, times, limits, when, unless, documents, requirement, primitives, conflicts, sources } = duty
  const stated = documents > 0 ? counted(documents, 'document') : 'A decision'
  return (
    <tr>
      <td>
        <ForceBadge force={force} />
      </td>
      <td>
        <Link
          href={requirement ? requirementAddress(requirement) : primitiveAddress(primitives[0] ?? '')}
          className={requirement ? 'passage' : 'passage paraphrased'}
          dir="auto"
        >
          {what}
        </Link>
        <DisputeBadge conflicts={conflicts} />
        <Decided decided={duty.decided} />
      </td>
      <td>
        {[...new Set([...times, ...limits])].map((words) => (
          <b key={words}>{conflicts.some(({ overruled }) => overruled) ? <s>{words}</s> : words}</b>
        ))}
      </td>
      <td>
        {when && <span>{when}</span>}
        {unless && (
          <span>
            <span className="soft">Exception:</span> {unless}
          </span>
        )}
      </td>
      <td>
        {sources[0] ? (
          <Link href={keyOf(sources[0])} title={[...new Set(sources.map(({ name }) => name))].join(', ')}>
            {stated}
          </Link>
        ) : (
          stated
        )}
      </td>
    </tr>
  )
}

function Table({ page, view, onView }: { page: DutyPage; view: View; onView: (view: View) => void }): ReactNode {
  const { items, total, next, forces } = page
  const all = { force: undefined, duties: forces.reduce((sum, { duties }) => sum + duties, 0) }
  const turn = (offset: number | null, words: ReactNode): ReactNode => (
    <button
      type="button"
      className="button"
      disabled={offset === null}
      onClick={() => onView({ ...view, offset: offset ?? 0 })}
    >
      {words}
    </button>
  )
  return (
    <>
      {(forces.length > 1 || view.force) && (
        <div className="chips">
          {[all, ...forces].map(({ force, duties }) => (
            <button
              key={force ?? ''}
              type="button"
              className="sentence"
              aria-pressed={force === view.force}
              onClick={() => onView({ force, offset: 0 })}
            >
              {force ? FORCE_WORDS[force] : 'all'} <span className="soft">{duties.toLocaleString('en')}</span>
            </button>
          ))}
        </div>
      )}
      <table className="duties">
        <thead>
          <tr>
            {COLUMNS.map((words) => (
              <th key={words} scope="col">
                {words}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {items.map((duty) => (
            <Row key={duty.requirement ?? `${duty.force} ${duty.what} ${duty.when}`} duty={duty} />
          ))}
        </tbody>
      </table>
      {(view.offset > 0 || next !== null) && (
        <nav className="pager" aria-label="Pages of duties">
          <span className="soft">
            {items.length > 0 && `${view.offset + 1}–${view.offset + items.length} of ${total.toLocaleString('en')}`}
          </span>
          {turn(
            view.offset > 0 ? view.offset - PAGE : null,
            <>
              <ChevronLeft /> Previous
            </>,
          )}
          {turn(
            next,
            <>
              Next <ChevronRight />
            </>,
          )}
        </nav>
      )}
    </>
  )
}

/** What a role must, may and must not do. It is fetched apart, so that the rest of the page does not wait for it. */
export function Duties({ path }: { path: string }): ReactNode {
  const [view, setView] = useState<View>({ offset: 0 })
  const found = useApi<DutyPage>('/duties', { path, ...view, limit: PAGE }, { keep: true })
  if (found.data?.forces.length === 0) return null
  const all = <Link href={address('/requirements', { role: path })}>Search and filter</Link>
  return (
    <Section title="Duties" aside={all}>
      <Loaded query={found}>{(page) => <Table page={page} view={view} onView={setView} />}</Loaded>
    </Section>
  )
}
