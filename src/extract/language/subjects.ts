import { GERUND_PREPOSITIONS } from '../words/grammar.ts'
import { DUTY_NOUNS } from '../words/nouns.ts'
import { CAUSATIVES, URGING_VERBS } from '../words/verbs.ts'
import { isActorWord } from './actor-words.ts'
import type { NounPhrase } from './noun-phrases.ts'
import type { Connective, Phrase } from './phrases.ts'
import type { VerbGroup } from './verb-groups.ts'

/** A verb group with its subjects, before its objects are known. */
export interface ClauseHead {
  readonly verb: VerbGroup
  readonly subjects: readonly NounPhrase[]
  /**
   * `relative` tells more of a noun. `adverbial` takes its subject from its controller: "before signing", "to confirm the date".
   * `nonfinite` is an infinitive or participle that nobody is said to do.
   */
  readonly role: 'main' | 'subordinate' | 'relative' | 'adverbial' | 'nonfinite'
  /** The word that opens a subordinate clause. */
  readonly opener?: string
  /** The clause that gives an adverbial its subject. */
  readonly controller?: ClauseHead
  /** The word that joins it to the clause before: "and", "or", or a comma. */
  readonly conjunction?: string
  /** The index of the clause's first phrase, and that of its verb. */
  readonly start: number
  readonly at: number
}

const isLink = (phrase: Phrase | undefined): boolean => phrase?.kind === 'conj' || phrase?.kind === 'comma'

/** "Having checked the form, the clerk signs it" */
const isPerfectParticiple = ({ opening, form, hasAuxiliary, passive }: VerbGroup): boolean =>
  hasAuxiliary && opening === 'ing' && form === 'ed' && !passive

/** From "[the clerk] in the branch", finds "the clerk". */
function anchorOf(phrases: readonly Phrase[], at: number): number {
  const isAttached = phrases[at - 1]?.kind === 'prep' && phrases[at - 2]?.kind === 'noun'
  return isAttached ? anchorOf(phrases, at - 2) : at
}

const isBareThing = ({ determiner, head, name, proper }: NounPhrase): boolean =>
  name !== '' && !determiner && !proper && !isActorWord(head)

/** The nouns that end at `end`: "tellers, clerks and managers". Those that a verb or preposition governs stay out. */
function nounsEndingAt(
  phrases: readonly Phrase[],
  end: number,
  { followsMain = false } = {},
): Pick<ClauseHead, 'subjects' | 'start'> {
  let start = anchorOf(phrases, end)
  const subjects = [phrases[start] as NounPhrase]
  for (let joined = false; isLink(phrases[start - 1]) && phrases[start - 2]?.kind === 'noun'; ) {
    joined ||= phrases[start - 1]?.kind === 'conj'
    const anchor = anchorOf(phrases, start - 2)
    const isAside =
      phrases[anchor - 1]?.kind === 'sub' &&
      phrases[start - 1]?.kind === 'comma' &&
      (phrases[anchor] as NounPhrase).name === ''
    // In "enters A or B, and C and D are stored", a second conjunction belongs to the clause before.
    const isOthers =
      phrases[start - 1]?.kind === 'comma' &&
      phrases[anchor - 1]?.kind === 'conj' &&
      phrases.slice(0, anchor).some(({ kind }) => kind === 'verb')
    // In "signs the order or the bill, and the fee is paid", a new clause starts at ", and".
    const isNewClause = followsMain && (phrases[start - 1] as Connective).followsComma
    if (!joined || isAside || isOthers || isNewClause || /^(?:verb|prep)$/.test(phrases[anchor - 1]?.kind ?? '')) break
    // In "Changes to servers, routers and switches are logged", the list belongs to the preposition.
    if (anchor < start - 2 && subjects.every(isBareThing)) subjects.length = 0
    start = anchor
    subjects.unshift(phrases[start] as NounPhrase)
  }
  return { subjects, start }
}

/** Finds the subject of each verb group, from left to right. */
class SubjectFinder {
  readonly heads: ClauseHead[] = []
  readonly #phrases: readonly Phrase[]
  /** A subject that a relative clause has parted from its verb: "Staff who travel | must keep receipts". */
  #waiting: Pick<ClauseHead, 'subjects' | 'start'> | undefined

