import { OTHERWISE } from '../../src/claims/flowchart.ts'
import type { Warning } from '../../src/document/document.ts'
import type { Passage, Span } from '../../src/document/passage.ts'
import type { ActionFinding, Extraction, ProcedureFinding, Step } from '../../src/extract/findings.ts'
import { MINOR_WORDS } from '../../src/extract/words/function-words.ts'
import { type GroundedJump, jumpOf } from './jumps.ts'
import { type Located, Locator, wordsIn } from './locate.ts'
import type { Plan } from './plan.ts'
import { actionOf, fieldOf, guardOf, involvementOf, limitOf, linkOf, termOf } from './read-findings.ts'
import type { Reply, SaidCondition } from './reply.ts'
import { excerptOf, type TextUnit } from './sections.ts'
import { assertSupported, Support, Unsupported, type Vocabularies } from './support.ts'
import { Vocabulary } from './vocabulary.ts'

/** Keeps the findings of a reply that its section's text supports, with the document's own words for quotes. */
export class Grounding {
  readonly #warnings: Warning[] = []
  readonly #locator: Locator
  readonly #known: Vocabularies
  readonly #first: TextUnit | undefined
  readonly #passageAt: (span: Span) => Passage

  constructor(units: readonly TextUnit[], { terms, participants }: Plan, passageAt: (span: Span) => Passage) {
    const shown = [...(units[0]?.leadIns ?? []), ...units]
    this.#locator = new Locator(shown)
    this.#known = {
      section: new Vocabulary(Object.values(excerptOf(shown, terms)).flat().join(' ')),
      participants: new Vocabulary([participants.audience, ...participants.actors].join(' ')),
    }
    this.#first = units[0]
    this.#passageAt = passageAt
  }

  #warn(message: string, quote: string, span = this.#first?.span): void {
    const { line, page } = span ? this.#passageAt(span).location : {}
    this.#warnings.push({ message: `${message}: “${quote.slice(0, 160)}”`, line, page })
  }

  #checked<Said extends { quote: string }, R>(
    said: Said,
    read: (said: Said, support: Support, span: Span) => R,
  ): R | undefined {
    const located: Located | undefined = this.#locator.find(said.quote)
    try {
      assertSupported(located, 'its quote')
      const support = new Support(located, this.#known)
      const result = read(said, support, located.span)
      const parts = support.leftOut.join(' or ').slice(0, 120)
      if (parts)
        this.#warn(
          `does not support ${parts} in a finding of the model's, which was kept without it`,
          said.quote,
          located.span,
        )
      return result
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error
      const part = error.message.slice(0, 120)
      this.#warn(`does not support ${part} in a finding of the model's, which was dropped`, said.quote, located?.span)
      return undefined
    }
  }

  /** A condition that the passage does not support gives way to the passage's own words. */
  #conditional(
    action: ActionFinding,
    quote: string,
    said: SaidCondition | null,
    isOtherwise: boolean,
  ): Omit<Step, 'after'> {
    const read = (_: unknown, support: Support): Omit<Step, 'after'> => {
      const isConditional = said !== null && !support.isConceded(said.value)
      const own = guardOf(action, support, { isConditional })
      const guard = own ?? (isOtherwise && support.cue(/\b(?:otherwise|else|if not)\b/i) ? OTHERWISE : undefined)
      if (!isConditional) return { action, guard }
      const when = support.optional(said, (condition) => support.condition(condition))
      return when
        ? { action, guard, when }
        : { action: { ...action, circumstance: action.circumstance ?? support.conditions() }, guard }
    }
    return this.#checked({ quote }, read) ?? { action }
  }

  /** A step whose action was dropped passes on what it waited for. */
  #procedure(
    { name, steps: said }: Reply['procedures'][number],
    reply: Reply,
    actions: readonly (ActionFinding | undefined)[],
  ): ProcedureFinding[] {
    const steps: (Step & { instead: number | null })[] = []
    const places = new Map<number, number[]>()
    const isOtherwise = (index: number): boolean => said.some(({ otherwise }) => otherwise === index)
    for (const { action: index, after: awaited, when, otherwise } of said) {
      const [action, { quote = '' } = {}] = [actions[index], reply.actions[index]]
      const after = [...new Set(awaited.flatMap((earlier) => places.get(earlier) ?? []))]
      const isStep = action !== undefined && action.modality !== 'must-not'
      const step = isStep && {
        ...this.#conditional(action, quote, when, isOtherwise(index)),
        after,
        instead: otherwise,
      }
      places.set(index, step ? [steps.push(step) - 1] : after)
    }
    const [first] = steps
    if (!first) return []
    const isNamed = wordsIn(name).some(
      (word) => this.#known.section.has(word) && !MINOR_WORDS.has(word) && !/^(?:process|procedure|steps?)$/.test(word),
    )
    const resolved = steps.map(({ instead, ...step }) => ({
      ...step,
      otherwise: instead !== null && actions[instead] ? places.get(instead)?.[0] : undefined,
    }))
    return [{ kind: 'procedure', name: isNamed ? name : '', steps: resolved, span: first.action.span }]
  }

  of(reply: Reply): Required<Extraction> & { jumps: GroundedJump[] } {
    const actions = reply.actions.map((said) => this.#checked(said, actionOf))
    const findings = [
      ...reply.terms.flatMap((said) => this.#checked(said, termOf)),
      ...reply.fields.map((said) => this.#checked(said, fieldOf)),
      ...reply.links.map((said) => this.#checked(said, linkOf)),
      ...actions,
      ...reply.involvements.map((said) => this.#checked(said, involvementOf)),
      ...reply.limits.map((said) => this.#checked(said, limitOf)),
      ...reply.procedures.flatMap((procedure) => this.#procedure(procedure, reply, actions)),
    ]
    const jumps = reply.jumps.flatMap((said) => this.#checked(said, jumpOf) ?? [])
    return { findings: findings.filter((finding) => finding !== undefined), jumps, warnings: this.#warnings }
  }
}
