import {
  keepPreviousData,
  QueryClient,
  type UseMutationResult,
  type UseQueryResult,
  useInfiniteQuery,
  useMutation,
  useQuery,
} from '@tanstack/react-query'
import type { Page } from '../../views/shapes/basics.ts'
import { address, type Query } from './address.ts'
import { request } from './request.ts'

/** Nothing goes stale by itself: the status says when the workspace has changed. */
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: { staleTime: Number.POSITIVE_INFINITY, retry: false, networkMode: 'always' },
    mutations: { networkMode: 'always' },
  },
})

interface Options<T> {
  /** Whether the last answer stays on the screen while the next is fetched, as a list's does. */
  readonly keep?: boolean
  /** How many milliseconds until it is asked again. */
  readonly again?: (answer: T | undefined) => number | false
}

export function useApi<T>(path: string, query: Query = {}, { keep, again }: Options<T> = {}): UseQueryResult<T> {
  return useQuery({
    queryKey: [path, query],
    queryFn: () => request<T>(address(path, query)),
    placeholderData: keep ? keepPreviousData : undefined,
    refetchInterval: ({ state }) => again?.(state.data) ?? false,
  })
}

export interface Growing<T> {
  readonly items: readonly T[]
  readonly error: Error | null
  /** Absent after the last page. */
  readonly more?: () => void
}

/** A list that grows a page at a time. `first` is a first page that is at hand already. */
export function useGrowing<T>(path: string, query: Query, first?: Page<T>): Growing<T> {
  const start = first ? first.next : 0
  const { data, error, hasNextPage, fetchNextPage } = useInfiniteQuery({
    queryKey: [path, query, start],
    queryFn: ({ pageParam }) => request<Page<T>>(address(path, { ...query, offset: pageParam })),
    initialPageParam: start ?? 0,
    getNextPageParam: ({ next }) => next,
    enabled: ({ state }) => start !== null && (!first || state.data !== undefined),
  })
  const later = start === null ? [] : (data?.pages ?? [])
  const hasMore = start !== null && (data ? hasNextPage : first !== undefined)
  return {
    items: [...(first?.items ?? []), ...later.flatMap(({ items }) => items)],
    error,
    more: hasMore ? () => void fetchNextPage({ cancelRefetch: false }) : undefined,
  }
}

/** A change to the workspace. It counts as under way until the screen shows its outcome, good or bad. */
export function useChange<Input = void, Output = unknown>(
  change: (input: Input) => Promise<Output>,
): UseMutationResult<Output, Error, Input> {
  return useMutation({ mutationFn: change, onSettled: () => queryClient.invalidateQueries() })
}
