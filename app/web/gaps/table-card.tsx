import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { GAP_TITLES } from '../../../src/generate/words/gap-words.ts'
import { acceptanceOf } from '../../use-cases/corrections/gap-requests.ts'
import type { GapsView, MatchView } from '../../views/shapes/gaps.ts'
import { primitiveAddress } from '../data/address.ts'
import { SourceLink } from '../parts/quote.tsx'
import { DecideButton } from './decide-button.tsx'

interface RowProps {
  readonly table: string
  readonly column?: string
  readonly path: string
  readonly match: MatchView
}

const JOINED_BY = { name: 'Same name', link: 'Joined', reviewer: 'Joined by a reviewer' }

function MatchRow({ table, column, path, match }: RowProps): ReactNode {
  const { name, status, by = 'link', passage } = match
  const subject = `${column === undefined ? table : `${table}.${column}`} as ${name}`
  const parting = [{ action: 'part', table, column, name } as const]
  return (
    <div className={column === undefined ? 'gap of-table' : 'gap'}>
      {column === undefined ? (
        <h2>
          <Link href={primitiveAddress(path)}>{table}</Link>
        </h2>
      ) : (
        <code>{column}</code>
      )}
      <div>
        <span dir="auto">{name}</span>{' '}
        <span className={status === 'joined' ? 'badge good' : 'badge warn'}>
          {status === 'joined' ? JOINED_BY[by] : 'Suggested'}
        </span>
        <SourceLink passage={passage} />
      </div>
      <div className="actions">
        {status === 'suggested' && (
          <DecideButton verb="Join" subject={subject} corrections={[acceptanceOf({ path, match })]} />
        )}
        {status === 'suggested' && <DecideButton verb="Refuse" subject={subject} corrections={parting} danger />}
        {status === 'joined' && by === 'link' && (
          <DecideButton
            verb="Part"
            subject={subject.replace(` as ${name}`, () => ` from ${name}`)}
            corrections={parting}
            danger
          />
        )}
      </div>
    </div>
  )
}

export function TableCard({ table, path, match, columns }: GapsView['tables'][number]): ReactNode {
  const lone = columns.flatMap(({ column, match }) => (match ? [] : column))
  return (
    <section className="card gaps" aria-label={table}>
      {match && <MatchRow table={table} path={path} match={match} />}
      {columns.map(({ column, path, match }) => match && <MatchRow key={column} {...{ table, column, path, match }} />)}
      {lone.length > 0 && (
        <p className="gap-rest soft">
          {GAP_TITLES.database}: <code>{lone.join(', ')}</code>
        </p>
      )}
    </section>
  )
}
