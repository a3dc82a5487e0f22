import { Ban, Check, KeyRound, type LucideIcon, SearchX, UserCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import type { Page } from '../../views/shapes/basics.ts'
import type { AccessRow, Right } from '../../views/shapes/model.ts'
import { primitiveAddress, useQueryString } from '../data/address.ts'
import { useApi } from '../data/queries.ts'
import { Heading, Wide } from '../parts/layout.tsx'
import { Empty, Loaded } from '../parts/loaded.tsx'
import { Pager } from '../parts/paging.tsx'
import { SearchBox } from '../parts/search-box.tsx'

const PAGE = 20
/** With more roles than this, their names stand on end so that all fit. */
const MAX_UPRIGHT = 7

const RIGHTS: Record<Right, { icon: LucideIcon; words: string }> = {
  does: { icon: UserCheck, words: 'Does it' },
  may: { icon: Check, words: 'May' },
  only: { icon: KeyRound, words: 'Only they may' },
  forbidden: { icon: Ban, words: 'Must not' },
}

function Cell({ row, role }: { row: AccessRow; role: string }): ReactNode {
  const own = row.cells.filter((cell) => cell.role === role)
  return (
    <td>
      {own.map(({ right, path }) => {
        const { icon: Icon, words } = RIGHTS[right]
        const label = `${role}, ${row.operation.title}: ${words}`
        return (
          <Link key={right} href={primitiveAddress(path)} className={`right ${right}`} aria-label={label} title={label}>
            <Icon />
          </Link>
        )
      })}
    </td>
  )
}

function Matrix({ rows }: { rows: readonly AccessRow[] }): ReactNode {
  const roles = [...new Set(rows.flatMap(({ cells }) => cells.map(({ role }) => role)))].sort()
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

export function AccessPage(): ReactNode {
  const { q, offset } = useQueryString()
  const found = useApi<Page<AccessRow>>('/access', { q, offset, limit: PAGE }, { keep: true })
  return (
    <>
      <Heading title="Who may do what" actions={<SearchBox label="Search the operations" />}>
        <p>Each mark opens the rule or task behind it. An empty cell means that the documents do not say.</p>
      </Heading>
      <div className="card">
        <ul className="card-head legend">
          {Object.entries(RIGHTS).map(([right, { icon: Icon, words }]) => (
            <li key={right}>
              <span className={`right ${right}`}>
                <Icon />
              </span>
              {words}
            </li>
          ))}
        </ul>
        <Loaded query={found}>
          {(page) => (
            <>
              {page.total > 0 ? <Matrix rows={page.items} /> : <Empty icon={SearchX} title="No operations found" />}
              <Pager page={page} size={PAGE} />
            </>
          )}
        </Loaded>
      </div>
    </>
  )
}
