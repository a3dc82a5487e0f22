import type { Commentary } from '../view/commentary.ts'
import type { Arrow, Shape } from '../view/flowchart.ts'
import type { ProcessFacts } from '../view/processes.ts'
import { comment, fenced, label, paged } from './syntax.ts'

const MAX_SHAPES = 60

function nodeLine({ id, kind, number, actor, text }: Shape): string {
  if (kind === 'decision') return `${id}{${label(number ? `Step ${number}` : '?')}}`
  if (kind === 'end') return `${id}([${label(text)}])`
  const lead = [number && (/^\d/.test(number) ? `Step ${number}` : number), actor].filter(Boolean).join(', ')
  return `${id}[${label(lead ? `${lead}: ${text}` : text, 300)}]`
}

const arrowLine = (from: string, { to, label: words, isReference }: Arrow): string =>
  `${from} ${isReference ? '-.->' : '-->'}${words ? `|${label(words, 240)}|` : ''} ${to}`

/** One flowchart, or several for a long process: there a step of another part stands as a rounded node. */
export function processDiagrams({ entry, shapes }: ProcessFacts, commentary: Commentary): string[] {
  const places = new Map(shapes.map(({ id }, index) => [id, index]))
  const pieces = shapes.map((shape) => {
    const evidence = entry.provenance[`${entry.path}.steps.${shape.steps[0]}`] ?? []
    return {
      shape,
      lines: [...commentary.sources(evidence, 1).map(comment), nodeLine(shape)],
      edges: 0,
      names: [] as string[],
    }
  })
  // An arrow stands with the later of its two shapes.
  for (const [index, { id, arrows }] of shapes.entries()) {
    for (const arrow of arrows) {
      const piece = pieces[Math.max(index, places.get(arrow.to) ?? 0)]
      if (!piece) continue
      piece.lines.push(arrowLine(id, arrow))
      piece.names.push(id, arrow.to)
      piece.edges++
    }
  }
  return paged(pieces, MAX_SHAPES).map((page) => {
    const here = new Set(page.map(({ shape }) => shape.id))
    const elsewhere = [...new Set(page.flatMap(({ names }) => names))]
      .flatMap((id) => (here.has(id) ? [] : (shapes[places.get(id) ?? -1] ?? [])))
      .map((shape) => (shape.kind === 'step' ? `${shape.id}([${label(shape.text, 60)}])` : nodeLine(shape)))
    return fenced('flowchart TD', [...elsewhere, ...page.flatMap(({ lines }) => lines)])
  })
}
