import { SearchX } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { counted } from '../../../../src/base/counted.ts'
import { sortedBy } from '../../../../src/base/lists.ts'
import { KINDS, KindIcon } from '../../../web/parts/kinds.tsx'
import { Heading } from '../../../web/parts/layout.tsx'
import { Empty } from '../../../web/parts/loaded.tsx'
import { Pager } from '../../../web/parts/paging.tsx'
import { SearchBox } from '../../../web/parts/search-box.tsx'
import type { ModelView } from '../../shapes.ts'
import { Activity } from '../parts/activity.tsx'
import { tableAddress, walkAddress } from '../state/addresses.ts'
import { useModel } from '../state/model.ts'
import { useListing } from '../state/use-listing.ts'
import { isDocumented } from './operations-page.tsx'

const PAGE_SIZE = 150
const FIRST_TILES = 9

export interface Tile {
  readonly href: string
  readonly title: string
  readonly note: string
}

const countsOf = (counts: Record<string, number>): string =>
  Object.entries(counts)
    .flatMap(([noun, count]) => (count > 0 ? counted(count, noun) : []))
    .join(' · ')

function recordTiles({ records, routes }: ModelView): Tile[] {
  const operations = routes.filter(({ kind }) => kind === 'operation')
  return records.map(({ name, plural, fields }) => ({
    href: tableAddress(name),
    title: plural,
    note: countsOf({ field: fields.length, operation: operations.filter(({ target }) => target === name).length }),
  }))
}

const processTiles = ({ processes }: ModelView): Tile[] =>
  processes.map(({ name, label, shapes }) => ({
    href: walkAddress(name),
    title: label,
    note: countsOf({
      step: shapes.filter(({ kind }) => kind === 'step').length,
      role: new Set(shapes.flatMap(({ steps }) => steps.flatMap(({ role }) => role ?? []))).size,
    }),
  }))

export const LISTS = {
  records: {
    kind: 'resources',
    title: 'Records',
    tilesOf: recordTiles,
    lead: 'A table and a form for each thing whose fields the documents give.',
    none: 'A thing becomes a record once a document gives its fields: in a table of fields, a schema, or a sentence such as “A borrower has a name and an email address.”',
  },
  processes: {
    kind: 'processes',
    title: 'Processes',
    tilesOf: processTiles,
    lead: 'Walk one step by step, as the roles that do it.',
    none: 'A process is read from numbered steps, a use case or a flowchart.',
  },
} as const

type List = (typeof LISTS)[keyof typeof LISTS]

function Tiles({ list: { kind, title, none }, tiles }: { list: List; tiles: readonly Tile[] }): ReactNode {
  if (tiles.length === 0)
    return (
      <div className="card">
        <Empty icon={KINDS[kind].icon} title={`This model has no ${title.toLowerCase()}`}>
          {none}
        </Empty>
      </div>
    )
  return (
    <div className="tiles">
      {tiles.map((tile) => (
        <Link key={tile.href} href={tile.href} className="tile">
          <KindIcon kind={kind} />
          <span>
            <b>{tile.title}</b>
            <small>{tile.note}</small>
          </span>
        </Link>
      ))}
    </div>
  )
}

export function ListPage({ list }: { list: List }): ReactNode {
  const tiles = sortedBy(list.tilesOf(useModel()), ({ title }) => title.toLowerCase())
  const page = useListing(tiles, ({ title }) => title, PAGE_SIZE)
  return (
    <>
      <Heading
        title={list.title}
        actions={tiles.length > FIRST_TILES && <SearchBox label={`Search ${list.title.toLowerCase()}`} />}
      >
        <p>{list.lead}</p>
      </Heading>
      {tiles.length > 0 && page.items.length === 0 ? (
        <Empty icon={SearchX} title="Nothing matches" />
      ) : (
        <Tiles list={list} tiles={page.items} />
      )}
      <Pager page={page} size={PAGE_SIZE} />
    </>
  )
}

export function OverviewPage(): ReactNode {
  const model = useModel()
  const operations = model.routes.filter(isDocumented)
  const unenforced = new Set(operations.flatMap((route) => route.unenforced.map(({ words }) => words))).size
  const sections = Object.entries(LISTS).map(([path, list]) => ({ path, list, tiles: list.tilesOf(model) }))
  return (
    <>
      <Heading title="Try the model">
        <p>This application does what the documents say. When it refuses something, it quotes the passage.</p>
      </Heading>
      {operations.length > 0 && (
        <div className="tiles">
          <Link href="/operations" className="tile">
            <KindIcon kind="operations" />
            <span>
              <b>{counted(operations.length, 'operation')}</b>
              <small>{unenforced > 0 ? `${counted(unenforced, 'rule')} not enforced` : 'Who may do what'}</small>
            </span>
          </Link>
        </div>
      )}
      {sections
        .toSorted((a, b) => Number(a.tiles.length === 0) - Number(b.tiles.length === 0))
        .map(({ path, list, tiles }) => (
          <section key={path} className="tile-group">
            <h2>{list.title}</h2>
            <Tiles list={list} tiles={tiles.slice(0, FIRST_TILES)} />
            {tiles.length > FIRST_TILES && (
              <Link href={`/${path}`} className="more">
                All {tiles.length} {path}
              </Link>
            )}
          </section>
        ))}
    </>
  )
}

export function ActivityPage(): ReactNode {
  return (
    <>
      <Heading title="Activity">
        <p>The last calls that were carried out, newest first.</p>
      </Heading>
      <div className="card">
        <Activity />
      </div>
    </>
  )
}
