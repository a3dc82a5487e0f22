import type { ReactNode } from 'react'
import { navigate } from 'wouter/use-browser-location'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { CorrectionRequest } from '../../use-cases/corrections/requests.ts'
import type { Correction } from '../../views/shapes/corrections.ts'
import { useChange } from '../data/queries.ts'
import { useRemembered } from '../data/remembered.ts'
import { post } from '../data/request.ts'
import { useStatus } from '../data/status.ts'
import { type Signed, useSignature } from '../parts/signature.tsx'
import { showSaved } from './saved.ts'

/** Corrections to make, or the ids of decisions to undo. Either way it is one request and one revision. */
export type Edit = { readonly corrections: readonly CorrectionRequest[] } | { readonly ids: readonly string[] }

export interface CorrectionOptions {
  /** The revision that was on the screen when a form was opened. By default, the one that is there now. */
  readonly revision?: number
  /** Runs once it is saved, before the screen is brought up to date. */
  readonly onSaved?: (reply: Correction) => void
  /** The address to which the page follows its subject, if it has to. */
  readonly follow?: (reply: Correction) => string | undefined
}

export interface Correcting {
  /** Asks for the reviewer's name if that is not known, and then saves. */
  readonly save: (edit: Edit) => void
  readonly isSaving: boolean
  /** The reviewer's name, or empty if it has not been given yet. */
  readonly by: string
  readonly error: Error | null
  readonly clearError: () => void
  /** The fields for the name and the reason. Either these or `prompt` must be on the page. */
  readonly fields: ReactNode
  readonly prompt: ReactNode
}

export const sendEdit = (edit: Edit, how: Partial<Signed> & { revision: number; dryRun?: true }): Promise<Correction> =>
  post('ids' in edit ? '/decisions/undo' : '/corrections', { ...edit, ...how })

const PAST_TENSE: Record<string, string> = { confirm: 'Confirmed', reject: 'Rejected' }

function savedWords(edit: Edit, { decisions }: Correction): string {
  const [first, second] = decisions
  if ('ids' in edit) return `Undone: ${first && !second ? first.words : counted(decisions.length, 'decision')}`
  if (first && !second) return first.words
  const verb = decisions.every(({ action }) => action === first?.action) && PAST_TENSE[first?.action ?? '']
  return verb ? `${verb} ${counted(decisions.length, 'thing')}` : `Saved ${counted(decisions.length, 'correction')}`
}

/** Saves corrections, or undoes decisions, in the reviewer's name. A notice then says so, and offers Undo. */
export function useCorrection({ revision, onSaved, follow }: CorrectionOptions = {}): Correcting {
  const current = useStatus().revision
  const { fields, prompt, sign, clear } = useSignature()
  const [name] = useRemembered('reviewer')
  const change = useChange(async ({ edit, ...how }: Signed & { edit: Edit; revision: number }) => {
    const from = location.pathname + location.search
    const reply = await sendEdit(edit, how)
    const to = from === location.pathname + location.search ? follow?.(reply) : undefined
    showSaved({
      words: savedWords(edit, reply),
      revision: reply.revision,
      ids: 'ids' in edit ? [] : reply.decisions.map(({ id }) => id),
      moved: to === undefined ? undefined : { from, to },
    })
    clear()
    onSaved?.(reply)
    if (to !== undefined) navigate(to, { replace: true })
  })
  return {
    save: (edit) => sign((signed) => change.mutate({ edit, revision: revision ?? current, ...signed })),
    by: name.trim(),
    isSaving: change.isPending,
    error: change.error,
    clearError: change.reset,
    fields,
    prompt,
  }
}
