import { NOT_PEOPLE, ORGANISATIONS, PEOPLE } from '../words/nouns.ts'
import { sensesOf } from './lexicon.ts'

/** Whether a singular noun, in lower case, names a person or a body of people. */
export function isActorWord(noun: string): boolean {
  const word = noun.split('-').at(-1) ?? noun
  if (PEOPLE.has(word) || ORGANISATIONS.has(word)) return true
  if (NOT_PEOPLE.has(word) || word.length < 4) return false
  const senses = sensesOf(word).filter((sense) => sense.startsWith('noun.'))
  if (senses.length === 0) return /^[a-z]{4,}(?:ist|ee|holder|owner)$/.test(word)
  if (!senses.includes('noun.person')) return false
  const isOnlyPeople = senses.every((sense) => sense === 'noun.person' || sense === 'noun.group')
  return isOnlyPeople || /(?:er|or|ist|ant|ent|ee|ian|man)$/.test(word)
}
