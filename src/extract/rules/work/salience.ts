import { type ActionFinding, type Finding, thingsIn } from '../../findings.ts'
import { ABSTRACT_NOUNS, PROPERTY_NOUNS, RECORD_NOUNS } from '../../words/nouns.ts'
import { AGENT_VERBS, KEEPING_VERBS } from '../../words/verbs.ts'
import type { Structure } from '../data/structure.ts'
import { type EntityIndex, headOf } from '../entity-index.ts'
import type { ActionGroup } from './actions.ts'
import { isMeasured, type Tone } from './informal.ts'
import { hasHalfName, isIntangible, isNonWork } from './non-work.ts'
import { isDoubtful } from './parse-doubts.ts'

/** Up to this many sentences, a document seldom repeats itself, so one mention is enough. */
export const SHORT_DOCUMENT = 50

export interface SalienceContext {
  readonly entities: EntityIndex
  readonly sentenceCount: number
  readonly structure: Structure
  readonly tone: Tone
  /** The names, in lower case, of what it gives as fields. */
  readonly fields: ReadonlySet<string>
}

/** The weight of the signs that an action matters to the business, and is not merely mentioned. */
function weightOf(
  action: ActionFinding,
  { clause, frame, actions, sentence }: ActionGroup,
  { entities, sentenceCount, structure }: SalienceContext,
  { isBacked = false } = {},
): number {
  const { actor, object, verb, modality, deadline, frequency, limits, status, exclusive } = action
  const isMain = clause.role === 'main'
  const signs = [
    [actor !== undefined, 2],
    [isMain, 1],
    [isMain && (frame.modality !== 'plain' || sentence.bodyBlock.block.kind === 'item'), 1],
    [
      isMain && Boolean(deadline ?? frequency ?? limits ?? status ?? (exclusive || (modality === 'must-not' && actor))),
      3,
    ],
    [sentenceCount <= SHORT_DOCUMENT && !structure.describesData && Boolean(action.precedes?.length), 2],
    [AGENT_VERBS.has(verb), 1],
    [RECORD_NOUNS.has(headOf(object)) || entities.isActor(object) || /\p{Lu}\p{Ll}+ \p{Lu}/u.test(object), 1],
    [isBacked || entities.mentions(object) > 1, 1],
    [isBacked || entities.mentions(object) > 3, 1],
    [sentenceCount > SHORT_DOCUMENT && (clause.opener === 'to' || clause.opener === 'for'), -1],
    [
      ABSTRACT_NOUNS.has(object.toLowerCase()) || /(?:ness|ity)$/.test(object) || PROPERTY_NOUNS.has(headOf(object)),
      sentenceCount > SHORT_DOCUMENT ? -2 : 0,
    ],
    // The later objects of a long list are usually examples.
    [actions.findIndex((other) => other.object === object) > 2 * new Set(actions.map((other) => other.actor)).size, -1],
  ] as const
  return signs.reduce((sum, [holds, weight]) => sum + (holds ? weight : 0), 0)
}

/** "The name is stored for each pilot" tells of data, not of work. */
function isAboutData(
  { verb, object, actor }: ActionFinding,
  { entities, structure, fields }: SalienceContext,
): boolean {
  const isKept = KEEPING_VERBS.has(verb) && (actor === undefined || entities.isSystem(actor))
  if (!structure.describesData) return isKept && fields.has(object.toLowerCase())
  return isKept || !structure.isEntity(object) || (actor !== undefined && !structure.isEntity(actor))
}

const isRule = (action: ActionFinding): boolean =>
  isMeasured(action) || action.exclusive || action.modality === 'must-not'

/** A plain task. What has a time, a limit, a right or a ban, or bears on other work, is stated firmly or not at all. */
const mayBeTentative = (action: ActionFinding): boolean =>
  action.modality === 'does' &&
  action.actor !== undefined &&
  !isRule(action) &&
  !(action.trigger ?? action.status ?? action.precedes?.[0])

const keeping = (
  groups: readonly ActionGroup[],
  test: (action: ActionFinding, group: ActionGroup) => boolean,
): ActionGroup[] =>
  groups
    .map((group) => ({ ...group, actions: group.actions.filter((action) => test(action, group)) }))
    .filter(({ actions }) => actions.length > 0)

interface Selection {
  /** The actions that matter to the business. */
  readonly salient: readonly ActionGroup[]
  /** The ones that matter if the rest of the workspace knows their object. */
  readonly tentative: readonly ActionGroup[]
  /** The salient ones, and those that matter only as part of a procedure. */
  readonly steps: readonly ActionGroup[]
  /** The prominent actions, whether or not they are work. They still show who takes part. */
  readonly prominent: readonly ActionGroup[]
}

export function selectSalient(groups: readonly ActionGroup[], context: SalienceContext): Selection {
  const { sentenceCount, entities, tone } = context
  const isNarrative = tone.isBare && sentenceCount <= SHORT_DOCUMENT
  const doubtful = new Set(groups.filter((group) => isDoubtful(group, { isNarrative })).map(({ frame }) => frame))
  const weighing = (minWeight: number, supposing = {}): ActionGroup[] =>
    keeping(
      groups,
      (action, group) =>
        (isRule(action) || !isAboutData(action, context)) && weightOf(action, group, context, supposing) >= minWeight,
    )
  const work = (weighed: readonly ActionGroup[], supposing = {}): ActionGroup[] =>
    keeping(
      weighed,
      (action, group) =>
        !doubtful.has(group.frame) &&
        !isNonWork(action, entities) &&
        !hasHalfName(action, group.sentence.text) &&
        !tone.isPassing(action, group, supposing),
    )
  const [minWeight, minStepWeight] =
    sentenceCount <= SHORT_DOCUMENT ? [2, 0] : sentenceCount <= 2 * SHORT_DOCUMENT ? [3, 2] : [5, 3]
  const prominent = weighing(minWeight)
  const salient = keeping(work(prominent), (action, group) => !(mayBeTentative(action) && tone.isSlight(action, group)))
  const firm = new Set(salient.flatMap(({ actions }) => actions))
  const backed = { isBacked: true }
  const tentative = keeping(
    work(weighing(minWeight, backed), backed),
    (action) => mayBeTentative(action) && !firm.has(action),
  )
  return { salient, tentative, steps: work(weighing(minStepWeight)), prominent }
}

/** Outside a description of data, "has" and "includes" are often loose: "staff have an understanding of the rules". */
export const selectStructure = (structure: Structure, tone: Tone): Finding[] =>
  structure
    .findings()
    .filter(
      (finding) =>
        structure.describesData ||
        !(thingsIn(finding).some(isIntangible) || (finding.kind === 'field' && tone.isPassingField(finding))),
    )
