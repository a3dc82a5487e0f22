import {
  Box,
  Building2,
  IdCard,
  Link2,
  ListChecks,
  type LucideIcon,
  Scale,
  Timer,
  User,
  UserCog,
  Workflow,
  Zap,
} from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import type { Collection } from '../../../src/dna/collections.ts'
import type { Link as Target } from '../../views/shapes/basics.ts'
import { primitiveAddress } from '../data/address.ts'

interface KindWords {
  readonly icon: LucideIcon
  readonly one: string
  readonly many: string
  readonly meaning: string
}

/** In the order in which they are offered. */
export const KINDS: Record<Collection, KindWords> = {
  processes: { icon: Workflow, one: 'Process', many: 'Processes', meaning: 'Steps in their order' },
  roles: { icon: UserCog, one: 'Role', many: 'Roles', meaning: 'Who does the work' },
  resources: { icon: Box, one: 'Resource', many: 'Resources', meaning: 'What is kept track of' },
  operations: { icon: Zap, one: 'Operation', many: 'Operations', meaning: 'What can be done' },
  tasks: { icon: ListChecks, one: 'Task', many: 'Tasks', meaning: 'Who does what' },
  rules: { icon: Scale, one: 'Rule', many: 'Rules', meaning: 'Permissions and limits' },
  triggers: { icon: Timer, one: 'Trigger', many: 'Triggers', meaning: 'What starts the work' },
  relationships: { icon: Link2, one: 'Relationship', many: 'Relationships', meaning: 'What belongs to what' },
  persons: { icon: User, one: 'Person', many: 'Persons', meaning: 'Kinds of people' },
  groups: { icon: Building2, one: 'Group', many: 'Groups', meaning: 'Units and teams' },
  memberships: { icon: IdCard, one: 'Membership', many: 'Memberships', meaning: 'Who may hold a role' },
}

export const KIND_ORDER = Object.keys(KINDS) as Collection[]

export function KindIcon({ kind }: { kind: Collection }): ReactNode {
  const { icon: Icon, one } = KINDS[kind]
  return (
    <span className={`kind-icon ${kind}`} title={one}>
      <Icon />
    </span>
  )
}

export function LinkList({ targets }: { targets: readonly (Target & { disputed?: boolean })[] }): ReactNode {
  return (
    <ul className="links">
      {targets.map(({ path, kind, title, disputed }) => (
        <li key={path}>
          <Link href={primitiveAddress(path)}>
            <KindIcon kind={kind} />
            <span>{title}</span>
            {disputed && <span className="badge warn">Conflict</span>}
          </Link>
        </li>
      ))}
    </ul>
  )
}
