import type { RequirementClaim } from './requirement.ts'

/** A requirement with all that the reconciler needs to know of its words. */
export interface ProfiledRequirement extends RequirementClaim {
  /** Of its words, its lead-in's, its force and its actors. The same in any format. */
  readonly id: string
}
