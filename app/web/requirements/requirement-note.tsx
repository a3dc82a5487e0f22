import type { ReactNode } from 'react'
import { Link } from 'wouter'
import type { Requirement } from '../../views/shapes/requirements.ts'
import { requirementAddress } from '../data/address.ts'
import { useApi } from '../data/queries.ts'
import { Loaded } from '../parts/loaded.tsx'
import { DisputeBadge, ForceBadge } from './badges.tsx'
import { modelledWords, Reading } from './reading.tsx'

/** Says what a requirement is, beside a passage that is on the screen already. */
export function RequirementNote({ id }: { id: string }): ReactNode {
  return (
    <Loaded query={useApi<Requirement>(`/requirements/${encodeURIComponent(id)}`)}>
      {(requirement) => (
        <div className="statement">
          <div className="traits">
            <Link href={requirementAddress(id)}>A requirement</Link>
            <ForceBadge force={requirement.force} />
            <DisputeBadge conflicts={requirement.conflicts} />
          </div>
          <Reading requirement={requirement} />
          <small>{modelledWords(requirement)}</small>
        </div>
      )}
    </Loaded>
  )
}
