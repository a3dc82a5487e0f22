import type { Predicate } from '../../findings.ts'
import { parse } from '../../language/clauses.ts'
import { nominalPredicateOf } from '../../language/frames/nominal-rules.ts'
import { canBeNoun, isCommonVerb, verbOf } from '../../language/lexicon.ts'
import { verbOfNominalisation } from '../../language/nominalisations.ts'
import { AGENT_VERBS, CHECKING_NOUNS, ZERO_NOMINALISATIONS } from '../../words/verbs.ts'
import { singularName } from '../aliases.ts'

/** What is known of the matrix that a label stands in. */
export interface LabelContext {
  readonly isRight: boolean
  /** Most of its labels are plainly commands. */
  readonly hasCommands: boolean
}

export function isVerb(word: string): boolean {
  const verb = verbOf(word.toLowerCase())
  return verb?.lemma === word.toLowerCase() && isCommonVerb(verb)
}

const namesEvent = (word: string): boolean =>
  ZERO_NOMINALISATIONS.has(word) || /^(?:approval|inspection|planning|testing)$/.test(word)

/** "View invoice" and "Approve refund", but not "Order review". */
export function isPlainCommand(label: string): boolean {
  const [first = '', ...rest] = label.toLowerCase().split(' ')
  return isVerb(first) && rest.length > 0 && (!canBeNoun(first) || !namesEvent(rest.at(-1) ?? ''))
}

/** Whether the last word is the verb: in "Code review" and "Invoice approval" it is, in "Issue refund" it is not. */
function endsWithVerb(words: readonly string[], { isRight, hasCommands }: LabelContext): boolean {
  const [first = '', second = ''] = words
  const last = words.at(-1) ?? ''
  if (words.length < 2 || !namesEvent(last)) return false
  if (!isVerb(first)) return true
  if (!canBeNoun(first) || /^(?:an?|the)$/.test(second)) return false
  if (CHECKING_NOUNS.has(last)) return !(hasCommands && (isRight || AGENT_VERBS.has(first)))
  return !hasCommands && !AGENT_VERBS.has(first)
}

function predicateOf(text: string, context: LabelContext): Predicate | undefined {
  const words = text.toLowerCase().split(' ')
  const [first = '', ...rest] = words
  if (endsWithVerb(words, context)) {
    const last = words.at(-1) ?? ''
    return { verb: verbOfNominalisation(last) ?? last, object: singularName(words.slice(0, -1).join(' ')) }
  }
  const opening = verbOf(first)
  const commands =
    opening &&
    rest.length > 0 &&
    (AGENT_VERBS.has(opening.lemma) ||
      /^(?:an?|the)$/.test(rest[0] ?? '') ||
      (isCommonVerb(opening) && (context.isRight || !canBeNoun(first) || parse(text).clauses.length > 0)))
  const thing = rest.join(' ').replace(/^(?:an?|the) /, '')
  const {
    clauses: [clause],
    phrases: [noun],
  } = parse(commands ? `${opening.lemma} the ${thing}` : text)
  if (commands && clause?.objects[0]?.name) return { verb: clause.verb.lemma, object: clause.objects[0].name }
  const predicate = noun?.kind === 'noun' ? nominalPredicateOf(noun) : undefined
  if (predicate?.things[0]) return { verb: predicate.verb, object: predicate.things[0].name }
  return text !== '' && words.length <= 5 ? { verb: 'produce', object: singularName(text) } : undefined
}

/** "Approve the budget"; "Approval of the budget"; "Code review"; "Create/edit orders"; or a bare "Test plan", which is produced. */
export function predicatesOfLabel(label: string, context: LabelContext): Predicate[] {
  // A sheet may hold the markup of the wiki that it was copied from.
  const text = label.replace(/<\/?\w+>|&nbsp;|\*+|\(.*\)|^(?:can|may) /gi, '').trim()
  const [, listed = '', thing] = /^(\w+(?: ?\/ ?\w+)+) (.+)/.exec(text) ?? []
  const verbs = listed.split(/ ?\/ ?/)
  const texts =
    thing && verbs.every(isVerb) ? verbs.map((verb) => `${verb} the ${thing}`) : [text.replace(/ ?\/.*/, '')]
  return texts.flatMap((one) => predicateOf(one, context) ?? [])
}
