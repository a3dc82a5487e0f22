import type { CitedRule, UnenforcedRule } from '../../src/generate/view/cited-rule.ts'
import { type Commentary, fewOf } from '../../src/generate/view/commentary.ts'
import type { Evidence } from '../../src/reconcile/model/model.ts'
import type { Problem, ShownPassage, ShownRule } from './shapes.ts'

const TITLES = {
  403: 'Not allowed',
  404: 'Not found',
  405: 'No such route',
  409: 'Refused',
  413: 'Too large',
  422: 'Does not fit',
} as const

export type BrokenRule = CitedRule & { readonly field?: string }

/** For what the prototype itself needs, which no passage says. */
export const ownRule = (words: string, field?: string): BrokenRule => ({ words, evidence: [], field })

export class CallRefused extends Error {
  readonly status: keyof typeof TITLES
  readonly rules: readonly BrokenRule[]

  constructor(status: keyof typeof TITLES, ...rules: readonly BrokenRule[]) {
    super(rules.map(({ words }) => words).join('. '))
    this.status = status
    this.rules = rules
  }
}

export function refuseAny(status: keyof typeof TITLES, rules: readonly BrokenRule[]): void {
  if (rules.length > 0) throw new CallRefused(status, ...rules)
}

export const shownPassages = (evidence: readonly Evidence[] | undefined, commentary: Commentary): ShownPassage[] =>
  fewOf(evidence ?? []).map((one) => ({ place: commentary.place(one), quote: one.quote }))

export function shownRule(rule: CitedRule & Partial<UnenforcedRule>, commentary: Commentary): ShownRule {
  const { words, evidence, decided = [], disputes = [], reason } = rule
  return { words, passages: shownPassages(evidence, commentary), decided, disputes, reason }
}

export function problemOf({ status, rules }: CallRefused, commentary: Commentary): Problem {
  const violations = rules.map((rule) => ({ field: rule.field, ...shownRule(rule, commentary) }))
  const lines = violations.map(({ words, passages, decided }) =>
    [`${words}.`, ...passages.map(({ place, quote }) => `“${quote}” (${place})`), ...decided].join(' '),
  )
  return { status, title: TITLES[status], detail: lines.join('\n'), violations }
}
