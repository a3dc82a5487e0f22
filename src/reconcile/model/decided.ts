/** The kind of the annotation that credits a value to a reviewer. It stands on the path that holds the value and has no evidence. */
export const DECIDED = 'decided'

/** Who settled a value, in a conflict or by a correction. */
export interface Decided {
  /** The annotation kind or DNA field that was decided, such as `deadline` or `type`. */
  field: string
  /** The role that the value holds for, where each role has its own. */
  role?: string
  by: string
  at: string
  note?: string
}
