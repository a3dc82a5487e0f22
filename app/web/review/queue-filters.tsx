import { FileText, X } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { Link } from 'wouter'
import type { Page } from '../../views/shapes/basics.ts'
import type { ReviewQueue } from '../../views/shapes/queue.ts'
import type { DocumentState } from '../../views/shapes/workspace.ts'
import { useSettled } from '../corrections/use-settled.ts'
import { address, useQueryString } from '../data/address.ts'
import { useDocumentLabel } from '../data/document-labels.ts'
import { useApi } from '../data/queries.ts'
import { KIND_ORDER, KINDS } from '../parts/kinds.tsx'

function Matches({ q, kind }: { q: string; kind?: string }): ReactNode {
  const { data } = useApi<Page<DocumentState>>('/documents', { q, limit: 8 }, { keep: true })
  return (
    <div className="offers matches">
      {data?.total === 0 && <span className="soft">No document has that in its name or title.</span>}
      {data?.items.map(({ uri, label }) => (
        <Link key={uri} href={address('/review', { kind, document: uri })} className="button">
          <FileText /> <span>{label}</span>
        </Link>
      ))}
    </div>
  )
}

function ChosenDocument({ uri, kind }: { uri: string; kind?: string }): ReactNode {
  return (
    <Link href={address('/review', { kind })} className="button" aria-current>
      <FileText /> <span>{useDocumentLabel(uri)?.label ?? 'One document'}</span> <X />
      <span className="unseen">Show all documents</span>
    </Link>
  )
}

export function QueueFilters({ kinds = {} }: { kinds?: ReviewQueue['kinds'] }): ReactNode {
  const { kind, document } = useQueryString()
  const [typed, setTyped] = useState('')
  const q = useSettled(typed.trim())
  return (
    <nav className="offers queue-filters" aria-label="Filters">
      {document ? (
        <ChosenDocument uri={document} kind={kind} />
      ) : (
        <input
          type="search"
          aria-label="Keep to one document"
          placeholder="Keep to one document"
          value={typed}
          maxLength={200}
          onChange={({ target }) => setTyped(target.value)}
        />
      )}
      {q && !document && <Matches q={q} kind={kind} />}
      <div className="offers kinds">
        <Link href={address('/review', { document })} className="button" aria-current={!kind || undefined}>
          All kinds
        </Link>
        {KIND_ORDER.filter((one) => kinds[one] || one === kind).map((one) => (
          <Link
            key={one}
            href={address('/review', { kind: one, document })}
            className="button"
            aria-current={one === kind || undefined}
          >
            {KINDS[one].many} <small>{(kinds[one] ?? 0).toLocaleString('en')}</small>
          </Link>
        ))}
      </div>
    </nav>
  )
}
