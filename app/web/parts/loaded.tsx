import type { UseQueryResult } from '@tanstack/react-query'
import { CircleAlert, type LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import { RequestError } from '../data/request.ts'

export function Problem({ error }: { error: Error | string | null }): ReactNode {
  if (!error) return null
  return (
    <p className="notice bad" role="alert">
      <CircleAlert />
      <span>{typeof error === 'string' ? error : error.message}</span>
    </p>
  )
}

export function Empty(props: { icon: LucideIcon; title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="empty">
      <props.icon />
      <p className="empty-title">{props.title}</p>
      {props.children && <p>{props.children}</p>}
    </div>
  )
}

interface Props<T> {
  readonly query: UseQueryResult<T>
  /** What to show if the thing is not there, or no longer. */
  readonly missing?: ReactNode
  readonly children: (answer: T) => ReactNode
}

export function Loaded<T>({ query: { data, error }, missing, children }: Props<T>): ReactNode {
  if (error instanceof RequestError && error.status === 404) return missing ?? <Problem error={error} />
  if (error instanceof RequestError && error.status === 400)
    return missing ?? <Problem error="There is nothing at this address. The link may be mistyped." />
  if (data !== undefined) return children(data)
  if (error) return <Problem error={error} />
  return (
    <p className="loading" role="status">
      Loading…
    </p>
  )
}
