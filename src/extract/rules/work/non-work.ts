// Actions that are no work of a business, in any document.
import type { ActionFinding } from '../../findings.ts'
import { listedForm } from '../../language/frames/frame.ts'
import { singular } from '../../language/lexicon.ts'
import { UNREALISED_VERBS } from '../../words/assertion.ts'
import { WORKPLACES } from '../../words/nouns.ts'
import {
  CONTROLS,
  GESTURE_VERBS,
  IDIOMATIC_PAIRS,
  IDLE_VERBS,
  INTANGIBLE_NOUNS,
  MANNER_NOUNS,
  MEASURE_NOUNS,
  OBJECTLESS_VERBS,
  POSSIBLE_CONTROLS,
  SCREEN_VERBS,
  TOOL_VERBS,
  WORK_VERBS,
} from '../../words/relevance.ts'
import { type EntityIndex, headOf } from '../entity-index.ts'

type Rule = (action: ActionFinding, entities: EntityIndex) => boolean

/** "Click Save"; "press the Submit button"; "tick the box". */
export function isGesture({ verb, object }: Pick<ActionFinding, 'verb' | 'object'>): boolean {
  const [listed, head] = [listedForm(verb), headOf(object)]
  return GESTURE_VERBS.has(listed) || CONTROLS.has(head) || (SCREEN_VERBS.has(listed) && POSSIBLE_CONTROLS.has(head))
}

/** "reserves the right"; "keep an eye on it". */
const isIdiom: Rule = ({ verb, object }) => IDIOMATIC_PAIRS.has(`${verb}+${headOf(object)}`)

export const isIntangible = (name: string): boolean => INTANGIBLE_NOUNS.has(headOf(name))

/** "The company trusts its staff"; "shares our culture". But an auditor "issues an opinion". */
const isAttitude: Rule = ({ verb, object, modality }) =>
  modality !== 'must-not' && (IDLE_VERBS.has(verb) || (isIntangible(object) && !WORK_VERBS.has(listedForm(verb))))

/** "allocates 500 USD" does not say what is allocated. */
const isOnMeasure: Rule = ({ object }) => MEASURE_NOUNS.has(headOf(object).replace(/^\d+-/, ''))

/** "submit it in Concur" submits no Concur. A product is only used or installed. */
const isOnTool: Rule = ({ verb, object, modality }, entities) =>
  modality === 'does' && entities.isTool(object) && entities.isProduct(object) && !TOOL_VERBS.has(listedForm(verb))

/** "The panel will deliberate and give a ruling" deliberates no ruling. */
const hasBorrowedObject: Rule = ({ verb }) => OBJECTLESS_VERBS.has(verb)

/** "Resource" in "the Resource and Planning Analyst". */
const opensTitle = (actor: string, text: string): boolean =>
  WORKPLACES.has(actor.toLowerCase()) && /^\p{Lu}\p{Ll}+ \p{Lu}/u.test(text.split(`${actor} and `)[1] ?? '')

/** "People & Culture approves it" is not the work of two, and no role bears half the name. */
export function hasHalfName({ actor }: ActionFinding, text: string): boolean {
  if (actor && opensTitle(actor, text)) return true
  const words = actor?.toLowerCase().split(' ') ?? []
  const [, ...halves] = /(\p{Lu}\p{Ll}+) & (\p{Lu}\p{Ll}+)/u.exec(text) ?? []
  return (
    !words.includes('&') &&
    halves.some((half) => words.includes(half.toLowerCase()) || words.includes(singular(half).toLowerCase()))
  )
}

/** "must be peer reviewed" reviews no peer. */
const isOnManner: Rule = ({ object }) => MANNER_NOUNS.has(object.toLowerCase())

/** "Zoom, Teams or Skype" and "Slack channel" open with a name that the document uses, and command nothing. */
const hasNameAsVerb: Rule = ({ verb }, entities) => !WORK_VERBS.has(verb) && entities.isProperName(verb)

/** "prevents users from deleting it" prevents no user. */
const isOnHindered: Rule = ({ verb, object }, entities) =>
  UNREALISED_VERBS.has(verb) && !WORK_VERBS.has(verb) && entities.isActor(object)

const RULES: readonly Rule[] = [
  isOnManner,
  hasNameAsVerb,
  isOnHindered,
  isGesture,
  isIdiom,
  isAttitude,
  isOnMeasure,
  isOnTool,
  hasBorrowedObject,
]

export const isNonWork: Rule = (action, entities) => RULES.some((rule) => rule(action, entities))
