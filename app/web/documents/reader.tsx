import { Plus, TriangleAlert } from 'lucide-react'
import { type ReactNode, useEffect, useRef } from 'react'
import { Link } from 'wouter'
import { navigate } from 'wouter/use-browser-location'
import { distinct } from '../../../src/base/lists.ts'
import type { Span } from '../../views/shapes/basics.ts'
import type { DocumentText, Mark } from '../../views/shapes/workspace.ts'
import { AddFactButton, addFactOn } from '../adding/add-fact.tsx'
import { PassagePicker } from '../adding/passage-picker.tsx'
import { useSelectedSpan } from '../adding/use-selected-span.ts'
import { address, documentAddress, spanIn, useQueryString } from '../data/address.ts'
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

interface Props {
  readonly uri: string
  readonly label: string
  readonly text: DocumentText
}

function Margin({ uri, label, text }: Props): ReactNode {
  const chosen = text.passage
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
          <p className="padded soft place">{[label, here[0]?.place].filter(Boolean).join(', ')}</p>
          {rule && <RequirementNote id={rule.id} />}
          {rule?.primitives !== 0 && (
            <Given
              marks={here}
              none="Nothing that the model holds now. It was overruled or rejected, or is no longer taken for a fact."
            />
          )}
          <p className="padded">
            <AddFactButton uri={uri} span={chosen} />
          </p>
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

function Text({ uri, label, text }: Props): ReactNode {
  const chosen = text.passage ?? undefined
  const paper = useRef<HTMLElement>(null)
  const selected = useSelectedSpan(paper)
  const addFact = (span: Span): void => addFactOn({ uri, span })
  const at = chosen && `${text.offset} ${chosen.block} ${chosen.start}`
  useEffect(() => {
    const mark = at ? paper.current?.querySelector('.chosen') : undefined
    const { top = 0, bottom = 0 } = mark?.getBoundingClientRect() ?? {}
    if (top < 0 || bottom > innerHeight - 80) mark?.scrollIntoView({ block: 'center' })
  }, [at])
  const pager = { page: text.lines, size: PAGE, offset: text.offset, reset: { at: undefined, text: undefined } }
  return (
    <div className="with-aside">
      <div className="card">
        <p className="card-head legend">
          <mark className="used">Gave the model a fact</mark>
          <mark className="unmodelled">{UNMODELLED}</mark>
          <mark className="unused">Overruled or rejected</mark>
          <span className="soft">Unmarked text gave no fact or rule</span>
          <PassagePicker lines={text.lines.items} onPick={addFact} />
        </p>
        {text.offset > 0 && <Pager {...pager} label="Parts, above the text" />}
        <article className="paper" ref={paper} dir="auto">
          <Lines lines={text.lines.items} uri={uri} marks={text.marks} chosen={chosen} />
        </article>
        <Pager {...pager} label="Parts" />
        {selected && (
          <button
            type="button"
            className="button primary on-selection"
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => addFact(selected)}
          >
            <Plus /> Add a fact from the selection
          </button>
        )}
      </div>
      <Margin uri={uri} label={label} text={text} />
    </div>
  )
}

/** A document's text as it was read, with what it gave the model. */
export function Reader({ uri, label }: Omit<Props, 'text'>): ReactNode {
  const { at, text: fingerprint, offset } = useQueryString()
  const linked = spanIn(at)
  const query = { uri, offset, ...linked, fingerprint: linked && fingerprint?.slice(0, 40), limit: PAGE }
  const found = useApi<DocumentText>('/document/text', query, { keep: true })
  // A link that gave only a place gains the fingerprint of what is there now.
  const unmarked = linked && !fingerprint && !found.isPlaceholderData
  const mark = unmarked && found.data?.marks.find((one) => `${one.block}-${one.start}-${one.end}` === at)
  const lasting = mark && documentAddress(uri, mark)
  useEffect(() => {
    if (lasting) navigate(lasting, { replace: true })
  }, [lasting])
  return (
    <Loaded query={found}>
      {(text) => (
        <>
          {text.passage === null && (
            <p className="notice warn" role="status">
              <TriangleAlert />
              <span>The passage that this link leads to has changed or gone. This is the document as it is now.</span>
            </p>
          )}
          <Text uri={uri} label={label} text={text} />
        </>
      )}
    </Loaded>
  )
}
