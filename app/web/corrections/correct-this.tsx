import { Pencil } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import type { CorrectionRequest } from '../../use-cases/corrections/requests.ts'
import type { Primitive } from '../../views/shapes/model.ts'
import { useApi } from '../data/queries.ts'
import { useStatus } from '../data/status.ts'
import { Problem } from '../parts/loaded.tsx'
import { ASPECT_WORDS, type Aspect, aspectsAt, placeOf } from './aspects.ts'
import { CorrectionDialog } from './correction-dialog.tsx'
import { openDialog } from './dialog-host.tsx'
import { JoinFields, type Joining } from './join-fields.tsx'
import { Choice } from './pickers.tsx'
import type { CorrectionOptions } from './use-correction.ts'
import { ValueField } from './value-field.tsx'

export interface Correctable extends CorrectionOptions {
  /** Of a primitive, or of a field, action or step. */
  readonly path: string
  readonly title: string
  /** What the form opens on. By default, what is most often wrong with such a thing. */
  readonly first?: Aspect
}

type Fields = Record<string, unknown>

/** The path of the operation that an action or a task is of. Anything else has its own. */
function operationPathOf(path: string, owner: Primitive): string {
  const { collection, list, key } = placeOf(path)
  if (list === 'actions') return `operations.${owner.value.name}.${key}`
  return collection === 'tasks' ? `operations.${owner.value.operation}` : path
}

/** How it stands, as the form would have it. Empty where there is nothing to start from. */
function currentValue(aspect: Aspect, { path, title }: Correctable, owner: Primitive): string {
  const { collection, list, key } = placeOf(path)
  const members = (list ? owner.value[list] : []) as Fields[] | undefined
  const own = (list ? members?.find(({ name, id }) => (id ?? name) === key) : owner.value) ?? {}
  if (aspect === 'rename' && !list && (collection === 'operations' || collection === 'tasks'))
    return (operationPathOf(path, owner).split('.').at(-1) ?? '').replace(
      /(?<=[a-z])[A-Z]/g,
      (one) => ` ${one.toLowerCase()}`,
    )
  if (aspect === 'rename') return title
  if (aspect === 'kind') return collection.slice(0, -1)
  if (aspect === 'values') return ((own.values ?? []) as string[]).join('\n')
  return ['type', 'required', 'description'].includes(aspect) ? String(own[aspect] ?? '') : ''
}

function requestFor(aspect: Exclude<Aspect, 'join'>, path: string, value: string, owner: Primitive): CorrectionRequest {
  if (aspect === 'rename') return { action: 'rename', path: operationPathOf(path, owner), name: value }
  if (aspect === 'actor') return { action: 'actor', path, role: value }
  if (aspect === 'kind') return { action: 'kind', path, kind: value === 'role' ? 'role' : 'resource' }
  return { action: 'set', path, field: aspect, value }
}

function Form({ owner, onClose, ...subject }: Correctable & { owner: Primitive; onClose: () => void }): ReactNode {
  const { path, title, first, ...options } = subject
  const aspects = aspectsAt(path)
  const [aspect, setAspect] = useState(first ?? aspects[0] ?? 'description')
  const [typed, setTyped] = useState<Partial<Record<Aspect, string>>>({})
  const [joining, setJoining] = useState<Joining>()
  const current = currentValue(aspect, subject, owner)
  const value = typed[aspect] ?? current
  const own = { value: operationPathOf(path, owner), words: title }
  const isFilled = value.trim() !== current && (value.trim() !== '' || aspect === 'description')
  const request: CorrectionRequest | false | undefined =
    aspect === 'join'
      ? joining && {
          action: 'join',
          path: joining.into === own.value ? joining.other.value : own.value,
          into: joining.into,
        }
      : isFilled && requestFor(aspect, path, value.trim(), owner)
  const wordsFor = (one: Aspect): string => (one === 'rename' && owner.kind === 'tasks' ? 'Action' : ASPECT_WORDS[one])
  return (
    <CorrectionDialog
      {...options}
      title={`Correct “${title}”`}
      edit={request ? { corrections: [request] } : undefined}
      onClose={onClose}
    >
      {aspects.length > 1 && (
        <Choice
          chips
          legend="What to correct"
          options={aspects.map((one) => ({ value: one, words: wordsFor(one) }))}
          value={aspect}
          onChange={(one) => setAspect(one as Aspect)}
        />
      )}
      {aspect === 'join' ? (
        <JoinFields own={own} owner={owner} value={joining} onChange={setJoining} />
      ) : (
        <ValueField
          key={aspect}
          aspect={aspect}
          value={value}
          onChange={(one) => setTyped({ ...typed, [aspect]: one })}
        />
      )}
    </CorrectionDialog>
  )
}

/** Every correction that the thing at a path can take, in one dialog. It keeps to the thing as it was when opened. */
export function CorrectDialog(props: Correctable & { onClose: () => void }): ReactNode {
  const { data, error, isFetching } = useApi<Primitive>('/primitive', { path: placeOf(props.path).owner })
  const [revision] = useState(useStatus().revision)
  const [owner, setOwner] = useState<Primitive>()
  if (!owner && data && !isFetching) setOwner(data)
  return owner ? <Form revision={revision} {...props} owner={owner} /> : <Problem error={error} />
}

/** A button that opens that dialog. `small` is an icon, for a row. */
export function CorrectButton({ small, ...props }: Correctable & { small?: boolean }): ReactNode {
  const label = `Correct ${props.title}`
  return (
    <button
      type="button"
      className={small ? 'icon-button' : 'button'}
      aria-label={label}
      title={label}
      onClick={() => openDialog((onClose) => <CorrectDialog {...props} onClose={onClose} />)}
    >
      <Pencil /> {!small && 'Correct…'}
    </button>
  )
}
