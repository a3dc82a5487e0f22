import { memoize } from '../../base/memoize.ts'
import { NOT_PEOPLE, ORGANISATIONS, PEOPLE } from '../words/nouns.ts'
import { AGENT_VERBS } from '../words/verbs.ts'
import { sensesOf, verbOf } from './lexicon.ts'

export const hasAgentEnding = (word: string): boolean => /(?:er|or|ant|ent|ary)$/.test(word)

/** Whether a singular noun, in lower case, names a person or a body of people. One that may also be a thing, such as "secretary", counts where it is known to act. */
export function isActorWord(noun: string, acts?: boolean): boolean {
  const { is, mayBe } = personhoodOf(noun)
  return is || (mayBe !== undefined && (acts ?? hasAgentEnding(mayBe)))
}

/** "submitter" and "preparer" are in no dictionary. */
const isAgentNoun = (word: string): boolean =>
  AGENT_VERBS.has(verbOf(word.replace(/[eo]r$/, 'ed'))?.lemma ?? '') && /[eo]r$/.test(word)

const personhoodOf = memoize((noun): { is: boolean; mayBe?: string } => {
  const word = noun.split('-').at(-1) ?? noun
  if (PEOPLE.has(word) || ORGANISATIONS.has(word)) return { is: true }
  if (NOT_PEOPLE.has(word) || word.length < 4) return { is: false }
  const senses = sensesOf(word).filter((sense) => sense.startsWith('noun.'))
  if (senses.length === 0)
    return { is: /^[a-z]{4,}(?:ist|ee|holder|owner)$/.test(word), mayBe: isAgentNoun(word) ? word : undefined }
  // "moderate" and "independent" can be people, but seldom are.
  if (!senses.includes('noun.person') || sensesOf(word).some((sense) => sense.startsWith('adj.'))) return { is: false }
  const isOnlyPeople = senses.every((sense) => sense === 'noun.person' || sense === 'noun.group')
  return { is: isOnlyPeople || /(?:ist|ee|ian|man)$/.test(word), mayBe: word }
})
