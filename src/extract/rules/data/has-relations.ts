import { isActorWord } from '../../language/actor-words.ts'
import type { Clause } from '../../language/clause.ts'
import { nounsAfter } from '../../language/frames/frame.ts'
import type { NounPhrase } from '../../language/noun-phrases.ts'
import { LAYOUT_NOUNS, MODELLING_NOUNS, PAIRED_MODIFIERS, STATING_VERBS } from '../../words/data.ts'
import { GENERIC_DETERMINERS } from '../../words/grammar.ts'
import { DOCUMENT_NOUNS, PROPERTY_NOUNS, SYSTEMS, VAGUE_NOUNS } from '../../words/nouns.ts'
import { BELONGING_VERBS, DESCRIBING_VERBS, HAVING_VERBS, KEEPING_VERBS } from '../../words/verbs.ts'
import type { ParsedSentence } from '../parsed-sentences.ts'

/** That one noun has another. Whether that is a field or a link depends on the rest of the document. */
export interface HasRelation {
  readonly owner: NounPhrase
  readonly held: NounPhrase
  /** `kept` is said to be stored or to identify; `flag` is stored as yes or no; `related` to belong to or be part of. */
  readonly how: 'has' | 'kept' | 'flag' | 'related'
  /** Whether the sentence says so directly, as its main point, and names the owner. */
  readonly explicit: boolean
  readonly sentence: ParsedSentence
}

export const isProperty = ({ head, name }: NounPhrase): boolean =>
  PROPERTY_NOUNS.has(head) || (/^(?:day|hour|value)$/.test(head) && name.includes(' '))

export const isThing = (noun: NounPhrase): boolean =>
  noun.name !== '' &&
  !VAGUE_NOUNS.has(noun.name.toLowerCase()) &&
  !(SYSTEMS.has(noun.head) && (noun.determiner === 'the' || noun.proper || !noun.name.includes(' '))) &&
  !MODELLING_NOUNS.has(noun.head) &&
  (!DOCUMENT_NOUNS.has(noun.head) || noun.name.includes(' '))

/** "a loan", "each loan" and "loans" speak of a kind; "the loan" and "this policy" of one instance. */
export const isKind = (noun: NounPhrase): boolean =>
  isThing(noun) && (noun.determiner ? GENERIC_DETERMINERS.has(noun.determiner) : noun.plural)

export const isCounted = ({ determiner, plural }: NounPhrase): boolean =>
  /^(?:several|many|multiple|one)$/.test(determiner ?? '') ||
  (plural && /^(?:\d+|two|three|four|five)$/.test(determiner ?? ''))

/** "start and end date" is two dates. */
export function withSharedHead(nouns: readonly NounPhrase[]): NounPhrase[] {
  return nouns.map((noun, index) => {
    const next = nouns[index + 1]
    const isModifier =
      next &&
      isProperty(next) &&
      !next.determiner &&
      next.name.split(' ').length === 2 &&
      PAIRED_MODIFIERS.has(noun.name.toLowerCase())
    return isModifier ? { ...next, at: noun.at, name: `${noun.name} ${next.head}` } : noun
  })
}

/** "A permit specifies a start date and a fee": a record has what it is said to state, where that is a list of properties. */
const statesProperties = ({ verb, subjects: [subject], objects }: Clause): boolean =>
  STATING_VERBS.has(verb.lemma) &&
  !verb.passive &&
  subject !== undefined &&
  isKind(subject) &&
  !isActorWord(subject.head, { acts: true }) &&
  !LAYOUT_NOUNS.has(subject.head) &&
  objects.filter(isProperty).length >= Math.max(2, objects.length / 2)

/** The nouns that a clause gives its subject: as objects, or after the preposition that its verb takes. */
function heldBySubject(clause: Clause): { nouns: readonly NounPhrase[]; how: HasRelation['how'] } {
  const { verb, objects, adjuncts } = clause
  const [first] = adjuncts
  const phrasal = `${verb.lemma}+${first?.preposition}`
  if ((HAVING_VERBS.has(verb.lemma) && !verb.passive) || statesProperties(clause)) return { nouns: objects, how: 'has' }
  if (HAVING_VERBS.has(phrasal)) return { nouns: first?.nouns ?? [], how: 'has' }
  if (verb.passive && DESCRIBING_VERBS.has(verb.lemma) && first?.preposition === 'by')
    return { nouns: first.nouns, how: 'kept' }
  if (verb.passive && /^(?:give|assign)$/.test(verb.lemma) && objects.length > 0) return { nouns: objects, how: 'has' }
  if (verb.lemma === 'be' && objects[0]?.words.includes('part')) return { nouns: objects, how: 'related' }
  // "on a novel or on a play"
  const alike = adjuncts.filter(({ preposition }) => preposition === first?.preposition)
  return { nouns: BELONGING_VERBS.has(phrasal) ? alike.flatMap(({ nouns }) => nouns) : [], how: 'related' }
}

/** The noun just before a relative word: "an airline, whose name"; "employees, each of whom has". */
function antecedentOf({ phrases }: ParsedSentence, clause: Clause): NounPhrase | undefined {
  const at = phrases.findLastIndex(
    (phrase, index) =>
      phrase.kind === 'rel' &&
      index < clause.at &&
      !phrases.slice(index, clause.at).some(({ kind }) => kind === 'verb'),
  )
  const before = phrases.slice(0, Math.max(0, at))
  const comma = before.findLastIndex(({ kind }) => kind === 'comma')
  const isOfWhich = before.at(-1)?.kind === 'prep' && comma >= 0
  const noun = (isOfWhich ? before.slice(0, comma) : before).findLast((phrase) => phrase.kind === 'noun')
  return noun?.kind === 'noun' ? noun : undefined
}

