import { attribute, child, children, descendants, type Element, numberOf } from '../containers/xml.ts'
import type { Bounds } from './reading-order.ts'
import { isTrue } from './text-body.ts'

/** What a slide inherits from. */
export interface Template {
  readonly layout?: Element
  readonly master?: Element
}

export interface Shape {
  readonly element: Element
  /** The type of its placeholder, such as "title" or "body", if it fills one. */
  readonly role?: string
  readonly bounds: Bounds
  /** The list styles that its text inherits, nearest first. */
  readonly styles: readonly (Element | undefined)[]
}

const SHAPES = new Set(['sp', 'grpSp', 'graphicFrame', 'pic', 'cxnSp'])
/** A master has these placeholders; a layout's others follow its body. */
const MASTER_ROLES = new Set(['title', 'dt', 'ftr', 'sldNum', 'hdr', 'sldImg'])

export const treeOf = (slide: Element | undefined): Element | undefined => child(child(slide, 'cSld'), 'spTree')

/** A shape's first child holds what is not seen of it: its name, whether it is hidden, and its placeholder. */
export const identityOf = (shape: Element): Element | undefined => shape.children[0]

const placeholderOf = (shape: Element): Element | undefined => child(child(identityOf(shape), 'nvPr'), 'ph')

function roleOf(shape: Element): string | undefined {
  const placeholder = placeholderOf(shape)
  return placeholder && (attribute(placeholder, 'type') ?? 'body')
}

function masterRoleOf(shape: Element): string | undefined {
  const role = roleOf(shape)?.replace('ctrTitle', 'title')
  return role && (MASTER_ROLES.has(role) ? role : 'body')
}

function boundsOf(shape: Element | undefined): Bounds | undefined {
  const frame = child(child(shape, 'spPr') ?? child(shape, 'grpSpPr') ?? shape, 'xfrm')
  const spanOf = (axis: string): [number, number] => {
    const start = numberOf(attribute(child(frame, 'off'), axis)) ?? 0
    return [start, start + (numberOf(attribute(child(frame, 'ext'), `c${axis}`)) ?? 0)]
  }
  return child(frame, 'off') && { x: spanOf('x'), y: spanOf('y') }
}

/** The placeholders that a shape fills: its layout's, by index or else by type, and its master's. */
function ancestorsOf(shape: Element, { layout, master }: Template): (Element | undefined)[] {
  const role = masterRoleOf(shape)
  if (!role) return []
  const indexOf = (other: Element): string => attribute(placeholderOf(other), 'idx') ?? '0'
  const candidates = children(treeOf(layout), 'sp').filter((other) => masterRoleOf(other) === role)
  return [
    candidates.find((other) => indexOf(other) === indexOf(shape)) ??
      candidates.find((other) => roleOf(other) === roleOf(shape)),
    children(treeOf(master), 'sp').find((other) => masterRoleOf(other) === role),
  ]
}

function shapeOf(element: Element, template: Template): Shape {
  const ancestors = ancestorsOf(element, template)
  const masterStyle = child(child(template.master, 'txStyles'), `${masterRoleOf(element)}Style`)
  const role = roleOf(element)
  return {
    element,
    role: role === 'body' && ancestors[0] ? roleOf(ancestors[0]) : role,
    bounds: [element, ...ancestors].map(boundsOf).find(Boolean) ?? { x: [0, 0], y: [0, 0] },
    styles: [...ancestors.map((other) => child(child(other, 'txBody'), 'lstStyle')), masterStyle],
  }
}

const isHidden = (shape: Element): boolean => isTrue(attribute(child(identityOf(shape), 'cNvPr'), 'hidden'))

/** The hidden shapes that have text, also within groups. */
export function hiddenTextsIn(tree: Element | undefined): Element[] {
  return (tree?.children ?? [])
    .filter(({ name }) => SHAPES.has(name))
    .flatMap((shape) => (isHidden(shape) ? (descendants(shape, 't').length > 0 ? shape : []) : hiddenTextsIn(shape)))
}

/** The shapes that a slide or a group shows. */
export function shapesIn(tree: Element | undefined, template: Template): Shape[] {
  return (tree?.children ?? []).flatMap((element) => {
    // The choices say the same thing for different versions of PowerPoint.
    if (element.name === 'AlternateContent') return shapesIn(element.children[0], template)
    return SHAPES.has(element.name) && !isHidden(element) ? shapeOf(element, template) : []
  })
}
