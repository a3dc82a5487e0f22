// The actors and things that prominent actions show, whether or not those actions give a task.
import { groupBy } from '../../../base/lists.ts'
import type { ActorFinding, Finding, TermFinding } from '../../findings.ts'
import { BUSINESS_FUNCTIONS, ORGANISATIONS, RECORD_NOUNS } from '../../words/nouns.ts'
import { type EntityIndex, headOf } from '../entity-index.ts'
import { nounsOf } from '../parsed-sentences.ts'
import type { ActionGroup } from './actions.ts'
import { SHORT_DOCUMENT } from './salience.ts'

const MIN_RECURRING_MENTIONS = 6

/** A department or a named body is an actor even where what it does gives no task: "Management reserves the right". */
const titledPerformersIn = (groups: readonly ActionGroup[], entities: EntityIndex): ActorFinding[] =>
  groups.flatMap(({ actions }) =>
    actions.flatMap(({ actor, span }): ActorFinding[] =>
      actor && /^\p{Lu}/u.test(actor) && isTitle(actor) && entities.isActor(actor)
        ? [{ kind: 'actor', name: actor, span }]
        : [],
    ),
  )

const isTitle = (name: string): boolean =>
  BUSINESS_FUNCTIONS.has(name.toLowerCase()) || (name.includes(' ') && ORGANISATIONS.has(headOf(name)))

/** A record that the document keeps coming back to is a thing of the business, even if no task on it is sure. */
const recurringRecordsIn = (groups: readonly ActionGroup[], entities: EntityIndex): TermFinding[] =>
  [
    ...groupBy(
      groups.flatMap(({ actions }) => actions),
      ({ object }) => object,
    ),
  ].flatMap(([name, [first]]) =>
    first && RECORD_NOUNS.has(headOf(name)) && entities.mentions(name) >= MIN_RECURRING_MENTIONS
      ? { kind: 'term', name, span: first.span }
      : [],
  )

/** Those from whom work comes and with whom it is done are actors too: "gets approval from the Outreach team". */
function participantsIn(groups: readonly ActionGroup[], entities: EntityIndex, sentenceCount: number): ActorFinding[] {
  return [...new Set(groups.map(({ sentence }) => sentence))].flatMap((sentence) =>
    nounsOf(sentence)
      .filter(({ at }) => /^(?:from|by|to|with)$/.test(sentence.tokens.findLast((token) => token.at < at)?.word ?? ''))
      .filter(
        ({ name, proper }) =>
          entities.isActor(name) &&
          (sentenceCount <= SHORT_DOCUMENT || /\p{Lu}/u.test(name.slice(1)) || proper || entities.mentions(name) > 2),
      )
      .map(({ name }): ActorFinding => ({ kind: 'actor', name: entities.nameOf(name), span: sentence.span })),
  )
}

export const findMentions = (
  groups: readonly ActionGroup[],
  entities: EntityIndex,
  sentenceCount: number,
): Finding[] => [
  ...participantsIn(groups, entities, sentenceCount),
  ...titledPerformersIn(groups, entities),
  ...recurringRecordsIn(groups, entities),
]
