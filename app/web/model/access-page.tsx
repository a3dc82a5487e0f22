import { Ban, Check, GitCompareArrows, KeyRound, Lock, type LucideIcon, SearchX, UserCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { navigate } from 'wouter/use-browser-location'
import { sortedBy } from '../../../src/base/lists.ts'
import { spaced, subjectOf } from '../../../src/reconcile/model/wording.ts'
import type { Page } from '../../views/shapes/basics.ts'
import type { AccessRow, Right, Summary } from '../../views/shapes/model.ts'
import { address, conflictAddress, primitiveAddress, useQueryString } from '../data/address.ts'
import { useApi } from '../data/queries.ts'
import { Heading, Wide } from '../parts/layout.tsx'
import { Empty, Loaded } from '../parts/loaded.tsx'
import { Pager } from '../parts/paging.tsx'
import { SearchBox } from '../parts/search-box.tsx'

const PAGE = 20
const MAX_CHOICES = 200
/** With more roles than this, their names stand on end so that all fit. */
const MAX_UPRIGHT = 7

type Mark = Right | 'shut-out' | 'disputed'

const MARKS: Record<Mark, { icon: LucideIcon; words: string; look: string }> = {
  does: { icon: UserCheck, words: 'Does it', look: 'does' },
  may: { icon: Check, words: 'May', look: 'may' },
  only: { icon: KeyRound, words: 'Only they may', look: 'only' },
  forbidden: { icon: Ban, words: 'Must not', look: 'forbidden' },
  'shut-out': { icon: Lock, words: 'Reserved for others', look: 'shut-out' },
  disputed: { icon: GitCompareArrows, words: 'Disputed', look: 'warn' },
}

function marksOf({ cells, shutOut, disputes }: AccessRow): { role: string; mark: Mark; href: string }[] {
  return [
    ...cells.map(({ role, right, path }) => ({ role, mark: right, href: primitiveAddress(path) })),
    ...shutOut.map(({ role, path }) => ({ role, mark: 'shut-out' as const, href: primitiveAddress(path) })),
    ...disputes.map(({ role, conflict }) => ({ role, mark: 'disputed' as const, href: conflictAddress(conflict) })),
  ]
}

function Cell({ row, role }: { row: AccessRow; role: string }): ReactNode {
  const own = marksOf(row).filter((one) => one.role === role)
  return (
    <td>
      {own.map(({ mark, href }) => {
        const { icon: Icon, words, look } = MARKS[mark]
        const label = `${role}, ${row.operation.title}: ${words}`
        return (
          <Link key={mark} href={href} className={`right ${look}`} aria-label={label} title={label}>
            <Icon />
          </Link>
        )
      })}
    </td>
  )
}

/** The role that is filtered by comes first. */
function Matrix({ rows, first }: { rows: readonly AccessRow[]; first?: string }): ReactNode {
  const roles = [...new Set(rows.flatMap(marksOf).map(({ role }) => role))].sort()
  roles.sort((a, b) => Number(b === first) - Number(a === first))
  return (
    <Wide label="Operations by role">
      <table className={roles.length > MAX_UPRIGHT ? 'matrix turned' : 'matrix'}>
        <thead>
          <tr>
            <th scope="col">Operation</th>
            {roles.map((role) => (
              <th key={role} scope="col">
                <span>{role}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.operation.path}>
              <th scope="row">
                <Link href={primitiveAddress(row.operation.path)}>{row.operation.title}</Link>
                {row.partial && <small> and more roles</small>}
              </th>
              {roles.map((role) => (
                <Cell key={role} row={row} role={role} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Wide>
  )
}

/** The roles and persons that most documents name. */
function useRoles(): Summary[] {
  const query = { order: 'documents', limit: MAX_CHOICES }
  const roles = useApi<Page<Summary>>('/primitives', { ...query, kind: 'roles' }).data?.items ?? []
  const persons = useApi<Page<Summary>>('/primitives', { ...query, kind: 'persons' }).data?.items ?? []
  return sortedBy([...roles, ...persons], ({ title }) => title.toLowerCase())
}

export function AccessPage(): ReactNode {
  const { q, role, offset } = useQueryString()
  const roles = useRoles()
  const chosen = roles.find(({ path }) => path === role)
  const found = useApi<Page<AccessRow>>('/access', { q, role, offset, limit: PAGE }, { keep: true })
  return (
    <>
      <Heading title="Who may do what" actions={<SearchBox label="Search the operations" />}>
        <p>Each mark opens the rule, task or conflict behind it. An empty cell means that the documents do not say.</p>
      </Heading>
      <div className="filters">
        <label>
          Role
          <select
            value={role ?? ''}
            onChange={({ target }) =>
              navigate(address(location.pathname, { q, role: target.value }), { replace: true })
            }
          >
            <option value="">Any</option>
            {role && !chosen && <option value={role}>{spaced(subjectOf(role))}</option>}
            {roles.map(({ path, title }) => (
              <option key={path} value={path}>
                {title}
              </option>
            ))}
          </select>
        </label>
      </div>
      <div className="card">
        <ul className="card-head legend">
          {Object.entries(MARKS).map(([mark, { icon: Icon, words, look }]) => (
            <li key={mark}>
              <span className={`right ${look}`}>
                <Icon />
              </span>
              {words}
            </li>
          ))}
        </ul>
        <Loaded query={found}>
          {(page) => (
            <>
              {page.total > 0 ? (
                <Matrix rows={page.items} first={chosen?.title} />
              ) : (
                <Empty icon={SearchX} title="No operations found" />
              )}
              <Pager page={page} size={PAGE} />
            </>
          )}
        </Loaded>
      </div>
    </>
  )
}
