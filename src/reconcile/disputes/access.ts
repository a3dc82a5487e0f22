import { isObject } from '../../base/json.ts'
import { append, distinct, groupBy } from '../../base/lists.ts'
import { taskName } from '../../dna/names.ts'
import type { Rule, Task } from '../../dna/types.ts'
import { isDnaFile } from '../../document/chunk.ts'
import { UNASSIGNED } from '../../extract/assemble/nouns.ts'
import { citationKey, passagesAt } from '../evidence.ts'
import type { Merged, Note, PlaceIn } from '../merged.ts'
import { listed, operationWords, spaced } from '../wording.ts'
import { type Claim, citationsIn, claimOf, type Topic } from './dispute.ts'
import type { Judge } from './judge.ts'

const ALLOWED: Topic<boolean> = {
  name: 'access',
  meaning: String,
  words: (allowed) => (allowed ? 'allowed' : 'not allowed'),
  parse: (given) => (typeof given === 'boolean' ? given : undefined),
}

const ONLY: Topic<readonly string[]> = {
  name: 'access',
  meaning: (roles) =>
    roles
      .map((role) => role.toLowerCase())
      .sort()
      .join(),
  words: (roles) => `only ${listed(roles.map(spaced), 'and')}`,
  parse: (given) =>
    Array.isArray(given) && given.length > 0 && given.every((role) => typeof role === 'string') ? given : undefined,
}

/** "their own claims", "without a receipt", "until it is signed": the ban or the reservation is not for all cases. */
const QUALIFIED =
  /\b(?:own|themselves|without|unless|until|before|prior to|or else|otherwise|except|other than|outside|while|during|if|when|where|(?:that|which|whom?) (?:they|he|she|you|is|are|ha(?:s|ve)))\b/i

const isAbsolute = ({ kind, value, evidence }: Note): boolean =>
  isObject(value) &&
  !value.case &&
  // In "nobody except the editor", the exception is the reservation itself.
  evidence.some(
    ({ passage }) =>
      !QUALIFIED.test(kind === 'exclusive' ? passage.quote.replace(/\b(?:except|other than)\b/, '') : passage.quote),
  )

const roleIn = ({ value }: Note): string | undefined => (value as { role?: string }).role

/** Who may do one Operation. */
class Access {
  readonly #operation: string
  readonly #rules: readonly PlaceIn<'rules'>[]
  readonly #tasks: readonly PlaceIn<'tasks'>[]
  readonly #merged: Merged
  readonly #judge: Judge
  /** The tasks that their actors may not do. */
  readonly barred: PlaceIn<'tasks'>[] = []

  constructor(
    operation: string,
    rules: readonly PlaceIn<'rules'>[],
    tasks: readonly PlaceIn<'tasks'>[],
    merged: Merged,
    judge: Judge,
  ) {
    this.#operation = operation
    this.#rules = rules
    this.#tasks = tasks
    this.#merged = merged
    this.#judge = judge
  }

