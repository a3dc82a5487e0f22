// Makes a document's requirements ready to be compared with those of others.

import { hash } from 'node:crypto'
import { groupBy } from '../../base/lists.ts'
import type { Cases, IdentifiedRequirement, IndexedSection, Phrase, Profile, Section } from '../../claims/comparison.ts'
import type { RequirementClaim } from '../../claims/requirement.ts'
import type { Document, Heading } from '../../document/document.ts'
import { outlineOf, type Passage } from '../../document/passage.ts'
import { wordingOf } from '../../document/wording.ts'
import { isCommand } from '../language/lexicon.ts'
import { GENRE_WORDS, NUMBERED_DOCUMENTS, OPEN_LIST, READER_WORDS, SUMMARY_WORDS } from '../words/synonyms.ts'
import { indexKeysOf } from './index-keys.ts'
import { profileOf } from './profile.ts'
import { casesOf, termsIn, termsOf, type Word, wordsIn } from './terms.ts'

/** A longer section is compared in pieces, so that the cost of a pair stays bounded. */
const PIECE_SIZE = 12
const MAX_PIECE_SIZE = 40
const MAX_SECTION_TERMS = 150
const MAX_ITEM_TERMS = 6
const LOOK_BACK = 200

export function identified(requirement: RequirementClaim, { quote }: Passage): IdentifiedRequirement {
  const { leadIn = '', force, actors } = requirement
  const text = [wordingOf(leadIn), wordingOf(quote), force, wordingOf(actors.join())].join('\n')
  return { ...requirement, id: hash('sha256', text).slice(0, 12) }
}

interface Member {
  readonly requirement: IdentifiedRequirement
  readonly passage: Passage
}

/** Marks the items of closed lists of names. */
function withLists(members: readonly Member[], profiles: readonly Profile[]): Profile[] {
  const lists = groupBy(members.keys(), (at) => members[at]?.requirement.leadIn ?? '')
  const result = [...profiles]
  for (const [leadIn, numbers] of lists) {
    const items = numbers.map((at): Phrase => {
      const words = members[at]?.passage.quote.split(' | ')[0]?.replace(/[,;.]?(?: and| or)?$/, '') ?? ''
      return { words, terms: termsIn(words).filter((term) => profiles[at]?.terms.includes(term)) }
    })
    if (!leadIn || leadIn.endsWith('?') || OPEN_LIST.test(leadIn) || items.length < 2) continue
    if (items.some(({ terms }) => terms.length === 0 || terms.length > MAX_ITEM_TERMS)) continue
    for (const [item, at] of numbers.entries())
      result[at] = { ...(result[at] as Profile), list: { number: numbers[0] as number, item: items[item] as Phrase } }
  }
  return result
}

function textBefore({ blocks }: Document, { location: { block, start } }: Passage): string {
  const earlier = start > 0 ? (blocks[block]?.text.slice(0, start) ?? '') : (blocks[block - 1]?.text ?? '')
  return blocks[block]?.kind === 'table'
    ? ''
    : (earlier
        .slice(-LOOK_BACK)
        .trimEnd()
        .split(/(?<=[.!?])\s+|\n/)
        .at(-1) ?? '')
}

/** A question is no heading here: an FAQ is one section. */
function headingsOf(title: string, outline: readonly Heading[]): string[] {
  const texts = outline.map(({ text }) => text).filter((text, at) => at === 0 || !text.endsWith('?'))
  return texts[0] !== title ? [title, ...texts] : texts
}

/** On each axis the innermost heading has the say: "Paternity" under "Maternity and paternity leave". */
function casesUnder(headings: readonly (readonly Word[])[]): Cases | undefined {
  const cases = headings.map((words) => casesOf(words.filter(({ text }) => !GENRE_WORDS.has(text)))).filter(Boolean)
  return cases.length > 0 ? Object.assign({}, ...cases) : undefined
}

