import { canonicalJson } from '../../base/json.ts'
import type { Rule } from '../../dna/types.ts'
import { Judge } from '../conflicts/judge.ts'
import { REMOVED } from '../inputs/decision-inputs.ts'
import { RULE } from '../inputs/primitive-inputs.ts'
import { Rejections } from '../inputs/rejections.ts'
import { allowKey, conditionKey } from '../project/paths.ts'
import { stage } from '../units/unit.ts'
import { Draft } from './draft.ts'
import { settleFields } from './fields.ts'
import { isRemoved, pruneAnnotations, publish } from './publish.ts'
import { applySettings } from './settings.ts'

/** The Rule without the roles and conditions that lost. Their passages no longer stand behind it. */
function amended(rule: Rule, draft: Draft, rejections: Rejections): Rule {
  const { amendments, path } = draft
  const barred = amendments.flatMap((amendment) => amendment.barred ?? [])
  const lost = amendments.flatMap((amendment) => amendment.conditions ?? [])
  const held = amendments.flatMap(({ condition }) => condition ?? [])
  const allow = (rule.allow ?? []).filter(({ role = '' }) => !barred.includes(role) && !rejections.noun(role))
  const conditions = (rule.conditions ?? []).filter((condition) => !lost.includes(canonicalJson(condition)))
  draft.dropAnnotations(({ value }) => /^(?:exclusive|proviso)$/.test(value.name) && barred.includes(value.role ?? ''))
  const keys = [
    ...(rule.type === 'access' ? allow.map(({ role }) => allowKey(path, role)) : []),
    ...conditions.map((condition) => conditionKey(path, condition)),
    ...held.flatMap((condition) => condition.keys),
  ]
  const allowed = amendments.flatMap((amendment) => amendment.allowed ?? []).map((role) => ({ role }))
  // A Rule that holds only what a reviewer entered cites no passage.
  if (held.length > 0 || (barred.length + lost.length > 0 && keys.length + allowed.length > 0))
    draft.cites.set(path, [...new Set(keys)])
  return {
    ...rule,
    ...(rule.allow && { allow: [...allow, ...allowed] }),
    ...(rule.conditions && { conditions: [...conditions, ...held.map(({ value }) => value)] }),
  }
}

export const settleRule = stage(RULE, (inputs, context) => {
  const [rejections, judge] = [new Rejections(context), new Judge(context)]
  for (const draft of Draft.allOf(inputs)) {
    const roles = draft.fragments
      .flatMap(({ value }) => (value.primitive as unknown as Rule).allow ?? [])
      .map(({ role }) => role)
    const cause = rejections.rule(draft.path, draft.first.operation as string, roles)
    if (isRemoved(draft, rejections, cause)) {
      context.emit(REMOVED, draft.path, cause as string)
      continue
    }
    applySettings(draft)
    pruneAnnotations(draft, rejections)
    settleFields(draft, judge)
    const rule = amended(draft.merged<Rule>(), draft, rejections)
    const isEmptied = rule.allow?.length === 0 && roles.length > 0
    if (isEmptied) delete rule.allow
    if (!isEmptied || rule.conditions || rule.name) publish(draft, judge, { ...rule })
  }
})
