import { UserPlus } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import type { Correction } from '../../views/shapes/corrections.ts'
import type { Fact, Primitive } from '../../views/shapes/model.ts'
import { address, primitiveAddress } from '../data/address.ts'
import { ConfirmButton } from './confirmation.tsx'
import { CorrectButton, CorrectDialog } from './correct-this.tsx'
import { openDialog } from './dialog-host.tsx'
import { RejectButton } from './reject-button.tsx'

const MOVING = new Set(['rename', 'join', 'actor', 'kind'])

/** The page follows its primitive to a new path. */
function movedAddress({ decisions: [decision] }: Correction): string | undefined {
  return decision?.primitive && MOVING.has(decision.action) ? primitiveAddress(decision.primitive.path) : undefined
}

export function PrimitiveActions({ primitive }: { primitive: Primitive }): ReactNode {
  const { path, title, kind, unassigned, confirmed } = primitive
  if (path === 'roles.Unassigned')
    return (
      <Link href={address('/', { kind: 'tasks', only: 'unassigned' })} className="button primary">
        <UserPlus /> Assign its tasks
      </Link>
    )
  const subject = { path, title, follow: movedAddress }
  return (
    <>
      {unassigned && kind === 'tasks' && (
        <button
          type="button"
          className="button primary"
          onClick={() => openDialog((onClose) => <CorrectDialog {...subject} first="actor" onClose={onClose} />)}
        >
          <UserPlus /> Say who does it…
        </button>
      )}
      <ConfirmButton path={path} title={title} confirmed={confirmed} />
      <CorrectButton {...subject} />
      <RejectButton path={path} title={title} follow={() => address('/', { kind })} />
    </>
  )
}

/** For a field, action or step, and for a deadline or schedule of the primitive that is called `owner`. */
export function FactActions({ fact, owner }: { fact: Fact; owner: string }): ReactNode {
  const { path, name, rejectable, confirmed, settable } = fact
  if (!rejectable && !settable) return null
  return (
    <span className="fact-actions">
      {rejectable && <ConfirmButton small path={path} title={name} confirmed={confirmed} />}
      <CorrectButton small path={path} title={name || owner} first={settable} />
      {rejectable && <RejectButton small path={path} title={name} />}
    </span>
  )
}
