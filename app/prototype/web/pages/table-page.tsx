import { Inbox, Plus, SearchX } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { useQueryString } from '../../../web/data/address.ts'
import { Heading, Wide } from '../../../web/parts/layout.tsx'
import { Empty, Loaded } from '../../../web/parts/loaded.tsx'
import { Pager } from '../../../web/parts/paging.tsx'
import { SearchBox } from '../../../web/parts/search-box.tsx'
import type { FieldView, RecordView, Row } from '../../shapes.ts'
import { ReferenceLink } from '../parts/reference.tsx'
import { Refused } from '../parts/refused.tsx'
import { ExampleBadge } from '../parts/row-picker.tsx'
import { Disclosure, Passages, RouteRules } from '../parts/rules.tsx'
import { newRowAddress, rowAddress } from '../state/addresses.ts'
import { useRecord, useRoute } from '../state/model.ts'
import { useIsExample, useRows } from '../state/rows.ts'
import { keyOf, titleField, titleOf, valueIn, valueWords } from '../state/values.ts'

const PAGE_SIZE = 25
const MAX_COLUMNS = 6

/** Beside the title: of a wide record, the fields that say most in little room. */
function columnsOf(record: RecordView): FieldView[] {
  const title = titleField(record)
  const others = record.fields.filter((field) =>
    title ? field !== title : field.target || !record.key.includes(field.name),
  )
  const worth = ({ name, type, values, isNeeded }: FieldView): number =>
    Number(name === 'status') +
    Number(values.length > 0) +
    Number(isNeeded) -
    2 * Number(type === 'text' || type === 'binary')
  const best = others.toSorted((a, b) => worth(b) - worth(a)).slice(0, MAX_COLUMNS)
  return others.filter((field) => best.includes(field))
}

function Cell({ field, value }: { field: FieldView; value: unknown }): ReactNode {
  const record = useRecord(field.target?.record)
  if (value === undefined) return null
  if (Array.isArray(value))
    return `${value.length} ${value.length === 1 ? (record?.label ?? 'item') : (record?.plural ?? 'items')}`
  if (record && field.target) return <ReferenceLink record={record} field={field.target.field} value={String(value)} />
  return field.values.length > 0 ? <span className="badge">{String(value)}</span> : valueWords(field, value)
}

function Table({ record, rows }: { record: RecordView; rows: readonly Row[] }): ReactNode {
  const [columns, isExample] = [columnsOf(record), useIsExample(record)]
  return (
    <Wide label={record.plural}>
      <table className="row-table">
        <thead>
          <tr>
            <th scope="col">{titleField(record)?.title ?? record.label}</th>
            {columns.map(({ name, title, unit }) => (
              <th key={name} scope="col">
                {unit ? `${title} (${unit})` : title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => {
            const href = rowAddress(record.name, keyOf(record, row))
            return (
              <tr key={href}>
                <th scope="row">
                  <div>
                    <Link href={href}>{titleOf(record, row)}</Link> {isExample(row) && <ExampleBadge />}
                  </div>
                </th>
                {columns.map((field) => (
                  <td key={field.name}>
                    <Cell field={field} value={valueIn(row, field.name)} />
                  </td>
                ))}
              </tr>
            )
          })}
        </tbody>
      </table>
    </Wide>
  )
}

export function TablePage({ record }: { record: RecordView }): ReactNode {
  const { q, offset } = useQueryString()
  const rows = useRows(record, { search: q, offset: Number(offset) || 0, limit: PAGE_SIZE })
  const [route, isExample] = [useRoute(record, 'list'), useIsExample(record)]
  const actions = (
    <>
      <SearchBox label={`Search ${record.plural}`} />
      <Link href={newRowAddress(record.name)} className="button primary">
        <Plus /> <span>New {record.label}</span>
      </Link>
    </>
  )
  return (
    <>
      <Heading title={record.plural} back={{ href: '/records', words: 'Records' }} actions={actions}>
        {record.description && <p>{record.description}</p>}
      </Heading>
      {rows.error ? (
        <Refused error={rows.error} route={route} />
      ) : (
        <Loaded query={rows}>
          {(page) => (
            <>
              <div className="card">
                {page.items.length > 0 && <Table record={record} rows={page.items} />}
                {page.total === 0 && (
                  <Empty icon={q ? SearchX : Inbox} title={`No ${record.plural} ${q ? 'match' : 'yet'}`} />
                )}
                <Pager page={page} size={PAGE_SIZE} />
              </div>
              {page.items.some(isExample) && <small>Example rows are made up. They come from no document.</small>}
            </>
          )}
        </Loaded>
      )}
      <RouteRules route={route} label="Rules for listing them" />
      {record.passages.length > 0 && (
        <Disclosure summary={`Where the documents mention ${record.plural}`}>
          <Passages passages={record.passages} />
        </Disclosure>
      )}
    </>
  )
}
