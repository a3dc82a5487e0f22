import { ScrollText } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import type { Collection } from '../../../src/dna/collections.ts'
import { coverageWords } from '../../../src/generate/words/requirement-words.ts'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { Page } from '../../views/shapes/basics.ts'
import type { Summary } from '../../views/shapes/model.ts'
import { address } from '../data/address.ts'
import { useApi } from '../data/queries.ts'
import { useStatus } from '../data/status.ts'
import { KINDS, KindIcon } from '../parts/kinds.tsx'
import { Section } from '../parts/layout.tsx'
import { Loaded } from '../parts/loaded.tsx'
import { PrimitiveRows } from './primitive-rows.tsx'

function BestAttested({ kind }: { kind: Collection }): ReactNode {
  const found = useApi<Page<Summary>>('/primitives', { kind, order: 'documents', limit: 5 })
  const all = <Link href={address('/', { kind, order: 'documents' })}>See all</Link>
  return (
    <Section title={KINDS[kind].many} aside={all}>
      <Loaded query={found}>{({ items }) => <PrimitiveRows items={items} brief />}</Loaded>
    </Section>
  )
}

export function Overview({ kinds }: { kinds: readonly Collection[] }): ReactNode {
  const { primitives, inbox, singleSource, unassigned, coverage } = useStatus()
  const checks = [
    ['/conflicts', inbox.conflict, 'Open conflicts', 'The documents disagree'],
    ['/conflicts?list=suggestion', inbox.suggestion, 'Suggestions', 'Possible contradictions, and names to unite'],
    ['/?only=unassigned', unassigned, 'Unassigned', 'No one is named to do it'],
    ['/?only=single-source', singleSource, 'One source only', 'Nothing else confirms it'],
  ] as const
  return (
    <>
      <h2 className="label">To review</h2>
      <div className="tiles">
        {checks.map(([href, count, words, meaning], index) => (
          <Link key={href} href={href} className={`tile ${index === 0 && count > 0 ? 'warn' : ''}`}>
            <strong>{count.toLocaleString('en')}</strong>
            <span>
              <b>{words}</b>
              <small>{meaning}</small>
            </span>
          </Link>
        ))}
      </div>
      <p className="soft">{coverageWords(coverage)}</p>
      <h2 className="label">In the model</h2>
      <div className="tiles">
        <Link href="/requirements" className="tile">
          <span className="kind-icon rules">
            <ScrollText />
          </span>
          <span>
            <b>{counted(coverage.requirements, 'requirement')}</b>
            <small>In the documents’ words</small>
          </span>
        </Link>
        {kinds.map((kind) => (
          <Link key={kind} href={address('/', { kind })} className="tile">
            <KindIcon kind={kind} />
            <span>
              <b>
                {primitives[kind].toLocaleString('en')}{' '}
                {KINDS[kind][primitives[kind] === 1 ? 'one' : 'many'].toLowerCase()}
              </b>
              <small>{KINDS[kind].meaning}</small>
            </span>
          </Link>
        ))}
      </div>
      {kinds.length > 0 && <h2 className="label">Most often mentioned</h2>}
      <div className="columns">
        {kinds.slice(0, 3).map((kind) => (
          <BestAttested key={kind} kind={kind} />
        ))}
      </div>
    </>
  )
}
