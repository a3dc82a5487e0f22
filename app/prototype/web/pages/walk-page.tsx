import { ArrowRight, Check, ChevronLeft, Flag, RotateCcw, Split } from 'lucide-react'
import { type ReactNode, useEffect, useRef } from 'react'
import { Link } from 'wouter'
import { Heading, Section } from '../../../web/parts/layout.tsx'
import type { ProcessView, RecordView } from '../../shapes.ts'
import { ExampleBadge } from '../parts/row-picker.tsx'
import { Disclosure, Passages } from '../parts/rules.tsx'
import { StepCalls } from '../parts/step.tsx'
import { rowAddress } from '../state/addresses.ts'
import type { Key } from '../state/calls.ts'
import { useModel } from '../state/model.ts'
import { useIsExample, useRow } from '../state/rows.ts'
import { useWalk, type Walk, type WalkShape } from '../state/use-walk.ts'
import { keyWords, titleOf, valueIn } from '../state/values.ts'

const textOf = ({ kind, text, arrows }: WalkShape): string =>
  kind === 'decision' ? arrows.flatMap(({ label }) => label ?? []).join(' / ') || 'A decision' : text

function Way({ to, label, walk }: { to: WalkShape; label?: string; walk: Walk }): ReactNode {
  return (
    <button type="button" className="way" onClick={() => walk.goTo(to.id)}>
      <span className="row-main">
        <b>{label ?? textOf(to)}</b>
        <small>{[to.number && `Step ${to.number}`, label ? textOf(to) : to.actor].filter(Boolean).join(': ')}</small>
      </span>
      <ArrowRight />
    </button>
  )
}

/** A step with one way on has a plain button. Branches and parallel steps are for the user to choose from. */
function WaysOn({ walk }: { walk: Walk }): ReactNode {
  const { current, trail, waiting } = walk
  const [first, second] = current.arrows
  const only = current.kind === 'step' && !second && !first?.isReference && !first?.label ? first : undefined
  const isOpen = !trail.at(-1)?.isDone && current.steps.some(({ route }) => route)
  const beside = waiting.filter(({ id }) => current.arrows.every(({ to }) => to !== id))
  return (
    <div className="ways">
      {current.kind === 'step' && second && <p className="label">Go on with</p>}
      {!only &&
        current.arrows.map(({ to, label, isReference }) => {
          const shape = walk.shapeOf(to)
          const words = label ?? (isReference ? 'Follow the sub-flow' : undefined)
          return shape && <Way key={`${to} ${words}`} to={shape} label={words} walk={walk} />
        })}
      {beside.length > 0 && <p className="label">Still to do</p>}
      {beside.map((shape) => (
        <Way key={shape.id} to={shape} walk={walk} />
      ))}
      <div className="actions">
        <button type="button" className="button" disabled={trail.length === 1} onClick={walk.back}>
          <ChevronLeft /> Back
        </button>
        {only && (
          <button type="button" className={isOpen ? 'button' : 'button primary'} onClick={() => walk.goTo(only.to)}>
            {isOpen ? 'Skip this step' : walk.shapeOf(only.to)?.kind === 'end' ? 'Finish' : 'Next step'} <ArrowRight />
          </button>
        )}
        {!first && <span className="soft">{beside.length > 0 ? 'This branch' : 'The process'} ends here.</span>}
      </div>
    </div>
  )
}

function CurrentStep({ walk }: { walk: Walk }): ReactNode {
  const { current, trail } = walk
  const { kind, number, actor, steps } = current
  const heading = useRef<HTMLHeadingElement>(null)
  const hasMoved = trail.length > 1
  useEffect(() => {
    if (hasMoved) heading.current?.focus()
  }, [hasMoved])
  const passages = steps.flatMap((step) => step.passages)
  return (
    <section className="card">
      <header className="step-head">
        <span className="label">
          {[number && `Step ${number}`, kind === 'decision' ? 'Decision' : actor].filter(Boolean).join(' · ')}
        </span>
        <h2 ref={heading} tabIndex={-1}>
          {kind === 'end' && <Flag />} {kind === 'decision' ? 'Which way does it go?' : current.text}
        </h2>
        {passages.length > 0 && (
          <Disclosure summary="Source">
            <Passages passages={passages} />
          </Disclosure>
        )}
      </header>
      {kind === 'step' && (
        <div className="step-calls">
          <StepCalls steps={steps} walk={walk} />
        </div>
      )}
      <WaysOn walk={walk} />
    </section>
  )
}

function CarriedRow({ record, rowKey }: { record: RecordView; rowKey: Key }): ReactNode {
  const [{ data: row }, isExample] = [useRow(record, rowKey), useIsExample(record)]
  const states = record.fields.flatMap(({ name, title, values }) =>
    values.length > 0 && valueIn(row, name) !== undefined ? `${title}: ${valueIn(row, name)}` : [],
  )
  return (
    <li>
      <Link href={rowAddress(record.name, rowKey)} className="row">
        <span className="row-main wrapped">
          <b>{row ? titleOf(record, row) : keyWords(rowKey)}</b>
          <small>{[record.label, ...states.slice(0, 2)].join(' · ')}</small>
        </span>
        {row && isExample(row) && <ExampleBadge />}
      </Link>
    </li>
  )
}

function Outline({ shapes, walk }: { shapes: readonly WalkShape[]; walk: Walk }): ReactNode {
  return (
    <ol className="outline">
      {shapes
        .filter(({ kind }) => kind !== 'end')
        .map((shape) => {
          const { id, kind, number, actor } = shape
          const isDone = walk.trail.some((visit) => visit.id === id && visit.isDone)
          const isCurrent = shape === walk.current
          return (
            <li key={id}>
              <button type="button" aria-current={isCurrent && 'step'} onClick={() => isCurrent || walk.goTo(id)}>
                <span className={isDone ? 'step-number done' : 'step-number'}>
                  {isDone ? <Check aria-label="Done" /> : (number ?? (kind === 'decision' ? <Split /> : '•'))}
                </span>
                <span className="row-main wrapped">
                  <span>{textOf(shape)}</span>
                  {actor && <small>{actor}</small>}
                </span>
              </button>
            </li>
          )
        })}
    </ol>
  )
}

export function WalkPage({ process, first }: { process: ProcessView; first: WalkShape }): ReactNode {
  const walk = useWalk(process.shapes, first)
  const carried = useModel().records.flatMap((record) => {
    const key = walk.carried[record.name]
    return key ? <CarriedRow key={record.name} record={record} rowKey={key} /> : []
  })
  const restart = (
    <button type="button" className="button" onClick={walk.restart}>
      <RotateCcw /> Start again
    </button>
  )
  return (
    <>
      <Heading title={process.label} back={{ href: '/processes', words: 'Processes' }} actions={restart}>
        <p>Each step makes a real call. Going back does not undo one.</p>
      </Heading>
      <div className="with-aside">
        <CurrentStep key={`${walk.trail.length} ${walk.current.id}`} walk={walk} />
        <div>
          {carried.length > 0 && (
            <Section title="Carried along">
              <ul className="rows">{carried}</ul>
            </Section>
          )}
          <Section title="Steps">
            <Outline shapes={process.shapes} walk={walk} />
          </Section>
        </div>
      </div>
    </>
  )
}
