import { GitCompareArrows, Lightbulb } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { isNounCollection } from '../../../src/dna/collections.ts'
import { disputeWords } from '../../../src/generate/words/requirement-words.ts'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { Primitive } from '../../views/shapes/model.ts'
import { ConfirmedBadge, ConfirmedNote } from '../corrections/confirmation.tsx'
import { FormerPrimitive } from '../corrections/former-primitive.tsx'
import { PrimitiveActions } from '../corrections/subject-actions.tsx'
import { address, conflictAddress, primitiveAddress } from '../data/address.ts'
import { useApi, useGrowing } from '../data/queries.ts'
import { KIND_ORDER, KINDS, KindIcon, LinkList } from '../parts/kinds.tsx'
import { Heading, Section } from '../parts/layout.tsx'
import { Loaded } from '../parts/loaded.tsx'
import { More } from '../parts/paging.tsx'
import { Decided } from '../requirements/decided.tsx'
import { Duties } from '../requirements/duties.tsx'
import { RequirementsLink } from '../requirements/requirements-link.tsx'
import { Evidence } from './evidence.tsx'
import { Facts } from './facts.tsx'
import { Flow } from './flow.tsx'
import { NeighbourMap } from './neighbour-map.tsx'

/** The server counts no further. */
const MAX_COUNTED = 1000

function NamedBy({ path, kind, page }: { path: string } & Primitive['namedBy'][number]): ReactNode {
  const list = useGrowing('/links', { path, kind }, page)
  return (
    <Section title={KINDS[kind].many} aside={page.total.toLocaleString('en') + (page.total < MAX_COUNTED ? '' : '+')}>
      <LinkList targets={list.items} />
      <More list={list}>{`More ${KINDS[kind].many.toLowerCase()}`}</More>
    </Section>
  )
}

function Details({ primitive }: { primitive: Primitive }): ReactNode {
  const { path, kind, title, summary, value, documents, unassigned, conflicts, evidence, names, namedBy } = primitive
  const standings = evidence.items.flatMap(({ passages }) => passages.map(disputeWords))
  const isDisputed = primitive.disputed || standings.includes('disputed')
  return (
    <>
      <Heading
        title={title}
        back={{ href: address('/', { kind }), words: KINDS[kind].many }}
        actions={
          <>
            <RequirementsLink filter={{ about: path }} />
            <PrimitiveActions primitive={primitive} />
          </>
        }
      >
        <div className="traits">
          <KindIcon kind={kind} /> <b>{KINDS[kind].one}</b>
          {isDisputed && <span className="badge warn">In an open conflict</span>}
          {documents > 0 && (
            <span className={`badge ${documents > 1 && !isDisputed && !standings.some(Boolean) ? 'good' : ''}`}>
              {documents === 1 ? 'One source only' : `In ${counted(documents, 'document')}`}
            </span>
          )}
          {unassigned && <span className="badge info">Unassigned</span>}
          <ConfirmedBadge confirmed={primitive.confirmed} />
        </div>
        <p className="lead">
          {summary} {typeof value.description === 'string' && primitive.note}
        </p>
        {primitive.times.map(({ words, operation }) => (
          <p key={words}>
            <Link href={primitiveAddress(operation)}>{words}</Link>
          </p>
        ))}
        <Decided decided={[primitive, ...primitive.times].flatMap(({ decided }) => decided)} />
        <ConfirmedNote confirmed={primitive.confirmed} />
      </Heading>
      {conflicts.map(({ id, summary: words, suggestion }) => (
        <Link
          key={id}
          href={conflictAddress(id, suggestion ? 'suggestion' : undefined)}
          className={`notice ${suggestion ? 'info' : 'warn'}`}
        >
          {suggestion ? <Lightbulb /> : <GitCompareArrows />}
          <span>{words}</span>
          <b>Review</b>
        </Link>
      ))}
      {isNounCollection(kind) && kind !== 'resources' && <Duties path={path} />}
      {kind === 'processes' && <Flow path={path} />}
      {isNounCollection(kind) && <NeighbourMap centre={primitive} />}
      <div className="with-aside">
        <div>
          <Facts path={path} title={title} first={primitive.facts} />
          <Section title="Where the documents say so" aside={counted(evidence.total, 'document')}>
            {evidence.total > 0 ? (
              <Evidence path={path} first={evidence} />
            ) : (
              <p className="padded soft">No passage says so. It rests on a reviewer’s decision.</p>
            )}
          </Section>
        </div>
        <aside aria-label="What it touches">
          {names.length > 0 && (
            <Section title="Refers to">
              <LinkList targets={names} />
            </Section>
          )}
          {KIND_ORDER.flatMap((one) => namedBy.filter((group) => group.kind === one)).map((group) => (
            <NamedBy key={group.kind} path={path} {...group} />
          ))}
        </aside>
      </div>
    </>
  )
}

export function PrimitivePage({ path }: { path: string }): ReactNode {
  return (
    <Loaded query={useApi<Primitive>('/primitive', { path })} missing={<FormerPrimitive path={path} />}>
      {(primitive) => <Details primitive={primitive} />}
    </Loaded>
  )
}
