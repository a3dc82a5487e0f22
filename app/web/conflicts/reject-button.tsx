import { useMutation } from '@tanstack/react-query'
import { Ban } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import { navigate } from 'wouter/use-browser-location'
import type { Removal } from '../../views/shapes/review.ts'
import { ConsequenceList } from '../corrections/consequences.tsx'
import { useChange } from '../data/queries.ts'
import { post } from '../data/request.ts'
import { Confirm } from '../parts/dialog.tsx'
import { Problem } from '../parts/loaded.tsx'
import { type Signed, useSignature } from '../parts/signature.tsx'

interface Props {
  readonly path: string
  readonly title: string
  /** For a field, action or step. Its primitive stays, and so does the page. */
  readonly small?: boolean
  /** Whether the button must say what it rejects. `title` is then a phrase, with its own quotation marks. */
  readonly named?: boolean
}

function RejectDialog({ path, title, small, named, onClose }: Props & { onClose: () => void }): ReactNode {
  const { fields, sign } = useSignature()
  const preview = useMutation({ mutationFn: () => post<Removal>('/rejections', { path, dryRun: true }) })
  const { mutate: look } = preview
  useEffect(() => look(), [look])
  const rejection = useChange(async (signed: Signed) => {
    await post('/rejections', { path, ...signed })
    if (!small) navigate('/conflicts?list=rejected')
  })
  return (
    <Confirm
      title={named ? `Reject ${title}?` : `Reject “${title}”?`}
      confirmLabel="Reject"
      ready={preview.isSuccess && !rejection.isPending}
      onConfirm={() => sign((signed) => rejection.mutate(signed, { onSuccess: onClose }))}
      onClose={onClose}
    >
      <p className="soft">
        It stays out of the model, whatever the documents say, until you undo this under Conflicts.
      </p>
      {Boolean(preview.data?.dependants) && <p>Other things will go with it.</p>}
      {preview.data ? (
        <ConsequenceList of={preview.data.consequences} />
      ) : (
        !preview.error && <p>Finding what depends on it…</p>
      )}
      <Problem error={preview.error ?? rejection.error} />
      {fields}
    </Confirm>
  )
}

export function RejectButton(props: Props): ReactNode {
  const [isAsking, setAsking] = useState(false)
  const label = `Reject ${props.title}`
  return (
    <>
      <button
        type="button"
        className={props.small ? 'icon-button' : 'button'}
        aria-label={label}
        title={label}
        onClick={() => setAsking(true)}
      >
        <Ban /> {props.named ? <span>{label}…</span> : !props.small && 'Reject…'}
      </button>
      {isAsking && <RejectDialog {...props} onClose={() => setAsking(false)} />}
    </>
  )
}