  /** Each "only", and each DNA file's list, which is all that its system allows. */
  #reservations(): Claim<string[]>[] {
    const notes = this.#rules.flatMap(({ path }) => this.#merged.notesOn(path, 'exclusive')).filter(isAbsolute)
    const told = groupBy(
      notes.flatMap((note) => note.evidence.map((citation) => ({ citation, role: roleIn(note) ?? '' }))),
      ({ citation }) => citationKey(citation),
    )
    const files = new Set(
      this.#rules.flatMap(({ path }) => this.#merged.sourcesOf(path)).filter(({ chunk }) => isDnaFile(chunk)),
    )
    return [
      ...Array.from(told.values(), (own) => {
        const { source, passage } = (own[0] as (typeof own)[number]).citation
        return { value: own.map(({ role }) => role), source, passages: [passage] }
      }),
      ...Array.from(files, (source) => {
        const rules =
          source.chunk.dna.rules?.filter(({ operation, type }) => operation === this.#operation && type === 'access') ??
          []
        const value = [...new Set(rules.flatMap(({ allow = [] }) => allow.flatMap(({ role }) => role ?? [])))]
        return { value, source, passages: this.#rules.flatMap(({ path }) => source.chunk.evidence[path] ?? []) }
      }),
    ].filter(({ value }) => value.length > 0)
  }

  /** "Only managers may" leaves room for a Branch Manager, and for any kind of manager. */
  #isAmong(role: string, roles: readonly string[]): boolean {
    const line = new Set([role])
    for (const name of line) line.add(this.#merged.find('roles', name)?.parent ?? role)
    return roles.some((other) => line.has(other) || role.endsWith(other))
  }

  #grantsTo(role: string): Claim<boolean>[] {
    const allowed = this.#rules.flatMap(({ path, primitive }) =>
      (primitive.allow?.some((entry) => entry.role === role) ? this.#merged.sourcesOf(path) : []).flatMap((source) => {
        const { evidence, dna, prose } = source.chunk
        const isOwn = (rule: Rule): boolean =>
          rule.operation === this.#operation && Boolean(rule.allow?.some((entry) => entry.role === role))
        const passages = prose
          ? evidence[`${path}.allow.${role}`]
          : dna.rules?.some(isOwn) && passagesAt(path, source.chunk)
        return passages ? [{ value: true, source, passages }] : []
      }),
    )
    const done = this.#tasks
      .filter(({ primitive }) => primitive.actor === role)
      .flatMap(({ path }) =>
        this.#merged
          .sourcesOf(path)
          .map((source) => ({ value: true, source, passages: passagesAt(path, source.chunk) })),
      )
    return [...allowed, ...done]
  }

  #bar(role: string): void {
    const lost = citationsIn(this.#grantsTo(role).filter(({ source }) => source.chunk.prose))
    for (const { path, primitive: rule } of this.#rules) {
      rule.allow &&= rule.allow.filter((entry) => entry.role !== role)
      this.#merged.dropNotes(path, (note) => note.kind === 'exclusive' && roleIn(note) === role)
      this.#merged.discredit(path, lost)
    }
    this.barred.push(...this.#tasks.filter(({ primitive }) => primitive.actor === role))
  }

  /** While it is open, no list is held that merely adds to another. */
  #settleReservations(claims: readonly Claim<string[]>[]): readonly string[] | undefined {
    const cautious = (best: readonly string[], sides: readonly (readonly string[])[]): readonly string[] =>
      sides.filter((side) => side.every((role) => best.includes(role))).reduce((a, b) => (b.length < a.length ? b : a))
    const path = this.#rules[0]?.path ?? ''
    const held = this.#judge.settle({
      kind: 'contradiction',
      path,
      subject: `operations.${this.#operation} only`,
      topic: ONLY,
      claims,
      question: `who may ${operationWords(this.#operation)}`,
      canCoexist: true,
      cautious,
    })
    if (!held) return undefined
    for (const role of new Set(claims.flatMap(({ value }) => value))) if (!held.includes(role)) this.#bar(role)
    const rule = this.#rules[0]?.primitive
    const missing = held.filter(
      (role) => !this.#rules.some(({ primitive }) => primitive.allow?.some((entry) => entry.role === role)),
    )
    if (rule) rule.allow = [...(rule.allow ?? []), ...missing.map((role) => ({ role }))]
    return held
  }

  #settleRole(role: string, bans: readonly Note[], reservations: readonly Claim<string[]>[]): void {
    const denials = [
      ...bans.map((note) => claimOf(note, false)),
      ...reservations.map((claim) => ({ ...claim, value: false })),
    ]
    if (denials.length === 0) return
    // An author who makes an exception to their own rule does not contradict it.
    const isException = ({ source, passages }: Claim<boolean>): boolean =>
      denials.every(
        (denial) =>
          denial.source === source &&
          passages.every(
            ({ quote }) => QUALIFIED.test(quote) || denial.passages.some((other) => other.quote === quote),
          ),
      )
    const claims = [...denials, ...this.#grantsTo(role).filter((grant) => !isException(grant))]
    const path = this.#rules[0]?.path ?? `operations.${this.#operation}`
    const question = `whether ${spaced(role)} may ${operationWords(this.#operation)}`
    const held = this.#judge.settle({
      kind: 'contradiction',
      path,
      subject: `operations.${this.#operation} may ${role}`,
      topic: ALLOWED,
      claims,
      question,
      canCoexist: true,
      cautious: () => false,
    })
    if (held === false) this.#bar(role)
    if (held !== true) return
    this.#merged.dropNotes(`operations.${this.#operation}`, (note) => bans.includes(note) && roleIn(note) === role)
    if (reservations.length > 0)
      for (const rule of this.#rules) this.#merged.dropNotes(rule.path, ({ kind }) => kind === 'exclusive')
  }

  settle(): void {
    const bans = this.#merged.notesOn(`operations.${this.#operation}`, 'prohibited').filter(isAbsolute)
    const all = this.#reservations()
    if (bans.length + all.length === 0) return
    const held = this.#settleReservations(all)
    const reserved = all.flatMap(({ value }) => value)
    const told = all.filter(
      ({ source, value }) => source.chunk.prose && (!held || ONLY.meaning(value) === ONLY.meaning(held)),
    )
    const roles = [
      ...this.#rules.flatMap(({ primitive }) => primitive.allow?.flatMap(({ role }) => role ?? []) ?? []),
      ...this.#tasks.map(({ primitive }) => primitive.actor),
    ]
    for (const role of new Set(roles)) {
      if (role === UNASSIGNED || (held && reserved.includes(role) && !held.includes(role))) continue
      const isOutsider = !this.#isAmong(role, reserved) && !this.#merged.find('roles', role)?.system
      this.#settleRole(
        role,
        bans.filter((note) => (roleIn(note) ?? role) === role && (roleIn(note) || isGeneral(note))),
        isOutsider ? told : [],
      )
    }
    for (const { path, primitive } of this.#rules) {
      if (primitive.allow?.length !== 0) continue
      if (primitive.conditions || primitive.name) delete primitive.allow
      else this.#merged.forget(path)
    }
  }
}

