import { SearchX } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { counted } from '../../../../src/base/counted.ts'
import { groupBy, sortedBy } from '../../../../src/base/lists.ts'
import { KINDS, KindIcon } from '../../../web/parts/kinds.tsx'
import { Heading } from '../../../web/parts/layout.tsx'
import { Empty } from '../../../web/parts/loaded.tsx'
import { Pager } from '../../../web/parts/paging.tsx'
import { SearchBox } from '../../../web/parts/search-box.tsx'
import type { ModelView } from '../../shapes.ts'
import { Activity } from '../parts/activity.tsx'
import { tableAddress, walkAddress } from '../state/addresses.ts'
import { useActing, useModel } from '../state/model.ts'
import { useListing } from '../state/use-listing.ts'
import { isDocumented } from './operations-page.tsx'

const PAGE_SIZE = 150
const FIRST_TILES = 8

export interface Tile {
  readonly href: string
  readonly title: string
  readonly note: string
}

const countsOf = (counts: Record<string, number>): string =>
  Object.entries(counts)
    .flatMap(([noun, count]) => (count > 0 ? counted(count, noun) : []))
    .join(' · ')

/** Those of which the documents say most come first. */
function recordTiles({ records, routes }: ModelView): Tile[] {
  const operations = groupBy(
    routes.filter(({ kind }) => kind === 'operation'),
    ({ target }) => target,
  )
  return records
    .map(({ name, plural, fields }) => ({
      name,
      plural,
      field: fields.length,
      operation: operations.get(name)?.length ?? 0,
    }))
    .sort((a, b) => b.operation - a.operation || b.field - a.field)
    .map(({ name, plural, ...counts }) => ({ href: tableAddress(name), title: plural, note: countsOf(counts) }))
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
    none: 'A thing becomes a record once a document gives its fields: in a table of fields, a schema, or a sentence such as “A borrower has a name and an email address.” Start the prototype with --all to make a record of every noun.',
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

/** The roles with most to do. Choosing one opens its operations. */
function RoleTiles(): ReactNode {
  const { roles, routes } = useModel()
  const { actAs } = useActing()
  const operations = routes.filter(isDocumented)
  const counts = roles
    .map((role) => ({ ...role, count: operations.filter((route) => route.roles?.includes(role.name)).length }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count)
  if (operations.length === 0) return null
  return (
    <section className="tile-group">
      <h2>Act as</h2>
      <div className="tiles">
        {counts.slice(0, FIRST_TILES).map(({ name, label, count }) => (
          <Link key={name} href="/operations" className="tile" onClick={() => actAs(name)}>
            <KindIcon kind="roles" />
            <span>
              <b>{label}</b>
              <small>{counted(count, 'operation')}</small>
            </span>
          </Link>
        ))}
      </div>
      <Link href="/operations?list=all" className="more">
        {operations.length === 1 ? 'The one operation' : `All ${operations.length} operations`}
      </Link>
    </section>
  )
}

export function OverviewPage(): ReactNode {
  const model = useModel()
  const sections = Object.entries(LISTS).map(([path, list]) => ({ path, list, tiles: list.tilesOf(model) }))
  const sectionOf = ({ path, list, tiles }: (typeof sections)[number]): ReactNode => (
    <section key={path} className="tile-group">
      <h2>{list.title}</h2>
      <Tiles list={list} tiles={tiles.slice(0, FIRST_TILES)} />
      {tiles.length > FIRST_TILES && (
        <Link href={`/${path}`} className="more">
          All {tiles.length} {path}
        </Link>
      )}
    </section>
  )
  return (
    <>
      <Heading title="Try the model">
        <p>
          This application runs the model, with any mistakes that it has. When it refuses something, it quotes the
          passage.
        </p>
      </Heading>
      {sections.filter(({ tiles }) => tiles.length > 0).map(sectionOf)}
      <RoleTiles />
      {sections.filter(({ tiles }) => tiles.length === 0).map(sectionOf)}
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
