import { listed } from '../../reconcile/model/wording.ts'
import type { Commentary } from '../view/commentary.ts'
import type { NumberedStep, ProcessFacts } from '../view/processes.ts'
import { comment, fenced, label, type Piece, paged } from './syntax.ts'

const MAX_STEPS = 60

interface StepPiece extends Piece {
  readonly number: number
  /** The other steps that its lines name. */
  readonly names: readonly number[]
}

/** A step is the node `s3`. Its conditions, if it has any, are the node `c3` before it. */
const entrance = ({ number, conditions }: NumberedStep): string => `${conditions.length > 0 ? 'c' : 's'}${number}`

function piecesOf(steps: readonly NumberedStep[], commentary: Commentary): StepPiece[] {
  const isSkippable = (step?: NumberedStep): boolean => Boolean(step?.conditions.length) && !step?.otherwise
  return steps.map((step) => {
    const { number, actor, action, after, conditions, otherwise, evidence } = step
    const nodes = [`s${number}[${label(`${actor ? `${actor}: ` : ''}${action}`)}]`]
    const edges = after.flatMap((earlier) => [
      `s${earlier} --> ${entrance(step)}`,
      ...(isSkippable(steps[earlier - 1]) ? [`c${earlier} -. no .-> ${entrance(step)}`] : []),
    ])
    const names = [...after]
    if (conditions.length > 0) {
      nodes.push(`c${number}{{${label(`${listed(conditions, 'and')}?`)}}}`)
      edges.push(`c${number} -- yes --> s${number}`)
      const instead = typeof otherwise === 'number' ? steps[otherwise - 1] : undefined
      if (otherwise) edges.push(`c${number} -. no .-> ${instead ? entrance(instead) : `x${number}(["Stop"])`}`)
      if (instead) names.push(instead.number)
    }
    const lines = [...commentary.sources(evidence, 1).map(comment), ...nodes, ...edges]
    return { number, names, lines, edges: edges.length }
  })
}

/** One flowchart, or several for a long process: there a step of another part stands as a rounded node. */
export function processDiagrams({ steps }: ProcessFacts, commentary: Commentary): string[] {
  return paged(piecesOf(steps, commentary), MAX_STEPS).map((page) => {
    const lines = page.flatMap((piece) => piece.lines)
    const here = new Set(page.map(({ number }) => number))
    const words = new Set(lines.flatMap((line) => line.split(' ')))
    const elsewhere = [...new Set(page.flatMap(({ names }) => names))]
      .flatMap((number) => (here.has(number) ? [] : (steps[number - 1] ?? [])))
      .flatMap(({ number, action }) =>
        [`s${number}`, `c${number}`].filter((id) => words.has(id)).map((id) => `${id}([${label(action, 60)}])`),
      )
    return fenced('flowchart TD', [...elsewhere, ...lines])
  })
}
