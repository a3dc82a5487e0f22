import { Box, History, House, SearchX, Workflow, Zap } from 'lucide-react'
import { type ReactNode, useEffect, useRef } from 'react'
import { useLocation } from 'wouter'
import { address, useQueryString } from '../../web/data/address.ts'
import { Heading } from '../../web/parts/layout.tsx'
import { Empty, Loaded, Problem } from '../../web/parts/loaded.tsx'
import { Navigation, type Place } from '../../web/parts/navigation.tsx'
import type { ModelView } from '../shapes.ts'
import { ActivityPage, LISTS, ListPage, OverviewPage, type Tile } from './pages/list-pages.tsx'
import { OperationsPage } from './pages/operations-page.tsx'
import { NewRowPage, RowPage } from './pages/row-page.tsx'
import { TablePage } from './pages/table-page.tsx'
import { WalkPage } from './pages/walk-page.tsx'
import { MigrationBanner, RevisionNotice, RoleBar } from './parts/notices.tsx'
import { keyIn } from './state/addresses.ts'
import { ModelContext, useLiveModel, useLiveStatus, useModel, useRecord } from './state/model.ts'
import { orderedShapes } from './state/use-walk.ts'

/** A longer list of records or processes is left to its own page. */
const MAX_NESTED = 7

function placesOf(model: ModelView, pathname: string, name: string | undefined): Place[] {
  const opened = address(pathname.replace(/\/(?:new|row)$/, '/table'), { name })
  function withNested(place: Omit<Place, 'current'>, tiles: readonly Tile[] = []): Place[] {
    const nested = (tiles.length > MAX_NESTED ? [] : tiles).map(({ href, title }) => ({
      href,
      words: title,
      current: href === opened,
    }))
    const isWithin = pathname === place.href || pathname.startsWith(`${place.href}/`)
    return [{ ...place, current: isWithin && !nested.some(({ current }) => current) }, ...nested]
  }
  return [
    withNested({ href: '/', words: 'Overview', icon: House }),
    withNested({ href: '/records', words: 'Records', icon: Box }, LISTS.records.tilesOf(model)),
    withNested({ href: '/processes', words: 'Processes', icon: Workflow }, LISTS.processes.tilesOf(model)),
    withNested({ href: '/operations', words: 'Operations', icon: Zap }),
    withNested({ href: '/activity', words: 'Activity', icon: History }),
  ].flat()
}

function View({ pathname, name, rowKey }: { pathname: string; name?: string; rowKey?: string }): ReactNode {
  const [record, key] = [useRecord(name), keyIn(rowKey)]
  const process = useModel().processes.find((one) => one.name === name)
  const shapes = orderedShapes(process?.shapes ?? [])
  const [first] = shapes
  if (pathname === '/') return <OverviewPage />
  if (pathname === '/records') return <ListPage list={LISTS.records} />
  if (pathname === '/records/table' && record) return <TablePage record={record} />
  if (pathname === '/records/new' && record) return <NewRowPage record={record} />
  if (pathname === '/records/row' && record && key) return <RowPage record={record} rowKey={key} />
  if (pathname === '/processes') return <ListPage list={LISTS.processes} />
  if (pathname === '/processes/walk' && process && first)
    return <WalkPage process={{ ...process, shapes }} first={first} />
  if (pathname === '/operations') return <OperationsPage />
  if (pathname === '/activity') return <ActivityPage />
  return (
    <>
      <Heading title="No such page" back={{ href: '/', words: 'Overview' }} />
      <div className="card">
        <Empty icon={SearchX} title="There is nothing at this address">
          The link may be mistyped, or this revision of the model no longer has it.
        </Empty>
      </div>
    </>
  )
}

export function App(): ReactNode {
  const [status, live] = [useLiveStatus(), useLiveModel()]
  const [pathname] = useLocation()
  const { name, key } = useQueryString()
  const view = address(pathname, { name, key })
  const main = useRef<HTMLElement>(null)
  useEffect(() => main.current?.focus({ preventScroll: true }), [view])
  const error = status.error ?? live.error
  return (
    <Loaded query={live}>
      {(model) => (
        <ModelContext value={model}>
          <a href="#main" className="skip">
            Skip to the content
          </a>
          <div className="shell">
            <Navigation
              title="Prototype"
              subtitle={model.name}
              places={placesOf(model, pathname, name)}
              guarded={status.data?.guarded ?? false}
              state={status.isError ? 'down' : undefined}
              stateWords={status.isError ? 'Not connected' : `Following revision ${model.revision}`}
            />
            <main id="main" ref={main} tabIndex={-1}>
              <RoleBar />
              <Problem error={error && `${error.message} What you see may be out of date.`} />
              {status.data && status.data.losses.length > 0 && <MigrationBanner status={status.data} />}
              <View key={view} pathname={pathname} name={name} rowKey={key} />
            </main>
          </div>
          <RevisionNotice />
        </ModelContext>
      )}
    </Loaded>
  )
}
