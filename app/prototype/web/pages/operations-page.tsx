import { Zap } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { Link } from 'wouter'
import { groupBy } from '../../../../src/base/lists.ts'
import { address, useQueryString } from '../../../web/data/address.ts'
import { Heading, Section, Tabs } from '../../../web/parts/layout.tsx'
import { Empty } from '../../../web/parts/loaded.tsx'
import { Pager } from '../../../web/parts/paging.tsx'
import { SearchBox } from '../../../web/parts/search-box.tsx'
import type { RouteView } from '../../shapes.ts'
import { Operation, WhoMay } from '../parts/operation.tsx'
import { RowChoice } from '../parts/row-choice.tsx'
import { RouteRules } from '../parts/rules.tsx'
import { newRowAddress, tableAddress } from '../state/addresses.ts'
import { ANY_ID, type Key } from '../state/calls.ts'
import { useActing, useModel, useRecord } from '../state/model.ts'
import { useListing } from '../state/use-listing.ts'

const PAGE_SIZE = 30

/** Creating, reading, editing and deleting are done in the record's own pages. */
function CrudRoute({ route }: { route: RouteView }): ReactNode {
  const { kind, target, summary } = route
  return (
    <div className="operation">
      <div className="actions">
        <Link href={kind === 'create' ? newRowAddress(target) : tableAddress(target)} className="button">
          {summary}…
        </Link>
        <WhoMay route={route} />
      </div>
      <RouteRules route={route} />
    </div>
  )
}

function Target({ routes }: { routes: readonly RouteView[] }): ReactNode {
  const [{ target, targetLabel, parameters }] = routes as [RouteView]
  const record = useRecord(target)
  const [key, setKey] = useState<Key | undefined>(record ? undefined : [ANY_ID])
  const unstored = (
    <span className="inline">
      Not stored
      {parameters.length > 0 && (
        <>
          {' · id '}
          <input
            aria-label={`Id of the ${targetLabel}`}
            value={String(key?.[0] ?? '')}
            onChange={({ target: { value } }) => setKey(value ? [value] : undefined)}
          />
        </>
      )}
    </span>
  )
  return (
    <Section
      title={targetLabel}
      aside={record ? <Link href={tableAddress(target)}>All {record.plural}</Link> : unstored}
    >
      {record && routes.some(({ kind }) => kind === 'operation') && (
        <RowChoice record={record} rowKey={key} onChange={setKey} />
      )}
      <ul className="rows">
        {routes.map((route) => (
          <li key={route.id}>
            {route.kind === 'operation' ? <Operation route={route} rowKey={key} /> : <CrudRoute route={route} />}
          </li>
        ))}
      </ul>
    </Section>
  )
}

/** The operations that the documents name, among them those that are a record's CRUD routes. */
export const isDocumented = ({ kind, passages, roles }: RouteView): boolean =>
  kind === 'operation' || passages.length > 0 || roles !== undefined

export function OperationsPage(): ReactNode {
  const { role, labelOf } = useActing()
  const { q, list } = useQueryString()
  const all = useModel().routes.filter(isDocumented)
  const lists = [
    { name: 'own', words: `For ${labelOf(role ?? '')}`, routes: all.filter(({ roles, refusal }) => roles && !refusal) },
    { name: 'open', words: 'No role named', routes: all.filter(({ roles, refusal }) => !roles && !refusal) },
    { name: 'all', words: 'All', routes: all },
  ].slice(role ? 0 : 2)
  const chosen = lists.find(({ name }) => name === list) ?? lists[0]
  const textOf = ({ summary, roles = [] }: RouteView): string => [summary, ...roles.map(labelOf)].join(' ')
  const page = useListing(chosen?.routes ?? [], textOf, PAGE_SIZE)
  const tabs = lists.map(({ name, words, routes }) => ({
    href: address('/operations', { q, list: name }),
    ...{ words, count: routes.length, current: name === chosen?.name },
  }))
  return (
    <>
      <Heading title="Operations" actions={<SearchBox label="Search operations" />}>
        <p>
          Where the documents give a thing no fields, it is not stored: a call on it is checked, and then only noted.
        </p>
      </Heading>
      {role && <Tabs label="Which operations" tabs={tabs} />}
      {Array.from(
        groupBy(page.items, ({ target }) => target),
        ([target, routes]) => (
          <Target key={target} routes={routes} />
        ),
      )}
      {page.total === 0 && (
        <div className="card">
          <Empty icon={Zap} title={q ? 'No operation matches' : 'The documents name none'} />
        </div>
      )}
      <Pager page={page} size={PAGE_SIZE} />
    </>
  )
}
