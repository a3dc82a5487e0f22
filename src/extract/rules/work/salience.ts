import type { ActionFinding, ActorFinding } from '../../findings.ts'
import { ABSTRACT_NOUNS, PROPERTY_NOUNS, RECORD_NOUNS, WIDGETS } from '../../words/nouns.ts'
import { AGENT_VERBS, KEEPING_VERBS } from '../../words/verbs.ts'
import { type Cast, headOf } from '../cast.ts'
import type { Structure } from '../data/structure.ts'
import { nounsOf } from '../statements.ts'
import type { Act } from './actions.ts'

/** Up to this many sentences, a document has no room to repeat itself, and one mention is enough. */
const SHORT_DOCUMENT = 50

export interface Setting {
  readonly cast: Cast
  readonly sentences: number
  readonly structure: Structure
  /** The names, in lower case, of what it gives as fields. */
  readonly fields: ReadonlySet<string>
}

/** The weight of the signs that an action matters to the business, and is not merely mentioned. */
function weightOf(
  action: ActionFinding,
  { clause, frame, actions, statement }: Act,
  { cast, sentences, structure }: Setting,
): number {
  const { actor, object, verb, modality, deadline, frequency, limits, status, exclusive } = action
  const isMain = clause.role === 'main'
  const signs = [
    [actor !== undefined, 2],
    [isMain, 1],
    [isMain && (frame.modality !== 'plain' || statement.part.block.kind === 'item'), 1],
    [
      isMain && Boolean(deadline ?? frequency ?? limits ?? status ?? (exclusive || (modality === 'must-not' && actor))),
      3,
    ],
    [sentences <= SHORT_DOCUMENT && !structure.describesData && Boolean(action.precedes?.length), 2],
    [AGENT_VERBS.has(verb), 1],
    [RECORD_NOUNS.has(headOf(object)) || cast.isActor(object) || /\p{Lu}\p{Ll}+ \p{Lu}/u.test(object), 1],
    [cast.mentions(object) > 1, 1],
    [cast.mentions(object) > 3, 1],
    [sentences > SHORT_DOCUMENT && (clause.opener === 'to' || clause.opener === 'for'), -1],
    [
      ABSTRACT_NOUNS.has(object.toLowerCase()) || /(?:ness|ity)$/.test(object) || PROPERTY_NOUNS.has(headOf(object)),
      sentences > SHORT_DOCUMENT ? -2 : 0,
    ],
    [WIDGETS.has(headOf(object)) || /^(?:click|press|scroll)$/.test(verb), sentences > 2 * SHORT_DOCUMENT ? -5 : 0],
    // The far end of a long list of objects is examples.
    [actions.findIndex((other) => other.object === object) > 2 * new Set(actions.map((other) => other.actor)).size, -1],
  ] as const
  return signs.reduce((sum, [holds, weight]) => sum + (holds ? weight : 0), 0)
}

/** "The name is stored for each pilot" tells of data, not of work. */
function isAboutData({ verb, object, actor }: ActionFinding, { cast, structure, fields }: Setting): boolean {
  const isKept = KEEPING_VERBS.has(verb) && (actor === undefined || cast.isSystem(actor))
  if (!structure.describesData) return isKept && fields.has(object.toLowerCase())
  return isKept || !structure.isEntity(object) || (actor !== undefined && !structure.isEntity(actor))
}

/** The acts that tell of work, each with only its actions that matter, and with those that could at least be steps. */
export function weighActs(acts: readonly Act[], setting: Setting): { salient: Act[]; steps: Act[] } {
  const { sentences } = setting
  const isRule = ({ deadline, limits, frequency, exclusive, modality }: ActionFinding): boolean =>
    Boolean(deadline ?? limits ?? frequency ?? (exclusive || modality === 'must-not'))
  const keeping = (least: number): Act[] =>
    acts
      .map((act) => ({
        ...act,
        actions: act.actions.filter(
          (action) => (isRule(action) || !isAboutData(action, setting)) && weightOf(action, act, setting) >= least,
        ),
      }))
      .filter(({ actions }) => actions.length > 0)
  const [least, leastForStep] = sentences <= SHORT_DOCUMENT ? [2, 0] : sentences <= 2 * SHORT_DOCUMENT ? [3, 2] : [5, 3]
  return { salient: keeping(least), steps: keeping(leastForStep) }
}

/** Those from whom work comes and with whom it is done are actors too: "gets approval from the Outreach team". */
export function partiesTo(acts: readonly Act[], cast: Cast, sentences: number): ActorFinding[] {
  return [...new Set(acts.map(({ statement }) => statement))].flatMap((statement) =>
    nounsOf(statement)
      .filter(({ at }) => /^(?:from|by|to|with)$/.test(statement.tokens.findLast((token) => token.at < at)?.word ?? ''))
      .filter(
        ({ name, proper }) =>
          cast.isActor(name) &&
          (sentences <= SHORT_DOCUMENT || /\p{Lu}/u.test(name.slice(1)) || proper || cast.mentions(name) > 2),
      )
      .map(({ name }): ActorFinding => ({ kind: 'actor', name: cast.nameOf(name), span: statement.span })),
  )
}
