// "Only" and "must not" against a permission or a task.

import { sortedBy } from '../../base/lists.ts'
import { UNASSIGNED } from '../../claims/claim.ts'
import { activityOf } from '../../claims/subject.ts'
import { BARRED, GRANT, type Grant, RESTRICTION, type Restriction } from '../inputs/dispute-inputs.ts'
import { PARENT } from '../inputs/primitive-inputs.ts'
import { Rejections } from '../inputs/rejections.ts'
import { operationWords, spaced } from '../model/wording.ts'
import { componentOf, firstIn, type Input, stage, type UnitContext } from '../units/unit.ts'
import { amend, credit } from './amend.ts'
import { type Assertion, assertionOf } from './dispute.ts'
import { Judge } from './judge.ts'
import { ALLOWED, ONLY } from './topics.ts'

type Ban = Input<Extract<Restriction, { kind: 'ban' }>>
type Reservation = Assertion<readonly string[]> & { readonly isProse: boolean }

const isTask = ({ path }: Grant): boolean => path.startsWith('tasks.')

/** Who may do one Operation. */
class Access {
  readonly #operation: string
  readonly #context: UnitContext
  readonly #judge: Judge
  /** Rights first, then tasks. */
  readonly #grants: readonly Input<Grant>[]
  /** The paths of its access Rules. */
  readonly #rules: readonly string[]

  constructor(operation: string, grants: readonly Input<Grant>[], context: UnitContext) {
    this.#operation = operation
    this.#context = context
    this.#judge = new Judge(context)
    this.#grants = sortedBy(grants, ({ value }) => String(isTask(value)))
    this.#rules = [...new Set(grants.flatMap(({ value }) => (isTask(value) ? [] : value.path)))]
  }

