import { Trash2, TriangleAlert } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { navigate } from 'wouter/use-browser-location'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { DocumentDetail } from '../../views/shapes/workspace.ts'
import { address } from '../data/address.ts'
import { useApi, useChange } from '../data/queries.ts'
import { request } from '../data/request.ts'
import { Confirm } from '../parts/dialog.tsx'
import { DocumentDate } from '../parts/document-date.tsx'
import { Heading, Missing } from '../parts/layout.tsx'
import { Loaded, Problem } from '../parts/loaded.tsx'
import { RequirementsLink } from '../requirements/requirements-link.tsx'
import { LeaveOutButtons, LeftOutNotice } from './leave-out.tsx'
import { OriginalLink, useOriginal } from './original-link.tsx'
import { Reader } from './reader.tsx'
import { faultWords, JobButton, StateBadge, whileReading } from './state.tsx'

function DeleteButton({ name, label = 'Delete…' }: { name: string; label?: string }): ReactNode {
  const [isAsking, setAsking] = useState(false)
  const removal = useChange(async () => {
    await request(address('/uploads', { name }), { method: 'DELETE' })
    navigate('/documents')
  })
  return (
    <>
      <button type="button" className="button" onClick={() => setAsking(true)}>
        <Trash2 /> {label}
      </button>
      {isAsking && (
        <Confirm
          title={`Delete ${name}?`}
          confirmLabel="Delete"
          ready={!removal.isPending}
          onConfirm={removal.mutate}
          onClose={() => setAsking(false)}
        >
          <p>The uploaded file is deleted, and whatever only it said leaves the model.</p>
          <Problem error={removal.error} />
        </Confirm>
      )}
    </>
  )
}

function Details({ document }: { document: DocumentDetail }): ReactNode {
  const { uri, name, label, title, date, dateSource, state, location, uploaded, uploadedIn } = document
  const { warnings, notes, cited, keptLastGood } = document
  const original = useOriginal(uri, name)
  const actions = (
    <>
      {state === 'failed' && (
        <JobButton path="/documents/retry" body={{ uri }}>
          Retry
        </JobButton>
      )}
      <RequirementsLink filter={{ document: uri }} />
      {title !== null && <LeaveOutButtons document={document} />}
      {uploaded && <DeleteButton name={name} />}
      {uploadedIn && <DeleteButton name={uploadedIn} label={`Delete ${uploadedIn}…`} />}
      <OriginalLink uri={uri} fetching={original} />
    </>
  )
  return (
    <>
      <Heading title={title || name} back={{ href: '/documents', words: 'Documents' }} actions={actions}>
        <div className="traits soft">
          <StateBadge state={state} excluded={document.excluded} />
          <span>
            {location}
            {date && ' · '}
            {date && <DocumentDate date={date} source={dateSource} explained />}
            {title !== null && ` · ${counted(cited, 'passage')} used`}
          </span>
        </div>
      </Heading>
      <Problem
        error={original.error && `The original could not be fetched from its source. ${original.error.message}`}
      />
      <Problem error={faultWords(document)} />
      <LeftOutNotice document={document} />
      {warnings > 0 && (
        <details className="warnings" open={warnings < 4}>
          <summary>
            <TriangleAlert /> {counted(warnings, 'warning')}
          </summary>
          <ul className="bullets">
            {[...new Set(notes)].map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        </details>
      )}
      {(state === 'ingested' || keptLastGood || title !== null) && <Reader uri={uri} label={label} />}
    </>
  )
}

export function DocumentPage({ uri }: { uri: string }): ReactNode {
  const found = useApi<DocumentDetail>('/document', { uri }, { again: (one) => whileReading(one ? [one] : []) })
  return (
    <Loaded query={found} missing={<Missing title="No such document">It may have been moved or deleted.</Missing>}>
      {(document) => <Details document={document} />}
    </Loaded>
  )
}
