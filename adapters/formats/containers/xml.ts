import { SaxesParser } from 'saxes'
import { checkLimit, type Limits } from '../limits.ts'

/** Names have no prefix, so that Office's strict and transitional namespaces read alike. */
export interface Element {
  readonly name: string
  readonly attributes: Readonly<Record<string, string>>
  readonly children: Element[]
  text: string
}

/** Sees each element once it is complete. One that it takes stays out of the tree, which keeps a long part small. */
export type Taker = (element: Element, parent: Element, depth: number) => boolean

const CHUNK = 256 * 1024

const localName = (name: string): string => name.slice(name.indexOf(':') + 1)

export function parseXml(bytes: Uint8Array, limits: Limits, take?: Taker): Element {
  const top: Element = { name: '', attributes: {}, children: [], text: '' }
  const open: Element[] = []
  let current = top
  const parser = new SaxesParser<{ position: false; xmlns: false }>({ position: false, xmlns: false })
  parser.on('opentag', ({ name, attributes }) => {
    if (open.push(current) > limits.nesting) checkLimit(limits, 'nesting', open.length)
    current = { name: localName(name), attributes, children: [], text: '' }
  })
  for (const event of ['text', 'cdata'] as const) {
    parser.on(event, (text) => {
      current.text += text
    })
  }
  parser.on('closetag', () => {
    const element = current
    current = open.pop() ?? top
    if (!take?.(element, current, open.length)) current.children.push(element)
  })
  parser.on('error', (cause) => {
    throw new Error('its XML is not well-formed', { cause })
  })
  const decoder = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8')
  for (let at = 0; at < bytes.length; at += CHUNK) {
    parser.write(decoder.decode(bytes.subarray(at, at + CHUNK), { stream: true }))
  }
  parser.close()
  return top.children[0] ?? top
}

export const child = (element: Element | undefined, name: string): Element | undefined =>
  element?.children.find((other) => other.name === name)

export const children = (element: Element | undefined, name: string): Element[] =>
  element?.children.filter((other) => other.name === name) ?? []

/** The outermost elements of that name. */
export const descendants = (element: Element | undefined, name: string): Element[] =>
  element?.children.flatMap((other) => (other.name === name ? other : descendants(other, name))) ?? []

export function attribute(element: Element | undefined, name: string): string | undefined {
  for (const key in element?.attributes)
    if (key.endsWith(name) && localName(key) === name) return element.attributes[key]
  return undefined
}

/** The `val` of a child, which is how Office states most properties. */
export const setting = (element: Element | undefined, name: string): string | undefined =>
  attribute(child(element, name), 'val')

export function numberOf(text: string | undefined): number | undefined {
  const number = Number.parseInt(text ?? '', 10)
  return Number.isNaN(number) ? undefined : number
}

/** Of a property such as `<b/>`, which is on unless it says otherwise. */
export const isOn = (element: Element | undefined): boolean =>
  element !== undefined && !/^(?:0|false|off)$/.test(attribute(element, 'val') ?? '')
