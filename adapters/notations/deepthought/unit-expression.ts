import { type Measure, ONE, times } from './measure.ts'

const TOKEN = /\*\*|-?\d*\.?\d+|[\p{L}%°_][\p{L}\d_]*|\S/gu
const DEEPEST = 20

/** Reads `kilogram / (meter ^ 3)` or `meters per second`. Undefined if it is ill-formed or `named` lacks a unit. */
export function measureOfExpression(text: string, named: (name: string) => Measure | undefined): Measure | undefined {
  const tokens = text.replaceAll('²', '^2').replaceAll('³', '^3').match(TOKEN)?.reverse() ?? []
  const take = (...marks: string[]): boolean => marks.includes(tokens.at(-1) ?? '') && tokens.pop() !== undefined

  function atom(depth: number): Measure | undefined {
    if (take('(')) {
      const inner = depth < DEEPEST ? product(depth + 1) : undefined
      return take(')') ? inner : undefined
    }
    const token = tokens.pop() ?? ''
    if (Number(token) > 0) return { ...ONE, factor: Number(token) }
    return /^[\p{L}%°_]/u.test(token) ? named(token) : undefined
  }

  function product(depth: number): Measure | undefined {
    let result = ONE
    let sign = 1
    do {
      const next = atom(depth)
      const exponent = take('^', '**') ? Number(tokens.pop()) : 1
      if (!next || Number.isNaN(exponent)) return undefined
      result = times(result, next, sign * exponent)
      if (tokens.length === 0 || tokens.at(-1) === ')') return result
      sign = take('/', 'per') ? -1 : 1
      if (sign > 0) take('*', '·', '×')
    } while (tokens.length > 0)
    return undefined
  }

  const measure = product(0)
  return tokens.length === 0 ? measure : undefined
}
