import { sortedBy } from '../../base/lists.ts'
import type { NounCollection } from '../../dna/collections.ts'
import { channel, componentOf, type Reader, stage, valuesIn } from '../units/unit.ts'
import { commonest } from './aliases.ts'
import { emitLabel, settledLabel } from './labels.ts'
import { JOIN, linkColumns } from './links.ts'
import { memberSpellings } from './members.ts'
import { NOUN, nounKey, type Usage } from './mentions.ts'
import { type Corrected, correctedNoun } from './naming.ts'

/** What a noun is called in the model, and of what kind it is. */
export interface Entity extends Corrected {
  /** Whether a reviewer or a link has put it under another name. */
  readonly joined?: boolean
}

// The name table, by `nounKey`. Its columns are apart, so that a change to one leaves the readers of the others clean.
export const ENTITY = channel<Entity>('entity')
/** With a member's `spellingKey` after the noun's key. */
export const MEMBER_SPELLING = channel<string>('member-spelling')
/** Every name under which the documents have the entity. */
export const WRITTEN_NAMES = channel<readonly string[]>('written-names')

/** A noun as it stands before any join, for the search for duplicates. */
export interface Candidate extends Entity {
  readonly key: string
  readonly rank: string
}

export const CANDIDATE = channel<Candidate>('candidate')

export const usagesOf = (key: string, reader: Reader): Usage[] =>
  sortedBy(valuesIn(reader.read(NOUN, key)), ({ rank }) => rank)

/** What a DNA file declares stands, unless prose shows the noun at work and the declared kind cannot act. */
export function entityOf(usages: readonly Usage[]): Entity {
  const declared = usages.filter(({ origin }) => origin === 'dna')
  const acts = usages.some(({ collection, origin }) => collection === 'roles' && origin !== 'dna')
  const isSystem = usages.some(({ system }) => system)
  const named = declared.length > 0 ? declared : usages
  const singular = named.filter(({ name }) => name.toLowerCase() === nounKey(name))
  const kinds = new Set((acts ? declared : usages).map(({ collection }) => collection))
  const choice: NounCollection[] = acts ? ['roles', isSystem ? 'roles' : 'persons'] : ['roles', 'persons', 'groups']
  return {
    name: commonest(singular.length > 0 ? singular : named),
    collection: choice.find((kind) => kinds.has(kind)) ?? (acts ? 'roles' : 'resources'),
  }
}

/** The keys that are joined with one, the one whose name stays first. A join holds while documents have both names. */
function joinedWith(key: string, reader: Reader): string[] {
  const joinsAt = (one: string): { kept: string; lost: string; at: string }[] =>
    valuesIn(reader.read(JOIN, one)).filter(({ kept, lost }) =>
      [kept, lost].every((end) => reader.read(NOUN, end).length > 0),
    )
  const keys = [...(componentOf(key, (one) => joinsAt(one).flatMap(({ kept, lost }) => [kept, lost])) ?? [])].sort()
  const under = new Map<string, string>()
  const rootOf = (one: string): string => (under.has(one) ? rootOf(under.get(one) as string) : one)
  for (const { kept, lost } of sortedBy(keys.flatMap(joinsAt), ({ at, kept, lost }) => `${at} ${kept} ${lost}`))
    if (rootOf(kept) !== rootOf(lost)) under.set(rootOf(lost), rootOf(kept))
  return [...new Set([rootOf(key), ...keys])]
}

export const settleNoun = stage(NOUN, (inputs, context) => {
  const own = sortedBy(valuesIn(inputs), ({ rank }) => rank)
  const alone = entityOf(own)
  const key = nounKey((own[0] as Usage).name)
  // A role that only a correction names has no passage to show beside another name.
  if (own.some(({ documents }) => documents > 0))
    context.emit(CANDIDATE, key, { ...alone, key, rank: (own[0] as Usage).rank })
  const [root, ...others] = joinedWith(key, context)
  if (root !== key) return emitLabel({ ...alone, ...settledLabel(alone.name, own) }, context)
  const usages = [...own, ...others.flatMap((other) => usagesOf(other, context))]
  const settled = { name: alone.name, collection: entityOf(usages).collection, ...settledLabel(alone.name, own) }
  const entity = correctedNoun(settled, [key, ...others], context)
  emitLabel(entity, context)
  const spellings = memberSpellings(usages, context)
  linkColumns(alone.name, usages, spellings, context)
  const written = [...new Set(usages.map((usage) => usage.written))].sort()
  for (const one of new Set([key, ...others, nounKey(entity.name)])) {
    context.emit(ENTITY, one, one === key && !entity.original ? entity : { ...entity, joined: true })
    context.emit(WRITTEN_NAMES, one, written)
    for (const [member, name] of spellings) context.emit(MEMBER_SPELLING, `${one} ${member}`, name)
  }
})
