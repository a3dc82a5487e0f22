import { hash } from 'node:crypto'
import type { ProfiledRequirement } from '../../claims/comparison.ts'
import type { RequirementClaim } from '../../claims/requirement.ts'
import type { Passage } from '../../document/passage.ts'
import { wordingOf } from '../../document/wording.ts'

const idOf = ({ leadIn = '', force, actors }: RequirementClaim, quote: string): string =>
  hash('sha256', [wordingOf(leadIn), wordingOf(quote), force, wordingOf(actors.join())].join('\n')).slice(0, 12)

export function profiled(
  requirements: readonly RequirementClaim[],
  passages: readonly Passage[],
): ProfiledRequirement[] {
  return requirements.map((one) => ({ ...one, id: idOf(one, passages[one.passage]?.quote ?? '') }))
}
