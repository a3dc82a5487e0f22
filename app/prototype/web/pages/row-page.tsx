import { SearchX, Trash2 } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { navigate } from 'wouter/use-browser-location'
import { RequestError } from '../../../web/data/request.ts'
import { Confirm } from '../../../web/parts/dialog.tsx'
import { Heading, Section } from '../../../web/parts/layout.tsx'
import { Empty } from '../../../web/parts/loaded.tsx'
import type { RecordView, RouteView } from '../../shapes.ts'
import { Activity } from '../parts/activity.tsx'
import { Operation } from '../parts/operation.tsx'
import { RecordForm } from '../parts/record-form.tsx'
import { Refused } from '../parts/refused.tsx'
import { ExampleBadge } from '../parts/row-picker.tsx'
import { RouteRules } from '../parts/rules.tsx'
import { rowAddress, tableAddress } from '../state/addresses.ts'
import type { Key } from '../state/calls.ts'
import { useActing, useModel, useRoute } from '../state/model.ts'
import { useCall, useIsExample, useRow } from '../state/rows.ts'
import { keyWords, titleOf } from '../state/values.ts'

interface Props {
  readonly record: RecordView
  readonly rowKey: Key
}

const backTo = ({ name, plural }: RecordView) => ({ href: tableAddress(name), words: plural })

function DeleteDialog({ record, rowKey, title, onClose }: Props & { title: string; onClose: () => void }): ReactNode {
  const route = useRoute(record, 'delete')
  const call = useCall(route)
  const leave = (): void => navigate(tableAddress(record.name), { replace: true })
  return (
    <Confirm
      title={`Delete ${title}?`}
      confirmLabel="Delete"
      ready={!call.isPending}
      onConfirm={() => call.mutate({ key: rowKey }, { onSuccess: leave })}
      onClose={onClose}
    >
      <p>This cannot be undone.</p>
      <Refused error={call.error} route={route} />
      <RouteRules route={route} />
    </Confirm>
  )
}

function Operations({ record, rowKey }: Props): ReactNode {
  const { role, labelOf } = useActing()
  const all = useModel().routes.filter(({ kind, target }) => kind === 'operation' && target === record.name)
  const [own, others] = [all.filter(({ refusal }) => !refusal), all.filter(({ refusal }) => refusal)]
  const listOf = (routes: readonly RouteView[]): ReactNode => (
    <ul className="rows">
      {routes.map((route) => (
        <li key={route.id}>
          <Operation route={route} rowKey={rowKey} />
        </li>
      ))}
    </ul>
  )
  const none = role ? `The documents give ${labelOf(role)} nothing to do here.` : 'Choose a role to act as.'
  return (
    <>
      <Section title={role ? `Operations for ${labelOf(role)}` : 'Operations'}>
        {own.length > 0 ? (
          listOf(own)
        ) : (
          <p className="padded soft">{all.length > 0 ? none : 'The documents name none.'}</p>
        )}
      </Section>
      {others.length > 0 && (
        <Section title="For other roles" aside="Try one to see the refusal">
          {listOf(others)}
        </Section>
      )}
    </>
  )
}

export function RowPage({ record, rowKey }: Props): ReactNode {
  const { data: row, error } = useRow(record, rowKey)
  const [read, isExample] = [useRoute(record, 'read'), useIsExample(record)]
  const [isDeleting, setDeleting] = useState(false)
  const name = `${record.label} ${keyWords(rowKey)}`
  const title = row ? titleOf(record, row) : name
  if (error instanceof RequestError && error.status === 404)
    return (
      <>
        <Heading title={name} back={backTo(record)} />
        <div className="card">
          <Empty icon={SearchX} title="There is no such row">
            It may have been deleted.
          </Empty>
        </div>
      </>
    )
  const remove = (
    <button type="button" className="button" onClick={() => setDeleting(true)}>
      <Trash2 /> Delete…
    </button>
  )
  return (
    <>
      <Heading title={title} back={backTo(record)} actions={remove}>
        {row && isExample(row) && (
          <p>
            <ExampleBadge /> This row is made up. It comes from no document.
          </p>
        )}
      </Heading>
      <div className="with-aside">
        <div>
          <Refused error={error} route={read} />
          {row && (
            <div className="card">
              <RecordForm record={record} row={row} />
            </div>
          )}
          <RouteRules route={read} label="Rules for reading it" />
        </div>
        <div>
          <Operations record={record} rowKey={rowKey} />
          <Section title="Activity">
            <Activity target={record.name} rowKey={rowKey} />
          </Section>
        </div>
      </div>
      {isDeleting && <DeleteDialog {...{ record, rowKey, title }} onClose={() => setDeleting(false)} />}
    </>
  )
}

export function NewRowPage({ record }: { record: RecordView }): ReactNode {
  return (
    <>
      <Heading title={`New ${record.label}`} back={backTo(record)} />
      <div className="card narrow">
        <RecordForm record={record} onSaved={(key) => navigate(rowAddress(record.name, key), { replace: true })} />
      </div>
    </>
  )
}
