import { Bot, TriangleAlert } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import type { Page } from '../../views/shapes/basics.ts'
import type { Correction } from '../../views/shapes/corrections.ts'
import type { ListedProposal } from '../../views/shapes/proposals.ts'
import { ConsequenceList } from '../corrections/consequences.tsx'
import { showSaved } from '../corrections/saved.ts'
import { useQueryString } from '../data/address.ts'
import { useApi, useChange } from '../data/queries.ts'
import { post } from '../data/request.ts'
import { useStatus } from '../data/status.ts'
import { Confirm } from '../parts/dialog.tsx'
import { Empty, Loaded, Problem } from '../parts/loaded.tsx'
import { Pager } from '../parts/paging.tsx'
import { Quote, Words } from '../parts/quote.tsx'
import { type Signed, useSignature } from '../parts/signature.tsx'

const PAGE = 20

type Signature = ReturnType<typeof useSignature>

const takesAway = ({ consequences: { removed, conflicts, lapsed } }: Correction): boolean =>
  removed.length + conflicts.length + lapsed.length > 0

function Proposal({ proposal, signature }: { proposal: ListedProposal; signature: Signature }): ReactNode {
  const { id, words, by, at, reason, quote, document, passage } = proposal
  const { revision } = useStatus()
  const [warning, setWarning] = useState<{ tried: Correction; signed: Signed }>()
  const accept = async (how: Signed & { revision: number; dryRun?: true }): Promise<Correction> =>
    (await post<[Correction]>('/proposals/accept', { ids: [id], ...how }))[0]
  const accepting = useChange(async ({ signed, seen }: { signed: Signed; seen?: Correction }) => {
    const tried = seen ?? (await accept({ ...signed, revision, dryRun: true }))
    setWarning(!seen && takesAway(tried) ? { tried, signed } : undefined)
    if (!seen && takesAway(tried)) return
    const { decisions, revision: made } = await accept({ ...signed, revision })
    showSaved({ words: decisions[0]?.words ?? words, revision: made, ids: decisions.map((one) => one.id) })
    signature.clear()
  })
  const dismissing = useChange(async (signed: Signed) => {
    await post('/proposals/dismiss', { ids: [id], ...signed })
    signature.clear()
  })
  const isBusy = accepting.isPending || dismissing.isPending
  return (
    <li className="card proposal">
      <h2>{words}</h2>
      <p className="soft">
        Proposed by {by} on {at.slice(0, 10)}
        {reason && `: ${reason}`}
      </p>
      {passage ? (
        <Quote passage={passage} />
      ) : (
        <p className="notice warn">
          <TriangleAlert />
          <span>
            {document} no longer has the words that it rests on: <Words quote={quote} />
          </span>
        </p>
      )}
      <Problem error={accepting.error ?? dismissing.error} />
      <div className="actions">
        <button
          type="button"
          className="button primary"
          disabled={isBusy || !passage}
          onClick={() => signature.sign((signed) => accepting.mutate({ signed }))}
        >
          Accept
        </button>
        <button type="button" className="button" disabled={isBusy} onClick={() => signature.sign(dismissing.mutate)}>
          Dismiss
        </button>
      </div>
      {warning && (
        <Confirm
          title={`${words}?`}
          confirmLabel="Accept"
          ready={!isBusy}
          onConfirm={() => accepting.mutate({ signed: warning.signed, seen: warning.tried })}
          onClose={() => setWarning(undefined)}
        >
          <ConsequenceList of={warning.tried.consequences} />
        </Confirm>
      )}
    </li>
  )
}

export function Proposals(): ReactNode {
  const signature = useSignature()
  const found = useApi<Page<ListedProposal>>(
    '/proposals',
    { offset: useQueryString().offset, limit: PAGE },
    { keep: true },
  )
  // A new proposal changes nothing in the model, so only the count tells of it.
  const [{ proposals }, { data, refetch }] = [useStatus(), found]
  const listed = data?.total
  useEffect(() => {
    if (listed !== undefined && listed !== proposals) void refetch()
  }, [listed, proposals, refetch])
  return (
    <Loaded query={found}>
      {(page) =>
        page.total === 0 ? (
          <div className="card">
            <Empty icon={Bot} title="No proposal is waiting">
              A coding agent can propose corrections through <code>ligase mcp --write</code>. None changes the model
              until you accept it.
            </Empty>
          </div>
        ) : (
          <>
            {signature.fields}
            <ul className="proposals">
              {page.items.map((proposal) => (
                <Proposal key={proposal.id} proposal={proposal} signature={signature} />
              ))}
            </ul>
            <Pager page={page} size={PAGE} />
          </>
        )
      }
    </Loaded>
  )
}
