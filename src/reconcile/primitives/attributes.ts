// One attribute: its type, whether it is required, and its closed list of values.

import { groupBy } from '../../base/lists.ts'
import { BOUND_ANNOTATIONS } from '../../claims/limits.ts'
import type { Subject } from '../../claims/subject.ts'
import { amend } from '../conflicts/amend.ts'
import { type Assertion, against, assertionOf, type Topic } from '../conflicts/dispute.ts'
import { Judge } from '../conflicts/judge.ts'
import { EXACT_TYPE, REQUIRED, TYPE, VALUES } from '../conflicts/topics.ts'
import { BOUND, type Bound, boundKey } from '../inputs/dispute-inputs.ts'
import { ATTRIBUTE, type PrimitiveClaim, pathIn } from '../inputs/primitive-inputs.ts'
import { type RejectedBy, Rejections } from '../inputs/rejections.ts'
import { EXAMPLE_VALUES } from '../model/example-values.ts'
import { subjectOf } from '../model/wording.ts'
import { stage, type UnitContext } from '../units/unit.ts'
import { Draft } from './draft.ts'
import { type FieldValue, fieldValuesOf, preferred, settleFields } from './fields.ts'
import { applySettings, SHAPES } from './settings.ts'

class AttributeClaims {
  readonly #path: string
  readonly #draft: Draft
  readonly #judge: Judge
  readonly #fields: ReadonlyMap<string, FieldValue[]>

  constructor(path: string, draft: Draft, judge: Judge) {
    this.#path = path
    this.#draft = draft
    this.#judge = judge
    this.#fields = fieldValuesOf(draft).get(path) ?? new Map()
  }

  all<V>(field: string): FieldValue<V>[] {
    return (this.#fields.get(field) ?? []) as FieldValue<V>[]
  }

  #stated<V>(field: string): FieldValue<V>[] {
    return this.all<V>(field).filter(({ isGuess }) => !isGuess)
  }

  #settle<V>(
    topic: Topic<V>,
    assertions: readonly Assertion<V>[],
    question: string,
    kind: 'scalar' | 'contradiction' = 'scalar',
  ): V | undefined {
    const path = `${this.#path}.${topic.name}`
    const point = { subject: this.#draft.subjectAt(this.#path), topic: topic.name }
    return this.#judge.settle({
      ...{ kind, path, owner: this.#draft.path, name: path, point, topic, assertions, question },
      onChosen: (decided) => this.#draft.credit(decided, this.#path),
    })
  }

  /** A list of values, or a reference, says more than "text" or "number" does and contradicts neither. */
  settleType(): string {
    const stated = this.#stated<string>('type')
    const isExact = stated.every(({ fragment }) => fragment.origin === 'dna')
    const isWords = this.all<string[]>('values').some(({ value }) => value.some((one) => Number.isNaN(Number(one))))
    const clashes = stated.some(({ value }) => value.startsWith('date') || (value === 'number' && isWords))
    const plain = stated.filter(({ value }) => isExact || (value !== 'reference' && (value !== 'enum' || clashes)))
    const [question, topic] = [`the type of ${subjectOf(this.#path)}`, isExact ? EXACT_TYPE : TYPE]
    const held = this.#settle(topic, plain, question)
    const finer = ['enum', 'reference'].find((one) => stated.some(({ value }) => value === one))
    const type =
      held ?? finer ?? preferred(stated.length > 0 ? stated : this.all<string>('type'), this.#judge.context) ?? 'string'
    this.#draft.hold(this.#path, 'type', type)
    // The lengths and ranges of a type that lost would only be the same disagreement over again.
    const lost = held ? against(held, plain, topic).map(({ value }) => value) : []
    this.#draft.dropAnnotations(({ value }) => SHAPES.includes(value.name) && lost.includes(value.type ?? ''))
    if (!held && type === 'number') this.#settlePrecision(question)
    return type
  }

  #settlePrecision(question: string): void {
    const assertions = this.#draft.annotations.flatMap((input) =>
      input.value.precision ? assertionOf(input, input.value.precision) : [],
    )
    const held = this.#settle(EXACT_TYPE, assertions, question, 'contradiction')
    if (held) this.#draft.dropAnnotations(({ value }) => (value.precision ?? held) !== held)
  }

  settleRequired(): void {
    const stated = this.#stated<boolean>('required')
    const question = `whether ${subjectOf(this.#path)} is required`
    if (stated[0]) this.#draft.hold(this.#path, 'required', this.#settle(REQUIRED, stated, question) ?? stated[0].value)
  }

  settleValues(type: string): void {
    const stated = this.#stated<readonly string[]>('values').filter(({ value }) => value.length > 0)
    const question = `the values of ${subjectOf(this.#path)}`
    if (type !== 'enum' && this.all('type').some(({ value }) => value === 'enum'))
      this.#draft.hold(this.#path, 'values', undefined)
    else if (type === 'enum' && stated[0])
      this.#draft.hold(this.#path, 'values', this.#settle(VALUES, stated, question, 'contradiction') ?? stated[0].value)
  }

  /** The claims behind a list of values that no document states and no reviewer has set. None for any other. */
  examples(): FieldValue[] {
    const all = this.all<readonly string[]>('values').filter(({ value }) => value.length > 0)
    const isSet = this.#draft.amendments.some(({ setting }) => setting?.field === 'values')
    return isSet || all.some(({ isGuess }) => !isGuess) ? [] : all
  }
}

