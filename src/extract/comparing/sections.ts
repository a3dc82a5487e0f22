// Makes a document's requirements ready to be compared with those of others.

import { hash } from 'node:crypto'
import { groupBy } from '../../base/lists.ts'
import type { Cases, IdentifiedRequirement, IndexedSection, Phrase, Profile, Section } from '../../claims/comparison.ts'
import type { RequirementClaim } from '../../claims/requirement.ts'
import type { Document, Heading } from '../../document/document.ts'
import { outlineOf, type Passage } from '../../document/passage.ts'
import { wordingOf } from '../../document/wording.ts'
import { GENRE_WORDS, OPEN_LIST, SUMMARY_WORDS } from '../words/synonyms.ts'
import { indexKeysOf } from './index-keys.ts'
import { profileOf } from './profile.ts'
import { casesOf, termsIn, termsOf, type Word, wordsIn } from './terms.ts'

/** A longer section is compared in pieces, so that the cost of a pair stays bounded. */
const MAX_PROFILES = 24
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
      return { words, terms: termsIn(words) }
    })
    if (!leadIn || leadIn.endsWith('?') || OPEN_LIST.test(leadIn) || items.length < 2) continue
    if (items.some(({ terms }) => terms.length > MAX_ITEM_TERMS)) continue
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

const isAnswer = ({ requirement: { leadIn = '' } }: Member): boolean => leadIn.endsWith('?')

export function sectionsOf(
  document: Document,
  requirements: readonly IdentifiedRequirement[],
  passages: readonly Passage[],
): IndexedSection[] {
  const { title, blocks } = document
  const outline = outlineOf(blocks)
  const keyAt = (block: number): string => headingsOf(title, outline[block] ?? []).join('\n')
  const texts = groupBy(blocks.keys(), keyAt)
  const members = requirements.map((requirement) => ({
    requirement,
    passage: passages[requirement.passage] as Passage,
  }))
  return [...groupBy(members, ({ passage }) => keyAt(passage.location.block))].flatMap(([key, own]) => {
    const headings = key.split('\n').map(wordsIn)
    const shared = {
      headings: headings.map((words) =>
        termsOf(words.filter(({ text }) => !GENRE_WORDS.has(text) && !SUMMARY_WORDS.has(text) && !/^v\d+$/.test(text))),
      ),
      cases: casesUnder(headings),
      isSummary:
        headings[0]?.some(({ text }) => SUMMARY_WORDS.has(text) || text === '?') ||
        own.filter(isAnswer).length > 1 ||
        undefined,
      terms: termsIn((texts.get(key) ?? []).map((block) => blocks[block]?.text).join('\n')).slice(0, MAX_SECTION_TERMS),
    }
    const profiles = withLists(
      own,
      own.map(({ requirement, passage }) => profileOf(requirement, passage.quote, () => textBefore(document, passage))),
    )
    return Array.from({ length: Math.ceil(profiles.length / MAX_PROFILES) }, (_, at) => {
      const section: Section = { ...shared, profiles: profiles.slice(at * MAX_PROFILES, (at + 1) * MAX_PROFILES) }
      return { ...section, keys: indexKeysOf(section) }
    })
  })
}
