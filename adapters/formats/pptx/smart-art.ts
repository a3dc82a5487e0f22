import { attribute, child, children, type Element, numberOf } from '../containers/xml.ts'
import type { Prose } from '../structure/piece.ts'
import { LEVELS } from '../word/numbering.ts'
import { proseOf } from './text-body.ts'

/** A diagram's text as the nested list that its text pane shows. */
export function itemsOfDiagram(data: Element | undefined, page: number): Prose[] {
  const points = new Map(children(child(data, 'ptLst'), 'pt').map((point) => [attribute(point, 'modelId'), point]))
  const orderOf = (link: Element): number => numberOf(attribute(link, 'srcOrd')) ?? 0
  const links = children(child(data, 'cxnLst'), 'cxn').filter(
    (link) => (attribute(link, 'type') ?? 'parOf') === 'parOf',
  )
  const below = new Map<string | undefined, (string | undefined)[]>()
  for (const link of links.sort((a, b) => orderOf(a) - orderOf(b))) {
    const parent = attribute(link, 'srcId')
    const siblings = below.get(parent) ?? []
    siblings.push(attribute(link, 'destId'))
    below.set(parent, siblings)
  }
  const items: Prose[] = []
  const roots = [...points].filter(([, point]) => attribute(point, 'type') === 'doc').map(([id]) => id)
  // Whatever the links do not reach comes last.
  const waiting = [...roots, ...points.keys()].reverse().map((id) => ({ id, depth: 0 }))
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const point = points.get(next.id)
    if (!points.delete(next.id)) continue
    const own = proseOf(child(point, 't'), [], page, { depth: next.depth })
    for (const item of own) items.push(item)
    const depth = Math.min(next.depth + (own.length > 0 ? 1 : 0), LEVELS - 1)
    for (const id of below.get(next.id)?.toReversed() ?? []) waiting.push({ id, depth })
  }
  return items
}
