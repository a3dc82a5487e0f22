import { groupBy } from '../../../base/lists.ts'
import type { Condition, Step } from '../../findings.ts'
import { REFUSING_VERBS } from '../../words/verbs.ts'
import type { ParsedSentence } from '../parsed-sentences.ts'
import type { ActionGroup } from './actions.ts'
import { caseOf } from './conditions.ts'
import { inOrderOfTime } from './ordering.ts'

/** How a sentence stands to the one before it. */
type Transition = 'next' | 'case' | 'otherwise' | 'meanwhile'

function transitionOf({ tokens, text }: ParsedSentence, when: Condition | undefined): Transition {
  const opening = tokens.slice(0, 3).map(({ word }) => word)
  if (opening.includes('meanwhile') || opening.includes('meantime')) return 'meanwhile'
  if (
    opening.some((word) => /^(?:otherwise|else|alternatively)$/.test(word)) ||
    /^(?:if not\b|in the (?:latter|other) case)/i.test(text)
  )
    return 'otherwise'
  return when || /^(?:however, )?in (?:the former )?case\b/i.test(text) ? 'case' : 'next'
}

/** Builds the order of a procedure's steps, sentence by sentence. */
export class StepGraph {
  readonly steps: { -readonly [Field in keyof Step]: Step[Field] }[] = []
  /** The steps that whatever comes next waits for. */
  #ends: number[] = []
  /** What the last sentence waited for, and the ends of its finished alternatives. */
  #fork: number[] = []
  #others: number[] = []
  #lastTransition: Transition = 'next'
  #lastCase: number | undefined

  get ends(): number[] {
    return [...this.#others, ...this.#ends]
  }

  /** Whatever is added next waits for just these. */
  resumeFrom(ends: readonly number[]): void {
    this.#ends = [...ends]
    this.#others = []
    this.#lastTransition = 'next'
  }

  add(groups: readonly ActionGroup[]): void {
    for (const [sentence, own] of groupBy(groups, (group) => group.sentence)) {
      const fresh = inOrderOfTime(own).filter((group) => group.clause.role === 'main' || !this.#has(group))
      if (fresh.length > 0) this.#addSentence(sentence, fresh)
    }
  }

  /** "After the form is signed, ..." only points back at a step. */
  #has({ actions: [action] }: ActionGroup): boolean {
    return this.steps
      .slice(-50)
      .some((step) => step.action.verb === action?.verb && step.action.object === action.object)
  }

  #addSentence(sentence: ParsedSentence, groups: readonly ActionGroup[]): void {
    const when = caseOf(sentence)
    const transition = transitionOf(sentence, when)
    const isBranch =
      this.steps.length > 0 &&
      (transition === 'meanwhile' ||
        transition === 'otherwise' ||
        (transition === 'case' && this.#lastTransition === 'case'))
    if (isBranch) [this.#others, this.#ends] = [this.ends, this.#fork]
    else {
      this.#fork = transition === 'next' ? this.#withoutRefusals(this.ends) : this.ends
      this.resumeFrom(this.#fork)
    }
    const first = this.steps.length
    this.#addGroups(groups)
    const guarded =
      this.steps[
        this.steps.findIndex(
          ({ action }, index) =>
            index >= first && groups.some((group) => group.clause.role === 'main' && group.actions.includes(action)),
        )
      ]
    const instead = this.steps[this.#lastCase ?? -1]
    if (isBranch && transition !== 'meanwhile' && instead && guarded) instead.otherwise = this.steps.indexOf(guarded)
    if (when && guarded) guarded.when = when
    this.#lastCase = when && guarded && this.steps.indexOf(guarded)
    this.#lastTransition = transition
  }

  /**
   * "approves or rejects" gives two parallel steps, and so does "while". A clause is one step, however many
   * performers and objects it has; the others keep their tasks.
   */
  #addGroups(groups: readonly ActionGroup[]): void {
    let before = this.#ends
    for (const [
      index,
      {
        clause,
        actions: [action],
        isShown,
      },
    ] of groups.entries()) {
      const isBeside =
        index > 0 &&
        (clause.conjunction === 'or' || clause.opener === 'while' || groups[index - 1]?.clause.opener === 'while')
      if (!isBeside) [before, this.#ends] = [this.#ends, []]
      if (action)
        this.#ends.push(
          this.steps.push({
            action: isShown ? { ...action, actor: undefined, modality: 'does' } : action,
            after: before,
          }) - 1,
        )
    }
  }

  /** Of several branches, one that ends in a refusal has no next step, unless what follows says in which case it applies. */
  #withoutRefusals(ends: readonly number[]): number[] {
    const open = ends.filter((index) => !REFUSING_VERBS.has(this.steps[index]?.action.verb ?? ''))
    return open.length > 0 ? open : [...ends]
  }
}
