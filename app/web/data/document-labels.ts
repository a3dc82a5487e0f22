import { useQuery } from '@tanstack/react-query'
import type { DocumentLabel } from '../../views/shapes/workspace.ts'
import { post } from './request.ts'

const MAX_URIS = 100

interface Batch {
  readonly uris: string[]
  readonly labels: Promise<DocumentLabel[]>
}

let waiting: Batch | undefined

function newBatch(): Batch {
  const uris: string[] = []
  const labels = new Promise((resolve) => setTimeout(resolve)).then(() => {
    if (waiting?.uris === uris) waiting = undefined
    return post<DocumentLabel[]>('/documents/labels', { uris })
  })
  return { uris, labels }
}

/** The quotes of one page are asked about together. */
async function labelOf(uri: string): Promise<DocumentLabel | null> {
  if (!waiting || waiting.uris.length >= MAX_URIS) waiting = newBatch()
  waiting.uris.push(uri)
  return (await waiting.labels).find((label) => label.uri === uri) ?? null
}

/** What tells a document from others of its name, and whether its date is a guess. Undefined until that is known. */
export const useDocumentLabel = (uri: string): DocumentLabel | undefined =>
  useQuery({ queryKey: ['/documents/labels', uri], queryFn: () => labelOf(uri) }).data ?? undefined
