import type { NounPhrase } from '../../language/noun-phrases.ts'
import { isAcronym } from '../aliases.ts'
import { type Cast, namesIn } from '../cast.ts'
import type { Statement } from '../statements.ts'

/** "A user (a nurse or a pharmacist) may": the brackets say who is meant, so that no right goes to every user. */
function inBrackets(noun: NounPhrase, sentence: string, cast: Cast): string[] | undefined {
  const [, words = '', aside] = /^([^(),;]+)\((?:i\.e\.,? |either )?([^()]+)\)/.exec(sentence.slice(noun.at)) ?? []
  if (aside === undefined || words.trim().split(/\s+/).length !== noun.words.length || /\be\.g|\betc\b/.test(aside))
    return undefined
  const names = namesIn(aside).map((name) => cast.nameOf(name))
  const isUser = noun.head === 'user'
  const arePeople = names.every((name) => cast.isPerson(name) || (isUser && isAcronym(name)))
  const isPlain = !/\b(?:not|except|excluding|but|other|including|such|see|by|with|if)\b/i.test(aside)
  return arePeople && isPlain && names.length >= (isUser ? 1 : 2) ? names : undefined
}

/** "Notary: a person who witnesses signatures" */
function defined(noun: NounPhrase, [term, colon, genus]: Statement['phrases'], cast: Cast): string[] | undefined {
  const defines = colon?.kind === 'stop' && genus === noun && /^(?:an?|the|any)$/.test(noun.determiner ?? '')
  const isGeneral = /^(?:person|individual|worker|employee|professional|member|official|user)$/.test(noun.head)
  return term?.kind === 'noun' && defines && isGeneral && cast.isActor(term.name) ? [cast.nameOf(term.name)] : undefined
}

/** The roles that a general word for a person stands for, where its sentence spells them out. */
export const meantBy = (
  noun: NounPhrase,
  { text, phrases }: Statement,
  cast: Cast,
  isRelative: boolean,
): string[] | undefined => inBrackets(noun, text, cast) ?? (isRelative ? defined(noun, phrases, cast) : undefined)
