import { type ReactNode, useEffect, useRef } from 'react'
import { Link } from 'wouter'
import { distinct } from '../../../src/base/lists.ts'
import { fileNameOf } from '../../../src/reconcile/model/wording.ts'
import type { Span } from '../../views/shapes/basics.ts'
import type { DocumentText, Mark } from '../../views/shapes/workspace.ts'
import { address, spanIn, useQueryString } from '../data/address.ts'
import { useApi } from '../data/queries.ts'
import { KIND_ORDER, LinkList } from '../parts/kinds.tsx'
import { Section } from '../parts/layout.tsx'
import { Loaded } from '../parts/loaded.tsx'
import { Pager } from '../parts/paging.tsx'
import { RequirementNote } from '../requirements/requirement-note.tsx'
import { Lines, UNMODELLED } from './lines.tsx'

const PAGE = 300

const overlaps = (a: Span, b: Span): boolean => a.block === b.block && a.start < b.end && b.start < a.end

function Given({ marks, none }: { marks: readonly Mark[]; none: string }): ReactNode {
  const all = distinct(
    marks.flatMap(({ gives }) => gives),
    ({ path }) => path,
  )
  if (all.length === 0) return <p className="padded soft">{none}</p>
  return <LinkList targets={KIND_ORDER.flatMap((one) => all.filter(({ kind }) => kind === one))} />
}

function Margin({ uri, text, chosen }: { uri: string; text: DocumentText; chosen?: Span }): ReactNode {
  const here = chosen ? text.marks.filter((mark) => overlaps(mark, chosen)) : []
  const rule = here.find(({ requirement }) => requirement)?.requirement
  const isWhole = text.lines.items.length === text.lines.total
  const all = (
    <Link href={address('/document', { uri, offset: text.offset || undefined })} replace>
      Show all
    </Link>
  )
  return (
    <aside className={chosen ? 'margin of-passage' : 'margin'} aria-label="What it gives the model">
      {chosen ? (
        <Section title="This passage gives" aside={all}>
          <p className="padded soft place">{[fileNameOf(uri), here[0]?.place].filter(Boolean).join(', ')}</p>
          {rule && <RequirementNote id={rule.id} />}
          {rule?.primitives !== 0 && (
            <Given
              marks={here}
              none="Nothing that the model holds now. It was overruled or rejected, or the document has changed."
            />
          )}
        </Section>
      ) : (
        <Section title={isWhole ? 'This document gives' : 'This part gives'}>
          <Given
            marks={text.marks}
            none={
              text.marks.some(({ requirement }) => requirement)
                ? 'Only requirements, in its own words.'
                : 'Nothing: no fact was found here.'
            }
          />
        </Section>
      )}
    </aside>
  )
}

function Text({ uri, text, chosen }: { uri: string; text: DocumentText; chosen?: Span }): ReactNode {
  const paper = useRef<HTMLElement>(null)
  const at = chosen && `${text.offset} ${chosen.block} ${chosen.start}`
  useEffect(() => {
    const mark = at ? paper.current?.querySelector('.chosen') : undefined
    const { top = 0, bottom = 0 } = mark?.getBoundingClientRect() ?? {}
    if (top < 0 || bottom > innerHeight - 80) mark?.scrollIntoView({ block: 'center' })
  }, [at])
  const pager = { page: text.lines, size: PAGE, offset: text.offset, reset: { at: undefined } }
  return (
    <div className="with-aside">
      <div className="card">
        <p className="card-head legend">
          <mark className="used">Gave the model a fact</mark>
          <mark className="unmodelled">{UNMODELLED}</mark>
          <mark className="unused">Overruled or rejected</mark>
          <span className="soft">Unmarked text gave no fact or rule</span>
        </p>
        {text.offset > 0 && <Pager {...pager} label="Parts, above the text" />}
        <article className="paper" ref={paper} dir="auto">
          <Lines lines={text.lines.items} uri={uri} marks={text.marks} chosen={chosen} />
        </article>
        <Pager {...pager} label="Parts" />
      </div>
      <Margin uri={uri} text={text} chosen={chosen} />
    </div>
  )
}

/** A document's text as it was read, with what it gave the model. */
export function Reader({ uri }: { uri: string }): ReactNode {
  const { at, offset } = useQueryString()
  const chosen = spanIn(at)
  const query = { uri, offset, block: chosen?.block, start: chosen?.start, limit: PAGE }
  return (
    <Loaded query={useApi<DocumentText>('/document/text', query, { keep: true })}>
      {(text) => <Text uri={uri} text={text} chosen={chosen} />}
    </Loaded>
  )
}
