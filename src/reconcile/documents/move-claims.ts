// Applies reviewers' moves to one document's claims, which are under the settled names.

import type { JsonObject } from '../../base/json.ts'
import { type Claim, isProse, type Located, UNASSIGNED } from '../../claims/claim.ts'
import { activityOf, nounsIn, operationOf, type Subject } from '../../claims/subject.ts'
import { snakeName } from '../../dna/names.ts'
import { type Move, moveKey } from '../inputs/correction-inputs.ts'
import { DECIDED } from '../model/decided.ts'
import { isAbout, movedSubject, movesFrom } from '../names/moves.ts'
import type { NameTable } from '../names/name-table.ts'
import { placeOf, taskNameOf } from '../project/paths.ts'
import type { Reader } from '../units/unit.ts'
import { isAssertive, locatedIn } from './document.ts'

const isNamedTask = ({ kind, collection }: Subject): boolean => kind === 'named' && collection === 'tasks'

const operationsIn = (claim: Claim): string[] =>
  claim.kind === 'mention'
    ? [claim.fields?.operation, claim.fields?.after].filter((name) => typeof name === 'string')
    : []

/** A condition or a change may name its attribute as `loan.amount`. */
function withAttribute<T extends { readonly attribute: string }>(one: T, noun: string, { from, to }: Move): T {
  const at = one.attribute.lastIndexOf('.') + 1
  const isMoved = from.noun === noun && to.noun === noun && snakeName(one.attribute.slice(at)) === from.attribute
  return isMoved ? { ...one, attribute: one.attribute.slice(0, at) + to.attribute } : one
}

/** A relationship's attribute need not be the one that it is named after: `Loan.borrower` has `borrower_id`. */
const movedLink = ({ from, attribute }: JsonObject, move: Move): string | undefined =>
  movedSubject({ kind: 'attribute', noun: String(from), attribute: String(attribute) }, move).attribute

/** The fields of a notation's primitive. `subject` is its own, after the move. */
function movedFields(fields: JsonObject, subject: Subject, move: Move): JsonObject {
  const moved = { ...fields }
  for (const field of ['operation', 'after']) {
    const name = fields[field]
    if (typeof name === 'string' && name.includes('.'))
      moved[field] = operationOf(movedSubject({ kind: 'operation', ...activityOf(name) }, move))
  }
  const noun = subject.noun ?? activityOf(String(moved.operation)).noun
  for (const field of ['changes', 'conditions']) {
    const list = fields[field] as { attribute: string }[] | undefined
    if (list) moved[field] = list.map((one) => withAttribute(one, noun, move))
  }
  const isReassigned =
    move.action === 'actor' &&
    isNamedTask(subject) &&
    subject.label === (move.from.kind === 'named' ? move.from.label : taskNameOf(move.from))
  const named: JsonObject = {
    name: subject.kind === 'action' ? subject.verb : placeOf(subject).key,
    ...(subject.kind === 'operation' && { target: noun, action: subject.verb }),
    ...(subject.kind === 'relationship' && { from: noun, attribute: movedLink(fields, move) }),
    ...(subject.kind === 'trigger' && { process: subject.process }),
    ...(isReassigned && { actor: move.to.role }),
  }
  for (const field in named) if (field in fields) moved[field] = named[field]
  return moved
}

/** None where it cannot go along: the status that an operation sets belongs to the noun that it leaves. */
function movedClaim(claim: Claim, move: Move): Claim[] {
  const subject = movedSubject(claim.subject, move)
  if (subject.kind === 'change' && subject.noun !== claim.subject.noun) return []
  if (claim.kind === 'procedure') {
    const steps = claim.steps.map((step) => {
      const own = movedSubject(step.subject, move)
      return { ...step, subject: own, when: step.when && withAttribute(step.when, own.noun ?? '', move) }
    })
    return [{ ...claim, subject, steps }]
  }
  if (claim.kind === 'limit')
    return [{ ...claim, subject, value: withAttribute(claim.value, subject.noun ?? '', move) }]
  if (claim.kind !== 'mention' || !claim.fields || isProse(claim)) return [{ ...claim, subject }]
  return [{ ...claim, subject, fields: movedFields(claim.fields, subject, move) }]
}

/** The passages that give what a move starts from. */
function passagesOf(claims: readonly Claim[], { from, action }: Move): number[] {
  const label = from.kind === 'named' ? from.label : action === 'actor' ? taskNameOf(from) : undefined
  return claims
    .filter(isAssertive)
    .flatMap(locatedIn)
    .filter(({ subject }) =>
      isNamedTask(subject) ? subject.label === label : isAbout(subject, from) && (!label || subject.kind === 'task'),
    )
    .map(({ passage }) => passage)
}

