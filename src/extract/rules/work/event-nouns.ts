import type { Clause } from '../../language/clause.ts'
import { isInside } from '../../language/concessions.ts'
import { type Frame, nounsAfter } from '../../language/frames/frame.ts'
import { type NominalPredicate, nominalPredicateOf } from '../../language/frames/nominal-rules.ts'
import { verbOfNominalisation } from '../../language/nominalisations.ts'
import type { NounPhrase } from '../../language/noun-phrases.ts'
import { ORDERING_VERBS } from '../../words/verbs.ts'
import type { ParsedSentence } from '../parsed-sentences.ts'

/** An action that a noun names, and whether the clause's own action comes before or after it. */
export interface EventNoun extends NominalPredicate {
  readonly opener: 'before' | 'after'
}

const ENDS_IN_DURATION = /\b(?:minute|hour|day|week|month|year)s?\)? $/i

/** "activation of the line"; "its dispatch", where "its" is what the frame acts on. */
function predicateOf(noun: NounPhrase | undefined, { things }: Frame): NominalPredicate | undefined {
  const verb = noun && /^(?:its|their)$/.test(noun.determiner ?? '') && verbOfNominalisation(noun.head)
  if (verb) return { verb, things, nominalisation: noun }
  return noun?.owner?.determiner ? nominalPredicateOf(noun) : undefined
}

/** "The router is installed after activation of the line"; "Following approval of the loan, the clerk books it" */
function afterPrepositions({ phrases, text, concessions }: ParsedSentence, clause: Clause, frame: Frame): EventNoun[] {
  return phrases.flatMap((phrase, index) => {
    if (phrase.kind !== 'prep' || !/^(?:before|after|following)$/.test(phrase.word)) return []
    // "30 days after receipt of the invoice" only says when a period starts.
    if (ENDS_IN_DURATION.test(text.slice(0, phrase.at)) || isInside(concessions, phrase.at)) return []
    const noun = phrases[index + 1]
    const predicate =
      phrase.at >= clause.from && phrase.at < clause.to && noun?.kind === 'noun' && predicateOf(noun, frame)
    return predicate ? [{ ...predicate, opener: phrase.word === 'before' ? 'before' : 'after' }] : []
  })
}

/** "Inspection of the parcel precedes its dispatch"; "is followed by approval of the loan" */
function afterOrderingVerb(clause: Clause, frame: Frame): EventNoun[] {
  const order = frame.nominalisation && ORDERING_VERBS.get(clause.verb.lemma)
  if (!order) return []
  const { passive } = clause.verb
  const predicate = predicateOf((passive ? nounsAfter(clause, /^by$/) : clause.objects)[0], frame)
  return predicate ? [{ ...predicate, opener: (order === 'before') === passive ? 'after' : 'before' }] : []
}

/** The nominalised actions that a main clause places its own action before or after. */
export const eventNounsOf = (sentence: ParsedSentence, clause: Clause, frame: Frame): EventNoun[] =>
  clause.role === 'main' && !frame.negated
    ? [...afterPrepositions(sentence, clause, frame), ...afterOrderingVerb(clause, frame)]
    : []