  constructor(phrases: readonly Phrase[]) {
    this.#phrases = phrases
    for (const [at, verb] of phrases.entries()) {
      if (verb.kind === 'stop') this.#waiting = undefined
      if (verb.kind === 'verb') this.heads.push(this.#headOf(verb, at))
    }
  }

  #headOf(verb: VerbGroup, at: number): ClauseHead {
    const before = this.#phrases[at - 1]
    const bare: ClauseHead = {
      verb,
      subjects: [],
      role: 'main',
      start: at,
      at,
      opener: undefined,
      conjunction: undefined,
    }
    const isTensed = verb.hasAuxiliary || verb.form === 's' || verb.form === 'base'
    if (!before && isPerfectParticiple(verb)) return { ...bare, role: 'adverbial', opener: 'after' }
    if (!before || before.kind === 'stop') return isTensed ? bare : { ...bare, role: 'nonfinite' }
    if (before.kind === 'prep') return this.#afterPreposition(bare, before)
    if (before.kind === 'rel') return this.#relative(bare, at - 2)
    if (before.kind === 'sub')
      return { ...bare, role: verb.form === 'ing' ? 'adverbial' : 'nonfinite', opener: before.word }
    if (before.kind === 'noun' && !isTensed && !this.#isPastTense(verb, at)) {
      this.#wait(at - 1)
      // "the form signed by the clerk"
      return verb.form === 'ed'
        ? { ...bare, verb: { ...verb, passive: true }, subjects: [before], role: 'relative' }
        : { ...bare, role: 'nonfinite' }
    }
    const hasOwnSubject = before.kind === 'noun' && this.#phrases[at - 2]?.kind === 'sub'
    if (this.#waiting && isTensed && before.kind !== 'conj' && !hasOwnSubject) {
      const { subjects, start } = this.#waiting
      this.#waiting = undefined
      return { ...bare, subjects, ...this.#roleAt(start) }
    }
    return before.kind === 'noun' ? this.#afterNoun(bare) : this.#afterLink(bare, before)
  }

  /** "The clerk signed the form", not "the form signed by the clerk". */
  #isPastTense(verb: VerbGroup, at: number): boolean {
    return verb.form === 'ed' && this.#phrases[at + 1]?.kind === 'noun' && this.heads.length === 0
  }