/** The reviewer's name beside what the move gives, and the old name as an alias. */
function creditsFor({ action, from, to, target, decided }: Move, passage: number): Claim[] {
  const old = from.attribute ?? from.process ?? (from.noun === to.noun ? from.verb : operationOf(from))
  const isRenamed = action !== 'actor' && old !== (to.attribute ?? to.process ?? to.verb)
  return [
    { kind: 'annotation', subject: to, passage: -1, name: DECIDED, value: decided, correction: target },
    ...(action === 'actor' ? [{ kind: 'mention', subject: { kind: 'noun', noun: to.role }, passage } as const] : []),
    ...(isRenamed ? [{ kind: 'annotation', subject: to, passage, name: 'alias', value: old } as const] : []),
  ]
}

/** What other passages say that the first actor may or must not do is no part of its task. */
function staysWithRole({ kind, passage }: Claim, passages: readonly number[]): boolean {
  return (kind === 'permission' || kind === 'involvement') && !passages.includes(passage)
}

/** A right goes to another role with all else that its passages say of that work. What other passages say stays. */
function withRightMoved(claims: readonly Claim[], move: Move): readonly Claim[] {
  const passages = claims
    .filter((claim) => claim.kind === 'permission' && claim.force !== 'must-not' && isAbout(claim.subject, move.from))
    .map(({ passage }) => passage)
  if (passages[0] === undefined) return claims
  const moved = <T extends Located>(one: T): T =>
    passages.includes(one.passage) ? { ...one, subject: movedSubject(one.subject, move) } : one
  const all = claims.map((claim) =>
    claim.kind === 'procedure' ? { ...claim, steps: claim.steps.map(moved) } : moved(claim),
  )
  return [...all, ...creditsFor(move, passages[0])]
}

function applied(claims: readonly Claim[], move: Move): readonly Claim[] {
  if (move.from.kind === 'rule') return withRightMoved(claims, move)
  const passages = passagesOf(claims, move)
  if (passages.length === 0 && move.action === 'actor') return claims
  const moved = claims.flatMap((claim) =>
    move.action === 'actor' && staysWithRole(claim, passages) ? claim : movedClaim(claim, move),
  )
  return passages[0] === undefined ? moved : [...moved, ...creditsFor(move, passages[0])]
}

/** A noun that a reviewer has made a resource performs nothing and has no rights. Its steps wait for an actor. */
function withoutActors(claims: readonly Claim[], isDemoted: (role: string | undefined) => boolean): Claim[] {
  return claims.flatMap((claim): Claim | Claim[] => {
    if (claim.kind === 'procedure') {
      const steps = claim.steps.map((step) =>
        isDemoted(step.subject.role) ? { ...step, subject: { ...step.subject, role: UNASSIGNED } } : step,
      )
      return { ...claim, steps }
    }
    if (claim.kind === 'property' && claim.field === 'system' && isDemoted(claim.subject.noun)) return []
    const { role, ...subject } = claim.subject
    if (!isDemoted(role)) return claim
    if (claim.kind === 'involvement' && claim.how === 'recipient') return claim
    if (claim.kind === 'annotation') return []
    const noun = { kind: 'noun', collection: 'resources', noun: role } as const
    const mention: Claim = { kind: 'mention', subject: noun, passage: claim.passage }
    if (claim.kind === 'permission' || claim.kind === 'involvement') return mention
    return [mention, { ...claim, subject: subject.kind === 'task' ? { ...subject, kind: 'operation' } : subject }]
  })
}

/** A member may have gone to a noun of another kind. */
function placed(claim: Claim, names: NameTable): Claim {
  const { kind, noun = '' } = claim.subject
  const collection =
    kind === 'noun' || kind === 'attribute' || kind === 'action' ? names.entity(noun)?.collection : undefined
  return collection ? { ...claim, subject: { ...claim.subject, collection } } : claim
}

/** The same list where no correction touches the document. */
export function movedClaims(claims: readonly Claim[], names: NameTable, reader: Reader): readonly Claim[] {
  const [nouns, keys] = [new Set<string>(), [] as string[]]
  for (const claim of claims) {
    for (const { subject } of locatedIn(claim)) for (const noun of nounsIn(subject)) nouns.add(noun)
    for (const operation of operationsIn(claim)) nouns.add(activityOf(operation).noun)
    if (claim.subject.process !== undefined || isNamedTask(claim.subject)) keys.push(moveKey(claim.subject))
  }
  // A noun that a reworded passage has kept for a decision's sake is not in the name table.
  const mayHaveMoves = (noun: string): boolean => names.entity(noun)?.hasMoves ?? !names.entity(noun)
  const moves = movesFrom([...keys, ...[...nouns].filter(mayHaveMoves)], reader)
  const isDemoted = (role: string | undefined): boolean => role !== undefined && names.entity(role)?.isDemoted === true
  const moved = moves.length > 0 ? moves.reduce(applied, claims).map((claim) => placed(claim, names)) : claims
  return [...nouns, ...moves.map(({ to }) => to.role)].some(isDemoted) ? withoutActors(moved, isDemoted) : moved
}