function fileBounds(path: string, draft: Draft, context: UnitContext): void {
  for (const { value: annotation, key, id, rank } of draft.annotations) {
    const { owner, member, name, value, unit, scope } = annotation
    const side = BOUND_ANNOTATIONS.get(name)
    if (!side || typeof value !== 'number') continue
    const { noun, attribute } = draft.subjectAt(path)
    const limit = { ...(unit && { unit }), ...side, value }
    const subject = { kind: 'attribute', noun, attribute } as const
    const bound: Bound = {
      limit,
      subject,
      words: subjectOf(path),
      scope,
      owner,
      member,
      annotation: name,
      source: { key, id, rank },
    }
    context.emit(BOUND, boundKey(bound), bound)
  }
}

function citeExamples(
  path: string,
  draft: Draft,
  value: unknown,
  claims: readonly FieldValue[],
  context: UnitContext,
): void {
  const claim = {
    kind: 'annotation',
    owner: draft.path,
    member: path.slice(draft.path.length),
    name: EXAMPLE_VALUES,
    value,
  } as const
  amend(context, draft.path, {
    added: [{ claim, keys: [...new Set(claims.flatMap(({ quotes }) => quotes[0]?.keys.slice(0, 1) ?? []))] }],
  })
}

/** Hands a settled part of a noun on to the noun's unit. */
export function passOn(draft: Draft, primitive: Record<string, unknown>, context: UnitContext): void {
  const [
    {
      value: { owner, member },
      rank,
    },
  ] = draft.fragments as [Draft['fragments'][number]]
  const origin = draft.fragments.map(({ value }) => value.origin).find(Boolean)
  const annotations = draft.annotations.map(({ key, value: { kind, name, value } }) => ({
    claim: { kind, owner, member, name, value },
    key,
  }))
  const fragment: PrimitiveClaim = { kind: 'fragment', owner, member, primitive, origin }
  amend(context, owner, { rank, added: [{ claim: fragment }, ...annotations] })
}

/** A reference goes with the noun that it leads to. One that only a sentence's link implies goes with that Relationship too. */
function causeOf(claims: AttributeClaims, { noun, attribute }: Subject, rejections: Rejections): RejectedBy {
  const isOnlyLink = claims
    .all('type')
    .every(({ value, isGuess, fragment }) => value === 'reference' && isGuess && !fragment.origin)
  const resource = claims.all<string>('resource')[0]?.value
  return rejections.noun(resource) ?? (isOnlyLink ? rejections.at(`relationships.${noun}.${attribute}`) : undefined)
}

export const settleAttribute = stage(ATTRIBUTE, (inputs, context) => {
  const [rejections, judge] = [new Rejections(context), new Judge(context)]
  for (const [path, own] of groupBy(inputs, ({ value }) => pathIn(value))) {
    for (const draft of Draft.allOf(own)) {
      applySettings(draft)
      const claims = new AttributeClaims(path, draft, judge)
      const isOrphan = rejections.noun(draft.place.key)
      const cause = isOrphan ? undefined : causeOf(claims, draft.subjectAt(path), rejections)
      if (
        rejections.removes(path, cause, () => ({ point: { subject: draft.subjectAt(path) }, keys: [path] })) ||
        isOrphan
      )
        continue
      const type = claims.settleType()
      claims.settleRequired()
      claims.settleValues(type)
      settleFields(draft, judge)
      const {
        name,
        attributes: [attribute],
      } = draft.merged<{ name: string; attributes: { values?: string[] }[] }>()
      const examples = type === 'enum' ? claims.examples() : []
      if (examples.length > 0) citeExamples(path, draft, attribute?.values, examples, context)
      passOn(
        draft,
        { name, attributes: [{ ...attribute, type, ...(type === 'enum' && { values: attribute?.values ?? [] }) }] },
        context,
      )
      fileBounds(path, draft, context)
    }
  }
})
