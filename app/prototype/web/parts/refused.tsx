import { Ban, UserCog } from 'lucide-react'
import type { ReactNode } from 'react'
import { Problem } from '../../../web/parts/loaded.tsx'
import type { RouteView, Violation } from '../../shapes.ts'
import { Refusal } from '../state/calls.ts'
import { useActing } from '../state/model.ts'
import { Rules } from './rules.tsx'

const OFFERED_ROLES = 4

export function ActAs({ role }: { role: string }): ReactNode {
  const { role: acting, actAs, labelOf } = useActing()
  if (role === acting) return null
  return (
    <button type="button" className="button" onClick={() => actAs(role)}>
      <UserCog /> <span>Act as {labelOf(role)}</span>
    </button>
  )
}

interface Props {
  readonly error: Error | null
  readonly route: RouteView
  /** Default: all of the refusal's. */
  readonly violations?: readonly Violation[]
}

/** Why a call failed. A refusal quotes the documents, and offers the roles that may. */
export function Refused({ error, route, violations }: Props): ReactNode {
  if (!(error instanceof Refusal) || error.violations.length === 0) return <Problem error={error} />
  const shown = violations ?? error.violations
  const roles = error.status === 403 ? (route.roles ?? []) : []
  return (
    <div className="refusal" role="alert">
      <p className="refusal-head">
        <Ban /> <b>Refused</b>
        {shown.length < error.violations.length && <span>The marked fields say why.</span>}
      </p>
      <Rules rules={shown} />
      {roles.length > 0 && (
        <div className="actions">
          {roles.slice(0, OFFERED_ROLES).map((role) => (
            <ActAs key={role} role={role} />
          ))}
        </div>
      )}
    </div>
  )
}
