import { sharedValue } from './shared-value.ts'

/** The last correction that was saved from this page, of which a notice tells. */
export interface Saved {
  readonly words: string
  readonly revision: number
  /** The decisions that Undo takes back. None if it was itself an undoing. */
  readonly ids: readonly string[]
  /** The page's addresses before and after, if it followed its subject. */
  readonly moved?: { readonly from: string; readonly to: string }
}

export const [useSaved, showSaved] = sharedValue<Saved>()
