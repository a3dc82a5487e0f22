// One function for each kind of item in a reply. Each throws `Unsupported` if the item as a whole cannot stand.
import type { Span } from '../../src/document/passage.ts'
import type { ActionFinding, Condition, Finding, Predicate } from '../../src/extract/findings.ts'
import { openingCondition } from '../../src/extract/rules/work/jumps.ts'
import { JUMP_VERBS } from '../../src/extract/words/flow.ts'
import type { Reply, SaidAction } from './reply.ts'
import { assertSupported, type Support } from './support.ts'
import { INVOLVEMENT_CUES } from './words.ts'

const predicateOf = ({ verb, object }: Predicate, support: Support): Predicate => ({
  verb: support.verb(verb),
  object: support.name(object),
})

export function termOf(said: Reply['terms'][number], support: Support, span: Span): Finding[] {
  const { kind, description, alias, parent } = said
  const name = support.name(said.name)
  const findings: (Finding | undefined)[] = [
    kind === 'thing' ? undefined : { kind: 'actor', name, system: kind === 'system' || undefined, span },
    { kind: 'term', name, description: support.optional(description, (words) => support.words(words)), span },
    support.optional(alias, (short): Finding => ({ kind: 'alias', name, alias: support.literal(short), span })),
    support.optional(parent, (over): Finding => ({ kind: 'kind-of', name, parent: support.words(over), span })),
  ]
  return findings.filter((finding) => finding !== undefined)
}

/** A ban grants nothing, not even up to its limit. What the passage only permits is no duty. */
function modalityOf(said: SaidAction, support: Support): Pick<ActionFinding, 'modality' | 'exclusive'> {
  const force = support.forceOf(said)
  if (said.modality === 'must-not') {
    assertSupported(force.isBanned, 'a ban')
    return { modality: 'must-not', exclusive: false }
  }
  if (said.exclusive && !force.isExclusive) support.leftOut.push('"only"')
  const exclusive = said.exclusive && force.isExclusive
  assertSupported(!force.isDenied, `"${said.verb}" without its negation`)
  assertSupported(said.modality !== 'may' || force.isPermitted || support.bounds(), 'a permission')
  return { modality: force.isOptional ? 'may' : said.modality, exclusive }
}

/** A limit that misstates the passage's own takes the action with it, which would otherwise hold for any amount. */
function limitsOf({ limits }: SaidAction, support: Support): Condition[] {
  return limits
    .filter(({ value }) => !support.isConceded(value))
    .flatMap((limit) =>
      support.cue(/\d/) || support.bounds()
        ? support.condition(limit)
        : (support.optional(limit, (own) => support.condition(own)) ?? []),
    )
}

export function actionOf(said: SaidAction, support: Support, span: Span): ActionFinding {
  assertSupported(
    !(JUMP_VERBS.has(said.verb.split(' ')[0] ?? '') && /^(?:next )?step\b/i.test(said.object)),
    'a jump as work',
  )
  const predicate = { verb: support.verb(said.verb, said.object), object: support.name(said.object) }
  const { modality, exclusive } = modalityOf(said, support)
  const limits = limitsOf(said, support)
  // Work may go without its actor, but a right or a ban would then be everyone's.
  const actor =
    modality === 'does' && !exclusive
      ? support.optional(said.actor, (name) => support.performer(name, said.verb))
      : said.actor
        ? support.performer(said.actor, said.verb)
        : undefined
  const isTriggered = said.trigger !== null && !support.isConceded(said.trigger.verb)
  const trigger = support.optional(isTriggered ? said.trigger : null, (event) => predicateOf(event, support))
  const isBan = modality === 'must-not'
  // What confines the action and has no other place stays in the passage's words.
  const unplaced =
    isBan || (!trigger && (isTriggered || (modality === 'may' && limits.length === 0)))
      ? support.conditions()
      : undefined
  const precedes = said.precedes.flatMap((later) => support.optional(later, (own) => predicateOf(own, support)) ?? [])
  return {
    kind: 'action',
    ...predicate,
    actor,
    modality,
    exclusive,
    ...(said.oneOf && support.cue(/\bor\b/i) && { oneOf: true }),
    recipients: said.recipients.flatMap((name) => support.optional(name, (own) => support.actor(own)) ?? []),
    deadline: support.optional(said.deadline, (deadline) => support.deadline(deadline)),
    frequency: support.optional(said.every, (every) => support.frequency(every)),
    limits: limits.length > 0 ? limits : undefined,
    circumstance:
      support.listedConditions() ??
      support.circumstance(said.case) ??
      unplaced ??
      (isBan && limits.length > 0 ? support.bounds() : undefined),
    trigger,
    precedes: precedes.length > 0 ? precedes : undefined,
    status: support.optional(said.status, (status) => support.literal(status)),
    span,
  }
}

/** The case in which a step is done: "If it is torn" for the first half of "If it is torn, return it; otherwise file it". */
export function guardOf(
  { verb, circumstance }: ActionFinding,
  support: Support,
  { isConditional }: { isConditional: boolean },
): string | undefined {
  const part = support.partWith(verb)
  const trailing = openingCondition(circumstance ?? (isConditional ? support.conditions() : '') ?? '')
  const words =
    openingCondition(part) ?? (trailing && part.toLowerCase().includes(trailing.toLowerCase()) ? trailing : undefined)
  return words && words.charAt(0).toUpperCase() + words.slice(1)
}

export function involvementOf(said: Reply['involvements'][number], support: Support, span: Span): Finding {
  const { how, actor, verb, object } = said
  const cue = support.cue(INVOLVEMENT_CUES[how])
  assertSupported(cue && !support.forceOf({ verb: cue }).isDenied, `"${how}"`)
  return { kind: 'involvement', actor: support.actor(actor), how, ...predicateOf({ verb, object }, support), span }
}

export function fieldOf(said: Reply['fields'][number], support: Support, span: Span): Finding {
  // A list of values is whole or not at all.
  const values = support.optional(said.values.length > 0 ? said.values : null, (all) =>
    all.map((value) => support.literal(value)),
  )
  const [minLength, maxLength, min, max] = [said.minLength, said.maxLength, said.min, said.max].map((value) =>
    support.optional(value, (number) => support.number(number)),
  )
  const [pattern, unit, statedType, requiredWhen] = [said.pattern, said.unit, said.statedType, said.requiredWhen].map(
    (value) => support.optional(value, (words) => support.literal(words)),
  )
  const resource = support.optional(said.resource, (name) => support.words(name))
  const type = said.type === 'enum' ? undefined : (said.type ?? undefined)
  return {
    kind: 'field',
    owner: support.name(said.owner),
    name: support.words(said.name),
    type: values ? 'enum' : type,
    ...(resource && { type: 'reference', resource }),
    ...(said.list && { list: true }),
    ...(requiredWhen && { requiredWhen }),
    required: support.optional(said.requiredWhen ? null : said.required, (required) => support.required(required)),
    description: support.optional(said.description, (words) => support.words(words)),
    values,
    minLength,
    maxLength,
    min,
    max,
    pattern,
    unit,
    statedType,
    span,
  }
}

export const linkOf = ({ from, to, many }: Reply['links'][number], support: Support, span: Span): Finding => ({
  kind: 'link',
  from: support.name(from),
  to: support.words(to),
  many,
  span,
})

export const limitOf = (said: Reply['limits'][number], support: Support, span: Span): Finding => ({
  kind: 'limit',
  owner: support.name(said.owner),
  condition: support.condition(said),
  circumstance: support.circumstance(said.case),
  span,
})