  /** "Only managers may" leaves room for a Branch Manager, and for any kind of manager. */
  #isAmong(role: string, roles: readonly string[]): boolean {
    const line = componentOf(role, (name) => [firstIn(this.#context, PARENT, name)?.parent ?? role])
    return roles.some((other) => line?.has(other) || role.endsWith(other))
  }

  #bar(role: string): void {
    for (const path of new Set(this.#grants.flatMap(({ value }) => (value.role === role ? value.path : [])))) {
      if (path.startsWith('rules.')) amend(this.#context, path, { barred: [role] })
      else {
        amend(this.#context, path, { withdrawn: true })
        this.#context.emit(BARRED, path.slice('tasks.'.length), true)
      }
    }
  }

  /** While it is open, no list is held that merely adds to another. */
  #settleReservations(assertions: readonly Reservation[]): readonly string[] | undefined {
    const [operation, [path = '']] = [this.#operation, this.#rules]
    const held = this.#judge.settle({
      kind: 'contradiction',
      path,
      name: `operations.${operation} only`,
      point: { subject: { kind: 'operation', ...activityOf(operation) }, topic: 'access' },
      topic: ONLY,
      assertions,
      question: `who may ${operationWords(operation)}`,
      canCoexist: true,
      onChosen: (decided) => credit(this.#context, path, decided),
      cautious: (best, sides) =>
        sides
          .filter((side) => side.every((role) => best.includes(role)))
          .reduce((a, b) => (b.length < a.length ? b : a)),
    })
    if (!held) return undefined
    for (const role of new Set(assertions.flatMap(({ value }) => value))) if (!held.includes(role)) this.#bar(role)
    const missing = held.filter((role) => !this.#grants.some(({ value }) => value.role === role && !isTask(value)))
    if (missing.length > 0) amend(this.#context, path, { allowed: missing })
    // "Only" also holds for a role that a reviewer has put in the list.
    const entered = held.filter((role) => !assertions.some(({ value }) => value.includes(role)))
    for (const role of assertions.some(({ isProse }) => isProse) ? entered : [])
      amend(this.#context, path, {
        added: [{ claim: { kind: 'annotation', owner: path, name: 'exclusive', value: { role }, role } }],
      })
    return held
  }

  /** A right stands in its Rule, or else in its tasks. A ban stands on the Operation, and "only" in the Rule. */
  #pathsHolding(role: string, isAllowed: boolean, bans: readonly Ban[]): readonly string[] {
    if (!isAllowed) return bans.length > 0 ? [`operations.${this.#operation}`] : this.#rules.slice(0, 1)
    const own = this.#grants.flatMap(({ value }) => (value.role === role ? value : []))
    const rights = own.filter((grant) => !isTask(grant))
    return [...new Set((rights.length > 0 ? rights : own).map(({ path }) => path))]
  }

  #settleRole(role: string, bans: readonly Ban[], reservations: readonly Reservation[]): void {
    const [operation, context] = [this.#operation, this.#context]
    const denials = [
      ...bans.map((ban) => assertionOf(ban, false)),
      ...reservations.map((one) => ({ ...one, value: false })),
    ]
    if (denials.length === 0) return
    // An author who makes an exception to their own rule does not contradict it.
    const [author, ...others] = new Set(denials.flatMap(({ support }) => support(context).map(({ uri }) => uri)))
    const grants = this.#grants
      .filter(({ value }) => value.role === role)
      .map((grant): Assertion<boolean> => {
        const assertion = assertionOf(grant, true)
        const mayBeException = grant.value.qualified && others.length === 0
        return mayBeException
          ? { ...assertion, support: () => assertion.support(context).filter(({ uri }) => uri !== author) }
          : assertion
      })
    const held = this.#judge.settle({
      kind: 'contradiction',
      path: this.#rules[0] ?? `operations.${operation}`,
      name: `operations.${operation} may ${role}`,
      point: { subject: { kind: 'task', role, ...activityOf(operation) }, topic: 'access' },
      topic: ALLOWED,
      assertions: [...denials, ...grants],
      question: `whether ${spaced(role)} may ${operationWords(operation)}`,
      canCoexist: true,
      cautious: () => false,
      onChosen: (decided, isAllowed) => {
        for (const path of this.#pathsHolding(role, isAllowed, bans)) credit(context, path, { ...decided, role })
      },
    })
    if (held === false) this.#bar(role)
    if (held !== true) return
    const overruled = bans.flatMap(({ key, value }) => (value.role === role ? key : []))
    if (overruled.length > 0) amend(context, `operations.${operation}`, { overruled })
    for (const path of reservations.length > 0 ? this.#rules : []) amend(context, path, { lifted: ['exclusive'] })
  }

  settle(bans: readonly Ban[], reservations: readonly Reservation[]): void {
    const held = this.#settleReservations(reservations)
    const reserved = reservations.flatMap(({ value }) => value)
    const told = reservations.filter(
      ({ isProse, value }) => isProse && (!held || ONLY.meaning(value) === ONLY.meaning(held)),
    )
    for (const role of new Set(this.#grants.map(({ value }) => value.role))) {
      if (role === UNASSIGNED || (held && reserved.includes(role) && !held.includes(role))) continue
      const isOutsider =
        told.length > 0 && !this.#isAmong(role, reserved) && !firstIn(this.#context, PARENT, role)?.system
      this.#settleRole(
        role,
        bans.filter(({ value }) => (value.role ?? role) === role),
        isOutsider ? told : [],
      )
    }
  }
}

export const settleAccess = stage(RESTRICTION, (inputs, context) => {
  const { operation } = (inputs[0] as Input<Restriction>).value
  const rejections = new Rejections(context)
  if (rejections.operation(operation)) return
  const grants = context
    .read(GRANT, operation)
    .filter(({ value }) => !rejections.at(value.path) && !rejections.noun(value.role))
  const reservations = inputs.flatMap((input): Reservation[] => {
    const { value } = input
    const roles =
      value.kind === 'reservation' && !rejections.at(value.rule)
        ? value.roles.filter((role) => !rejections.noun(role))
        : []
    return roles.length > 0 ? [{ ...assertionOf(input, roles), isProse: !value.origin }] : []
  })
  const bans = inputs.filter((input): input is Ban => input.value.kind === 'ban')
  new Access(operation, grants, context).settle(
    bans,
    sortedBy(reservations, ({ isProse }) => String(Number(!isProse))),
  )
})
