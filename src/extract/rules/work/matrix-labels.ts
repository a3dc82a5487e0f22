import type { Predicate } from '../../findings.ts'
import { parse } from '../../language/clauses.ts'
import { nominalPredicateOf } from '../../language/frames/nominal-rules.ts'
import { canBeNoun, isCommonVerb, verbOf } from '../../language/lexicon.ts'
import { verbOfNominalisation } from '../../language/nominalisations.ts'
import { NOUN_PARTICLES } from '../../words/grammar.ts'
import { MANNER_WORDS } from '../../words/ticks.ts'
import {
  ACT_GOVERNING_VERBS,
  ACT_NOUNS,
  AGENT_VERBS,
  CHECKING_NOUNS,
  PHRASAL_VERBS,
  ZERO_NOMINALISATIONS,
} from '../../words/verbs.ts'
import { singularName } from '../aliases.ts'

/** What is known of the matrix that a label stands in. */
export interface LabelContext {
  readonly isRight: boolean
  /** Its labels are commands, to judge by those that are plain. */
  readonly hasCommands: boolean
  /** Its heading or its first column speaks of access, and not of training or equipment. */
  readonly isAccess: boolean
}

export function isVerb(word: string): boolean {
  const verb = verbOf(word.toLowerCase())
  return verb?.lemma === word.toLowerCase() && isCommonVerb(verb)
}

const namesEvent = (word: string): boolean =>
  ZERO_NOMINALISATIONS.has(word) || ACT_NOUNS.has(word) || CHECKING_NOUNS.has(word)

/** "View invoice" and "Approve refund", but not "Order review". */
export function isPlainCommand(label: string): boolean {
  const [first = '', ...rest] = label.toLowerCase().split(' ')
  return isVerb(first) && rest.length > 0 && (!canBeNoun(first) || !namesEvent(rest.at(-1) ?? ''))
}

/** Rights are named in one manner, so the labels that are plain decide for those that could be read either way. */
export function areCommands(labels: readonly string[], isRight: boolean): boolean {
  const commands = labels.filter(isPlainCommand).length
  const others = labels.filter((label) => !isPlainCommand(label) && !(isRight && isVerb(label.split(' ')[0] ?? '')))
  return commands > 0 && commands >= others.length
}

/** Whether the last word is the verb: in "Code review" and "Invoice approval" it is, in "Issue refund" it is not. */
function endsWithVerb(words: readonly string[], { isRight, hasCommands }: LabelContext): boolean {
  const [first = '', second = ''] = words
  const last = words.at(-1) ?? ''
  if (words.length < 2 || !namesEvent(last)) return false
  if (!isVerb(first)) return true
  if (!canBeNoun(first) || /^(?:an?|the)$/.test(second)) return false
  if (ACT_NOUNS.has(last)) return !ACT_GOVERNING_VERBS.has(first)
  if (CHECKING_NOUNS.has(last)) return !(hasCommands && (isRight || AGENT_VERBS.has(first)))
  return !hasCommands && !isRight && !AGENT_VERBS.has(first)
}

/** "Write off stock"; "Close out the period"; and among rights that are commands, "Comment on issues". */
function phrasalPredicateOf(
  [verb = '', particle = '', ...rest]: readonly string[],
  { isRight, hasCommands }: LabelContext,
): Predicate | undefined {
  const isPhrasal =
    PHRASAL_VERBS.has(`${verb}+${particle}`) ||
    (isVerb(verb) && /^(?:off|up|out|down)$/.test(particle)) ||
    (isRight &&
      hasCommands &&
      verb !== 'access' &&
      verbOf(verb)?.lemma === verb &&
      /^(?:on|to|for|with)$/.test(particle))
  const thing = rest.join(' ').replace(/^(?:an?|the) /, '')
  if (!isPhrasal || thing === '' || rest[0] === 'of') return undefined
  const object = parse(`check the ${thing}`).clauses[0]?.objects[0]?.name
  return object ? { verb: `${verb} ${particle}`, object } : undefined
}

