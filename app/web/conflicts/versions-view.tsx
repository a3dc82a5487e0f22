import { type ReactNode, useState } from 'react'
import { Link } from 'wouter'
import { navigate } from 'wouter/use-browser-location'
import type { RequirementChange } from '../../views/shapes/requirements.ts'
import type { Case, Side } from '../../views/shapes/review.ts'
import { CorrectionDialog } from '../corrections/correction-dialog.tsx'
import { documentAddress } from '../data/address.ts'
import { useGrowing } from '../data/queries.ts'
import { RequirementChangeRows } from '../history/requirement-changes.tsx'

const uriOf = ({ passages }: Side): string => passages[0]?.uri ?? ''

function Differences({ from, to }: { from: Side; to: Side }): ReactNode {
  const list = useGrowing<RequirementChange>('/document/differences', { from: uriOf(from), to: uriOf(to), limit: 10 })
  return (
    <section>
      <h3>
        From {from.words} to {to.words}
      </h3>
      {list.items.length === 0 && !list.error && <p className="soft">No rule differs.</p>}
      <RequirementChangeRows list={list} isLatest />
    </section>
  )
}

/** The sides of a conflict between versions, the latest first, and what changed from each earlier one. */
export function VersionSides({ conflict: { sides, list }, next }: { conflict: Case; next?: string }): ReactNode {
  const [kept, setKept] = useState<Side>()
  const [latest, ...earlier] = sides
  const supersede = (successor: Side, old: Side) =>
    ({ action: 'supersede', document: uriOf(old), successor: uriOf(successor) }) as const
  return (
    <>
      <div className="sides">
        {sides.map((side) => (
          <section key={side.pick} className={side.recommended ? 'side favoured' : 'side'}>
            <h3>
              <Link href={documentAddress(uriOf(side))}>{side.words}</Link>
            </h3>
            <div className="traits">{side.recommended && <span className="badge good">Looks the latest</span>}</div>
            {list !== 'resolved' && (
              <button
                type="button"
                className={`button ${side.recommended ? 'primary' : ''}`}
                onClick={() => setKept(side)}
              >
                Keep only this version…
              </button>
            )}
          </section>
        ))}
      </div>
      {latest && earlier.map((side) => <Differences key={side.pick} from={side} to={latest} />)}
      {kept && (
        <CorrectionDialog
          title={`Keep only ${kept.words}`}
          edit={{ corrections: sides.filter(({ pick }) => pick !== kept.pick).map((old) => supersede(kept, old)) }}
          saveLabel="Supersede"
          onSaved={() => navigate(next ?? '/conflicts', { replace: true })}
          onClose={() => setKept(undefined)}
        />
      )}
    </>
  )
}
