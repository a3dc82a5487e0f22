import { type ReactNode, useMemo } from 'react'
import { Link } from 'wouter'
import { counted } from '../../../src/reconcile/model/wording.ts'
import type { FlowShape } from '../../views/shapes/model.ts'
import { primitiveAddress } from '../data/address.ts'
import { useGrowing } from '../data/queries.ts'
import { Section, Wide } from '../parts/layout.tsx'
import { More } from '../parts/paging.tsx'
import { useWidth } from '../parts/use-width.ts'
import { layOut } from './flow-layout.ts'

/** A wide picture shrinks this far to fit, and then scrolls. */
const MIN_ZOOM = 0.75

const nameOf = ({ kind, number, text }: FlowShape): string =>
  number ? `step ${number}` : kind === 'decision' ? 'a decision' : text

/** The arrows in words, for those who cannot see them. */
function waysOn({ arrows }: FlowShape, byId: ReadonlyMap<string, FlowShape>): string {
  const ways = arrows.flatMap(({ to, label, isReference }) => {
    const next = byId.get(to)
    return next ? `${label ?? (isReference ? 'See' : 'Then')}: ${nameOf(next)}.` : []
  })
  return ways.join(' ')
}

function Words({ shape: { kind, number, actor, text, task } }: { shape: FlowShape }): ReactNode {
  if (kind === 'decision') return <span>{number ?? '?'}</span>
  return (
    <>
      {number && <span className="step-number">{number}</span>}
      <span className="step-words">
        {actor && <small>{actor}</small>}
        {task ? <Link href={primitiveAddress(task)}>{text}</Link> : text}
      </span>
    </>
  )
}

function Chart({ shapes, width }: { shapes: readonly FlowShape[]; width: number }): ReactNode {
  const { size, boxes, arrows } = useMemo(() => layOut(shapes, width), [shapes, width])
  const byId = new Map(shapes.map((shape) => [shape.id, shape]))
  return (
    <div className="flow" style={{ ...size, zoom: Math.max(MIN_ZOOM, Math.min(1, width / size.width)) }}>
      <svg {...size} aria-hidden="true">
        <marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="5" markerHeight="5" orient="auto">
          <path d="M0 0L8 4L0 8z" />
        </marker>
        {arrows.map(({ key, path, isReference }) => (
          <path key={key} d={path} className={isReference ? 'reference' : undefined} markerEnd="url(#arrow)" />
        ))}
      </svg>
      {arrows.map(
        ({ key, label }) =>
          label && (
            <span key={key} className="flow-label" style={label.box} aria-hidden="true">
              <span>{label.text}</span>
            </span>
          ),
      )}
      <ul>
        {shapes.map((shape) => (
          <li key={shape.id} className={`flow-${shape.kind}`} style={boxes.get(shape.id)}>
            <Words shape={shape} />
            <span className="unseen">{waysOn(shape, byId)}</span>
          </li>
        ))}
      </ul>
    </div>
  )
}

export function Flow({ path }: { path: string }): ReactNode {
  const list = useGrowing<FlowShape>('/flowchart', { path })
  const [frame, width] = useWidth()
  const actors = new Set(list.items.flatMap(({ actor }) => actor ?? [])).size
  const decisions = list.items.filter(({ kind }) => kind === 'decision').length
  const hasReferences = list.items.some(({ arrows }) => arrows.some(({ isReference }) => isReference))
  const notes = [
    actors > 0 && counted(actors, 'actor'),
    decisions > 0 && counted(decisions, 'decision point'),
    hasReferences && 'a dashed arrow refers to a sub-flow',
  ]
  return (
    <Section title="Flow" aside={notes.filter(Boolean).join('; ')}>
      <div ref={frame}>
        <Wide label="The steps, as a flowchart">
          {list.items.length > 0 && <Chart shapes={list.items} width={width} />}
        </Wide>
      </div>
      <More list={list}>More steps</More>
    </Section>
  )
}
