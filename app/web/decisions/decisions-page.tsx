import { useMutation } from '@tanstack/react-query'
import { Download, Stamp, Undo2 } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { navigate } from 'wouter/use-browser-location'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { Page } from '../../views/shapes/basics.ts'
import type { DecisionCounts, DecisionKind, ListedDecision } from '../../views/shapes/corrections.ts'
import { SelectionBar, useSelection } from '../corrections/selection.tsx'
import { address, useQueryString } from '../data/address.ts'
import { useApi } from '../data/queries.ts'
import { saveFile } from '../data/save-file.ts'
import { Heading, Tabs } from '../parts/layout.tsx'
import { Empty, Loaded, Problem } from '../parts/loaded.tsx'
import { Pager } from '../parts/paging.tsx'
import { SearchBox } from '../parts/search-box.tsx'
import { askToUndo, DecisionRow, STATES } from './decision-row.tsx'

const PAGE = 50

const KIND_WORDS: Record<DecisionKind, string> = {
  correction: 'Corrections',
  confirm: 'Confirmations',
  reject: 'Rejections',
  conflict: 'Settled conflicts',
  documents: 'Documents left out',
}

export const useDecisionCounts = (): DecisionCounts | undefined => useApi<DecisionCounts>('/decisions/counts').data

function Rows({ page }: { page: Page<ListedDecision> }): ReactNode {
  const [held, setHeld] = useState<readonly ListedDecision[]>([])
  // One that has been undone has left the page, and must not be undone again with the next.
  const shown = held.filter(({ id }) => page.items.some((one) => one.id === id))
  const selection = useSelection(page.items, ({ id }) => id, [shown, setHeld])
  return (
    <>
      <SelectionBar selection={selection}>
        <button type="button" className="button" onClick={() => askToUndo(selection.chosen)}>
          <Undo2 /> Undo selected…
        </button>
      </SelectionBar>
      <ul className="rows">
        {page.items.map((decision) => (
          <DecisionRow key={decision.id} decision={decision} selection={selection} />
        ))}
      </ul>
      <Pager page={page} size={PAGE} />
    </>
  )
}

export function DecisionsPage(): ReactNode {
  const { q, kind, state, offset } = useQueryString()
  const found = useApi<Page<ListedDecision>>('/decisions/list', { q, kind, state, offset, limit: PAGE }, { keep: true })
  const counts = useDecisionCounts()
  const total = counts && Object.values(counts).reduce((sum, count) => sum + count, 0)
  const download = useMutation({ mutationFn: () => saveFile('/decisions', 'decisions.json') })
  const tabs = (Object.keys(STATES) as (keyof typeof STATES)[]).map((one) => ({
    href: address('/decisions', { state: one, kind, q }),
    words: STATES[one].words,
    count: counts?.[one],
    current: one === state,
  }))
  const all = { href: address('/decisions', { kind, q }), words: 'All', count: total, current: !state }
  const actions = (
    <>
      <SearchBox label="Search decisions" />
      <button type="button" className="button" disabled={download.isPending} onClick={() => download.mutate()}>
        <Download /> Download
      </button>
    </>
  )
  return (
    <>
      <Heading title="Decisions" actions={actions}>
        <p>
          All that reviewers have corrected, confirmed, rejected and settled. Each stands when the documents are read
          again.
        </p>
      </Heading>
      <Problem error={download.error} />
      <Tabs label="States" tabs={[all, ...tabs]} />
      <div className="card">
        <div className="card-head">
          <span role="status">{found.data && counted(found.data.total, 'decision')}</span>
          <select
            aria-label="Kind"
            value={kind ?? ''}
            onChange={({ target }) =>
              navigate(address('/decisions', { q, state, kind: target.value }), { replace: true })
            }
          >
            <option value="">All kinds</option>
            {Object.entries(KIND_WORDS).map(([value, words]) => (
              <option key={value} value={value}>
                {words}
              </option>
            ))}
          </select>
        </div>
        <Loaded query={found}>
          {(page) =>
            page.total > 0 ? (
              <Rows page={page} />
            ) : (
              <Empty icon={Stamp} title={total === 0 ? 'Nothing has been decided yet' : 'No decision matches'}>
                {total === 0
                  ? 'Correct, confirm or reject a thing on its page.'
                  : 'Try fewer words, or another kind or state.'}
              </Empty>
            )
          }
        </Loaded>
      </div>
    </>
  )
}
