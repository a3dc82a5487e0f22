import { type UseMutationResult, useMutation } from '@tanstack/react-query'
import { Download } from 'lucide-react'
import type { MouseEvent, ReactNode } from 'react'
import { address } from '../data/address.ts'
import { saveFile } from '../data/save-file.ts'

type Fetching = UseMutationResult<void, Error, void>

const pathOf = (uri: string): string => address('/document/original', { uri })

export const useOriginal = (uri: string, name: string): Fetching =>
  useMutation({ mutationFn: () => saveFile(pathOf(uri), name) })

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
