import { Ban, Check, type LucideIcon, Merge, Shapes, UserPlus } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { isNounCollection } from '../../../src/dna/collections.ts'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { Summary } from '../../views/shapes/model.ts'
import { KINDS } from '../parts/kinds.tsx'
import { Problem } from '../parts/loaded.tsx'
import { CorrectionDialog } from './correction-dialog.tsx'
import { openDialog } from './dialog-host.tsx'
import { Choice, RoleField } from './pickers.tsx'
import { RejectDialog } from './reject-button.tsx'
import { useCorrection } from './use-correction.ts'

interface Props {
  readonly items: readonly Summary[]
  readonly onSaved: () => void
}

type DialogProps = Props & { readonly onClose: () => void }

const nameOf = (items: readonly Summary[]): string =>
  items.length === 1 ? `“${items[0]?.title}”` : counted(items.length, 'thing')

function JoinDialog({ items, ...rest }: DialogProps): ReactNode {
  const [into, setInto] = useState(items.reduce((most, one) => (one.documents > most.documents ? one : most)).path)
  const options = items.map(({ path, title, kind, documents }) => ({
    value: path,
    words: title,
    note: `${KINDS[kind].one}, in ${counted(documents, 'document')}`,
  }))
  const others = items.filter(({ path }) => path !== into)
  return (
    <CorrectionDialog
      {...rest}
      title={`Join ${nameOf(items)}`}
      saveLabel="Join"
      edit={{ corrections: others.map(({ path }) => ({ action: 'join', path, into })) }}
    >
      <Choice legend="The name that stays" options={options} value={into} onChange={setInto} />
    </CorrectionDialog>
  )
}

function AssignDialog({ items, ...rest }: DialogProps): ReactNode {
  const [role, setRole] = useState('')
  const corrections = items.map(({ path }) => ({ action: 'actor', path, role: role.trim() }) as const)
  return (
    <CorrectionDialog {...rest} title={`Who does ${nameOf(items)}?`} edit={role.trim() ? { corrections } : undefined}>
      <RoleField value={role} onChange={setRole} />
    </CorrectionDialog>
  )
}

const otherKindOf = (items: readonly Summary[]): 'role' | 'resource' =>
  items[0]?.kind === 'resources' ? 'role' : 'resource'

function KindDialog({ items, ...rest }: DialogProps): ReactNode {
  const kind = otherKindOf(items)
  const corrections = items.map(({ path }) => ({ action: 'kind', path, kind }) as const)
  return <CorrectionDialog {...rest} title={`Make a ${kind} of ${nameOf(items)}?`} edit={{ corrections }} />
}

function RejectAllDialog({ items, ...rest }: DialogProps): ReactNode {
  return <RejectDialog {...rest} paths={items.map(({ path }) => path)} what={nameOf(items)} />
}

/** What can be done with all the chosen rows. Each is one request, and makes one revision. */
export function BulkActions({ items, onSaved }: Props): ReactNode {
  const { save, isSaving, error, prompt } = useCorrection({ onSaved })
  const are = (wanted: Summary['kind']): boolean => items.every(({ kind }) => kind === wanted)
  const areNouns = items.every(({ kind }) => isNounCollection(kind))
  const areAlike = are('resources') || items.every(({ kind }) => kind !== 'resources')
  const opener = (Icon: LucideIcon, words: string, Dialog: (props: DialogProps) => ReactNode): ReactNode => (
    <button
      type="button"
      className="button"
      onClick={() => openDialog((onClose) => <Dialog items={items} onSaved={onSaved} onClose={onClose} />)}
    >
      <Icon /> {words}…
    </button>
  )
  return (
    <>
      <button
        type="button"
        className="button"
        disabled={isSaving}
        onClick={() => save({ corrections: items.map(({ path }) => ({ action: 'confirm', path })) })}
      >
        <Check /> Confirm
      </button>
      {items.length > 1 && (areNouns || are('operations')) && opener(Merge, 'Join', JoinDialog)}
      {are('tasks') && opener(UserPlus, 'Assign', AssignDialog)}
      {areNouns && areAlike && opener(Shapes, `Make a ${otherKindOf(items)}`, KindDialog)}
      {opener(Ban, 'Reject', RejectAllDialog)}
      <Problem error={error} />
      {prompt}
    </>
  )
}
