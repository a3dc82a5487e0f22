import { Files, FileText, Folder } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { Page } from '../../views/shapes/basics.ts'
import type { DocumentState, SourceState } from '../../views/shapes/workspace.ts'
import { address, documentAddress, useQueryString } from '../data/address.ts'
import { useApi, useGrowing } from '../data/queries.ts'
import { useStatus } from '../data/status.ts'
import { momentWords } from '../parts/dates.ts'
import { DocumentDate } from '../parts/document-date.tsx'
import { Heading, Section, Tabs } from '../parts/layout.tsx'
import { Empty, Loaded } from '../parts/loaded.tsx'
import { More, Pager } from '../parts/paging.tsx'
import { SearchBox } from '../parts/search-box.tsx'
import { LeaveOutButtons } from './leave-out.tsx'
import { Progress } from './progress.tsx'
import { faultWords, JobButton, StateBadge, whileReading } from './state.tsx'
import { DropZone } from './uploading.tsx'

const PAGE = 25

function Row({ document }: { document: DocumentState }): ReactNode {
  const { uri, label, title, date, dateSource, state, warnings, cited, excluded } = document
  return (
    <li className="row">
      <FileText />
      <span className="row-main wrapped">
        <Link href={documentAddress(uri)} className="covering">
          {title || label}
        </Link>
        <small>
          {faultWords(document) ?? (
            <>
              {label}
              {date && ' · '}
              {date && <DocumentDate date={date} source={dateSource} />}
            </>
          )}
        </small>
      </span>
      {state === 'failed' && (
        <JobButton path="/documents/retry" body={{ uri }}>
          Retry
        </JobButton>
      )}
      {warnings > 0 && !excluded && <span className="badge warn">{counted(warnings, 'warning')}</span>}
      {state === 'ingested' && !excluded && <span className="row-end">{counted(cited, 'passage')} used</span>}
      <StateBadge state={state} excluded={excluded} />
    </li>
  )
}

function Sources(): ReactNode {
  const { uploads } = useStatus()
  const list = useGrowing<SourceState>('/sources', { limit: 10 })
  if (list.items.length === 0) return null
  const scan = (
    <JobButton path="/sources/scan" body={{ verify: true }}>
      Check all again
    </JobButton>
  )
  return (
    <Section title="Where they come from" aside={scan}>
      <ul className="rows">
        {list.items.map(({ uri, name, documents, ignored, scannedAt, error }) => (
          <li key={uri} className="row">
            <Folder />
            <span className="row-main wrapped">
              <b>{name === uploads?.place ? `Uploads (${name})` : name}</b>
              <small>
                {error ? `It ${error}.` : scannedAt ? `Last looked at ${momentWords(scannedAt)}` : 'Not looked at yet'}
              </small>
            </span>
            {ignored > 0 && <span className="badge">{ignored.toLocaleString('en')} ignored</span>}
            <span className="row-end">{counted(documents, 'document')}</span>
          </li>
        ))}
      </ul>
      <More list={list}>More sources</More>
    </Section>
  )
}

export function DocumentsPage(): ReactNode {
  const { total, pending, failed, skipped, ignored } = useStatus().documents
  const { q, only, offset } = useQueryString()
  const found = useApi<Page<DocumentState>>(
    '/documents',
    { q, only, offset, limit: PAGE },
    { keep: true, again: (page) => whileReading(page?.items ?? []) },
  )
  const filters = [
    { value: undefined, words: 'All', count: total },
    { value: 'failed', words: 'Failed', count: failed },
    { value: 'warned', words: 'With warnings' },
    { value: 'skipped', words: 'Skipped', count: skipped },
    { value: 'pending', words: 'Being read', count: pending },
  ]
  const tabs = filters.map(({ value, ...tab }) => ({
    ...tab,
    href: address('/documents', { q, only: value }),
    current: value === only,
  }))
  const actions = (
    <>
      {failed > 1 && (
        <JobButton path="/documents/retry" body={{}}>
          Retry all that failed
        </JobButton>
      )}
      {total > 0 && <LeaveOutButtons />}
      <SearchBox label="Search the documents" />
    </>
  )
  return (
    <>
      <Heading title="Documents" actions={actions}>
        <p>
          Open one to see what the model took from it, and what it passed over.
          {ignored > 0 && ` A .ligaseignore leaves out ${counted(ignored, 'file')}.`}
        </p>
      </Heading>
      <DropZone />
      <Progress />
      <Tabs label="States" tabs={tabs} />
      <div className="card">
        <Loaded query={found}>
          {(page) => (
            <>
              {page.total === 0 && (
                <Empty icon={Files} title={total === 0 ? 'No documents yet' : 'No such documents'} />
              )}
              <ul className="rows">
                {page.items.map((document) => (
                  <Row key={document.uri} document={document} />
                ))}
              </ul>
              <Pager page={page} size={PAGE} />
            </>
          )}
        </Loaded>
      </div>
      <Sources />
    </>
  )
}
