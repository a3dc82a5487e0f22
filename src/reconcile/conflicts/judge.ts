import { distinct, sortedBy } from '../../base/lists.ts'
import { operationOf } from '../../claims/subject.ts'
import { OUTCOME, RULING, type Ruling, rulingKeys } from '../inputs/decision-inputs.ts'
import { DISPUTED, disputedKeys } from '../inputs/dispute-inputs.ts'
import type { Decided } from '../model/decided.ts'
import { conflictId, targetOf } from '../model/decision.ts'
import { type Citation, MAX_PASSAGES } from '../model/settled.ts'
import { fileNameOf, listed, shown } from '../model/wording.ts'
import { type UnitContext, valuesIn } from '../units/unit.ts'
import { type Dispute, differ, type Vote } from './dispute.ts'
import { recommended, type Side, sidesOf } from './recommendation.ts'

import { putConflict } from './twins.ts'

const MAX_LISTED = 4

function summaryOf<V>({ kind, question, topic }: Dispute<V>, sides: readonly Side<V>[]): string {
  if (question.endsWith('.')) return question
  const uris = new Set(sides.flatMap(({ votes }) => [votes[0]?.uri, votes.at(-1)?.uri]))
  const who =
    uris.size === 1
      ? 'One document disagrees with itself'
      : `The documents ${kind === 'possible-contradiction' ? 'may ' : ''}disagree`
  const choice = [
    ...sides.slice(0, MAX_LISTED).map(({ value }) => topic.words(value)),
    ...(sides.length > MAX_LISTED ? ['others'] : []),
  ]
  const words = choice.some((side) => side.includes(',')) ? choice.join('; or ') : listed(choice, 'or')
  return `${who} on ${question}${question.startsWith('whether') ? '' : `: ${words.replace(/\.$/, '')}`}.`
}

const wasOnTable = ({ files }: Ruling, { uri }: Vote<unknown>): boolean => files.includes(fileNameOf(uri))

/** Why a decision no longer settles its dispute, if it does not. */
function objectionTo<V>(
  ruling: Ruling,
  { topic, canCoexist }: Dispute<V>,
  sides: readonly Side<V>[],
): string | undefined {
  const { decision, value, seen } = ruling
  const like = (sides[0] as Side<V>).value
  if (decision.action === 'distinct' && !canCoexist) return 'The model has room for only one of these values.'
  if (decision.action !== 'distinct' && topic.parse(value, like) === undefined)
    return `${shown(value)} is not a value that this can take.`
  const known = new Set(
    [value, ...seen]
      .map((one) => topic.parse(one, like))
      .flatMap((one) => (one === undefined ? [] : topic.meaning(one))),
  )
  const votes = sides.filter((side) => !known.has(topic.meaning(side.value))).flatMap((side) => side.votes)
  const fresh = votes.find((vote) => !wasOnTable(ruling, vote)) ?? votes[0]
  return (
    fresh &&
    `${fileNameOf(fresh.uri)} now says "${topic.words(fresh.assertion.value)}", which was not among the values when ${decision.by} decided.`
  )
}

/** The value that a decision holds, in full. */
function chosenBy<V>(ruling: Ruling, dispute: Dispute<V>, sides: readonly Side<V>[], like: V): V | undefined {
  const chosen = ruling.decision.action === 'distinct' ? undefined : dispute.topic.parse(ruling.value, like)
  if (chosen === undefined) return undefined
  const fuller = sides.filter(({ value }) => dispute.bearsOut?.(value, chosen))
  return (fuller.find(({ votes }) => votes.some((vote) => wasOnTable(ruling, vote))) ?? fuller[0])?.value ?? chosen
}

function decidedBy<V>({ decision: { by, at, note } }: Ruling, { topic, point: { role } }: Dispute<V>): Decided {
  return { field: topic.name, ...(role && { role }), by, at, ...(note && { note }) }
}

const citationsOf = <V>({ votes }: Side<V>): Citation[] =>
  distinct(
    votes.slice(0, MAX_PASSAGES).flatMap(({ uri, assertion }) => assertion.quotes.map((quote) => ({ uri, ...quote }))),
    ({ uri, keys }) => `${uri} ${keys}`,
  )

