// Finds, for each section, the few of other documents that are likeliest to be on its subject, and compares it with them.

import type { IndexedSection, Section } from '../../claims/comparison.ts'
import { CASE_WORDS } from '../../claims/words/cases.ts'
import { delivery, type Filing, ID_LENGTH, idOf } from '../units/filing.ts'
import { channel, type Input, stage, type UnitContext, valuesIn } from '../units/unit.ts'
import { compareSections } from './compare-sections.ts'
import { DISAGREEMENT, disagreementKey, type End } from './disagreements.ts'
import type { Match } from './match.ts'

/** `subjects` are, for each requirement, the Operations and attributes that its passage gives. */
interface FiledSection extends Section {
  readonly subjects: readonly (readonly string[])[]
}

/** By its id, which starts with that of its document. */
const SECTION = channel<FiledSection>('section')
/** By an index key: the id of a section that has it. */
const POSTING = channel<string>('posting')
/** By a section's id: the sections of other documents that share one key with it, and what that counts for. */
const NEIGHBOURS = channel<{ readonly id: string; readonly others: readonly string[]; readonly weight: number }>(
  'neighbours',
)

/** A key that more sections have than this tells nothing of their subject, and is passed over. */
const MAX_POSTINGS = 50
const MAX_NEIGHBOURS = 6
/** Two common terms, or one rare key. */
const MIN_WEIGHT = 0.5

const documentOf = (section: string): string => section.slice(0, ID_LENGTH)

/** `uk/leave.md` is about the UK, if its headings name no country. */
function withFolderCases(section: Section, uri: string): Section {
  const words = uri
    .split('/')
    .slice(-2)
    .join(' ')
    .toLowerCase()
    .replace(/\bus\b/, 'usa')
    .split(/[^a-z]+/)
  const country = words.map((word) => CASE_WORDS.get(word)).find((found) => found?.[0] === 'country')?.[1]
  return country ? { ...section, cases: { country: [country], ...section.cases } } : section
}

export function fileSections(
  uri: string,
  sections: readonly IndexedSection[],
  subjectsOf: (id: string) => readonly string[],
  filing: Filing,
): void {
  const [document, seen] = [idOf(uri), new Map<string, number>()]
  for (const { keys, ...section } of sections) {
    const name = section.headings.join('/')
    seen.set(name, (seen.get(name) ?? 0) + 1)
    const id = document + idOf(`${name} ${seen.get(name)}`).slice(0, 6)
    const filed = { ...withFolderCases(section, uri), subjects: section.profiles.map((one) => subjectsOf(one.id)) }
    filing.file(id, `section ${id}`, -1, [delivery(SECTION, id, filed)])
    filing.file(
      id,
      `keys ${id}`,
      -1,
      keys.map((key) => delivery(POSTING, key, id)),
    )
  }
}

export const findNeighbours = stage(
  POSTING,
  (inputs, context) => {
    const ids = valuesIn(inputs)
    const weight = Number((1 / Math.log2(ids.length + 1)).toFixed(1))
    for (const id of ids) {
      const others = ids.filter((other) => documentOf(other) !== documentOf(id))
      if (others.length > 0) context.emit(NEIGHBOURS, id, { id, others, weight })
    }
  },
  MAX_POSTINGS,
)

type Held = Input<FiledSection> & { readonly section: string }

function endOf({ key, section, value }: Held, place: number, position: End['position']): End {
  const { id, terms, excerpt } = value.profiles[place] as Section['profiles'][number]
  return {
    key,
    document: documentOf(section),
    requirement: id,
    headings: idOf(JSON.stringify([value.headings, value.cases])),
    terms,
    excerpt,
    subjects: value.subjects[place] ?? [],
    position,
  }
}

function report(
  own: Held,
  found: readonly { other: Held; match: Match; isFirst: boolean }[],
  context: UnitContext,
): void {
  const placeOf = ({ match, isFirst }: (typeof found)[number]): number => match.places[isFirst ? 0 : 1]
  for (const one of found) {
    const {
      other,
      isFirst,
      match: { difference, places, score },
    } = one
    if (!difference) continue
    // A section may retell several of one document. What agrees better with another of those is accounted for.
    const isAccountedFor = found.some(
      (rival) =>
        documentOf(rival.other.section) === documentOf(other.section) &&
        placeOf(rival) === placeOf(one) &&
        rival.other !== other &&
        rival.match.score > score,
    )
    const ends = (isFirst ? [own, other] : [other, own]).map((held, at) =>
      endOf(held, places[at] as number, difference.positions[at] as End['position']),
    )
    const { topic, isSure } = difference
    for (const key of ends.map((end) => disagreementKey(end, topic)))
      context.emit(DISAGREEMENT, key, { key, ends, topic, isSure, isAccountedFor })
  }
}

export const compareWithNeighbours = stage(NEIGHBOURS, (inputs, context) => {
  const weights = new Map<string, number>()
  for (const { others, weight } of valuesIn(inputs))
    for (const id of others) weights.set(id, (weights.get(id) ?? 0) + Math.round(weight * 10))
  const nearest = [...weights.keys()]
    .filter((id) => (weights.get(id) ?? 0) >= MIN_WEIGHT * 10)
    .sort((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0) || (a < b ? -1 : 1))
  if (nearest.length === 0) return
  const [own, ...others] = [inputs[0]?.value.id ?? '', ...nearest.slice(0, MAX_NEIGHBOURS)].flatMap((section) =>
    context.read(SECTION, section).map((input): Held => ({ ...input, section })),
  )
  if (!own || others.length < Math.min(nearest.length, MAX_NEIGHBOURS)) return
  const found = others.flatMap((other) => {
    // Both sections come to the same finding, whichever of them looks.
    const isFirst = own.section < other.section
    const matches = isFirst ? compareSections(own.value, other.value) : compareSections(other.value, own.value)
    return matches.map((match) => ({ other, match, isFirst }))
  })
  report(own, found, context)
  const compared = new Set(found.map(({ match, isFirst }) => match.places[isFirst ? 0 : 1])).size
  if (compared > 0) context.put({ kind: 'comparison', section: own.section, compared })
})
