import { Check, Lock, Play } from 'lucide-react'
import type { ReactNode } from 'react'
import { listed } from '../../../../src/reconcile/model/wording.ts'
import type { RouteView } from '../../shapes.ts'
import type { Key } from '../state/calls.ts'
import { useActing } from '../state/model.ts'
import { useCall } from '../state/rows.ts'
import { Refused } from './refused.tsx'
import { RouteRules } from './rules.tsx'

/** What to say of a call that sets no field. */
const UNCHANGED: Partial<Record<RouteView['kind'], string>> = {
  operation: 'No field changes, so it is only noted in the activity.',
}

export function WhoMay({ route: { roles, refusal } }: { route: RouteView }): ReactNode {
  const { labelOf } = useActing()
  if (roles?.length) return <small>For {listed(roles.map(labelOf), 'or')}</small>
  return <small>{refusal?.words ?? 'The documents name no role'}</small>
}

interface Props {
  readonly route: RouteView
  /** Absent until a row is chosen, where the route needs one. */
  readonly rowKey?: Key
  readonly onDone?: () => void
  /** What stands beside the button. */
  readonly children?: ReactNode
}

/** A real call. The button works for a role that may not, too, so that the refusal can be seen. */
export function Operation({ route, rowKey, onDone, children }: Props): ReactNode {
  const { role, labelOf } = useActing()
  const call = useCall(route)
  const isCurrent = call.context?.role === role && JSON.stringify(call.variables?.key) === JSON.stringify(rowKey)
  const outcome = route.changes.length > 0 ? route.changes.map(({ words }) => `${words}.`) : [UNCHANGED[route.kind]]
  return (
    <div className="operation">
      <div className="actions">
        <button
          type="button"
          className={route.refusal ? 'button' : 'button primary'}
          disabled={route.parameters.length > 0 && !rowKey}
          onClick={() => call.isPending || call.mutate({ key: rowKey }, { onSuccess: onDone })}
        >
          {route.refusal ? <Lock /> : <Play />} {route.summary}
        </button>
        <WhoMay route={route} />
        {children}
      </div>
      {isCurrent && call.isSuccess && (
        <p className="notice good" role="status">
          <Check />
          <span>{[role ? `Done as ${labelOf(role)}.` : 'Done.', ...outcome].join(' ')}</span>
        </p>
      )}
      {isCurrent && <Refused error={call.error} route={route} />}
      <RouteRules route={route} />
    </div>
  )
}