  #roleAt(start: number): Pick<ClauseHead, 'role' | 'opener'> {
    const opener = this.#phrases[start - 1]
    const previous = this.heads.at(-1)
    if (opener?.kind === 'sub') return { role: 'subordinate', opener: opener.word }
    if (opener?.kind === 'rel') return { role: 'relative' }
    // "makes sure [that] the form is signed"
    if (opener?.kind === 'verb' || opener?.kind === 'prep') return { role: 'subordinate', opener: 'that' }
    const continues = opener?.kind === 'conj' && previous?.role === 'subordinate'
    return continues ? { role: 'subordinate', opener: previous.opener } : { role: 'main' }
  }

  #afterNoun(bare: ClauseHead): ClauseHead {
    const followsMain = this.heads.some(({ role }) => role === 'main')
    let nouns = nounsEndingAt(this.#phrases, bare.at - 1, { followsMain })
    // "In urgent cases the manager signs": what the preposition governs is not the subject.
    if (this.#phrases[nouns.start - 1]?.kind === 'prep' && nouns.start < bare.at - 1) {
      nouns = { subjects: [this.#phrases[bare.at - 1] as NounPhrase], start: bare.at - 1 }
    }
    const role = this.#roleAt(nouns.start)
    if (role.role === 'relative') this.#wait(nouns.start - 2)
    const connective = this.#phrases[nouns.start - 1]
    return { ...bare, ...nouns, ...role, ...(connective?.kind === 'conj' && { conjunction: connective.word }) }
  }

  /** Remembers the noun at `end` if it is a subject that still lacks its verb. */
  #wait(end: number): void {
    if (this.#phrases[end]?.kind !== 'noun') return
    const nouns = nounsEndingAt(this.#phrases, end)
    const opener = this.#phrases[nouns.start - 1]
    const isFronted = opener?.kind === 'comma' && !this.heads.some(({ role }) => role === 'main')
    if (!opener || opener.kind === 'sub' || opener.kind === 'stop' || isFronted) this.#waiting ??= nouns
  }

  /** "a manager, who signs it" */
  #relative(bare: ClauseHead, before: number): ClauseHead {
    const end = this.#phrases[before]?.kind === 'comma' ? before - 1 : before
    const noun = this.#phrases[end]
    this.#wait(end)
    return { ...bare, role: 'relative', subjects: noun?.kind === 'noun' ? [noun] : [], start: bare.at - 1 }
  }

  /** "by filing a ticket"; "requires the clerk to sign" */
  #afterPreposition(bare: ClauseHead, { word }: Connective): ClauseHead {
    const previous = this.heads.at(-1)
    const head = { ...bare, start: bare.at - 1 }
    const isAdverbial =
      word === 'to' ? bare.verb.form === 'base' : bare.verb.form === 'ing' && GERUND_PREPOSITIONS.has(word)
    // "It is the duty of the clerk to sign"
    const duty = this.#phrases[bare.at - 2]
    if (
      word === 'to' &&
      previous?.verb.lemma === 'be' &&
      duty?.kind === 'noun' &&
      duty.owner &&
      DUTY_NOUNS.has(duty.head)
    ) {
      const modality = previous.verb.negated ? 'might' : 'must'
      return { ...head, subjects: [duty.owner], verb: { ...bare.verb, modality } }
    }
    const subjectless: ClauseHead = { ...head, role: isAdverbial ? 'adverbial' : 'nonfinite', opener: word }
    if (!previous || previous.verb.passive) return subjectless
    const object = this.#phrases[previous.at + 1]
    const isUrging =
      URGING_VERBS.has(previous.verb.lemma) &&
      object?.kind === 'noun' &&
      (object.proper || isActorWord(object.head, { acts: true }))
    const modality = isUrging ? 'must' : CAUSATIVES.get(previous.verb.lemma)
    if (word === 'to' && modality && this.#phrases[bare.at - 2]?.kind === 'noun') {
      const subjects = this.#phrases.slice(previous.at + 1, bare.at).filter((phrase) => phrase.kind === 'noun')
      const verb = {
        ...bare.verb,
        modality: previous.verb.negated && modality === 'must' ? 'might' : modality,
      } as const
      return { ...head, subjects, role: previous.role, verb: { ...verb, negated: previous.verb.negated } }
    }
    return word === 'by' && !previous.verb.negated ? this.#sharing(head, previous) : subjectless
  }

  /** "checks the form and signs it"; "If it is late, call the client"; "The clerk, in turn, signs" */
  #afterLink(bare: ClauseHead, link: Phrase): ClauseHead {
    const { verb } = bare
    const previous = this.heads.at(-1)
    const main = this.heads.findLast(({ role }) => role === 'main')
    if (link.kind === 'comma' && !main && previous?.role !== 'relative') {
      const [first, , third] = this.#phrases
      // "Tellers, even when the manager is away, must not"
      const isConcession = third?.kind === 'sub' && (third.concessive || third.word === 'whether')
      const isInterrupted =
        (isConcession || this.heads.every(({ role }) => role === 'adverbial' || role === 'nonfinite')) &&
        (!previous || this.#phrases[1]?.kind === 'comma')
      if (isInterrupted && first?.kind === 'noun') return { ...bare, subjects: [first] }
      if (verb.form === 'base' && !verb.hasAuxiliary) return bare
    }
    const isAlike = (other: ClauseHead): boolean =>
      verb.hasAuxiliary ||
      other.verb.form === verb.form ||
      (other.verb.opening === 's' && verb.form === 's') ||
      (other.verb.passive && verb.lemma === 'put')
    // "a site where doctors can share notes and can view charts"
    const repeatsModal = (other: ClauseHead): boolean =>
      other.role === 'subordinate' && link.kind === 'conj' && verb.modality === 'may' && other.verb.modality === 'may'
    const partner = this.heads.findLast(
      (other) => isAlike(other) && (!verb.hasAuxiliary || other.role === 'main' || repeatsModal(other)),
    )
    if (!partner && verb.hasAuxiliary && !main && link.kind === 'comma' && this.#phrases[bare.at - 2]?.kind === 'noun')
      return { ...bare, subjects: nounsEndingAt(this.#phrases, bare.at - 2).subjects }
    // "The clerk files the claim, attaching the receipts"
    const object = this.#phrases[bare.at + 1]
    const isAccompanying = verb.form === 'ing' && !verb.hasAuxiliary && object?.kind === 'noun' && object.determiner
    if (!partner && main && link.kind === 'comma' && isAccompanying) return { ...bare, role: 'adverbial' }
    if (!partner)
      return (verb.form === 'base' || verb.form === 's') && !verb.hasAuxiliary ? bare : { ...bare, role: 'nonfinite' }
    return { ...this.#sharing(bare, partner), conjunction: link.kind === 'conj' ? link.word : ',' }
  }

  #sharing(bare: ClauseHead, { verb: shared, subjects, role, opener }: ClauseHead): ClauseHead {
    const { modality, negated, passive, only } = shared
    const verb =
      bare.verb.hasAuxiliary || bare.verb.form === 's' ? bare.verb : { ...bare.verb, modality, negated, passive, only }
    return { ...bare, verb, subjects, role, opener }
  }
}

/** An adverbial has the subject of the clause before it, or where it opens the sentence, of the main one. */
function withControlledSubjects(heads: readonly ClauseHead[]): ClauseHead[] {
  return heads.map((head, index) => {
    if (head.role !== 'adverbial') return head
    const canControl = ({ role }: ClauseHead): boolean => role === 'main' || role === 'subordinate'
    const controller = heads.slice(0, index).findLast(canControl) ?? heads.find(({ role }) => role === 'main')
    if (!controller) return { ...head, role: 'nonfinite' }
    const { passive, modality, negated } = controller.verb
    const isMeant = negated && head.opener !== 'before' && head.opener !== 'after'
    return {
      ...head,
      subjects: passive ? [] : controller.subjects,
      controller,
      verb: { ...head.verb, modality: isMeant ? 'might' : modality },
    }
  })
}

/** Where no clause is the main one, one with no opening word becomes it: "If it is late the clerk calls". */
function withMainClause(heads: readonly ClauseHead[]): readonly ClauseHead[] {
  if (heads.some(({ role }) => role === 'main')) return heads
  return heads.map((head) => (head.opener === 'that' ? { ...head, role: 'main', opener: undefined } : head))
}

export const headsOf = (phrases: readonly Phrase[]): ClauseHead[] =>
  withControlledSubjects(withMainClause(new SubjectFinder(phrases).heads))
