// Whether the grammar has accounted for enough of a sentence to be trusted with one of its clauses.
// No sign names a construction. Each says that the parse had to guess, and guesses add up. Length alone is no sign.
import type { ActionFinding } from '../../findings.ts'
import type { Clause } from '../../language/clause.ts'
import type { NounPhrase } from '../../language/noun-phrases.ts'
import type { Phrase } from '../../language/phrases.ts'
import type { ActionGroup } from './actions.ts'
import { isMeasured } from './informal.ts'

/** A clause gives nothing from this weight of doubt. */
const MAX_DOUBT = 2

/** In a bare narrative, long chains of clauses do tell of work, one step each. */
const MAX_NARRATIVE_DOUBT = 5

const FAR_WORDS = 25
const FAR_PHRASES = 5
const MANY_OBJECTS = 4

interface Reading extends Omit<ActionGroup, 'clause'> {
  readonly clause: Clause
}

type Sign = (reading: Reading) => boolean

/** "so long as the clerk signs it". But "once the clerk signs it" takes it for granted, and a "must" is a duty anywhere. */
const isSubordinate: Sign = ({ clause: { role, opener = '', verb } }) =>
  role === 'subordinate' && verb.modality !== 'must' && !/^(?:once|after|before)$/.test(opener)

/**
 * It hangs on an earlier clause, and there are several to choose from. Verbs that share an object count as one.
 * A main clause does so only as a bare verb after "and", with some clause of another subject or rank in between.
 */
const isLateClause: Sign = ({ clause, sentence: { clauses } }) => {
  const earlier = clauses.filter(({ at, objects }, index) => at < clause.at && objects !== clauses[index + 1]?.objects)
  if (clause.role !== 'main') return earlier.length >= 2
  const isSibling = ({ role, subjects }: Clause): boolean => role === 'main' && subjects === clause.subjects
  const first = earlier.findIndex(isSibling)
  return !clause.verb.hasAuxiliary && first >= 0 && !earlier.slice(first).every(isSibling)
}

const isLateVerb: Sign = ({ clause, sentence }) =>
  sentence.text.slice(0, clause.verb.at).split(/\s+/).length >= FAR_WORDS

const isFarFromSubject: Sign = ({ clause, frame: { agents }, sentence }) =>
  sentence.phrases.filter(({ at }) => at > (agents[0]?.at ?? clause.verb.at) && at < clause.verb.at).length >=
  FAR_PHRASES

/** A clause in between is what puts a subject far away, so the two count once. */
const isDetached: Sign = (reading) => isLateClause(reading) || isFarFromSubject(reading)

/** In so long a list, some are examples, modifiers or the objects of something else. */
const hasManyObjects: Sign = ({ frame }) => frame.things.length >= MANY_OBJECTS

/** "holds [the buyer] harmless"; "files [the notices] we send": the noun phrase goes on past the object. */
const hasCutObject: Sign = ({ frame: { things, passive }, sentence: { phrases } }) => {
  const goesOn = (next: Phrase | undefined): boolean => next?.kind === 'noun' || (next?.kind === 'verb' && !passive)
  return things.some((thing) => phrases.includes(thing) && goesOn(phrases[phrases.indexOf(thing) + 1]))
}

const hasOfPhrase = ({ at, owner }: NounPhrase): boolean => owner !== undefined && owner.at > at

/** "a record of all meals or gifts": the list may be the object's, or its owner's. */
const hasListAfterOf: Sign = ({ frame: { things } }) => things.length > 1 && things.some(hasOfPhrase)

/** "fire and flood drills": the first noun may only modify the last. */
const mayShareHead: Sign = ({ frame: { things } }) =>
  things.at(-1)?.plural === true && things.some(({ plural }) => !plural)

/** "You" was taken for someone whom a heading or an earlier sentence names. */
const hasInferredReader: Sign = ({ frame, actions }) =>
  frame.agents.some(({ head }) => head === 'you') && actions.some(({ actor }) => actor !== 'you')

const isConfined = ({ circumstance, trigger, limits }: ActionFinding): boolean =>
  Boolean(circumstance ?? trigger ?? limits)

const losing =
  (marker: RegExp): Sign =>
  ({ actions, sentence, clause }) =>
    clause.role !== 'subordinate' && marker.test(sentence.text) && !actions.some(isConfined)

/** The sentence has an exception or a condition, and the action does not carry it. */
const losesException = losing(/\b(?:unless|except|only if|provided that|(?:as|so) long as)\b/i)
const losesCondition = losing(/\b(?:if|when|where)\b/i)

/** A task is still someone's work without its condition, but a right or a time then says too much. */
const widensRule: Sign = (reading) =>
  losesCondition(reading) && reading.actions.some((action) => action.modality !== 'does' || isMeasured(action))

const SIGNS: readonly (readonly [Sign, weight: number])[] = [
  [isSubordinate, 2],
  [isDetached, 1],
  [isLateVerb, 1],
  [hasManyObjects, 2],
  [hasCutObject, 1],
  [hasListAfterOf, 1],
  [mayShareHead, 1],
  [hasInferredReader, 1],
  [losesException, 2],
  [widensRule, 1],
]

/** Whether too much of a clause's reading is guessed for it to give a primitive. The register keeps its passage. */
export function isDoubtful(group: ActionGroup, { isNarrative }: { isNarrative: boolean }): boolean {
  const clause = group.sentence.clauses[group.sentence.frames.indexOf(group.frame)]
  if (!clause) return false
  const reading = { ...group, clause }
  const doubt = SIGNS.reduce((sum, [holds, weight]) => sum + (holds(reading) ? weight : 0), 0)
  return doubt >= (isNarrative ? MAX_NARRATIVE_DOUBT : MAX_DOUBT)
}
