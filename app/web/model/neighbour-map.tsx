import type { ReactNode } from 'react'
import { Link } from 'wouter'
import type { Link as Target } from '../../views/shapes/basics.ts'
import type { Neighbour, Neighbours } from '../../views/shapes/model.ts'
import { primitiveAddress } from '../data/address.ts'
import { useApi } from '../data/queries.ts'
import { KindIcon } from '../parts/kinds.tsx'
import { Section, Wide } from '../parts/layout.tsx'
import { Problem } from '../parts/loaded.tsx'

const ROW = 54
const GAP = 96

/** A column of neighbours, and the arrows between them and the centre. `rows` is the height of the picture. */
function Side({
  items,
  side,
  rows,
}: {
  items: readonly Neighbour[]
  side: Neighbour['side']
  rows: number
}): ReactNode {
  if (items.length === 0) return null
  const middle = (rows * ROW) / 2
  return (
    <div className={`map-side ${side}`}>
      <ul aria-label={side === 'in' ? 'Acts on it or refers to it' : 'It acts on or refers to'}>
        {items.map(({ path, kind, title, words }) => (
          <li key={path} style={{ height: ROW }}>
            <Link href={primitiveAddress(path)} className="node" title={`${title}: ${words.join(', ')}`}>
              <KindIcon kind={kind} />
              <span className="row-main">
                <b>{title}</b>
                <small>{words.join(', ')}</small>
              </span>
            </Link>
          </li>
        ))}
      </ul>
      <svg width={GAP} height={rows * ROW} aria-hidden="true">
        {items.map(({ path }, index) => {
          const own = middle + (index - (items.length - 1) / 2) * ROW
          const [from, to] = side === 'in' ? [own, middle] : [middle, own]
          const curve = `M0 ${from}C${GAP / 2} ${from} ${GAP / 2} ${to} ${GAP - 8} ${to}H${GAP - 1}`
          return <path key={path} d={`${curve}m-6 -4l6 4l-6 4`} />
        })}
      </svg>
    </div>
  )
}

export function NeighbourMap({ centre }: { centre: Target }): ReactNode {
  const { data, error } = useApi<Neighbours>('/neighbours', { path: centre.path, limit: 7 })
  if (!data?.items.length) return <Problem error={error} />
  const [incoming = [], outgoing = []] = ['in', 'out'].map((way) => data.items.filter(({ side }) => side === way))
  const rows = Math.max(incoming.length, outgoing.length)
  return (
    <Section title="Neighbours" aside={data.partial && 'The closest only; the lists below have all'}>
      <Wide label={`${centre.title} and its neighbours`}>
        <div className="map">
          <Side items={incoming} side="in" rows={rows} />
          <div className="node centre">
            <KindIcon kind={centre.kind} />
            <b>{centre.title}</b>
          </div>
          <Side items={outgoing} side="out" rows={rows} />
        </div>
      </Wide>
    </Section>
  )
}
