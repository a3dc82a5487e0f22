import { Ban, Undo2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { Page } from '../../views/shapes/basics.ts'
import type { Rejected } from '../../views/shapes/review.ts'
import { useQueryString } from '../data/address.ts'
import { useApi, useChange } from '../data/queries.ts'
import { post } from '../data/request.ts'
import { momentWords } from '../parts/dates.ts'
import { Empty, Loaded, Problem } from '../parts/loaded.tsx'
import { Pager } from '../parts/paging.tsx'
import { type Signed, useSignature } from '../parts/signature.tsx'

const PAGE = 50

function storyOf({ by, at, note, removed }: Rejected): string {
  const reach =
    removed === 0 ? 'no document gives it now' : removed > 1 && `with ${counted(removed - 1, 'other thing')}`
  return [`Rejected by ${by}`, momentWords(at), reach, note && `“${note}”`].filter(Boolean).join(' · ')
}

export function Rejections({ none }: { none: string }): ReactNode {
  const found = useApi<Page<Rejected>>('/rejections', { offset: useQueryString().offset, limit: PAGE })
  const { fields, sign, clear } = useSignature()
  const undo = useChange((request: Signed & { path: string }) => post('/rejections/undo', request).then(clear))
  return (
    <Loaded query={found}>
      {(page) => (
        <div className="card">
          {page.items.length > 0 && <div className="before-rows">{fields}</div>}
          <Problem error={undo.error} />
          {page.total === 0 && (
            <Empty icon={Ban} title={none}>
              If something in the model is wrong, reject it on its page.
            </Empty>
          )}
          <ul className="rows">
            {page.items.map((rejection) => (
              <li key={rejection.path} className="row">
                <span className="row-main wrapped">
                  <b>{rejection.title}</b>
                  <small>{storyOf(rejection)}</small>
                </span>
                <button
                  type="button"
                  className="button"
                  disabled={undo.isPending}
                  onClick={() => sign((signed) => undo.mutate({ ...signed, path: rejection.path }))}
                >
                  <Undo2 /> Undo
                </button>
              </li>
            ))}
          </ul>
          <Pager page={page} size={PAGE} />
        </div>
      )}
    </Loaded>
  )
}
