// Tests as a tree, and as Vitest's text.

import { oneLine } from '../syntax/one-line.ts'
import { indented, literal } from '../syntax/typescript-text.ts'
import type { CitedRule, UnenforcedRule } from '../view/cited-rule.ts'
import type { Commentary } from '../view/commentary.ts'

/** Without statements it is yet to do, and its name says why. */
export interface Case {
  readonly name: string
  readonly statements?: readonly string[]
  /** The rule that it is named for. */
  readonly rule?: CitedRule
}

export interface Group {
  readonly name: string
  readonly members: readonly (Case | Group)[]
  readonly rule?: CitedRule
}

const MAX_WORDS_LENGTH = 300

export const FORBIDDEN = 'another rule refuses that'
export const HIDDEN = 'another rule refuses that too'
export const NO_RECORD = 'no record can be created to try it on'

export const todo = (name: string, reason: string): Case => ({ name: `${name} (not tested: ${reason})` })

/** A case, if it could be planned. */
export const planned = (name: string, statements: readonly string[] | undefined, reason: string): Case =>
  statements ? { name, statements } : todo(name, reason)

/** A rule with its first passage, or with who decided it. */
export function ruleName({ words, evidence, decided = [] }: CitedRule, commentary: Commentary): string {
  const [passage] = evidence
  // A rule that the model does not hold has only the words of its passage.
  if (passage && oneLine(words) === oneLine(passage.quote)) return commentary.citation(passage)
  return [oneLine(words, MAX_WORDS_LENGTH), commentary.citations(evidence, 1)[0] ?? decided[0]]
    .filter(Boolean)
    .join(' | ')
}

export const ruleGroup = (rule: CitedRule, commentary: Commentary, members: readonly Case[]): Group => ({
  name: ruleName(rule, commentary),
  members,
  rule,
})

export const unenforcedCase = (rule: UnenforcedRule, commentary: Commentary): Case => ({
  ...todo(ruleName(rule, commentary), rule.reason),
  rule,
})

export const rulesIn = (member: Case | Group): CitedRule[] => [
  ...(member.rule ? [member.rule] : []),
  ...('members' in member ? member.members.flatMap(rulesIn) : []),
]

/** Empty for a group without cases, which Vitest would fail. */
export function suiteText(member: Case | Group): string {
  const name = literal(oneLine(member.name))
  if ('members' in member) {
    const texts = member.members.map(suiteText).filter(Boolean)
    const gap = member.members.some((one) => 'members' in one) ? '\n\n' : '\n'
    return texts.length > 0 ? `describe(${name}, () => {\n${indented(texts.join(gap))}\n})` : ''
  }
  return member.statements
    ? `it(${name}, async () => {\n${indented(member.statements.join('\n'))}\n})`
    : `it.todo(${name})`
}
