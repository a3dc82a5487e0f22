// Users' names and words as pieces of TypeScript.

import { oneLineJson, wrapped } from './one-line.ts'

// Unquoted, a method called `new` would be a constructor.
export const memberName = (name: string): string => (/^(?!new$)[a-z_$][\w$]*$/i.test(name) ? name : oneLineJson(name))

/** `loan.amount`, or `loan["2nd line"]`. */
export const memberOf = (owner: string, name: string): string =>
  memberName(name) === name ? `${owner}.${name}` : `${owner}[${oneLineJson(name)}]`

/** In an object literal, `__proto__` is a member only between brackets. */
export const propertyName = (name: string): string => (name === '__proto__' ? '["__proto__"]' : memberName(name))

export const objectText = (members: readonly (readonly [string, string])[]): string =>
  members.length > 0 ? `{ ${members.map(([name, code]) => `${propertyName(name)}: ${code}`).join(', ')} }` : '{}'

/** A JSON value on one line. Members that are undefined are left out. */
export function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`
  if (typeof value !== 'object' || value === null) return value === undefined ? 'undefined' : oneLineJson(value)
  return objectText(Object.entries(value).flatMap(([name, one]) => (one === undefined ? [] : [[name, literal(one)]])))
}

export const indented = (text: string): string => text.replace(/^(?=.)/gm, '  ')

/** Items between brackets, each on lines of its own. */
export const bracketed = (open: string, items: readonly string[], close: string): string =>
  items.length > 0 ? `${open}\n${items.map((item) => `${indented(item)},\n`).join('')}${close}` : open + close

export function union(values: readonly string[]): string {
  const members = [...new Set(values)].map(oneLineJson)
  const line = members.join(' | ') || 'never'
  return line.length > 90 ? members.map((member) => `\n  | ${member}`).join('') : line
}

export const alias = (name: string, type: string): string =>
  `export type ${name} =${type.startsWith('\n') ? '' : ' '}${type}`

/** `@` would start a tag, and `@internal` or `@deprecated` has effects. */
const commentLines = (paragraphs: readonly string[]): string[] =>
  paragraphs.flatMap((line) => wrapped(line.replaceAll('*/', '*\\/').replace(/(?<!\w)@/g, '\\@')))

export const blockComment = (paragraphs: readonly string[]): string =>
  ['/*', ...commentLines(paragraphs).map((line) => ` * ${line}`), ' */'].join('\n')

export function docComment(paragraphs: readonly string[]): string[] {
  const [first, ...others] = commentLines(paragraphs)
  if (first === undefined) return []
  return others.length === 0 ? [`/** ${first} */`] : ['/**', ...[first, ...others].map((line) => ` * ${line}`), ' */']
}

export function block(head: string, lines: readonly string[]): string {
  const body = lines.map((line) => `  ${line.replaceAll('\n', '\n  ')}\n`).join('')
  return `export interface ${head} {${body && '\n'}${body}}`
}
