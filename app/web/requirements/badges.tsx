import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { disputeWords, FORCE_WORDS } from '../../../src/generate/words/requirement-words.ts'
import type { Duty, RequirementConflict } from '../../views/shapes/requirements.ts'
import { conflictAddress } from '../data/address.ts'

const LOOKS: Record<Duty['force'], string> = {
  must: 'info',
  'must-not': 'bad',
  'should-not': 'bad outlined',
  should: 'info outlined',
  does: '',
  may: 'good',
  'need-not': 'good outlined',
  is: '',
}

export function ForceBadge({ force }: { force: Duty['force'] }): ReactNode {
  return <span className={`badge force sentence ${LOOKS[force]}`}>{FORCE_WORDS[force]}</span>
}

/** Opens a conflict within the list that holds it. */
export const disputeAddress = ({ id, status, kind }: RequirementConflict): string =>
  conflictAddress(id, status === 'resolved' ? 'resolved' : isLikely(kind) ? 'suggestion' : undefined)

const isLikely = (kind: RequirementConflict['kind']): boolean => kind === 'possible-contradiction' || kind === 'wording'

/** Says that it is overruled or disputed, and leads to the conflict that makes it so. */
export function DisputeBadge({ conflicts }: { conflicts: readonly RequirementConflict[] }): ReactNode {
  const words = disputeWords({ conflicts })
  const cause = conflicts.find((conflict) => disputeWords({ conflicts: [conflict] }) === words)
  if (!words || !cause) return null
  return (
    <Link href={disputeAddress(cause)} className={`badge sentence ${cause.overruled ? 'bad' : 'warn'}`}>
      {words}
    </Link>
  )
}
