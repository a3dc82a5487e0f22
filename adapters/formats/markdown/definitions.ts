import type { Nodes } from 'mdast'

/** The address of each link that a file defines, by its label. A footnote's label starts with ^, and it has no address. */
export type Definitions = ReadonlyMap<string, string>

const DEFINITION = /^[ \t>]*\[((?:[^[\]\\\n]|\\.){1,999})\]:[ \t]*<?(#?)/gm
const LABEL = /\[((?:[^[\]\\]|\\[\s\S]){1,999})\]/g

/** Labels match whatever their case and spacing. */
export const keyOf = (label: string): string =>
  label
    .replace(/\n[ \t>]*/g, ' ')
    .replace(/[ \t]+/g, ' ')
    .trim()
    .toLowerCase()
    .toUpperCase()

/** The first definition of a label holds. All that matters of an address is whether it is a place in the same file. */
function define(definitions: Map<string, string>, label: string, address: string): void {
  const key = keyOf(label)
  if (!definitions.has(key)) definitions.set(key, address.startsWith('#') && !key.startsWith('^') ? '#' : '')
}

/** From the lines that look like definitions. Only parsing tells whether one is in a block of code. */
export function likelyDefinitions(markdown: string): Definitions {
  const definitions = new Map<string, string>()
  if (!markdown.includes(']:')) return definitions
  for (const [, label = '', address = ''] of markdown.matchAll(DEFINITION)) define(definitions, label, address)
  return definitions
}

export function noteDefinition(definitions: Map<string, string>, node: Nodes): void {
  if (node.type === 'definition') define(definitions, node.identifier, node.url)
  if (node.type === 'footnoteDefinition') define(definitions, `^${node.identifier}`, '')
}

/** Markdown that defines the labels which `piece` uses, and leaves nothing open. */
export function definitionsFor(piece: string, definitions: Definitions): string {
  if (definitions.size === 0) return ''
  const used = new Set(Array.from(piece.matchAll(LABEL), ([, label = '']) => keyOf(label)))
  const lines = [...used].filter((key) => definitions.has(key)).map((key) => `[${key}]: x\n\n`)
  return lines.length === 0 ? '' : `${lines.join('')}***\n`
}
