import { canonicalJson } from '../../base/json.ts'
import { distinct, groupBy } from '../../base/lists.ts'
import { recommend } from '../../dna/merge/recommend.ts'
import type { ConflictRecommendation } from '../../dna/merge/types.ts'
import type { Chunk } from '../../document/chunk.ts'
import { conflictId, type Decisions, type Resolution } from '../decisions.ts'
import { cited } from '../evidence.ts'
import type { Conflict } from '../model.ts'
import { fileNameOf, listed, shown } from '../wording.ts'
import { type Claim, citationsIn, type Dispute } from './dispute.ts'

const MAX_LISTED = 4
const MAX_PASSAGES = 10

const digests = new WeakMap<Chunk, string>()

/** The same for copies of one document. */
function voterOf(chunk: Chunk): string {
  const digest = chunk.digest ?? digests.get(chunk) ?? canonicalJson([chunk.dna, chunk.annotations])
  if (!chunk.digest) digests.set(chunk, digest)
  return digest
}

/** `merge()`'s four steps, by meaning. Copies vote once, with the date of the oldest. */
export function recommended<V>(sides: readonly (readonly Claim<V>[])[]): ConflictRecommendation & { value: V } {
  const votes = sides.flatMap((claims) =>
    Array.from(
      groupBy(claims, ({ source }) => voterOf(source.chunk)),
      ([uri, copies]) => ({
        value: claims[0]?.value,
        source: { uri, loadedAt: copies.map(({ source }) => source.loadedAt).sort()[0] ?? '' },
      }),
    ),
  )
  return recommend(votes) as ConflictRecommendation & { value: V }
}

function summaryOf<V>({ question, topic, claims }: Dispute<V>, sides: readonly V[]): string {
  if (question.endsWith('.')) return question
  const who = claims.every(({ source }) => source === claims[0]?.source)
    ? 'One document disagrees with itself'
    : 'The documents disagree'
  const choice = [...sides.slice(0, MAX_LISTED).map(topic.words), ...(sides.length > MAX_LISTED ? ['others'] : [])]
  const words = choice.some((side) => side.includes(',')) ? choice.join('; or ') : listed(choice, 'or')
  return `${who} on ${question}${question.startsWith('whether') ? '' : `: ${words}`}.`
}

/** Why a decision no longer settles its dispute, if it does not. */
function objectionTo<V>(
  { action, value, seen, by }: Resolution,
  { topic, claims, canCoexist }: Dispute<V>,
): string | undefined {
  const like = (claims[0] as Claim<V>).value
  if (action === 'distinct' ? !canCoexist : topic.parse(value, like) === undefined)
    return action === 'distinct'
      ? 'The model has room for only one of these values.'
      : `${shown(value)} is not a value that this can take.`
  const known = new Set(
    [value, ...seen]
      .map((one) => topic.parse(one, like))
      .flatMap((one) => (one === undefined ? [] : topic.meaning(one))),
  )
  const fresh = claims.find((claim) => !known.has(topic.meaning(claim.value)))
  return (
    fresh &&
    `${fileNameOf(fresh.source.uri)} now says "${topic.words(fresh.value)}", which was not among the values when ${by} decided.`
  )
}

/** Turns each dispute into a conflict, and says which side the model holds. */
export class Judge {
  readonly conflicts: Conflict[] = []
  readonly #decisions: Decisions
  readonly #ids = new Set<string>()

  constructor(decisions: Decisions) {
    this.#decisions = decisions
  }

  #idOf({ subject, role }: Pick<Dispute<unknown>, 'subject' | 'role'>): string {
    const id = conflictId(subject, role)
    // Two names that differ only in case can stand in one DNA file.
    return this.#ids.size < this.#ids.add(id).size ? id : this.#idOf({ subject: `${subject}'`, role })
  }

  /** The value to hold. Undefined when all claims stand: they agree, or were ruled to be about different cases. */
  settle<V>(dispute: Dispute<V>): V | undefined {
    const { kind, path, topic, canCoexist } = dispute
    const groups = [...groupBy(dispute.claims, ({ value }) => topic.meaning(value)).values()]
    if (groups.length < 2) return undefined
    const sides = groups.map(([first]) => (first as Claim<V>).value)
    const id = this.#idOf(dispute)
    const recommendation = recommended(groups)
    const decision = this.#decisions.on(id)
    const reopened = decision && objectionTo(decision, dispute)
    const chosen =
      decision && decision.action !== 'distinct' ? topic.parse(decision.value, recommendation.value) : undefined
    const meanwhile = dispute.cautious ? dispute.cautious(recommendation.value, sides) : recommendation.value
    const held = chosen ?? (decision && !reopened ? undefined : meanwhile)
    const values = groups.flatMap((claims, index) => {
      const value = sides[index] as V
      const firsts = claims.slice(0, MAX_PASSAGES).flatMap((claim) => citationsIn([claim]).slice(0, 2))
      return distinct(firsts, ({ source, passage }) => source.uri + passage.quote)
        .slice(0, MAX_PASSAGES)
        .map((citation) => ({ value, words: topic.words(value), source: cited(citation) }))
    })
    this.conflicts.push({
      id,
      path,
      kind,
      topic: topic.name,
      status: decision && !reopened ? 'resolved' : 'open',
      summary: summaryOf(dispute, sides),
      values,
      recommendation,
      ...(held !== undefined && { held: { value: held, words: topic.words(held) } }),
      actions: [kind === 'possible-duplicate' ? 'same' : 'choose', ...(canCoexist ? (['distinct'] as const) : [])],
      ...(decision && { decision }),
      ...(reopened && { reopened }),
    })
    return held
  }
}
