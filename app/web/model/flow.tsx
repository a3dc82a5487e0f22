import type { ReactNode } from 'react'
import { Link } from 'wouter'
import { counted, listed } from '../../../src/reconcile/model/wording.ts'
import type { Step } from '../../views/shapes/model.ts'
import { primitiveAddress } from '../data/address.ts'
import { useGrowing } from '../data/queries.ts'
import { Section, Wide } from '../parts/layout.tsx'
import { More } from '../parts/paging.tsx'
import { useWidth } from '../parts/use-width.ts'

/** Each actor has a lane and each step a row of its own, so no arrow has to cross a step. */
const HEAD = 52
const CARD = 50
const ROW = 70
const MARGIN = 16
const NARROWEST_LANE = 168
const WIDEST_CARD = 300

const cardIn = (lane: number): number => Math.min(lane - 2 * MARGIN, WIDEST_CARD)

interface Place {
  readonly lane: number
  readonly row: number
}

function arrowPath(from: Place, to: Place, lane: number, all: readonly Place[]): string {
  const middle = (place: Place): number => (place.lane + 0.5) * lane
  const top = (place: Place): number => HEAD + MARGIN + place.row * ROW
  const half = cardIn(lane) / 2
  const way = Math.sign(to.lane - from.lane)
  const [y1, y2] = [top(from) + CARD / 2, top(to) + CARD / 2]
  if (to.row > from.row && all.slice(from.row + 1, to.row).every((between) => between.lane !== to.lane)) {
    if (way === 0) return `M${middle(from)} ${top(from) + CARD}V${top(to)}`
    return `M${middle(from) + way * half} ${y1}H${middle(to) - way * 8}q${way * 8} 0 ${way * 8} 8V${top(to)}`
  }
  // Past other steps, it keeps to the edge of the lane.
  const side = way === 0 ? -1 : -way
  const edge = middle(to) + side * (half + MARGIN - 4)
  return `M${middle(from) + (way || side) * half} ${y1}H${edge}V${y2}H${middle(to) + side * half}`
}

function remarkOn({ conditions, otherwise }: Step): string {
  const instead = otherwise === 'abort' ? 'otherwise stop' : otherwise && `otherwise step ${otherwise}`
  return [conditions.length > 0 && `If ${listed(conditions, 'and')}`, instead].filter(Boolean).join('; ')
}

function Lanes({ steps, width }: { steps: readonly Step[]; width: number }): ReactNode {
  const actors = [...new Map(steps.map(({ actor, actorPath }) => [actor, actorPath]))]
  const lane = Math.max(NARROWEST_LANE, Math.floor(width / actors.length))
  const laneOf = (step: Step): number => actors.findIndex(([actor]) => actor === step.actor)
  const places = new Map(steps.map((step, row) => [step.number, { lane: laneOf(step), row }]))
  const arrows = steps.flatMap(({ number, after, otherwise }) => [
    ...after.map((earlier) => ({ from: earlier, to: number, style: 'next' })),
    ...(typeof otherwise === 'number' ? [{ from: number, to: otherwise, style: 'otherwise' }] : []),
  ])
  const size = { width: lane * actors.length, height: HEAD + steps.length * ROW + MARGIN }
  return (
    <div className={size.width > width ? 'flow' : 'flow fits'} style={size}>
      {actors.map(([actor, path]) => (
        <div key={actor} className="lane" style={{ width: lane }}>
          {path ? <Link href={primitiveAddress(path)}>{actor}</Link> : <span>{actor}</span>}
        </div>
      ))}
      <svg {...size} aria-hidden="true">
        <marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="5" markerHeight="5" orient="auto">
          <path d="M0 0L8 4L0 8z" />
        </marker>
        {arrows.map(({ from, to, style }) => {
          const [start, end] = [places.get(from), places.get(to)]
          const path = start && end && arrowPath(start, end, lane, [...places.values()])
          return path && <path key={`${from} ${to} ${style}`} d={path} className={style} markerEnd="url(#arrow)" />
        })}
      </svg>
      <ol>
        {steps.map((step, row) => {
          const { number, actor, deed, task, after } = step
          const remark = remarkOn(step)
          const box = { left: (laneOf(step) + 0.5) * lane - cardIn(lane) / 2, top: HEAD + MARGIN + row * ROW }
          return (
            <li key={number} style={{ ...box, width: cardIn(lane), height: CARD }} title={`${deed}\n${remark}`}>
              <span className="step-number">{number}</span>
              <span className={remark ? 'step-words remarked' : 'step-words'}>
                {task ? <Link href={primitiveAddress(task)}>{deed}</Link> : <span>{deed}</span>}
                {remark && <small>{remark}</small>}
                <span className="unseen">
                  By {actor}
                  {after.length > 0 && `, after step ${listed(after.map(String), 'and')}`}
                </span>
              </span>
            </li>
          )
        })}
      </ol>
    </div>
  )
}

export function Flow({ path }: { path: string }): ReactNode {
  const list = useGrowing<Step>('/flow', { path })
  const [frame, width] = useWidth()
  const actors = new Set(list.items.map(({ actor }) => actor)).size
  return (
    <Section title="Flow" aside={actors > 0 && counted(actors, 'actor')}>
      <div ref={frame}>
        <Wide label="The steps, in a lane for each actor">
          {actors > 0 && <Lanes steps={list.items} width={width} />}
        </Wide>
      </div>
      <More list={list}>More steps</More>
    </Section>
  )
}
