import { processesOf } from '../../src/generate/view/processes.ts'

/** The first process's picture: "2 > 1: If it is torn", or "2 ~ S1" for a reference. Decision points are seen through. */
export function arrowsOf(model) {
  const [{ shapes }] = processesOf(model)
  const byId = new Map(shapes.map((shape) => [shape.id, shape]))
  const isPoint = ({ kind, number }) => kind === 'decision' && !number
  const waysFrom = ({ arrows }, before = []) =>
    arrows.flatMap(({ to, label = [], isReference }) => {
      const [next, labels] = [byId.get(to), before.concat(label)]
      if (isPoint(next)) return waysFrom(next, labels)
      return [`${isReference ? '~' : '>'} ${next.number ?? next.text}`, ...labels].join(': ')
    })
  return shapes.flatMap((shape) =>
    isPoint(shape) ? [] : waysFrom(shape).map((way) => `${shape.number ?? shape.text} ${way}`),
  )
}
