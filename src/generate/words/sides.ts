import { canonicalJson, isObject } from '../../base/json.ts'
import { groupBy } from '../../base/lists.ts'
import { type Conflict, type Evidence, VERSIONS } from '../../reconcile/model/model.ts'
import { requirementIdIn } from '../../reconcile/model/requirements.ts'
import { counted, listed } from '../../reconcile/model/wording.ts'
import { reasonWords } from './describe.ts'

export interface Side {
  /** Where its first passage stands in the conflict's `values`, counting from 1. */
  readonly number: number
  readonly value: unknown
  readonly words: string
  readonly evidence: readonly Evidence[]
  readonly recommended: boolean
  /** Whether the model holds this value against the others. */
  readonly held: boolean
}

/** A conflict's passages, by the value that they give. */
export function sidesOf({ values, recommendation, held }: Conflict): Side[] {
  const groups = groupBy(values.entries(), ([, { value }]) => canonicalJson(value))
  return Array.from(groups, ([key, own]) => ({
    number: (own[0]?.[0] ?? 0) + 1,
    value: own[0]?.[1].value,
    words: own[0]?.[1].words ?? '',
    evidence: own.map(([, { source }]) => source),
    recommended: groups.size > 1 && key === canonicalJson(recommendation.value),
    held: held !== undefined && (key === canonicalJson(held.value) || own[0]?.[1].words === held.words),
  }))
}

const MAX_SIDES = 6

/** Few enough sides to read, with the held and the recommended among them, and how many others there are. */
export function leadingSides(conflict: Conflict): { sides: Side[]; others: number } {
  const all = sidesOf(conflict)
  const weightOf = ({ held, recommended, evidence }: Side): number =>
    held || recommended ? Number.MAX_VALUE : evidence.length
  const leaders = all.toSorted((a, b) => weightOf(b) - weightOf(a)).slice(0, MAX_SIDES)
  return { sides: leaders.sort((a, b) => a.number - b.number), others: all.length - leaders.length }
}

/** Such a conflict has no primitive behind it. All its sides stay in the register, and a decision overrules some. */
export const isBetweenRequirements = ({ path }: Pick<Conflict, 'path'>): boolean => requirementIdIn(path) !== undefined

function holdingWords({ held }: Side, conflict: Conflict): string | false {
  if (!isBetweenRequirements(conflict)) return held && 'in the model'
  return conflict.status === 'resolved' && conflict.held !== undefined && (held ? 'holds' : 'overruled')
}

/** "in the model; recommended: more documents say so", or nothing. */
export function standingWords(side: Side, conflict: Conflict): string {
  const { status, recommendation } = conflict
  const advice = side.recommended && status === 'open' && `recommended: ${reasonWords(recommendation.reason)}`
  return [holdingWords(side, conflict), advice].filter(Boolean).join('; ')
}

/** A value as it was understood. A list is counted, so that one item with commas in it cannot pass for several. */
export function readBack({ topic, held }: Conflict): string | undefined {
  if (topic !== 'values' || !Array.isArray(held?.value)) return held?.words
  const items = held.value.map((item) => `“${item}”`)
  return `${counted(items.length, 'value')}: ${listed(items, 'and')}`
}

/** Whether its sides are bounds in a Rule. If all stand, all must be met. */
export const isOnRuleBounds = ({ path, recommendation: { value } }: Conflict): boolean =>
  path.startsWith('rules.') && isObject(value) && /^[lg]te?$/.test(String(value.operator))

/** Who decided what, and why that no longer settles it if it does not. */
export function verdictWords(conflict: Conflict): string[] {
  const { decision, held, reopened } = conflict
  if (!decision) return []
  const { action, by, at, note } = decision
  const allStand = conflict.topic === VERSIONS ? 'ruled that they are different documents' : 'ruled that all stand'
  const verdict = {
    choose: `chose ${decision.words ?? held?.words}`,
    same: 'joined them',
    distinct: `${allStand}${isOnRuleBounds(conflict) ? ', so the strictest binds' : ''}`,
  }
  const meanwhile = held && !isBetweenRequirements(conflict) ? ` Meanwhile the model holds ${held.words}.` : ''
  return [
    `On ${at.slice(0, 10)}, ${by} ${verdict[action]}${note ? `: “${note}”` : '.'}`,
    ...(reopened ? [`Reopened: ${reopened}${meanwhile}`] : []),
  ]
}
