import type { IdentifiedRequirement, Phrase, Profile } from '../../claims/comparison.ts'
import { canBeNoun, verbOf } from '../language/lexicon.ts'
import { OPEN_LIST } from '../words/synonyms.ts'
import { approverIn, partiesIn } from './parties.ts'
import { placed, quantitiesOf } from './quantities.ts'
import { casesOf, termsIn, termsOf, type Word, wordsIn } from './terms.ts'

const NEGATIONS = /^(?:not|no|never|without|non|cannot|t)$/
const MODALS =
  /^(?:must|shall|should|may|can|needs?|require[sd]?|mandatory|recommend(?:ed)?|encouraged?|urged|advised|suggested|optional(?:ly)?|expected)$/
const QUALIFIERS =
  /^(?:without|unless|until|except|before|prior|other|own|outside|than|only|beyond|more|above|over|un\w{4,}ed)$/
/** From one of these on, a sentence gives reasons and detail. */
const REMARKS = /^(?:but|because|since|which|whose|so|due|including|such|;)$/
const BACK_REFERENCES = /^(?:it|its|they|them|this|these|those|one|ones|such|so)$/

/** A sentence with fewer terms than this leans on the one before it. */
const FEW_TERMS = 3
const EXCERPT_LENGTH = 70
const MIN_ITEMS = 2
const MAX_ITEM_WORDS = 4

const orNone = <T>(list: readonly T[]): readonly T[] | undefined => (list.length > 0 ? list : undefined)

function coreOf(words: readonly Word[]): string[] {
  const end = words.findIndex(({ text }, at) => at > 3 && REMARKS.test(text) && words[at + 1]?.text !== 'need')
  let depth = 0
  return termsOf(
    words.slice(0, end < 0 ? undefined : end).filter(({ text }) => {
      depth += text === '(' ? 1 : text === ')' ? -1 : 0
      return depth <= 0
    }),
  )
}

/** "closed and not recorded" gives `record`. */
const negatedIn = (words: readonly Word[]): string[] =>
  words.flatMap(
    ({ text }, at) => (NEGATIONS.test(text) && words.slice(at + 1, at + 4).find(({ term }) => term)?.term) || [],
  )

/** "annual leave" and "meetings of the board" each give a modifier and its noun. */
function compoundsIn(words: readonly Word[]): string[] {
  const isNoun = (word: Word | undefined): word is Word =>
    Boolean(word?.term) && canBeNoun(word?.text ?? '') && verbOf(word?.text ?? '')?.form !== 'ed'
  return words.flatMap((word, at) => {
    if (!isNoun(word)) return []
    const [before, of, next, further] = [words[at - 1], words[at + 1], words[at + 2], words[at + 3]]
    const isVerb =
      /^(?:to|must|shall|should|may|can|will|not|be|is|are)$/.test(words[at - 2]?.text ?? 'to') &&
      verbOf(before?.text ?? '')
    const owner = of?.text === 'of' && next?.text === 'the' && isNoun(further) ? further.term : ''
    const modifier =
      before?.term && !isVerb && !before.text.endsWith('s') && word.start - before.end === 1 ? before.term : ''
    return [modifier, owner].flatMap((term) => (term && term !== word.term ? `${term} ${word.term}` : []))
  })
}

/** "an MIT, BSD or Apache licence": the longest run of short phrases between commas. */
function itemsIn(quote: string): Phrase[] {
  if (!/, .*\band\b| or /.test(quote) || OPEN_LIST.test(quote)) return []
  const pieces = quote.replace(/^.*: | ?\([^)]*\)|[.;]$/g, '').split(/,? (?:and|or) |, /)
  let [best, run] = [[] as string[], [] as string[]]
  for (const [at, piece] of pieces.entries()) {
    const words = piece.split(' ')
    if (words.length <= MAX_ITEM_WORDS) run.push(piece)
    else {
      if (run.length > 0) run.push(words[0] ?? '')
      if (run.length > best.length) best = run
      run = at < pieces.length - 1 ? [words.at(-1) ?? ''] : []
    }
  }
  const items = run.length > best.length ? run : best
  return items.length < MIN_ITEMS ? [] : items.map((words) => ({ words, terms: termsIn(words) }))
}

const excerptOf = (quote: string): string =>
  quote.length > EXCERPT_LENGTH
    ? `${quote
        .slice(0, EXCERPT_LENGTH)
        .replace(/\s+\S*$/, '')
        .replace(/[\ud800-\udbff]$/, '')}…`
    : quote.replace(/[.:;]$/, '')

/** `earlier` is the sentence or the item before it. */
export function profileOf(requirement: IdentifiedRequirement, quote: string, earlier: () => string): Profile {
  const { id, force, leadIn = '', when = '', unless = '', actors } = requirement
  const [values, all] = [placed(requirement.values, quote), wordsIn(quote)]
  const words = all.filter(({ start }) => !values.some((value) => start >= value.start && start < value.end))
  const quantities = quantitiesOf(values, requirement, quote, words)
  const counted = quantities.flatMap(({ kind, unit }) => (kind === 'count' && unit ? unit : []))
  const terms = [...new Set([...termsOf(words), ...counted])]
  const leansBack = terms.length < FEW_TERMS || words.some(({ text }) => BACK_REFERENCES.test(text))
  const lead = wordsIn(leadIn)
  const context = termsOf(leansBack ? [...lead, ...wordsIn(earlier())] : lead).filter((term) => !terms.includes(term))
  const [actor, core] = [actors.join(' and '), coreOf(words)]
  return {
    id,
    force,
    excerpt: excerptOf(quote),
    terms,
    context: orNone(context),
    core: core.length < terms.length ? core : undefined,
    negated: orNone(negatedIn(words)),
    condition: orNone(termsIn(`${when} ${unless}`)),
    isQualified: unless !== '' || words.some(({ text }) => QUALIFIERS.test(text)) || undefined,
    modals: [...words, ...lead].flatMap(({ text }) => (MODALS.test(text) ? text : [])).join(' ') || undefined,
    compounds: orNone([...new Set(compoundsIn(words))]),
    cases: casesOf(all) ?? casesOf(lead),
    quantities: orNone(quantities),
    actor: actor ? { words: actor, terms: termsIn(actor) } : undefined,
    approver: approverIn(words, quote),
    parties: orNone(partiesIn(words, quote)),
    items: orNone(itemsIn(quote)),
  }
}
