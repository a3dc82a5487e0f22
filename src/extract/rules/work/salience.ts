import { type ActionFinding, type Finding, thingsIn } from '../../findings.ts'
import { ABSTRACT_NOUNS, PROPERTY_NOUNS, RECORD_NOUNS } from '../../words/nouns.ts'
import { AGENT_VERBS, KEEPING_VERBS } from '../../words/verbs.ts'
import type { Structure } from '../data/structure.ts'
import { type EntityIndex, headOf } from '../entity-index.ts'
import type { ActionGroup } from './actions.ts'
import { isMeasured, type Tone } from './informal.ts'
import { hasHalfName, isIntangible, isNonWork } from './non-work.ts'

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
    [entities.mentions(object) > 1, 1],
    [entities.mentions(object) > 3, 1],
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
  /** Those, and the ones that matter only as part of a procedure. */
  readonly steps: readonly ActionGroup[]
  /** The prominent actions, whether or not they are work. They still show who takes part. */
  readonly prominent: readonly ActionGroup[]
}

export function selectSalient(groups: readonly ActionGroup[], context: SalienceContext): Selection {
  const { sentenceCount, entities, tone } = context
  const weighing = (minWeight: number): ActionGroup[] =>
    keeping(
      groups,
      (action, group) =>
        (isRule(action) || !isAboutData(action, context)) && weightOf(action, group, context) >= minWeight,
    )
  const isWork = (action: ActionFinding, group: ActionGroup): boolean =>
    !isNonWork(action, entities) && !hasHalfName(action, group.sentence.text) && !tone.isPassing(action, group)
  const [minWeight, minStepWeight] =
    sentenceCount <= SHORT_DOCUMENT ? [2, 0] : sentenceCount <= 2 * SHORT_DOCUMENT ? [3, 2] : [5, 3]
  const prominent = weighing(minWeight)
  return { salient: keeping(prominent, isWork), steps: keeping(weighing(minStepWeight), isWork), prominent }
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
