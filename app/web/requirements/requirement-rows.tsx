import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { disputeWords } from '../../../src/generate/words/requirement-words.ts'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { Requirement } from '../../views/shapes/requirements.ts'
import { AddFactButton } from '../adding/add-fact.tsx'
import { requirementAddress } from '../data/address.ts'
import { SourceLink, Words } from '../parts/quote.tsx'
import { DisputeBadge, ForceBadge } from './badges.tsx'
import { inlineLinks, Terms } from './reading.tsx'

function Row({ requirement }: { requirement: Requirement }): ReactNode {
  const { id, force, leadIn, values, when, unless, actors, conflicts, documents, sources } = requirement
  const [source] = sources
  if (!source) return null
  return (
    <li className="requirement">
      <ForceBadge force={force} />
      <div className="requirement-main">
        <Link href={requirementAddress(id)} className="passage">
          <Words quote={source.quote} leadIn={leadIn} highlights={values.map(({ text }) => text)} />
        </Link>
        <Terms terms={{ Who: inlineLinks(actors), Condition: when, Exception: unless }} />
        <div className="traits">
          <SourceLink passage={source} />
          {documents > 1 && (
            <span className={disputeWords(requirement) ? 'badge' : 'badge good'}>
              In {counted(documents, 'document')}
            </span>
          )}
          <DisputeBadge conflicts={conflicts} />
          {!requirement.modelled && <AddFactButton small uri={source.uri} span={source.span} />}
        </div>
      </div>
    </li>
  )
}

export function RequirementRows({ items }: { items: readonly Requirement[] }): ReactNode {
  return (
    <ul className="rows">
      {items.map((requirement) => (
        <Row key={requirement.id} requirement={requirement} />
      ))}
    </ul>
  )
}
