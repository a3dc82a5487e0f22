// DNA's spelling of what prose has in words.

import { memoize } from '../../base/memoize.ts'
import type { Spelling, Subject } from '../../claims/subject.ts'
import type { Condition } from '../../claims/values.ts'
import { pascalName, snakeName } from '../../dna/names.ts'
import type { RuleCondition } from '../../dna/types.ts'

export const DNA_SPELLING: Spelling = {
  noun: pascalName,
  verb: pascalName,
  attribute: memoize(snakeName),
  // The suffix keeps a Process from sharing its name with the noun that it is about.
  process: (words) =>
    `${pascalName(words.split(/\s+/).slice(0, 8).join(' ')).replace(/(?:Process|Procedure)$/, '')}Process`,
}

export const dnaCondition = ({ attribute, operator, value, unit }: Condition): RuleCondition & { unit?: string } => ({
  attribute: snakeName(attribute) || 'value',
  operator,
  ...(value !== undefined && { value }),
  ...(unit && { unit }),
})

const SIDES: Record<string, string> = { lt: 'Max', lte: 'Max', gt: 'Min', gte: 'Min' }

/** A limit's name says what it bounds and for whom, but not its value, so that two values of one limit meet. */
export function limitRule({ noun, verb, role }: Subject, { operator, attribute }: Condition, words?: string): Subject {
  const suffix = words && `When${pascalName(words.split(' ').slice(0, 6).join(' '))}`
  return { kind: 'condition', noun, verb, label: `${SIDES[operator] ?? ''}${pascalName(attribute)}`, role, suffix }
}

/** The Rule that a step cites for its "if". */
export function stepRule({ noun, verb }: Subject, { attribute, operator, value }: Condition): Subject {
  const isNumber = typeof value === 'number'
  const words = [attribute, { eq: '', neq: 'not' }[operator as string] ?? operator, isNumber ? '' : value]
  const label = `If${pascalName(words.join(' '))}${isNumber ? String(value).replace(/\W/g, 'p') : ''}`
  return { kind: 'condition', noun, verb, label }
}

/** Hands out `name`, then `name` with 2, 3 and so on. */
export function numberer(separator: string): (name: string) => string {
  const [counts, taken] = [new Map<string, number>(), new Set<string>()]
  return (name) => {
    let [free, count] = [name, counts.get(name) ?? 1]
    while (taken.has(free)) free = `${name}${separator}${++count}`
    counts.set(name, count)
    taken.add(free)
    return free
  }
}
