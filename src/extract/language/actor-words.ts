import { memoize } from '../../base/memoize.ts'
import { NOT_PEOPLE, ORGANISATIONS, PEOPLE } from '../words/nouns.ts'
import { AGENT_VERBS } from '../words/verbs.ts'
import { sensesOf, verbOf } from './lexicon.ts'

export const hasAgentEnding = (word: string): boolean => /(?:er|or|ant|ent|ary)$/.test(word)

/**
 * Whether a singular noun, in lower case, names a person or an organisation. One that may also be a thing, such as
 * "secretary", counts if `acts` says that it is seen acting; without `acts`, its ending decides.
 */
export function isActorWord(noun: string, { acts }: { acts?: boolean } = {}): boolean {
  const { is, mayBe } = personhoodOf(noun)
  return is || (mayBe !== undefined && (acts ?? hasAgentEnding(mayBe)))
}

/** A noun made from a verb of work, which the lexicon may lack: "submitter", "preparer". */
const isAgentNoun = (word: string): boolean =>
  AGENT_VERBS.has(verbOf(word.replace(/[eo]r$/, 'ed'))?.lemma ?? '') && /[eo]r$/.test(word)

const personhoodOf = memoize((noun): { is: boolean; mayBe?: string } => {
  const word = noun.split('-').at(-1) ?? noun
  if (PEOPLE.has(word) || ORGANISATIONS.has(word)) return { is: true }
  if (NOT_PEOPLE.has(word) || word.length < 4) return { is: false }
  const senses = sensesOf(word).filter((sense) => sense.startsWith('noun.'))
  if (senses.length === 0)
    return { is: /^[a-z]{4,}(?:ist|ee|holder|owner)$/.test(word), mayBe: isAgentNoun(word) ? word : undefined }
  // A word that is also an adjective seldom names a person: "moderate", "independent".
  if (!senses.includes('noun.person') || sensesOf(word).some((sense) => sense.startsWith('adj.'))) return { is: false }
  const isOnlyPeople = senses.every((sense) => sense === 'noun.person' || sense === 'noun.group')
  return { is: isOnlyPeople || /(?:ist|ee|ian|man)$/.test(word), mayBe: word }
})