/** In "has a basement, the size and name of which are stored", the size and name are the basement's. */
const belongsToAntecedent = (noun: NounPhrase, { text }: ParsedSentence): boolean =>
  isProperty(noun) && /^[^,]* of (?:which|whom)\b/.test(text.slice(noun.at))

/** Reads what a document says that its things have. It remembers the topic, for "its" and for "is also noted". */
export class HasRelationReader {
  #topic: NounPhrase | undefined

  get topic(): NounPhrase | undefined {
    return this.#topic
  }

  read(sentence: ParsedSentence): HasRelation[] {
    return sentence.clauses.flatMap((clause, index) => {
      const isKept = KEEPING_VERBS.has(clause.verb.lemma) && clause.role !== 'nonfinite' && !statesProperties(clause)
      const found = clause.verb.negated
        ? []
        : isKept
          ? this.#kept(sentence, clause, index)
          : this.#had(sentence, clause)
      const subject = clause.subjects.find((noun) => isThing(noun) && !isProperty(noun))
      this.#topic = (isKept ? found.at(-1)?.owner : clause.role === 'main' ? subject : undefined) ?? this.#topic
      return found.filter(
        ({ owner, held }) =>
          isThing(owner) &&
          held.name !== '' &&
          held.determiner !== 'no' &&
          // "may have one or more values from the list" tells of a field, and names none.
          !(held.name === 'value' && held.plural) &&
          owner.name.toLowerCase() !== held.name.toLowerCase(),
      )
    })
  }

  /** "A loan has an amount and a term"; "Each loan belongs to one borrower". */
  #had(sentence: ParsedSentence, clause: Clause): HasRelation[] {
    const { nouns, how } = heldBySubject(clause)
    const isPronoun = /^(?:it|they|each)$/.test(clause.subjects[0]?.head ?? '')
    const related = clause.role === 'relative' && !clause.subjects[0]?.name ? antecedentOf(sentence, clause) : undefined
    const owners = related ? [related] : isPronoun && this.#topic ? [this.#topic] : clause.subjects
    return clause.role === 'nonfinite' || clause.role === 'adverbial' || /^(?:if|whether)$/.test(clause.opener ?? '')
      ? []
      : owners.flatMap((owner) =>
          withSharedHead(nouns)
            .filter((held) => !belongsToAntecedent(held, sentence))
            .map((held) => ({
              owner,
              held,
              how,
              explicit:
                clause.role === 'main' &&
                owners === clause.subjects &&
                isKind(owner) &&
                (!/^(?:relate|include)$/.test(clause.verb.lemma) || isCounted(held) || statesProperties(clause)) &&
                clause.verb.modality !== 'might',
              sentence,
            })),
        )
  }

  /** "The name and address of each house are stored"; "For each session, we record the date". */
  #kept(sentence: ParsedSentence, clause: Clause, index: number): HasRelation[] {
    const { phrases, clauses } = sentence
    const after = (clauses[index - 1]?.at ?? -1) + 1
    const comma = phrases.findIndex(
      (phrase, at) => at >= after && at < clause.at && (phrase.kind === 'comma' || phrase.kind === 'conj'),
    )
    const start = after === 0 ? 0 : comma < 0 ? clause.start : comma
    const stretch = clause.verb.passive
      ? phrases.slice(start, clause.at)
      : phrases.slice(clause.at + 1, clauses[index + 1]?.start)
    const isGoverned = (at: number): boolean => stretch[at - 1]?.kind === 'prep' || stretch[at - 1]?.kind === 'verb'
    const listed = stretch.filter((phrase, at): phrase is NounPhrase => phrase.kind === 'noun' && !isGoverned(at))
    const nouns = [...listed, ...(clause.verb.passive ? clause.objects : [])].filter(
      (noun) => isProperty(noun) || isThing(noun),
    )
    const named = phrases.find((phrase, at): phrase is NounPhrase => {
      const before = phrases[at - 1]
      return (
        phrase.kind === 'noun' &&
        before?.kind === 'prep' &&
        (/^(?:for|about)$/.test(before.word) || (before.word === 'of' && at === 1)) &&
        isThing(phrase) &&
        !isProperty(phrase)
      )
    })
    const outer = antecedentOf(sentence, clause) ?? named ?? nounsAfter(clause, /^in$/).find(isKind)
    const facts = clauses
      .slice(index + 1)
      .filter(({ opener, verb }) => opener === 'whether' && /^(?:be|have|offer)$/.test(verb.lemma))
    const holder = named ?? this.#topic
    const flags = facts.flatMap(({ objects: [held] }) =>
      held && holder ? [{ owner: holder, held, how: 'flag' as const, explicit: false, sentence }] : [],
    )
    return [
      ...flags,
      ...nouns.flatMap((held, at) => {
        // In "the name and address of a house", the house has both.
        const owner =
          (named && named.determiner !== 'the' ? named : undefined) ??
          [...nouns.slice(0, at + 1).filter((noun) => noun.owner?.determiner === 'each'), ...nouns.slice(at)].find(
            (noun) => noun.owner && isThing(noun.owner) && !isProperty(noun.owner),
          )?.owner ??
          outer ??
          (isProperty(held) ? this.#topic : undefined)
        return owner
          ? [
              {
                owner,
                held,
                how: 'kept' as const,
                explicit:
                  isProperty(held) &&
                  owner !== this.#topic &&
                  (owner === named || isKind(owner)) &&
                  clause.role === 'main' &&
                  !nounsAfter(clause, /^in$/).includes(owner),
                sentence,
              },
            ]
          : []
      }),
    ]
  }
}