/** "Passwords must never be shared." binds everyone. "... must not be shared with vendors" may not. */
const isGeneral = ({ evidence }: Note): boolean =>
  evidence.some(({ passage }) =>
    /\b(?:not|never) be \w+(?: under any circumstances| at any time)?\W*$/i.test(passage.quote),
  )

/** A step stays when its performer is barred from it, and waits for another. */
function withdraw(barred: readonly PlaceIn<'tasks'>[], merged: Merged): void {
  const byName = new Map(barred.map(({ primitive }): [string, Task] => [primitive.name, primitive]))
  for (const { path, primitive } of barred.length > 0 ? merged.all('processes') : []) {
    for (const step of primitive.steps) {
      const operation = byName.get(step.task)?.operation
      if (!operation) continue
      const citations = merged.citationsOf(`${path}.steps.${step.id}`)
      step.task = taskName(UNASSIGNED, operation)
      merged.put('roles', UNASSIGNED, { name: UNASSIGNED }, citations)
      merged.put('tasks', step.task, { name: step.task, actor: UNASSIGNED, operation }, citations)
    }
  }
  for (const { path } of barred) merged.forget(path)
}

/** "Only" and "must not" against a permission or a task. */
export function settleAccess(merged: Merged, judge: Judge): void {
  const rules = new Map<string, PlaceIn<'rules'>[]>()
  for (const place of merged.all('rules'))
    if (place.primitive.type === 'access') append(rules, place.primitive.operation, place)
  const tasks = groupBy(merged.all('tasks'), ({ primitive }) => primitive.operation)
  const barred = [...new Set([...rules.keys(), ...tasks.keys()])].flatMap((operation) => {
    const access = new Access(operation, rules.get(operation) ?? [], tasks.get(operation) ?? [], merged, judge)
    access.settle()
    return access.barred
  })
  withdraw(
    distinct(barred, ({ path }) => path),
    merged,
  )
}
