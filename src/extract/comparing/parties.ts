// Who must approve: "approved by the Head of Finance", "the manager will review and approve", "with board approval".

import type { Phrase } from '../../claims/comparison.ts'
import { isActorWord } from '../language/actor-words.ts'
import { singular } from '../language/lexicon.ts'
import { APPROVAL_WORDS } from '../words/synonyms.ts'
import { termsOf, type Word } from './terms.ts'

const MAX_WORDS = 12
const JOINERS = /^(?:the|an?|your|their|our|its|his|her|of|and|or|both|either|s|\.)$/
const AGENT_MARKS = /^(?:by|from|with|of)$/
/** What may stand between a subject and "approve". */
const BEFORE_VERB =
  /^(?:must|shall|should|will|can|may|to|has|have|needs?|alone|also|first|then|only|and|review|reviews|s|prior|written|explicit|advance|pre)$/

const isParty = ({ text, isCapitalised, start }: Word): boolean =>
  (isCapitalised && start > 0) || text === 'group' || isActorWord(singular(text))

function phraseOf(words: readonly Word[], quote: string): Phrase | undefined {
  const [first, last] = [words.findIndex(({ term }) => term), words.findLastIndex((word) => word.term && isParty(word))]
  const own = words.slice(first, last + 1)
  return last < 0 ? undefined : { words: quote.slice(own[0]?.start, own.at(-1)?.end), terms: termsOf(own) }
}

/** The words from one on, in one direction, for as long as they can be part of a name. */
function nameFrom(words: readonly Word[], from: number, step: 1 | -1): Word[] {
  const own: Word[] = []
  for (let at = from, word = words[at]; word && own.length < MAX_WORDS; at += step, word = words[at]) {
    if (APPROVAL_WORDS.has(word.text) || (!word.term && !JOINERS.test(word.text))) break
    own.push(word)
  }
  return step > 0 ? own : own.reverse()
}

function agentAfter(words: readonly Word[], at: number, quote: string): Phrase | undefined {
  const clause = words.slice(at + 1, at + 9)
  const end = clause.findIndex(({ text }) => /^[,;.|]$/.test(text))
  const marks = clause
    .slice(0, end < 0 ? undefined : end)
    .flatMap(({ text }, index) => (AGENT_MARKS.test(text) && (text !== 'of' || index === 0) ? at + index + 2 : []))
  return marks.map((from) => phraseOf(nameFrom(words, from, 1), quote)).findLast(Boolean)
}

function agentBefore(words: readonly Word[], at: number, quote: string): Phrase | undefined {
  let from = at - 1
  while (BEFORE_VERB.test(words[from]?.text ?? '')) from--
  return words[from] && isParty(words[from] as Word) ? phraseOf(nameFrom(words, from, -1), quote) : undefined
}

/** "submitted to the Council for approval" */
function agentAsked(words: readonly Word[], at: number, quote: string): Phrase | undefined {
  const purpose = words.slice(0, at).findLastIndex(({ text }) => text === 'for')
  const to = words.slice(0, Math.max(purpose, 0)).findLastIndex(({ text }) => text === 'to')
  return at - purpose <= 2 && to >= 0 && purpose - to <= MAX_WORDS
    ? phraseOf(nameFrom(words, to + 1, 1), quote)
    : undefined
}

/** Each run of names and words for people: "the Deputy Director", "your line manager". */
export function partiesIn(words: readonly Word[], quote: string): Phrase[] {
  const runs: Word[][] = []
  for (const [at, word] of words.entries()) {
    if (!word.term || !isParty(word) || /^[.:|]$/.test(words[at - 1]?.text ?? '')) continue
    const [run, before] = [runs.at(-1), words[at - 1]]
    if (run && run.at(-1) === before) run.push(word)
    else runs.push(before?.term && !word.isCapitalised && before.start > 0 ? [before, word] : [word])
  }
  return runs.flatMap((run) => phraseOf(run, quote) ?? [])
}

export function approverIn(words: readonly Word[], quote: string): Phrase | undefined {
  for (const [at, { text }] of words.entries()) {
    if (!APPROVAL_WORDS.has(text)) continue
    // "an approved supplier" and "is authorised to sign" name nobody who approves.
    if (
      text.endsWith('ed') &&
      (words[at + 1]?.term || words[at + 1]?.text === 'to') &&
      !words[at + 1]?.text.endsWith('ly')
    )
      continue
    const isActive = /(?:ve|ze|se|fy)s?$/.test(text)
    const isNoun = !isActive && !text.endsWith('ed')
    const agent = isActive
      ? agentBefore(words, at, quote)
      : (agentAfter(words, at, quote) ??
        (isNoun ? (agentBefore(words, at, quote) ?? agentAsked(words, at, quote)) : undefined))
    if (agent) return agent
  }
  return undefined
}
