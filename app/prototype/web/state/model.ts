import { keepPreviousData, type UseMutationResult, type UseQueryResult, useQuery } from '@tanstack/react-query'
import { createContext, use, useEffect, useRef, useState } from 'react'
import { queryClient, useChange } from '../../../web/data/queries.ts'
import { useRemembered } from '../../../web/data/remembered.ts'
import type { ModelView, RecordView, RouteView, StatusView } from '../../shapes.ts'
import { fetchJson, Refusal } from './calls.ts'

const POLL_MS = 1000

export const ModelContext = createContext<ModelView | undefined>(undefined)

export const useModel = (): ModelView => use(ModelContext) as ModelView

/** Keeps asking which revision is served, and has whatever is on the screen follow it. */
export function useLiveStatus(): UseQueryResult<StatusView> {
  const status = useQuery({
    queryKey: ['status'],
    queryFn: () => fetchJson<StatusView>('/prototype/status'),
    refetchInterval: POLL_MS,
  })
  const stamp = status.data && `${status.data.revision} ${status.data.losses.length} ${status.isError}`
  const last = useRef(stamp)
  useEffect(() => {
    if (last.current !== undefined && last.current !== stamp && !status.isError)
      void queryClient.invalidateQueries({ predicate: ({ queryKey: [name] }) => name !== 'status' })
    last.current = stamp
  }, [stamp, status.isError])
  return status
}

/** The last model stays while the next is fetched, so that no form loses what is typed in it. */
export function useLiveModel(): UseQueryResult<ModelView> {
  const [role] = useRemembered('role')
  return useQuery({
    queryKey: ['model', role],
    // The remembered role may be of another model.
    queryFn: () =>
      fetchJson<ModelView>('/prototype/model', { role }).catch((error) =>
        error instanceof Refusal ? fetchJson<ModelView>('/prototype/model') : Promise.reject(error),
      ),
    placeholderData: keepPreviousData,
    gcTime: 0,
  })
}

export const useMigration = (revision: number): UseMutationResult<unknown, Error, void> =>
  useChange(() => fetchJson('/prototype/migration', { method: 'post', body: { revision } }))

interface Acting {
  /** The name of the chosen role, if the model has it. */
  readonly role?: string
  readonly actAs: (role: string) => void
  readonly labelOf: (role: string) => string
}

export function useActing(): Acting {
  const { roles } = useModel()
  const [remembered, actAs] = useRemembered('role')
  const find = (role: string) => roles.find(({ name }) => name === role)
  return { role: find(remembered)?.name, actAs, labelOf: (role) => find(role)?.label ?? role }
}

export const useRecord = (name: string | undefined): RecordView | undefined =>
  useModel().records.find((record) => record.name === name)

/** Every record has one route of each of these kinds. */
export const useRoute = ({ name }: RecordView, kind: Exclude<RouteView['kind'], 'operation'>): RouteView =>
  useModel().routes.find((route) => route.target === name && route.kind === kind) as RouteView

const partsOf = ({ records, routes }: ModelView): string[] => [
  ...records.flatMap(({ label, fields }) => fields.map(({ title }) => `${title} (${label})`)),
  ...routes.flatMap(({ kind, summary }) => (kind === 'operation' ? summary : [])),
]

interface News {
  readonly revision: number
  /** The fields and operations that it brought. */
  readonly added: readonly string[]
  readonly dismiss: () => void
}

/** A revision that arrived while the page was open, until it is dismissed. */
export function useNews(): News | undefined {
  const model = useModel()
  const [known, setKnown] = useState(model)
  if (known.revision === model.revision) return undefined
  const before = new Set(partsOf(known))
  const added = partsOf(model).filter((part) => !before.has(part))
  return { revision: model.revision, added, dismiss: () => setKnown(model) }
}
