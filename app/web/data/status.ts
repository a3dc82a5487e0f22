import type { UseQueryResult } from '@tanstack/react-query'
import { createContext, use, useEffect, useRef } from 'react'
import type { Status } from '../../views/shapes/workspace.ts'
import { queryClient, useApi } from './queries.ts'

export const StatusContext = createContext<Status | undefined>(undefined)

export const useStatus = (): Status => use(StatusContext) as Status

function useRefetchOn(value: string | undefined, paths: RegExp): void {
  const last = useRef(value)
  useEffect(() => {
    if (last.current !== undefined && last.current !== value)
      void queryClient.invalidateQueries({ predicate: ({ queryKey: [path] }) => paths.test(String(path)) })
    last.current = value
  }, [value, paths])
}

const ALL_BUT_STATUS = /^(?!\/status)/
const DOCUMENTS = /^\/(?:documents?|sources)$/

/** Keeps asking how the workspace stands, and has whatever is on the screen follow it. */
export function useLiveStatus(): UseQueryResult<Status> {
  const status = useApi<Status>('/status', {}, { again: (now) => (now && now.activity !== 'idle' ? 600 : 2000) })
  const { data, isError } = status
  useRefetchOn(data && `${data.stamp} ${isError}`, ALL_BUT_STATUS)
  useRefetchOn(data && JSON.stringify([data.documents, data.activity, data.problems]), DOCUMENTS)
  return status
}
