import { History } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { momentWords } from '../../../web/parts/dates.ts'
import { Empty, Loaded } from '../../../web/parts/loaded.tsx'
import type { ActivityView } from '../../shapes.ts'
import { keyIn, rowAddress } from '../state/addresses.ts'
import type { Key } from '../state/calls.ts'
import { useRecord } from '../state/model.ts'
import { useActivity } from '../state/rows.ts'
import { keyWords } from '../state/values.ts'

function Subject({ call }: { call: ActivityView }): ReactNode {
  const [record, key = []] = [useRecord(call.target), keyIn(call.key)]
  if (key.length === 0) return null
  if (!record) return ` · id ${keyWords(key)}`
  return (
    <>
      {' · '}
      <Link href={rowAddress(record.name, key)}>
        {record.label} {keyWords(key)}
      </Link>
    </>
  )
}

/** The last calls on one row, or on anything. */
export function Activity({ target, rowKey }: { target?: string; rowKey?: Key }): ReactNode {
  return (
    <Loaded query={useActivity(target, rowKey)}>
      {(calls) => {
        if (calls.length === 0 && target) return <p className="padded soft">Nothing has been done to it yet.</p>
        if (calls.length === 0)
          return (
            <Empty icon={History} title="Nothing has been done yet">
              Save a record, try an operation or walk a process.
            </Empty>
          )
        return (
          <ol className="rows">
            {calls.map((call, index) => (
              <li key={index} className="row">
                <span className="row-main wrapped">
                  <b>{call.summary}</b>
                  <small>
                    {call.role ?? 'No role'}
                    {!target && <Subject call={call} />}
                  </small>
                </span>
                <span className="row-end">{momentWords(call.at)}</span>
              </li>
            ))}
          </ol>
        )
      }}
    </Loaded>
  )
}
