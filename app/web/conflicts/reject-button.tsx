import { useMutation } from '@tanstack/react-query'
import { Ban } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import { navigate } from 'wouter/use-browser-location'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { Removal } from '../../views/shapes/review.ts'
import { useChange } from '../data/queries.ts'
import { post } from '../data/request.ts'
import { Confirm } from '../parts/dialog.tsx'
import { Problem } from '../parts/loaded.tsx'
import { useSignature } from '../parts/signature.tsx'

interface Props {
  readonly path: string
  readonly title: string
  /** For a field, action or step. Its primitive stays, and so does the page. */
  readonly small?: boolean
  /** Whether the button must say what it rejects. `title` is then a phrase, with its own quotation marks. */
  readonly named?: boolean
}

function Dependants({ removal: { dependants, examples } }: { removal: Removal }): ReactNode {
  if (dependants === 0) return <p>Nothing else depends on it.</p>
  return (
    <>
      <p>{counted(dependants, 'other thing')} will go with it:</p>
      <ul className="bullets">
        {[...new Set(examples)].map((words) => (
          <li key={words}>{words}</li>
        ))}
        {dependants > examples.length && <li>and {dependants - examples.length} more</li>}
      </ul>
    </>
  )
}

function RejectDialog({ path, title, small, named, onClose }: Props & { onClose: () => void }): ReactNode {
  const { by, note, fields } = useSignature()
  const preview = useMutation({ mutationFn: () => post<Removal>('/rejections', { path, dryRun: true }) })
  const { mutate: look } = preview
  useEffect(() => look(), [look])
  const rejection = useChange(async () => {
    await post('/rejections', { path, by, note })
    if (!small) navigate('/conflicts?list=rejected')
  })
  return (
    <Confirm
      title={named ? `Reject ${title}?` : `Reject “${title}”?`}
      confirmLabel="Reject"
      ready={preview.isSuccess && !rejection.isPending}
      onConfirm={() => rejection.mutate(undefined, { onSuccess: onClose })}
      onClose={onClose}
    >
      <p className="soft">
        It stays out of the model, whatever the documents say, until you undo this under Conflicts.
      </p>
      {preview.data ? <Dependants removal={preview.data} /> : !preview.error && <p>Finding what depends on it…</p>}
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
