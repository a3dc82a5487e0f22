import { groupBy } from '../../../base/lists.ts'
import type { Condition, Step } from '../../findings.ts'
import { REFUSING_VERBS } from '../../words/verbs.ts'
import type { Statement } from '../statements.ts'
import type { Act } from './actions.ts'
import { caseOf } from './conditions.ts'
import { inOrderOfTime } from './ordering.ts'

/** How a sentence stands to the one before it. */
type Turn = 'next' | 'case' | 'otherwise' | 'meanwhile'

function turnOf({ tokens, text }: Statement, when: Condition | undefined): Turn {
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
  #lastTurn: Turn = 'next'
  #lastCase: number | undefined

  get ends(): number[] {
    return [...this.#others, ...this.#ends]
  }

  /** Whatever is added next waits for just these. */
  resumeFrom(ends: readonly number[]): void {
    this.#ends = [...ends]
    this.#others = []
    this.#lastTurn = 'next'
  }

  add(acts: readonly Act[]): void {
    for (const [statement, own] of groupBy(acts, (act) => act.statement)) {
      const fresh = inOrderOfTime(own).filter((act) => act.clause.role === 'main' || !this.#has(act))
      if (fresh.length > 0) this.#addSentence(statement, fresh)
    }
  }

  /** "After the form is signed, ..." only points back at a step. */
  #has({ actions: [action] }: Act): boolean {
    return this.steps
      .slice(-50)
      .some((step) => step.action.verb === action?.verb && step.action.object === action.object)
  }

  #addSentence(statement: Statement, acts: readonly Act[]): void {
    const when = caseOf(statement)
    const turn = turnOf(statement, when)
    const isBranch =
      this.steps.length > 0 &&
      (turn === 'meanwhile' || turn === 'otherwise' || (turn === 'case' && this.#lastTurn === 'case'))
    if (isBranch) [this.#others, this.#ends] = [this.ends, this.#fork]
    else {
      this.#fork = turn === 'next' ? this.#withoutRefusals(this.ends) : this.ends
      this.resumeFrom(this.#fork)
    }
    const first = this.steps.length
    this.#addActs(acts)
    const guarded =
      this.steps[
        this.steps.findIndex(
          ({ action }, index) =>
            index >= first && acts.some((act) => act.clause.role === 'main' && act.actions.includes(action)),
        )
      ]
    const instead = this.steps[this.#lastCase ?? -1]
    if (isBranch && turn !== 'meanwhile' && instead && guarded) instead.otherwise = this.steps.indexOf(guarded)
    if (when && guarded) guarded.when = when
    this.#lastCase = when && guarded && this.steps.indexOf(guarded)
    this.#lastTurn = turn
  }

  /**
   * "approves or rejects" is two ways on from one place, and so is "while". A clause is one step, however many
   * performers and objects it has; the others keep their tasks.
   */
  #addActs(acts: readonly Act[]): void {
    let before = this.#ends
    for (const [
      index,
      {
        clause,
        actions: [action],
        isShown,
      },
    ] of acts.entries()) {
      const isBeside =
        index > 0 && (clause.joiner === 'or' || clause.opener === 'while' || acts[index - 1]?.clause.opener === 'while')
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

  /** Of several ways, one that refuses leads no further, unless what follows says in which case it applies. */
  #withoutRefusals(ends: readonly number[]): number[] {
    const open = ends.filter((index) => !REFUSING_VERBS.has(this.steps[index]?.action.verb ?? ''))
    return open.length > 0 ? open : [...ends]
  }
}
