import { CircleCheck, GitCompareArrows } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { disputeWords } from '../../../src/generate/words/requirement-words.ts'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { Requirement, RequirementConflict } from '../../views/shapes/requirements.ts'
import { AddFactButton } from '../adding/add-fact.tsx'
import { useApi } from '../data/queries.ts'
import { LinkList } from '../parts/kinds.tsx'
import { Heading, Missing, Section } from '../parts/layout.tsx'
import { Loaded } from '../parts/loaded.tsx'
import { keyOf, Quote, SourceLink, Words } from '../parts/quote.tsx'
import { disputeAddress, ForceBadge } from './badges.tsx'
import { modelledWords, Reading } from './reading.tsx'

function Dispute({ conflict }: { conflict: RequirementConflict }): ReactNode {
  const { status, kind, overruled } = conflict
  const [look, words] = overruled
    ? ['bad', 'Overruled: a reviewer decided against this passage.']
    : status === 'resolved'
      ? ['good', 'It was disputed, and a reviewer let it stand.']
      : ['warn', `Another passage ${kind === 'possible-contradiction' ? 'may contradict' : 'contradicts'} this one.`]
  return (
    <Link href={disputeAddress(conflict)} className={`notice ${look}`}>
      {look === 'good' ? <CircleCheck /> : <GitCompareArrows />}
      <span>{words}</span>
      <b>{status === 'open' ? 'Review' : 'See the decision'}</b>
    </Link>
  )
}

function Details({ requirement }: { requirement: Requirement }): ReactNode {
  const { force, leadIn, values, gives, modelled, conflicts, documents, sources } = requirement
  const shown = new Set(sources.map(({ uri }) => uri)).size
  return (
    <>
      <Heading title="Requirement" back={{ href: '/requirements', words: 'Requirements' }}>
        <div className="traits">
          <ForceBadge force={force} />
          <span className={`badge ${documents > 1 && !disputeWords(requirement) ? 'good' : ''}`}>
            {documents === 1 ? 'One source only' : `In ${counted(documents, 'document')}`}
          </span>
          {!modelled && <span className="badge">Not modelled</span>}
        </div>
      </Heading>
      {conflicts
        .filter(({ kind }) => kind !== 'wording')
        .map((conflict) => (
          <Dispute key={conflict.id} conflict={conflict} />
        ))}
      <div className="with-aside">
        <div>
          <div className="card statement">
            <p className="passage">
              <Words quote={sources[0]?.quote ?? ''} leadIn={leadIn} highlights={values.map(({ text }) => text)} />
            </p>
            <Reading requirement={requirement} />
          </div>
          <Section
            title="Where the documents say so"
            aside={`${shown < documents ? `The first ${shown} of ` : ''}${counted(documents, 'document')}`}
          >
            <div className="quotes">
              {sources.map((passage) => {
                const Source = passage.quote === sources[0]?.quote ? SourceLink : Quote
                return <Source key={keyOf(passage)} passage={passage} dated />
              })}
            </div>
          </Section>
        </div>
        <aside aria-label="What it gives the model">
          <Section title={disputeWords(requirement) ? 'What it bears on' : 'In the model'}>
            <p className="padded soft">{modelledWords(requirement)}</p>
            {gives.length > 0 && <LinkList targets={gives} />}
            {!modelled && sources[0] && (
              <p className="padded">
                <AddFactButton uri={sources[0].uri} span={sources[0].span} />
              </p>
            )}
          </Section>
        </aside>
      </div>
    </>
  )
}

export function RequirementPage({ id }: { id: string }): ReactNode {
  const missing = (
    <Missing title="No such requirement">
      Its passage may have been reworded or removed. The <Link href="/history">history</Link> says which.
    </Missing>
  )
  return (
    <Loaded query={useApi<Requirement>(`/requirements/${encodeURIComponent(id)}`)} missing={missing}>
      {(requirement) => <Details requirement={requirement} />}
    </Loaded>
  )
}
