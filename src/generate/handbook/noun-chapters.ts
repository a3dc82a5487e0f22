import { append, groupBy } from '../../base/lists.ts'
import type { NounCollection } from '../../dna/collections.ts'
import type { Role } from '../../dna/types.ts'
import type { Model } from '../../reconcile/model/model.ts'
import { listed, spaced } from '../../reconcile/model/wording.ts'
import { markdownTable, markdownText } from '../syntax/markdown-text.ts'
import type { Commentary } from '../view/commentary.ts'
import { dutiesIn } from '../view/duties.ts'
import { type EntryOf, entriesOf, nounsOf } from '../view/entries.ts'
import {
  type CitedSentence,
  descriptionOf,
  disputesOf,
  evidenceOf,
  type OperationFacts,
  operationsOf,
  sentencesOf,
} from '../view/operations.ts'
import { attributeWords, titleOf } from '../words/describe.ts'
import { bullets, citedWords, opening } from './blocks.ts'
import { dutyTable } from './requirement-tables.ts'

type NounEntry = EntryOf<NounCollection>

/** For each noun: how it is tied to others. */
function sentencesByNoun(model: Model): Map<string, CitedSentence[]> {
  const byNoun = new Map<string, CitedSentence[]>()
  const say = (noun: unknown, words: string, evidence: CitedSentence['evidence']): void => {
    if (typeof noun === 'string') append(byNoun, noun, { words, evidence })
  }
  for (const link of entriesOf(model, 'relationships')) say(link.primitive.from, titleOf(link), evidenceOf(link))
  for (const held of entriesOf(model, 'memberships')) say(held.primitive.person, titleOf(held), evidenceOf(held))
  return byNoun
}

function traitsOf({ parent, system, scope, excludes, cardinality, required }: Role): string[] {
  const traits = [
    parent && `A kind of ${spaced(parent)}`,
    system && 'Software, not a person',
    scope && `Held within a ${listed([scope].flat().map(spaced), 'or')}`,
    cardinality === 'one' && 'Has one holder at most',
    required && 'Must have a holder',
    excludes?.length && `May not also be ${listed(excludes.map(spaced), 'or')}`,
  ]
  return traits.filter((trait) => typeof trait === 'string')
}

function attributeTable(entry: NounEntry, commentary: Commentary): string[] {
  const rows = (entry.primitive.attributes ?? []).map((attribute) => {
    const path = `${entry.path}.attributes.${attribute.name}`
    const { description, notes } = commentary.remarks(entry, path, attribute.description)
    const about = [description ?? [], notes].flat().map((note) => note.replace(/(?<![.!?])$/, '.'))
    const source = commentary.citations(entry.provenance[path], 2).join('; ')
    return [attribute.name, attributeWords(attribute), about.join(' '), source].map(markdownText)
  })
  return rows.length > 0 ? [markdownTable(['Attribute', 'Type', 'Notes', 'Source'], rows)] : []
}

function operationSection(operation: OperationFacts, commentary: Commentary): string[] {
  const remarks = {
    description: descriptionOf(operation),
    notes: disputesOf(operation, commentary),
    sources: commentary.sources(evidenceOf(operation.entry)),
  }
  const facts = sentencesOf(operation).map(({ words, evidence }) => citedWords(words, evidence, commentary))
  return opening(`#### ${markdownText(titleOf(operation.entry))}`, remarks, facts)
}

/** A section for each noun, with the operations on it. `others` are the operations on anything else. */
export function nounChapters(model: Model, commentary: Commentary): Record<'actors' | 'records' | 'others', string[]> {
  const operations = operationsOf(model)
  const sentences = sentencesByNoun(model)
  const duties = dutiesIn(model)
  const unplaced = groupBy(operations, ({ entry }) => entry.primitive.target)

  function section(entry: NounEntry): string[] {
    const own = unplaced.get(entry.key) ?? []
    unplaced.delete(entry.key)
    const remarks = commentary.remarks(entry, entry.path, entry.primitive.description)
    const said = sentences.get(entry.key) ?? []
    return [
      ...opening(`### ${spaced(entry.key)}`, remarks, traitsOf(entry.primitive).map(markdownText)),
      ...dutyTable(duties.get(entry.path) ?? [], commentary),
      ...attributeTable(entry, commentary),
      ...bullets(said.map(({ words, evidence }) => citedWords(words, evidence, commentary))),
      ...own.flatMap((operation) => operationSection(operation, commentary)),
    ]
  }

  const nouns = nounsOf(model)
  return {
    records: nouns.filter(({ collection }) => collection === 'resources').flatMap(section),
    actors: nouns.filter(({ collection }) => collection !== 'resources').flatMap(section),
    others: [...unplaced].flatMap(([target, own]) => [
      `### ${spaced(target)}`,
      ...own.flatMap((operation) => operationSection(operation, commentary)),
    ]),
  }
}
