import { snakeName } from '../../../src/dna/names.ts'
import type { Span } from '../../../src/document/passage.ts'
import type { Note, Stated } from './field.ts'

export type Scalar = string | number | boolean | null

/** A value of a YAML or JSON file, which knows where it stands. */
export interface Tree {
  readonly kind: 'map' | 'list' | 'scalar'
  /** Its name in the map that holds it. Empty in a list. */
  readonly key: string
  readonly value?: Scalar
  /** A scalar as it is written, so that version 1.0 is not 1. Empty for null. */
  readonly text: string
  /** In the file's order. A key may come twice. */
  readonly children: readonly Tree[]
  /** What to quote: its key and value, or only their first line if they are long. */
  readonly span: Span
  /** Those on the lines just above it. */
  readonly comments?: readonly Stated<string>[]
  /** The comment that ends its first line. */
  readonly remark?: Stated<string>
}

const MAX_QUOTE_LENGTH = 300

export function quotable(text: string, { block, start, end }: Span): Span {
  const whole = text.slice(start, Math.min(end, start + MAX_QUOTE_LENGTH + 1))
  const quote = whole.length > MAX_QUOTE_LENGTH ? (whole.split('\n')[0] ?? '') : whole
  return { block, start, end: start + Math.max(quote.trimEnd().length, 1) }
}

/** Where several files are read together, a span's `block` is the number of its file. */
export const inFile = (tree: Tree, block: number): Tree => ({
  ...tree,
  span: { ...tree.span, block },
  children: tree.children.map((child) => inFile(child, block)),
})

export const membersOf = (tree: Tree | undefined): readonly Tree[] => (tree?.kind === 'map' ? tree.children : [])

/** One value may stand for a list of one. */
export const itemsOf = (tree: Tree | undefined): readonly Tree[] =>
  tree?.kind === 'list' ? tree.children : tree && tree.value !== null ? [tree] : []

/** The member at the end of these keys. */
export function at(tree: Tree | undefined, ...keys: string[]): Tree | undefined {
  return keys.reduce((parent, key) => membersOf(parent).findLast((member) => member.key === key), tree)
}

export function textOf(tree: Tree | undefined): Stated<string> | undefined {
  const value = tree?.text.trim()
  return tree && value ? { value, span: tree.span } : undefined
}

/** Also one that is written as a string. */
export function numberOf(tree: Tree | undefined): number | undefined {
  const number = typeof tree?.value === 'number' ? tree.value : Number(tree?.text.trim() || Number.NaN)
  return Number.isFinite(number) ? number : undefined
}

export function flagOf(tree: Tree | undefined): Stated<boolean> | undefined {
  const word = /^(?:(true|yes|1)|false|no|0)$/i.exec(tree?.text ?? '')
  return tree && word ? { value: word[1] !== undefined, span: tree.span } : undefined
}

/** As JSON, for an annotation. */
export function plainOf({ kind, value, children }: Tree): unknown {
  if (kind === 'scalar') return value
  return kind === 'list' ? children.map(plainOf) : Object.fromEntries(children.map((one) => [one.key, plainOf(one)]))
}

/** A member as an annotation of the same name: `readOnly` gives `read-only`. */
export const noteOf = (member: Tree): Note => ({
  kind: snakeName(member.key).replaceAll('_', '-') || 'note',
  value: /^version$/i.test(member.key) && member.kind === 'scalar' ? member.text : plainOf(member),
  span: member.span,
})
