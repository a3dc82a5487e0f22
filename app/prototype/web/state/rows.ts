import {
  keepPreviousData,
  type UseMutationResult,
  type UseQueryResult,
  useMutation,
  useQuery,
} from '@tanstack/react-query'
import type { Page } from '../../../views/shapes/basics.ts'
import { address } from '../../../web/data/address.ts'
import { queryClient } from '../../../web/data/queries.ts'
import type { ActivityView, ExamplesView, RecordView, RouteView, Row } from '../../shapes.ts'
import { callRoute, fetchJson, type Key } from './calls.ts'
import { useActing, useRoute } from './model.ts'
import { keyOf, valueIn } from './values.ts'

/** Others change rows too, through the API, so a view that opens fetches them again. */
const ROWS = { staleTime: 0, placeholderData: keepPreviousData } as const

interface Search {
  readonly search?: string
  readonly offset?: number
  readonly limit: number
}

async function searchRows(route: RouteView, role: string | undefined, query: Search): Promise<Page<Row>> {
  const response = await callRoute(route, { role, query: { ...query } })
  const items: Row[] = await response.json()
  const total = Number(response.headers.get('x-total-count'))
  const next = (query.offset ?? 0) + query.limit
  return { items, total, next: next < total ? next : null }
}

export function useRows(record: RecordView, query: Search, enabled = true): UseQueryResult<Page<Row>> {
  const [route, { role }] = [useRoute(record, 'list'), useActing()]
  const queryKey = ['rows', record.name, role, query]
  return useQuery({ ...ROWS, queryKey, queryFn: () => searchRows(route, role, query), enabled })
}

export function useRow(record: RecordView, key: Key | undefined): UseQueryResult<Row> {
  const [route, { role }] = [useRoute(record, 'read'), useActing()]
  const queryFn = async (): Promise<Row> => (await callRoute(route, { role, key })).json()
  return useQuery({ ...ROWS, queryKey: ['rows', record.name, role, key], queryFn, enabled: key !== undefined })
}

/** The row that a reference points at, once it is known and if the role may read it. */
export function useReferred(record: RecordView, field: string, value: string): Row | undefined {
  const [read, list, { role }] = [useRoute(record, 'read'), useRoute(record, 'list'), useActing()]
  async function queryFn(): Promise<Row | null> {
    if (record.key.length === 1 && record.key[0] === field)
      return (await callRoute(read, { role, key: [value] })).json()
    const { items } = await searchRows(list, role, { search: value, limit: 500 })
    return items.find((row) => String(valueIn(row, field)) === value) ?? null
  }
  const queryKey = ['rows', record.name, role, field, value]
  return useQuery({ queryKey, queryFn, staleTime: 5000, enabled: value !== '' }).data ?? undefined
}

export function useIsExample(record: RecordView): (row: Row) => boolean {
  const queryFn = (): Promise<ExamplesView> => fetchJson('/prototype/examples')
  const { data } = useQuery({ queryKey: ['rows'], queryFn, staleTime: 5000 })
  return (row) => data?.[record.name]?.includes(JSON.stringify(keyOf(record, row))) ?? false
}

export function useActivity(target?: string, key?: Key): UseQueryResult<ActivityView[]> {
  const url = address('/prototype/activity', { target, key: key && JSON.stringify(key) })
  return useQuery({ ...ROWS, queryKey: ['rows', url], queryFn: () => fetchJson<ActivityView[]>(url) })
}

interface Input {
  readonly key?: Key
  readonly body?: Row
}

export type Calling = UseMutationResult<Row | undefined, Error, Input, { readonly role?: string }>

/** A call as the acting role, which its `context` keeps. It is under way until the screen shows what it changed. */
export function useCall(route: RouteView): Calling {
  const { role } = useActing()
  return useMutation({
    mutationFn: async (input) => (await callRoute(route, { role, ...input })).json().catch(() => undefined),
    onMutate: () => ({ role }),
    // A deleted row's own page is left first, or it would show that the row is missing.
    onSuccess: () =>
      queryClient.invalidateQueries({ queryKey: ['rows'], refetchType: route.kind === 'delete' ? 'none' : 'active' }),
  })
}
