import { type ReactNode, useState } from 'react'
import { groupBy } from '../../../../src/base/lists.ts'
import type { RecordView, RouteView, StepView } from '../../shapes.ts'
import { ANY_ID, type Key } from '../state/calls.ts'
import { useActing, useModel, useRecord, useRoute } from '../state/model.ts'
import { useRow } from '../state/rows.ts'
import type { Walk } from '../state/use-walk.ts'
import { keyOf } from '../state/values.ts'
import { Operation } from './operation.tsx'
import { RecordForm } from './record-form.tsx'
import { ActAs, Refused } from './refused.tsx'
import { RowChoice } from './row-choice.tsx'

interface OnRecord {
  readonly record: RecordView
  readonly walk: Walk
}

function Edit({ record, walk, rowKey }: OnRecord & { rowKey: Key }): ReactNode {
  const [{ data: row, error }, read] = [useRow(record, rowKey), useRoute(record, 'read')]
  if (error) return <Refused error={error} route={read} />
  return (
    row && <RecordForm key={JSON.stringify(keyOf(record, row))} record={record} row={row} onSaved={walk.markDone} />
  )
}

function Call({ route, walk }: { route: RouteView; walk: Walk }): ReactNode {
  const record = useRecord(route.target)
  const [isMade, setMade] = useState(false)
  if (!record) return <Operation route={route} rowKey={[ANY_ID]} onDone={walk.markDone} />
  const key = walk.carried[record.name]
  function made(next: Key): void {
    walk.carry(route.target, next)
    walk.markDone()
    setMade(true)
  }
  if (route.kind === 'create')
    return isMade ? (
      <p className="notice good" role="status">
        <span>The new {record.label} is saved, and carried along.</span>
      </p>
    ) : (
      <RecordForm record={record} start={walk.startOf(record)} onSaved={made} />
    )
  if (route.kind === 'update' && key) return <Edit record={record} walk={walk} rowKey={key} />
  return <Operation route={route} rowKey={key} onDone={walk.markDone} />
}

function Calls({ routes, walk }: { routes: readonly RouteView[]; walk: Walk }): ReactNode {
  const record = useRecord(routes[0]?.target)
  return (
    <>
      {record && routes.some(({ parameters }) => parameters.length > 0) && (
        <RowChoice
          record={record}
          rowKey={walk.carried[record.name]}
          start={walk.startOf(record)}
          onChange={(key) => walk.carry(record.name, key)}
        />
      )}
      {routes.map((route) => (
        <Call key={route.id} route={route} walk={walk} />
      ))}
    </>
  )
}

/** What there is to do at one shape of a process: who does it, on which row, and the calls. */
export function StepCalls({ steps, walk }: { steps: readonly StepView[]; walk: Walk }): ReactNode {
  const model = useModel()
  const { role, labelOf } = useActing()
  const routes = [...new Set(steps.flatMap((step) => model.routes.find(({ id }) => id === step.route) ?? []))]
  const roles = [...new Set(steps.flatMap((step) => model.roles.find(({ name }) => name === step.role)?.name ?? []))]
  if (routes.length === 0)
    return <p className="soft">The model has no operation for this step, so there is nothing to call.</p>
  return (
    <>
      {roles.some((other) => other !== role) && (
        <div className="notice info">
          <span>{role ? `You are acting as ${labelOf(role)}.` : 'You have chosen no role.'}</span>
          {roles.map((other) => (
            <ActAs key={other} role={other} />
          ))}
        </div>
      )}
      {Array.from(
        groupBy(routes, ({ target }) => target),
        ([target, own]) => (
          <Calls key={target} routes={own} walk={walk} />
        ),
      )}
    </>
  )
}