/** Turns each dispute of one unit into a conflict, and says which side the model holds. */
export class Judge {
  readonly context: UnitContext
  readonly #ids = new Set<string>()

  constructor(context: UnitContext) {
    this.context = context
  }

  get hasConflicts(): boolean {
    return this.#ids.size > 0
  }

  #idOf(name: string, role: string | undefined): string {
    const id = conflictId(name, role)
    // Two names that differ only in case can stand in one DNA file, and two cases can be abbreviated alike.
    return this.#ids.size < this.#ids.add(id).size ? id : this.#idOf(`${name}'`, role)
  }

  /** The latest. A rewording may name the role that a passive left out, or the reverse; the decision still applies. */
  #rulingOn({ point, rulings, otherRulings = [] }: Dispute<unknown>, id: string): Ruling | undefined {
    const [subject = '', role] = id.split('-')
    const operations = point.activities?.map(operationOf) ?? []
    const found = rulings ?? [subject, ...rulingKeys(point)].flatMap((key) => valuesIn(this.context.read(RULING, key)))
    // Two orders are about the same thing if they have two Operations in common.
    const apt = [...found, ...otherRulings].filter(
      (ruling) => !ruling.operations || ruling.operations.filter((one) => operations.includes(one)).length > 1,
    )
    const latest = sortedBy(apt, ({ decision }) => `${decision.at} ${decision.conflict}`).reverse()
    return latest.find((ruling) => ruling.role === role) ?? latest.find((ruling) => !ruling.role || !role)
  }

  /** The value to hold. Undefined when all assertions stand: they agree, or were ruled to be about different cases. */
  settle<V>(dispute: Dispute<V>): V | undefined {
    const { kind, path, owner = path, point, topic, assertions, canCoexist } = dispute
    const sides = differ(assertions, topic) ? sidesOf(assertions, topic.meaning, this.context) : []
    if (sides.length < 2) return undefined
    const id = this.#idOf(dispute.name, point.role)
    const recommendation = recommended(sides)
    const ruling = this.#rulingOn(dispute as Dispute<unknown>, id)
    const reopened = ruling && objectionTo(ruling, dispute, sides)
    const meanwhile = dispute.cautious
      ? dispute.cautious(
          recommendation.value,
          sides.map(({ value }) => value),
        )
      : recommendation.value
    const chosen = ruling && chosenBy(ruling, dispute, sides, recommendation.value)
    const held = chosen ?? (ruling && !reopened ? undefined : meanwhile)
    if (ruling && chosen !== undefined) dispute.onChosen?.(decidedBy(ruling, dispute), chosen)
    else if (ruling && !reopened) dispute.onAllStand?.(decidedBy(ruling, dispute))
    const cited = sides.map((side) => ({
      value: side.value,
      words: topic.words(side.value),
      citations: citationsOf(side),
    }))
    const conflict = {
      id,
      path,
      kind,
      topic: topic.name,
      status: ruling && !reopened ? 'resolved' : 'open',
      summary: summaryOf(dispute, sides),
      sides: cited,
      recommendation,
      ...(held !== undefined && { held: { value: held, words: topic.words(held) } }),
      actions: [kind === 'possible-duplicate' ? 'same' : 'choose', ...(canCoexist ? (['distinct'] as const) : [])],
      ...(ruling && { decision: ruling.decision }),
      ...(reopened && { reopened }),
    } as const
    putConflict(conflict, owner, this.context)
    const { noun, verb, attribute } = point.subject
    for (const key of disputedKeys(topic.name, noun ? [`${noun}.${verb ?? attribute}`] : []))
      this.context.emit(DISPUTED, key, id)
    // A decision on two names is tied to those alone.
    const table = !dispute.rulings && { point, citations: cited.flatMap(({ citations }) => citations) }
    if (ruling)
      this.context.emit(OUTCOME, targetOf(ruling.decision), {
        kind: 'settled',
        isReopened: Boolean(reopened),
        ...table,
      })
    return held
  }
}