/** A right of access that names only a thing is to access it, and a duty that does is to produce it. A lone verb names no work. */
function predicateOfThing(text: string, { isRight, hasCommands, isAccess }: LabelContext): Predicate | undefined {
  const words = text.toLowerCase().split(' ')
  const [first = '', second] = words
  if (text === '' || words.length > 5) return undefined
  if (!isRight) return { verb: 'produce', object: singularName(text) }
  const isBare = second === undefined || (words.length === 2 && NOUN_PARTICLES.has(second))
  if (verbOf(first)?.lemma === first && (!canBeNoun(first) || (isBare && (hasCommands || second)))) return undefined
  return isAccess ? { verb: 'access', object: singularName(text) } : undefined
}

function predicateOf(text: string, context: LabelContext): Predicate | undefined {
  const words = text.toLowerCase().split(' ')
  const [first = '', ...rest] = words
  const phrasal = phrasalPredicateOf(words, context)
  if (phrasal) return phrasal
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
  return predicateOfThing(text, context)
}

/** Puts a right as a program names it into words: "DELETE_ORDER", "approveRefund", "orders.view", "Invoice - Export". */
export function inWords(label: string): string {
  const spaced = (name: string): string =>
    name.includes(' ') ? name : name.replace(/(?<=\p{Ll}{2})(?=\p{Lu}\p{Ll})|_/gu, ' ')
  const parts = label.split(label.includes(' ') ? /: | [-–—>›→] / : /[.:]/).map(spaced)
  const [thing = '', last = ''] = parts.slice(-2)
  if (parts.length === 1) return label.includes('_') ? thing.toLowerCase() : thing
  if (isVerb(last)) return `${last} the ${thing}`
  if (isVerb(thing) && !isPlainCommand(last)) return `${thing} the ${last}`
  return isPlainCommand(last) && !isPlainCommand(thing) ? last : label
}

const CONFINEMENT =
  /\((?=[^)]*(?:\d|\b(?:only|own|if|when|unless|except|with)\b))([^)]+)\)|(?<=\S \S+ )((?:(?:over|above|under|below|up to|exceeding) |[<>≤≥]=? ?)\D{0,4}\d.*|(?:if|when|unless|except) .+)|(?<= )own(?= )/i

/** The words that confine a right to some cases: "Approve refund over $500", "View own payslip", "Edit (drafts only)". */
export function confinementOf(label: string): string | undefined {
  const [whole, bracketed] = CONFINEMENT.exec(label) ?? []
  return bracketed ?? (whole?.toLowerCase() === 'own' ? 'own only' : whole)
}

const VERB_SEPARATOR = / ?[/&] ?|,? (?:and|or) |, /i
const VERB_LIST = new RegExp(`^(\\w+(?:(?:${VERB_SEPARATOR.source})\\w+)+) (.+)`, 'i')

/** "Approve the budget"; "Approval of the budget"; "Code review"; "Create/edit orders"; or a bare "Test plan", which is produced. */
export function predicatesOfLabel(label: string, context: LabelContext): Predicate[] {
  // A sheet may hold the markup of the wiki that it was copied from.
  const plain = label.replace(/<\/?\w+>|&nbsp;|\*+|\(.*\)|^(?:can|may) /gi, '').trim()
  const [manner = '', ...rest] = plain.split(' ')
  const text = MANNER_WORDS.has(manner.toLowerCase()) && isPlainCommand(rest.join(' ')) ? rest.join(' ') : plain
  const [, listed = '', thing] = VERB_LIST.exec(text) ?? []
  const verbs = listed.split(VERB_SEPARATOR)
  const texts =
    thing && verbs.every(isVerb) ? verbs.map((verb) => `${verb} the ${thing}`) : [text.replace(/ ?\/.*/, '')]
  return texts.flatMap((one) => predicateOf(one, context) ?? [])
}
