import { canonicalJson } from '../../base/json.ts'
import { pascalName, snakeName } from '../../dna/names.ts'
import type { Rule, RuleCondition } from '../../dna/types.ts'
import type { Span } from '../../document/passage.ts'
import type { Condition } from '../findings.ts'
import type { Draft } from './draft.ts'

/** To whom, and to what case, a statement is confined. */
export interface Scope {
  readonly role?: string
  readonly case?: string
}

const SIDES: Record<string, string> = { lt: 'Max', lte: 'Max', gt: 'Min', gte: 'Min' }

const dnaCondition = ({ attribute, operator, value, unit }: Condition): RuleCondition & { unit?: string } => ({
  attribute: snakeName(attribute) || 'value',
  operator,
  ...(value !== undefined && { value }),
  ...(unit && { unit }),
})

function putRule(name: string, rule: Omit<Rule, 'name' | 'type'>, span: Span, draft: Draft): void {
  const held = draft.put('rules', name, span, { name, type: 'condition', ...rule })
  const [condition] = rule.conditions ?? []
  const conditions = held.conditions ?? []
  if (condition && !conditions.some((other) => canonicalJson(other) === canonicalJson(condition)))
    conditions.push(condition)
  draft.cite(`rules.${name}.conditions.${canonicalJson(condition)}`, span)
}

/** A limit's name says what it bounds and for whom, but not its value, so that two values of one limit meet. */
export function addLimits(
  operation: string,
  limits: readonly Condition[],
  scope: Scope,
  span: Span,
  draft: Draft,
): void {
  for (const limit of limits) {
    const forWhat = [
      scope.role && `For${scope.role}`,
      scope.case && `When${pascalName(scope.case.split(' ').slice(0, 6).join(' '))}`,
    ].join('')
    const name = `${operation.replace('.', '')}${SIDES[limit.operator] ?? ''}${pascalName(limit.attribute)}${forWhat}`
    const confined = {
      ...(scope.role && { allow: [{ role: scope.role }] }),
      ...(scope.case && { description: `Case: ${scope.case}` }),
    }
    putRule(name, { operation, ...confined, conditions: [dnaCondition(limit)] }, span, draft)
  }
}

/** The Rule that a step cites for its "if". Returns its name. */
export function addCase(operation: string, when: Condition, span: Span, draft: Draft): string {
  const words = [
    when.attribute,
    { eq: '', neq: 'not' }[when.operator as string] ?? when.operator,
    typeof when.value === 'number' ? '' : when.value,
  ]
  const name = `${operation.replace('.', '')}If${pascalName(words.join(' '))}${typeof when.value === 'number' ? String(when.value).replace(/\W/g, 'p') : ''}`
  putRule(name, { operation, conditions: [dnaCondition(when)] }, span, draft)
  return name
}
