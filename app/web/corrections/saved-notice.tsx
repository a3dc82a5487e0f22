import { CircleCheck, Undo2, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { Problem } from '../parts/loaded.tsx'
import { type Saved, showSaved, useSaved } from './saved.ts'
import { useCorrection } from './use-correction.ts'

function Notice({ words, revision, ids, moved }: Saved): ReactNode {
  const { save, isSaving, error, prompt } = useCorrection({
    revision,
    follow: () => (moved?.to === location.pathname + location.search ? moved.from : undefined),
  })
  return (
    <div className="saved">
      <CircleCheck />
      <span>{words}</span>
      {ids.length > 0 && (
        <button type="button" className="button" disabled={isSaving} onClick={() => save({ ids })}>
          <Undo2 /> Undo
        </button>
      )}
      <button type="button" className="icon-button" aria-label="Dismiss" onClick={() => showSaved(undefined)}>
        <X />
      </button>
      <Problem error={error} />
      {prompt}
    </div>
  )
}

/** Says what was last saved, until it is dismissed or something else is saved. */
export function SavedNotice(): ReactNode {
  const saved = useSaved()
  return (
    <section className="saved-place" aria-label="Last saved" aria-live="polite">
      {saved && <Notice key={saved.revision} {...saved} />}
    </section>
  )
}
