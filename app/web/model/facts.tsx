import { type ReactNode, useState } from 'react'
import { Link } from 'wouter'
import { groupBy } from '../../../src/base/lists.ts'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { Page } from '../../views/shapes/basics.ts'
import type { Fact } from '../../views/shapes/model.ts'
import { ConfirmedBadge, ConfirmedNote } from '../corrections/confirmation.tsx'
import { FactActions } from '../corrections/subject-actions.tsx'
import { conflictAddress, primitiveAddress } from '../data/address.ts'
import { useGrowing } from '../data/queries.ts'
import { Section } from '../parts/layout.tsx'
import { More } from '../parts/paging.tsx'
import { keyOf } from '../parts/quote.tsx'
import { Decided } from '../requirements/decided.tsx'
import { Evidence } from './evidence.tsx'
import { MarkedQuote } from './marked-quote.tsx'

const SECTIONS: Record<Fact['section'], string> = {
  about: 'What is known',
  attributes: 'Fields',
  steps: 'Steps',
  changes: 'What it changes',
  actions: 'What is done to it',
}

interface Row {
  readonly fact: Fact
  /** They say more of the same field or step, in the same passage. */
  readonly notes: Fact[]
  /** Whether its first passage is the one shown above it. */
  readonly repeats: boolean
}

function FactRow({ owner, title, fact, notes, repeats }: Row & { owner: string; title: string }): ReactNode {
  const { id, section, name, words, link, first, passages, documents, confirmed } = fact
  const [isOpen, setOpen] = useState(false)
  const conflicts = new Set([fact, ...notes].flatMap((one) => one.conflicts))
  const linked = link && <Link href={primitiveAddress(link.path)}>{section === 'actions' ? name : link.title}</Link>
  return (
    <li className={name || section === 'about' ? 'fact' : 'fact continued'}>
      <div className="fact-head">
        <p>
          {name && <b>{section === 'actions' ? (linked ?? name) : name}</b>}
          {section !== 'actions' && linked}
          <span>{[words, ...notes.map((note) => note.words)].filter(Boolean).join(' · ')}</span>
          {Array.from(conflicts, (conflict) => (
            <Link key={conflict} href={conflictAddress(conflict)} className="badge warn">
              Conflict
            </Link>
          ))}
          {conflicts.size === 0 && section !== 'attributes' && link?.disputed && (
            <span className="badge warn">Conflict</span>
          )}
          <ConfirmedBadge confirmed={confirmed} />
        </p>
        {passages > 1 ? (
          <button type="button" className="more" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            {counted(passages, 'passage')} in {counted(documents, 'document')}
          </button>
        ) : (
          (passages > 0 || fact.decided.length === 0) && <small>{counted(passages, 'passage')}</small>
        )}
        <FactActions fact={fact} owner={title} />
      </div>
      <ConfirmedNote confirmed={confirmed} />
      <Decided decided={[fact, ...notes].flatMap(({ decided }) => decided)} />
      {isOpen ? <Evidence path={owner} fact={id} /> : first && !repeats && <MarkedQuote passage={first} />}
    </li>
  )
}

const firstOf = ({ first }: Fact): string | undefined => first && keyOf(first)

/** A note whose only passage is the one above it shares that row, unless a reviewer stands behind it. */
function rowsOf(facts: readonly Fact[]): Row[] {
  const rows: Row[] = []
  for (const fact of facts) {
    const last = rows.at(-1)
    const repeats = last?.fact.path === fact.path && firstOf(last.fact) === firstOf(fact)
    if (repeats && fact.passages === 1 && fact.decided.length === 0) last.notes.push(fact)
    else rows.push({ fact, notes: [], repeats })
  }
  return rows
}

export function Facts({ path, title, first }: { path: string; title: string; first: Page<Fact> }): ReactNode {
  const list = useGrowing('/facts', { path }, first)
  const sections = [...groupBy(list.items, ({ section }) => section)]
  return sections.map(([section, facts], index) => (
    <Section key={section} title={SECTIONS[section]}>
      <ul>
        {rowsOf(facts).map((row) => (
          <FactRow key={row.fact.id} owner={path} title={title} {...row} />
        ))}
      </ul>
      {index === sections.length - 1 && <More list={list}>More facts</More>}
    </Section>
  ))
}