const namesSubject = ({ text }: Word): boolean =>
  !GENRE_WORDS.has(text) && !SUMMARY_WORDS.has(text) && !/^v\d+$/.test(text)

/** "Procedure 12" is another document than "Procedure 13". A year or a version makes no other. */
function numberOf(title: readonly Word[]): string[] {
  const at = title.findIndex(
    ({ text }, index) => /^\d+$/.test(text) && NUMBERED_DOCUMENTS.has(title[index - 1]?.text ?? ''),
  )
  return at < 0 || /^(?:19|20)\d\d$/.test(title[at]?.text ?? '') || title[at + 1]?.text === '.'
    ? []
    : [title[at]?.text ?? '']
}

/** "Payroll FAQ" names its kind. "Before your trip" and "Planning a team event" speak to their readers. */
function toneOf(title: readonly Word[]): Section['tone'] {
  const [first = '', second = ''] = title.map(({ text }) => text)
  const opensWithVerb = (first.endsWith('ing') || isCommand(first)) && /^(?:an?|the|for|to)$/.test(second)
  if (title.some(({ text }) => SUMMARY_WORDS.has(text))) return 'summary'
  return opensWithVerb || title.some(({ text }) => READER_WORDS.has(text)) ? 'informal' : undefined
}

/** Cuts a long section into pieces of like size. A list stays whole, unless it is very long. */
function piecesOf(members: readonly Member[]): Member[][] {
  const size = members.length / Math.ceil(members.length / PIECE_SIZE)
  const pieces: Member[][] = []
  for (const member of members) {
    const [piece, { leadIn }] = [pieces.at(-1), member.requirement]
    const isInList = leadIn !== undefined && leadIn === piece?.at(-1)?.requirement.leadIn
    if (piece && piece.length < (isInList ? MAX_PIECE_SIZE : size)) piece.push(member)
    else pieces.push([member])
  }
  return pieces
}

export function sectionsOf(
  document: Document,
  requirements: readonly IdentifiedRequirement[],
  passages: readonly Passage[],
): IndexedSection[] {
  const { title, blocks } = document
  const names = outlineOf(blocks).map((outline) => headingsOf(title, outline).join('\n'))
  const blocksUnder = groupBy(blocks.keys(), (block) => names[block])
  const members = requirements.map((requirement) => ({
    requirement,
    passage: passages[requirement.passage] as Passage,
  }))
  return [...groupBy(members, ({ passage }) => names[passage.location.block] ?? '')].flatMap(([name, own]) => {
    const headings = name.split('\n').map(wordsIn)
    const shared = {
      headings: headings.map((words, level) => [
        ...termsOf(words.filter(namesSubject)),
        ...(level === 0 ? numberOf(words) : []),
      ]),
      cases: casesUnder(headings),
      tone: toneOf(headings[0] ?? []),
    }
    const pieces = piecesOf(own)
    const starts = pieces.map((piece, at) => (at > 0 ? (piece[0]?.passage.location.block ?? 0) : 0))
    return pieces.map((piece, at) => {
      const [from = 0, to = blocks.length] = starts.slice(at)
      const around = (blocksUnder.get(name) ?? []).filter(
        (block) => block >= from && block < to && blocks[block]?.kind !== 'heading',
      )
      const profiles = piece.map(({ requirement, passage }) =>
        profileOf(requirement, passage.quote, () => textBefore(document, passage)),
      )
      const others = around
        .filter((block) => pieces.length === 1 || blocks[block]?.kind !== 'table')
        .map((block) => blocks[block]?.text)
      const terms = [...new Set([...profiles.flatMap((one) => one.terms), ...termsIn(others.join('\n'))])].slice(
        0,
        MAX_SECTION_TERMS,
      )
      const section: Section = { ...shared, terms, profiles: withLists(piece, profiles) }
      return { ...section, keys: indexKeysOf(section) }
    })
  })
}
