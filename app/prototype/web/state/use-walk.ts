import { navigate, useHistoryState } from 'wouter/use-browser-location'
import type { ProcessView, RecordView, Row } from '../../shapes.ts'
import type { Key } from './calls.ts'
import { useModel } from './model.ts'

export type WalkShape = ProcessView['shapes'][number]

interface Visit {
  readonly id: string
  /** Whether a call was carried out there. */
  readonly isDone?: boolean
}

interface Progress {
  readonly trail: readonly Visit[]
  /** By record, the key of the row that the steps act on. */
  readonly carried: Readonly<Record<string, Key | undefined>>
}

export interface Walk extends Progress {
  readonly current: WalkShape
  readonly shapeOf: (id: string) => WalkShape | undefined
  /** Steps that run beside the way taken, and were not visited. Of a decision's branches, only one is owed. */
  readonly waiting: readonly WalkShape[]
  readonly goTo: (id: string) => void
  readonly back: () => void
  readonly restart: () => void
  readonly markDone: () => void
  readonly carry: (record: string, key: Key | undefined) => void
  /** A new row refers to the rows that are carried along. */
  readonly startOf: (record: RecordView) => Row
}

/** In reading order: a decision that guards a step is listed last, and belongs before that step. A loop stays put. */
export function orderedShapes(shapes: readonly WalkShape[]): WalkShape[] {
  function placeOf({ kind, id, arrows }: WalkShape, index: number): number {
    const guarded = kind === 'decision' ? shapes.findIndex((shape) => shape.id === arrows[0]?.to) : -1
    if (guarded < 0 || guarded > index) return index
    const isLoop = shapes.slice(guarded).some((shape) => shape.arrows.some(({ to }) => to === id))
    return isLoop ? index : guarded - 0.5
  }
  return shapes
    .map((shape, index) => ({ shape, place: placeOf(shape, index) }))
    .sort((a, b) => a.place - b.place)
    .map(({ shape }) => shape)
}

/** It is kept in the browser's history, so that it outlasts a reload and a look at one of its rows. */
export function useWalk(shapes: ProcessView['shapes'], first: WalkShape): Walk {
  const { records } = useModel()
  const shapeOf = (id: string) => shapes.find((shape) => shape.id === id)
  function progressOf(state: Progress | null): Progress {
    const trail = state?.trail.filter(({ id }) => shapeOf(id)) ?? []
    return { trail: trail.length > 0 ? trail : [{ id: first.id }], carried: state?.carried ?? {} }
  }
  function change(next: (now: Progress) => Partial<Progress>): void {
    const now = progressOf(history.state)
    navigate(location.href, { replace: true, state: { ...now, ...next(now) } })
  }
  const { trail, carried } = progressOf(useHistoryState<Progress | null>())
  const current = shapeOf(trail.at(-1)?.id ?? '') ?? first
  const owed = trail
    .slice(0, -1)
    .flatMap(({ id }) => shapeOf(id) ?? [])
    .flatMap(({ kind, arrows }) => (kind === 'step' && arrows.length > 1 ? arrows : []))
    .flatMap(({ to, isReference }) => (isReference || trail.some(({ id }) => id === to) ? [] : to))

  return {
    ...{ trail, carried, current, shapeOf },
    waiting: shapes.filter(({ id, kind }) => kind !== 'end' && owed.includes(id)),
    goTo: (id) => change((now) => ({ trail: [...now.trail, { id }] })),
    back: () => change((now) => ({ trail: now.trail.slice(0, -1) })),
    restart: () => change(() => ({ trail: [], carried: {} })),
    markDone: () =>
      change((now) => ({
        trail: now.trail.map((visit, at) => (at === trail.length - 1 ? { ...visit, isDone: true } : visit)),
      })),
    carry: (record, key) => change((now) => ({ carried: { ...now.carried, [record]: key } })),
    startOf: ({ fields }) =>
      Object.fromEntries(
        fields.flatMap(({ name, target }) => {
          const at = records.find((record) => record.name === target?.record)?.key.indexOf(target?.field ?? '') ?? -1
          return target && at >= 0 ? [[name, carried[target.record]?.[at]]] : []
        }),
      ),
  }
}
