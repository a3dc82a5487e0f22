import type { Clause } from '../../language/clause.ts'
import type { NounPhrase } from '../../language/noun-phrases.ts'
import { QUALIFYING_WORDS } from '../../words/grammar.ts'
import { GENERAL_PERSON_NOUNS } from '../../words/nouns.ts'
import { CLIPPED_ROLES, DEPARTMENTS } from '../../words/titles.ts'
import { isAcronym } from '../aliases.ts'
import { type EntityIndex, namesIn } from '../entity-index.ts'
import type { ParsedSentence } from '../parsed-sentences.ts'

/** "A user (a nurse or a pharmacist) may": the brackets say who is meant, so that no right goes to every user. */
function inBrackets(noun: NounPhrase, text: string, entities: EntityIndex): string[] | undefined {
  const [, words = '', aside] = /^([^(),;]+)\((?:i\.e\.,? |either )?([^()]+)\)/.exec(text.slice(noun.at)) ?? []
  if (aside === undefined || words.trim().split(/\s+/).length !== noun.words.length || /\be\.g|\betc\b/.test(aside))
    return undefined
  const names = namesIn(aside).map((name) => entities.nameOf(name))
  const isUser = noun.head === 'user'
  const arePeople = names.every((name) => entities.isPerson(name) || (isUser && isAcronym(name)))
  const isPlain = !aside
    .toLowerCase()
    .split(/\W+/)
    .some((word) => QUALIFYING_WORDS.has(word))
  return arePeople && isPlain && names.length >= (isUser ? 1 : 2) ? names : undefined
}

/** "Notary: a person who witnesses signatures" */
function defined(
  noun: NounPhrase,
  [term, colon, genus]: ParsedSentence['phrases'],
  entities: EntityIndex,
): string[] | undefined {
  const defines = colon?.kind === 'stop' && genus === noun && /^(?:an?|the|any)$/.test(noun.determiner ?? '')
  const isGeneral = GENERAL_PERSON_NOUNS.has(noun.head)
  return term?.kind === 'noun' && defines && isGeneral && entities.isActor(term.name)
    ? [entities.nameOf(term.name)]
    : undefined
}

/** The roles that a general word for a person stands for, where its sentence spells them out. */
export const rolesInApposition = (
  noun: NounPhrase,
  { text, phrases }: ParsedSentence,
  entities: EntityIndex,
  role: Clause['role'],
): string[] | undefined =>
  inBrackets(noun, text, entities) ?? (role === 'relative' ? defined(noun, phrases, entities) : undefined)

/** "the controller or the accountant": one of them is enough. */
export function areAlternatives(nouns: readonly NounPhrase[], { phrases }: ParsedSentence): boolean {
  const link = phrases[phrases.indexOf(nouns.at(-1) as NounPhrase) - 1]
  return nouns.length > 1 && link?.kind === 'conj' && link.word === 'or'
}

/** "The vet", "Quality Control", "the Person Responsible for Compliance": a title that no dictionary calls a person. */
export function isTitle({ name, head, proper }: NounPhrase): boolean {
  if (CLIPPED_ROLES.has(head)) return true
  return proper && (DEPARTMENTS.has(name.toLowerCase().replaceAll(' ', '+')) || name.includes(' Responsible for '))
}
