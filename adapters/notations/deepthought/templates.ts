import type { Declaration } from '../shared/declaration.ts'
import type { Stated } from '../shared/field.ts'
import { at, type Tree, textOf } from '../shared/tree.ts'

/** A declaration, and those within which it is used: a field's model, and a model's use case. */
export interface Scope {
  readonly own: Declaration
  readonly around?: Scope
}

const TEMPLATE = /\{\{\s*([\w.]+)\s*\}\}/g
/** Templates that refer to templates could otherwise grow without end. */
const MAX_FILLED = 100

function scopeAt(scope: Scope | undefined, step: string): Scope | undefined {
  if (!scope || step === 'this' || step.replace('_', '') === scope.own.kind.replace(' ', '')) return scope
  return scopeAt(scope.around, step)
}

/** The text with its templates filled in, and those that could not be. Such a one is shown as `<focus>`. */
function fill(text: string, scope: Scope): { text: string; gaps: string[] } {
  const gaps: string[] = []
  let count = 0
  const within = (words: string, from: Scope): string =>
    words.replace(TEMPLATE, (_, path: string) => {
      const steps = path.split('.')
      const key = steps.pop() ?? ''
      const holder = steps.reduce(scopeAt, from)
      const value = key === 'id' ? holder?.own.id : at(holder?.own.entry, key)?.text
      if (holder && value && count++ < MAX_FILLED) return within(value, holder)
      gaps.push(path)
      return `<${key}>`
    })
  return { text: within(text, scope), gaps }
}

/** Where a declaration is used in several places, the first that leaves the fewest gaps fills it in. */
export function filled(member: Tree | undefined, scopes: readonly Scope[]): Stated<string> | undefined {
  const stated = textOf(member)
  if (!stated) return undefined
  const [best] = scopes.map((scope) => fill(stated.value, scope)).sort((a, b) => a.gaps.length - b.gaps.length)
  return { ...stated, value: best?.text ?? stated.value }
}
