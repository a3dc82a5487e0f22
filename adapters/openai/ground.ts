import type { Warning } from '../../src/document/document.ts'
import type { Passage, Span } from '../../src/document/passage.ts'
import type {
  ActionFinding,
  Extraction,
  Finding,
  Predicate,
  ProcedureFinding,
  Step,
} from '../../src/extract/findings.ts'
import { type Located, Locator } from './locate.ts'
import type { Excerpt } from './prompt.ts'
import type { Reply, SaidAction } from './reply.ts'
import type { TextUnit } from './sections.ts'
import { assertSupported, Support, Unsupported, vocabularyOf } from './support.ts'

const given = <T, R>(value: T | null, check: (value: T) => R): R | undefined =>
  value === null || value === '' ? undefined : check(value)

const circumstanceOf = (words: string | null, support: Support): string | undefined =>
  given(words, (own) => (support.isConceded(own) ? undefined : support.words(own)))

function termOf(
  { name: said, kind, description, alias, parent }: Reply['terms'][number],
  support: Support,
  span: Span,
): Finding[] {
  const name = support.name(said)
  const findings: (Finding | undefined)[] = [
    kind === 'thing' ? undefined : { kind: 'actor', name, system: kind === 'system' || undefined, span },
    { kind: 'term', name, description: given(description, (words) => support.words(words)), span },
    given(alias, (short): Finding => ({ kind: 'alias', name, alias: support.literal(short), span })),
    given(parent, (over): Finding => ({ kind: 'kind-of', name, parent: support.words(over), span })),
  ]
  return findings.filter((finding) => finding !== undefined)
}

function actionOf(said: SaidAction, support: Support, span: Span): ActionFinding {
  const { modality, exclusive } = said
  const predicate = ({ verb, object }: Predicate): Predicate => ({
    verb: support.words(verb),
    object: support.name(object),
  })
  const limits = said.limits.filter(({ value }) => !support.isConceded(value)).map((limit) => support.condition(limit))
  support.modality(said, limits)
  return {
    kind: 'action',
    ...predicate(said),
    actor: given(said.actor, (actor) => support.name(actor)),
    modality,
    exclusive,
    recipients: said.recipients.map((recipient) => support.name(recipient)),
    deadline: given(said.deadline, (deadline) => support.deadline(deadline)),
    frequency: given(said.every, (every) => support.frequency(every)),
    limits: limits.length > 0 ? limits : undefined,
    circumstance: circumstanceOf(said.case, support),
    trigger: given(said.trigger, (event) => (support.isConceded(event.verb) ? undefined : predicate(event))),
    precedes: given(said.precedes, (later) => [predicate(later)]),
    status: given(said.status, (status) => support.literal(status)),
    span,
  }
}

function fieldOf(said: Reply['fields'][number], support: Support, span: Span): Finding {
  const values = said.values.length > 0 ? said.values.map((value) => support.literal(value)) : undefined
  const [minLength, maxLength, min, max] = [said.minLength, said.maxLength, said.min, said.max].map((value) =>
    given(value, (number) => support.number(number)),
  )
  return {
    kind: 'field',
    owner: support.name(said.owner),
    name: support.words(said.name),
    type: values ? 'enum' : (said.type ?? undefined),
    required: given(said.required, (required) => support.required(required)),
    values,
    minLength,
    maxLength,
    min,
    max,
    pattern: given(said.pattern, (pattern) => support.literal(pattern)),
    unit: given(said.unit, (unit) => support.literal(unit)),
    span,
  }
}

/** Keeps the findings of a reply that its section's text supports, with the document's own words for quotes. */
export class Grounding {
  readonly #warnings: Warning[] = []
  readonly #locator: Locator
  readonly #vocabulary: Set<string>
  readonly #first: TextUnit | undefined
  readonly #passageAt: (span: Span) => Passage

  constructor(units: readonly TextUnit[], { headings, terms, text }: Excerpt, passageAt: (span: Span) => Passage) {
    this.#locator = new Locator(units)
    this.#vocabulary = vocabularyOf([...headings, ...terms, text].join(' '))
    this.#first = units[0]
    this.#passageAt = passageAt
  }

  #checked<Said extends { quote: string }, R>(
    said: Said,
    read: (said: Said, support: Support, span: Span) => R,
  ): R | undefined {
    const located: Located | undefined = this.#locator.find(said.quote)
    try {
      assertSupported(located, 'its quote')
      return read(said, new Support(located, this.#vocabulary), located.span)
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error
      const span = located?.span ?? this.#first?.span
      const { line, page } = span ? this.#passageAt(span).location : {}
      this.#warnings.push({
        message: `does not support ${error.message.slice(0, 120)} in a finding of the model's, which was dropped: “${said.quote.slice(0, 160)}”`,
        line,
        page,
      })
      return undefined
    }
  }

  /** A step whose action was dropped passes on what it waited for. */
  #procedure(
    { name, steps: said }: Reply['procedures'][number],
    reply: Reply,
    actions: readonly (ActionFinding | undefined)[],
  ): ProcedureFinding[] {
    const steps: (Step & { instead: number | null })[] = []
    const places = new Map<number, number[]>()
    for (const { action: index, after: awaited, when, otherwise } of said) {
      const [action, { quote = '' } = {}] = [actions[index], reply.actions[index]]
      const after = [...new Set(awaited.flatMap((earlier) => places.get(earlier) ?? []))]
      const isStep = action !== undefined && action.modality !== 'must-not'
      const condition =
        isStep && when
          ? this.#checked({ quote }, (_, support) =>
              support.isConceded(when.value) ? undefined : support.condition(when),
            )
          : undefined
      places.set(index, isStep ? [steps.push({ action, after, when: condition, instead: otherwise }) - 1] : after)
    }
    const [first] = steps
    if (!first) return []
    const isNamed = [...vocabularyOf(name)].some(
      (word) => this.#vocabulary.has(word) && !/^(?:the|of|process|procedure|steps?)$/.test(word),
    )
    const resolved = steps.map(({ instead, ...step }) => ({
      ...step,
      otherwise: instead !== null && actions[instead] ? places.get(instead)?.[0] : undefined,
    }))
    return [{ kind: 'procedure', name: isNamed ? name : '', steps: resolved, span: first.action.span }]
  }

  of(reply: Reply): Required<Extraction> {
    const actions = reply.actions.map((said) => this.#checked(said, actionOf))
    const findings = [
      ...reply.terms.flatMap((said) => this.#checked(said, termOf)),
      ...reply.fields.map((said) => this.#checked(said, fieldOf)),
      ...reply.links.map((link) =>
        this.#checked(
          link,
          ({ from, to, many }, support, span): Finding => ({
            kind: 'link',
            from: support.name(from),
            to: support.words(to),
            many,
            span,
          }),
        ),
      ),
      ...actions,
      ...reply.limits.map((limit) =>
        this.#checked(
          limit,
          (said, support, span): Finding => ({
            kind: 'limit',
            owner: support.name(said.owner),
            condition: support.condition(said),
            circumstance: circumstanceOf(said.case, support),
            span,
          }),
        ),
      ),
      ...reply.procedures.flatMap((procedure) => this.#procedure(procedure, reply, actions)),
    ]
    return { findings: findings.filter((finding) => finding !== undefined), warnings: this.#warnings }
  }
}
