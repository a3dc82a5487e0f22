import { type UseMutationResult, useMutation } from '@tanstack/react-query'
import { Download } from 'lucide-react'
import type { MouseEvent, ReactNode } from 'react'
import { address } from '../data/address.ts'
import { replyTo } from '../data/request.ts'

const KEPT_MS = 60_000

type Fetching = UseMutationResult<void, Error, void>

const pathOf = (uri: string): string => address('/document/original', { uri })

/** The page fetches the file itself. Left to the browser, a failure would be a download that fails with no reason. */
export function useOriginal(uri: string, name: string): Fetching {
  return useMutation({
    mutationFn: async () => {
      const href = URL.createObjectURL(await (await replyTo(pathOf(uri))).blob())
      Object.assign(document.createElement('a'), { href, download: name }).click()
      setTimeout(() => URL.revokeObjectURL(href), KEPT_MS)
    },
  })
}

export function OriginalLink({ uri, fetching }: { uri: string; fetching: Fetching }): ReactNode {
  const onClick = (event: MouseEvent): void => {
    event.preventDefault()
    if (!fetching.isPending) fetching.mutate()
  }
  return (
    <a href={`/api${pathOf(uri)}`} className="button" download onClick={onClick}>
      <Download /> {fetching.isPending ? 'Fetching…' : 'Original file'}
    </a>
  )
}
