import { Archive, EyeOff, Undo2 } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import type { Page } from '../../views/shapes/basics.ts'
import type { DocumentState } from '../../views/shapes/workspace.ts'
import { CorrectionDialog } from '../corrections/correction-dialog.tsx'
import { Choice } from '../corrections/pickers.tsx'
import { useSettled } from '../corrections/use-settled.ts'
import { useApi } from '../data/queries.ts'

const OFFERED = 6

/** With a `document`, it is about that one unless a pattern is typed. */
function ExcludeDialog({ document, onClose }: { document?: DocumentState; onClose: () => void }): ReactNode {
  const [typed, setTyped] = useState('')
  const pattern = typed.trim() || document?.uri
  return (
    <CorrectionDialog
      title={document ? `Exclude ${document.label}` : 'Exclude documents'}
      edit={pattern ? { corrections: [{ action: 'exclude', pattern }] } : undefined}
      saveLabel="Exclude"
      danger
      onClose={onClose}
    >
      <p>Whatever only the excluded documents say leaves the model. The files stay where they are.</p>
      <label className="field">
        <span>
          {document ? 'Or all that match a pattern' : 'Pattern'} <small>Such as archive/ or *-draft.docx</small>
        </span>
        <input
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          data-first={document ? undefined : true}
        />
      </label>
    </CorrectionDialog>
  )
}

function SupersedeDialog({ document, onClose }: { document: DocumentState; onClose: () => void }): ReactNode {
  const [typed, setTyped] = useState('')
  const [successor, setSuccessor] = useState('')
  const { data } = useApi<Page<DocumentState>>(
    '/documents',
    { q: useSettled(typed.trim()), limit: OFFERED + 1 },
    { keep: true },
  )
  const others = (data?.items ?? []).filter(
    ({ uri, title, excluded }) => uri !== document.uri && title !== null && !excluded,
  )
  return (
    <CorrectionDialog
      title={`Which document replaces ${document.label}?`}
      edit={successor ? { corrections: [{ action: 'supersede', document: document.uri, successor }] } : undefined}
      saveLabel="Supersede"
      onClose={onClose}
    >
      <label className="field">
        <span>Search by name or title</span>
        <input type="search" value={typed} onChange={({ target }) => setTyped(target.value)} data-first />
      </label>
      <Choice
        legend="The later version"
        options={others
          .slice(0, OFFERED)
          .map(({ uri, title, label }) => ({ value: uri, words: title || label, note: label }))}
        value={successor}
        onChange={setSuccessor}
      />
    </CorrectionDialog>
  )
}

/** Without a document, it offers only to exclude by a pattern. */
export function LeaveOutButtons({ document }: { document?: DocumentState }): ReactNode {
  const [asking, setAsking] = useState<'exclude' | 'supersede'>()
  const close = (): void => setAsking(undefined)
  return (
    <>
      {document && !document.excluded && (
        <button type="button" className="button" onClick={() => setAsking('supersede')}>
          <Archive /> Superseded by…
        </button>
      )}
      {!document?.excluded && (
        <button type="button" className="button" onClick={() => setAsking('exclude')}>
          <EyeOff /> Exclude…
        </button>
      )}
      {asking === 'exclude' && <ExcludeDialog document={document} onClose={close} />}
      {asking === 'supersede' && document && <SupersedeDialog document={document} onClose={close} />}
    </>
  )
}

export function LeftOutNotice({ document: { excluded } }: { document: DocumentState }): ReactNode {
  const [undoing, setUndoing] = useState<string>()
  return (
    <>
      {excluded && (
        <div className="notice info">
          <EyeOff />
          <span>It does not count in the model: {excluded.words}.</span>
          <button type="button" className="button" onClick={() => setUndoing(excluded.decision)}>
            <Undo2 /> Undo…
          </button>
        </div>
      )}
      {undoing && (
        <CorrectionDialog
          title="Let it count again"
          edit={{ ids: [undoing] }}
          saveLabel="Undo"
          onClose={() => setUndoing(undefined)}
        />
      )}
    </>
  )
}
