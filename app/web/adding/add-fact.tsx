import { useQuery } from '@tanstack/react-query'
import { Plus } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import type { Span } from '../../views/shapes/basics.ts'
import type { FactDrafts } from '../../views/shapes/queue.ts'
import { CorrectionDialog } from '../corrections/correction-dialog.tsx'
import { openDialog } from '../corrections/dialog-host.tsx'
import { Choice } from '../corrections/pickers.tsx'
import { address } from '../data/address.ts'
import { request } from '../data/request.ts'
import { Problem } from '../parts/loaded.tsx'
import { Words } from '../parts/quote.tsx'
import { FactFields } from './fact-fields.tsx'
import { type Draft, draftWords, FACT_KINDS, type FactKind, formOf, kindOf } from './fact-kinds.ts'
import '../styles/review.css'

interface Props {
  readonly uri: string
  readonly span: Span
}

const KIND_OPTIONS = FACT_KINDS.map((kind) => ({ value: kind, words: kind }))

const formFrom = (draft: Draft = {}): { kind: FactKind; draft: Draft } => ({ kind: kindOf(draft), draft })

/** The form for a fact that a passage states, filled in as far as the rules can. */
function AddFactDialog({ uri, span, onClose }: Props & { onClose: () => void }): ReactNode {
  // It keeps to the passage as it was when opened, whatever happens to its document.
  const { data, error } = useQuery({
    queryKey: ['/document/drafts', uri, span],
    queryFn: () => request<FactDrafts>(address('/document/drafts', { uri, ...span })),
    staleTime: 'static',
    gcTime: 0,
  })
  const [changed, setChanged] = useState<ReturnType<typeof formFrom>>()
  const { kind, draft } = changed ?? formFrom(data?.drafts[0])
  const form = formOf(kind, draft)
  const edit = data && form && { corrections: [{ action: 'add' as const, document: uri, quote: data.quote, ...form }] }
  return (
    <CorrectionDialog title="Add a fact" edit={edit} saveLabel="Add" onClose={onClose}>
      <Problem error={error} />
      {!data && !error && <p role="status">Reading the passage…</p>}
      {data && (
        <>
          <p className="passage cited-passage">
            <Words quote={data.quote} />
          </p>
          <small>The form holds the rules’ guess. Check it against these words.</small>
          {data.drafts.length > 1 && (
            <fieldset className="offers readings">
              <legend>The rules can read it as</legend>
              {data.drafts.map((one, at) => (
                <button key={at} type="button" className="button" onClick={() => setChanged(formFrom(one))}>
                  {draftWords(one)}
                </button>
              ))}
            </fieldset>
          )}
          <Choice
            chips
            legend="Kind of fact"
            options={KIND_OPTIONS}
            value={kind}
            onChange={(one) => setChanged({ kind: one as FactKind, draft })}
          />
          <FactFields kind={kind} draft={draft} onChange={(one) => setChanged({ kind, draft: one })} />
          {!form && <p className="soft">Fill in what the passage says, to see what it would add.</p>}
        </>
      )}
    </CorrectionDialog>
  )
}

export const addFactOn = (passage: Props): void =>
  openDialog((onClose) => <AddFactDialog {...passage} onClose={onClose} />)

/** `small` is a plain link, for a row. */
export function AddFactButton({ small, ...passage }: Props & { small?: boolean }): ReactNode {
  return (
    <button type="button" className={small ? 'more with-icon' : 'button'} onClick={() => addFactOn(passage)}>
      <Plus /> Add its fact…
    </button>
  )
}
