import { append, groupBy } from '../../../base/lists.ts'
import { type FlowExit, type OrderedStep, OTHERWISE } from '../../../claims/flowchart.ts'
import type { Step } from '../../findings.ts'
import { REFUSING_VERBS } from '../../words/verbs.ts'
import type { ParsedSentence } from '../parsed-sentences.ts'
import type { ActionGroup } from './actions.ts'
import { type Case, casesOf } from './conditions.ts'
import { jumpsIn } from './jumps.ts'
import { loopIn } from './loops.ts'
import { inOrderOfTime } from './ordering.ts'

/** How a sentence stands to the one before it. */
type Transition = 'next' | 'case' | 'otherwise' | 'meanwhile'

function transitionOf({ tokens }: ParsedSentence, own: Case | undefined, isFirst: boolean): Transition {
  const opening = isFirst ? tokens.slice(0, 3).map(({ word }) => word) : []
  if (opening.includes('meanwhile') || opening.includes('meantime')) return 'meanwhile'
  if (
    opening.includes('otherwise') ||
    own?.words === OTHERWISE ||
    /^(?:if not$|in the (?:latter|other) case)/i.test(own?.words ?? '')
  )
    return 'otherwise'
  return own ? 'case' : 'next'
}

const contentWords = (text: string): string[] => text.toLowerCase().match(/\b(?!case\b|unless\b)\p{L}{4,}/gu) ?? []
const sharesWords = (one: string, other: string): boolean =>
  contentWords(one).some((word) => contentWords(other).includes(word))

type OpenStep = { -readonly [Field in keyof Step]: Step[Field] }

/** Builds the order of a procedure's steps, sentence by sentence. */
export class StepGraph {
  readonly steps: OpenStep[] = []
  /** By index: the steps that are alternatives to one another, and the ways in which the process ends or loops after a step. */
  readonly #choices = new Set<number>()
  readonly #endings = new Map<number, FlowExit[]>()
  /** The steps that whatever comes next waits for. */
  #ends: number[] = []
  /** What the last sentence waited for, and the ends of its finished alternatives. */
  #fork: number[] = []
  #others: number[] = []
  #lastTransition: Transition = 'next'
  #lastCase: number | undefined
  #lastWords = ''
  #branches = 0

  get ends(): number[] {
    const open = [...this.#others, ...this.#ends]
    // What follows a branch that has ended follows the other branches, or else what came before them.
    return open.length > 0 || this.#lastTransition === 'next' ? open : this.#fork
  }

  /** Whatever is added next waits for just these. */
  resumeFrom(ends: readonly number[]): void {
    this.#ends = [...ends]
    this.#others = []
    this.#lastTransition = 'next'
  }

  /** `guard` is the case in which all of them are done. */
  add(groups: readonly ActionGroup[], guard?: string): void {
    const first = this.steps.length
    for (const [sentence, own] of groupBy(groups, (group) => group.sentence)) {
      const cases = casesOf(sentence)
      const fresh = inOrderOfTime(own).filter((group) => group.clause.role === 'main' || !this.#has(group))
      const parts = groupBy(fresh, ({ clause }) => cases.findLast(({ from }) => from <= clause.from))
      for (const [index, [one, part]] of [...parts].entries())
        this.#addCase(part, one, transitionOf(sentence, one, index === 0))
    }
    if (guard) for (const step of this.steps.slice(first)) step.guard ??= guard
  }

  /**
   * "If it is late, the process ends", or "starts again". `hasSteps` says whether the last steps were read from the same
   * sentence. Returns whether the sentence says either.
   */
  addJump(sentence: string, { hasSteps }: { hasSteps: boolean }): boolean {
    const [ending, loop] = [jumpsIn(sentence).find(({ target }) => target === 'end'), loopIn(sentence)]
    if (!ending && !loop) return false
    const label = loop ? loop.label : ending?.condition
    const isOnBranch = hasSteps && this.#lastTransition !== 'next'
    for (const index of this.#ends) {
      const to = loop ? (loop.to === 'start' ? 0 : index) : 'end'
      append(this.#endings, index, label && (loop ? !isOnBranch : !hasSteps) ? { to, kind: 'branch', label } : { to })
    }
    if (isOnBranch) this.#ends = []
    return true
  }

  /** The steps with all that a picture needs. */
  get ordered(): OrderedStep[] {
    return this.steps.map((step, index) => ({
      ...step,
      isChoice: this.#choices.has(index),
      endings: this.#endings.get(index),
    }))
  }

  /** "After the form is signed, ..." only points back at a step. */
  #has({ actions: [action] }: ActionGroup): boolean {
    return this.steps
      .slice(-50)
      .some((step) => step.action.verb === action?.verb && step.action.object === action.object)
  }

  #addCase(groups: readonly ActionGroup[], own: Case | undefined, transition: Transition): void {
    const when = own?.when
    const open = [...this.#others, ...this.#ends]
    const isLeftOver = open.length === 0 && this.#lastTransition !== 'next'
    // After both sides of one question, a case in other words asks another.
    const isNewQuestion = this.#branches > 1 && !sharesWords(own?.words ?? '', this.#lastWords)
    const isBranch =
      this.steps.length > 0 &&
      (transition === 'meanwhile' ||
        transition === 'otherwise' ||
        (transition === 'case' && this.#lastTransition === 'case' && !isNewQuestion))
    if (isBranch) [this.#others, this.#ends] = [open, this.#fork]
    else {
      this.#fork = transition === 'next' ? this.#withoutRefusals(this.ends) : this.ends
      this.resumeFrom(this.#fork)
    }
    const first = this.steps.length
    this.#addGroups(groups)
    const guard = own?.words ?? (isLeftOver ? OTHERWISE : undefined)
    if (guard) for (const step of this.steps.slice(first)) step.guard = guard
    this.#branches = isBranch ? this.#branches + 1 : 1
    this.#lastWords = own?.words ?? ''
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
      if (index > 0 && clause.conjunction === 'or') this.#choices.add(this.steps.length - 1).add(this.steps.length)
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
