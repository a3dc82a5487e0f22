// Settles one label for each name, and hands each part of the model those that it uses.

import { isObject } from '../../base/json.ts'
import { groupBy, sortedBy } from '../../base/lists.ts'
import { isNounCollection } from '../../dna/collections.ts'
import { snakeName, spaced } from '../../dna/names.ts'
import type { Noun } from '../../dna/types.ts'
import { type Labels, labelIn, nameLabel } from '../model/labels.ts'
import type { Entry } from '../model/model.ts'
import { referencesOf } from '../model/references.ts'
import { requirementIdIn } from '../model/requirements.ts'
import type { SettledConflict } from '../model/settled.ts'
import { operationWords } from '../model/wording.ts'
import { channel, type Reader, stage, type UnitContext, valuesIn } from '../units/unit.ts'
import { commonest } from './aliases.ts'
import type { Usage } from './mentions.ts'
import { attributeSpelling } from './spelling.ts'

/** By the settled name of a noun or a process: how documents spell the process, or the noun's verbs and attributes. */
export const SPELLING = channel<{ readonly key: string; readonly label: string }>('spelling')

/** By the name of a noun or a process: its label, and those of its members. */
export const LABELS = channel<Labels>('labels')

const ownerOf = (key: string): string => key.split('.', 1)[0] ?? key

/** The spelling of `name` that most documents have, unless that is the plain one. A notation has no say. */
export function settledLabel(name: string, usages: readonly Usage[]): { label?: string } {
  const own = usages.filter(({ written, origin }) => written === name && origin === undefined)
  if (!own.some(({ label }) => label)) return {}
  const label = commonest(own.map(({ label = spaced(name), documents }) => ({ name: label, documents })))
  return label === spaced(name) ? {} : { label }
}

export function emitLabel({ name, label }: { name: string; label?: string }, context: UnitContext): void {
  if (label) context.emit(LABELS, name, { [name]: label })
}

export const settleSpelling = stage(SPELLING, (inputs, context) => {
  const byKey = sortedBy(
    groupBy(inputs, ({ value }) => value.key),
    ([key]) => key,
  )
  const labels = byKey.map(([key, own]) => [
    key,
    commonest(own.map(({ value, documents }) => ({ name: value.label, documents }))),
  ])
  context.emit(LABELS, ownerOf(byKey[0]?.[0] ?? ''), Object.fromEntries(labels))
})

const labelsUnder = (name: string, reader: Reader): Labels => Object.assign({}, ...valuesIn(reader.read(LABELS, name)))

function keysInAnnotations({ annotations }: Entry<unknown>): unknown[] {
  return Object.values(annotations)
    .flat()
    .flatMap(({ kind, value }) => (isObject(value) ? [value.role, value.operation] : kind === 'kind-of' ? value : []))
}

function keysOfMembers({ collection, key, primitive }: Entry<unknown>): string[] {
  if (collection === 'processes') return [key]
  if (collection === 'operations')
    return [key, ...(primitive.changes ?? []).map(({ attribute }) => `${primitive.target}.${attribute}`)]
  if (collection === 'rules')
    return (primitive.conditions ?? []).map(({ attribute }) => `${ownerOf(primitive.operation)}.${attribute}`)
  if (!isNounCollection(collection)) return []
  const { attributes = [], actions = [] } = primitive as Noun
  return [key, ...[...attributes, ...actions].map(({ name }) => `${key}.${name}`)]
}

/** A link that prose gives no name is called after the noun that it leads to, and spelled like it. */
function labelsOfLinks({ collection, key, primitive }: Entry<unknown>, labels: Labels): [string, string][] {
  const { attributes = [] } = isNounCollection(collection) ? (primitive as Noun) : {}
  return attributes.flatMap(({ name, resource = '' }): [string, string][] => {
    const [noun, ending] = [labelIn(labels, resource), name.slice(snakeName(resource).length)]
    if (!noun || !name.startsWith(snakeName(resource)) || !/^s?$/.test(ending)) return []
    const label = (attributeSpelling(noun) ?? noun.toLowerCase()) + ending
    return label === name.replaceAll('_', ' ') ? [] : [[`${key}.${name}`, label]]
  })
}

export function labelledEntry<E extends Entry<unknown>>(entry: E, reader: Reader): E {
  const named = referencesOf(entry).flatMap((one) => /^(?:nouns|operations|processes)\.(.+)/.exec(one)?.[1] ?? [])
  const keys = [...keysOfMembers(entry), ...named, ...keysInAnnotations(entry)].filter((key) => typeof key === 'string')
  const used = [...groupBy(keys, ownerOf)].flatMap(([owner, own]) => {
    const wanted = new Set([owner, ...own])
    return Object.entries(labelsUnder(owner, reader)).filter(([key]) => wanted.has(key))
  })
  if (used.length === 0) return entry
  const all = [...labelsOfLinks(entry, Object.fromEntries(used)), ...used]
  return { ...entry, labels: Object.fromEntries(sortedBy(all, ([key]) => key)) }
}

/** "Three PAO", or `ThreePAO.vat_number`. */
const NAME_IN_WORDS = /\b[A-Z][A-Za-z\d]*(?:\.[a-z][a-z\d_]*|(?: [A-Z][A-Za-z\d]*)*)/g

/** Text that was worded from DNA's names, with their labels in their place. */
function labelledWords(text: string, reader: Reader): string {
  let [result, end] = ['', 0]
  for (const { 0: words, index } of text.matchAll(NAME_IN_WORDS)) {
    const [name = '', attribute] = words.replaceAll(' ', '').split('.')
    const labels = labelsUnder(name, reader)
    const before = text.slice(end, index)
    end = index + words.length
    if (attribute !== undefined) {
      const label = labelIn(labels, words) ?? (labelIn(labels, name) && attribute.replaceAll('_', ' '))
      result += before + (label ? `${nameLabel(name, labels)}’s ${label}` : words)
      continue
    }
    const plainVerb = (key: string): string => operationWords(key).slice(0, -spaced(name).length)
    const verb = Object.keys(labels).find((key) => /\.[A-Z]/.test(key) && before.endsWith(plainVerb(key)))
    result += verb ? `${before.slice(0, -plainVerb(verb).length)}${labels[verb]} ` : before
    result += labelIn(labels, name) ?? words
  }
  return result + text.slice(end)
}

/** The sides of any other topic are values, or the documents' own words. */
const TOPICS_OF_NAMES = new Set(['name', 'access', 'order'])

export function labelledConflict(conflict: SettledConflict, reader: Reader): SettledConflict {
  const { path, topic, summary, sides, held, reopened } = conflict
  if (requirementIdIn(path) !== undefined) return conflict
  const labelled = (text: string): string => labelledWords(text, reader)
  if (!TOPICS_OF_NAMES.has(topic)) return { ...conflict, summary: summary.replace(/^.*?(?=: |$)/, labelled) }
  return {
    ...conflict,
    summary: labelled(summary),
    sides: sides.map((side) => ({ ...side, words: labelled(side.words) })),
    ...(held && { held: { ...held, words: labelled(held.words) } }),
    ...(reopened && { reopened: reopened.replace(/(?<= says ").*(?=")/, labelled) }),
  }
}
