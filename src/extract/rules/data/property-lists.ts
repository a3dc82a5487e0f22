import { parse } from '../../language/clauses.ts'
import type { NounPhrase } from '../../language/noun-phrases.ts'
import type { Phrase } from '../../language/phrases.ts'
import { GIVING_VERBS } from '../../words/verbs.ts'
import type { ParsedSentence } from '../parsed-sentences.ts'
import { type HasRelation, isProperty, isThing, withSharedHead } from './has-relations.ts'

interface NounList {
  readonly nouns: NounPhrase[]
  /** The indexes of its first phrase and of the one after its last. */
  readonly start: number
  end: number
}

/** Nouns that commas and conjunctions join. */
function listsIn(phrases: readonly Phrase[]): NounList[] {
  const lists: NounList[] = []
  for (const [index, phrase] of phrases.entries()) {
    if (phrase.kind !== 'noun') continue
    const last = lists.at(-1)
    const isJoined = last?.end === index - 1 && /^(?:comma|conj)$/.test(phrases[index - 1]?.kind ?? '')
    if (last && isJoined) Object.assign(last, { end: index + 1 }).nouns.push(phrase)
    else lists.push({ nouns: [phrase], start: index, end: index + 1 })
  }
  return lists
}

const canOwn = (noun: NounPhrase | undefined): noun is NounPhrase =>
  noun !== undefined && isThing(noun) && !isProperty(noun)

const nounAt = (phrases: readonly Phrase[], at: number): NounPhrase | undefined =>
  phrases[at]?.kind === 'noun' ? (phrases[at] as NounPhrase) : undefined

const wordAt = (phrases: readonly Phrase[], at: number): string =>
  (phrases[at] as { word?: string } | undefined)?.word ?? ''

const holderIn = (noun: NounPhrase | undefined): NounPhrase | undefined =>
  noun && (isProperty(noun) || !isThing(noun)) ? holderIn(noun.owner) : noun

/** Whose properties a list gives, from the surest sign to the least. */
function ownerOf(
  { nouns, start, end }: NounList,
  { phrases, clauses }: ParsedSentence,
  topic: NounPhrase | undefined,
  { describesData }: { describesData: boolean },
): NounPhrase | undefined {
  const clause = clauses.findLast(({ at }) => at < start)
  const subject = [...(clause?.subjects ?? []), ...clauses.flatMap(({ subjects }) => subjects)].find(canOwn)
  const fronted = /^(?:for|about|per|of)$/.test(wordAt(phrases, 0)) ? nounAt(phrases, 1) : undefined
  const earlier = phrases
    .slice(0, start)
    .filter((phrase) => phrase.kind === 'noun')
    .map(holderIn)
    .filter(canOwn)
  const determiner = nouns[0]?.determiner ?? ''
  const candidates = [
    wordAt(phrases, start - 1) === ';' && describesData ? subject : undefined,
    /^(?:with|including|:|;)$/.test(wordAt(phrases, start - 1)) ? holderIn(nounAt(phrases, start - 2)) : undefined,
    wordAt(phrases, start - 1) === 'whose' ? earlier.at(-1) : undefined,
    wordAt(phrases, end) === 'of' && phrases[end + 1]?.kind === 'rel' ? earlier.at(-1) : undefined,
    /^(?:his|her|their|its)$/.test(determiner) ? (subject ?? earlier.at(-1) ?? topic) : undefined,
    holderIn(fronted),
    /^(?:for|per)$/.test(wordAt(phrases, end)) ? nounAt(phrases, end + 1) : undefined,
    holderIn(nouns.at(-1)?.owner),
    holderIn(nouns[0]?.owner),
    ...(describesData ? [subject, earlier.at(-1), topic] : []),
  ]
  return candidates.find(canOwn)
}

/** "customers (name, address)"; "students (with a name and an email address)" */
function bracketed(sentence: ParsedSentence): HasRelation[] {
  return [...sentence.text.matchAll(/\((?:with |i\.e\.,? |identified by |including )?([^()]{3,200})\)/g)].flatMap(
    ({ 1: aside = '', index }) => {
      const [list, other] = listsIn(parse(`the ${aside.replace(/^(?:an?|the) /, '')}`).phrases)
      const owner = holderIn(
        sentence.phrases.findLast((phrase): phrase is NounPhrase => phrase.kind === 'noun' && phrase.at < index),
      )
      const isFields = list && !other && list.nouns.filter(isProperty).length >= Math.max(2, list.nouns.length / 2)
      return isFields && owner
        ? list.nouns.map((held) => ({ owner, held, how: 'kept' as const, explicit: true, sentence }))
        : []
    },
  )
}

/** Wherever it stands, a list of mostly properties is something's fields: "must give their name, address and date of birth". */
export function listedProperties(
  sentence: ParsedSentence,
  topic: NounPhrase | undefined,
  { describesData }: { describesData: boolean },
): HasRelation[] {
  const listed = listsIn(sentence.phrases).flatMap((list) => {
    const nouns = withSharedHead(list.nouns).filter(({ name }) => name !== '')
    const properties = nouns.filter(isProperty).length
    const verb = sentence.phrases[list.start - 1]
    const isOwned =
      /^(?:his|her|their|its)$/.test(nouns[0]?.determiner ?? '') ||
      (verb?.kind === 'verb' && GIVING_VERBS.has(verb.lemma))
    const owner =
      properties >= Math.max(describesData && isOwned ? 1 : 2, nouns.length / 3)
        ? ownerOf(list, sentence, topic, { describesData })
        : undefined
    const own = (held: NounPhrase): NounPhrase | undefined =>
      held.owner && held.owner.at < held.at && canOwn(held.owner) ? held.owner : owner
    return nouns
      .slice(nouns.findIndex(isProperty))
      .flatMap((held) =>
        owner ? [{ owner: own(held) ?? owner, held, how: 'kept' as const, explicit: true, sentence }] : [],
      )
  })
  return [...listed, ...bracketed(sentence)]
}
