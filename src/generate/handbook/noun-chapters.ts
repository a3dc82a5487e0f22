import { append, groupBy } from '../../base/lists.ts'
import type { NounCollection } from '../../dna/collections.ts'
import type { Role } from '../../dna/types.ts'
import { attributeLabel, type Labels, nameLabel } from '../../reconcile/model/labels.ts'
import type { Entry, Model } from '../../reconcile/model/model.ts'
import { listed } from '../../reconcile/model/wording.ts'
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
import { decidedAt } from '../words/notes.ts'
import { bullets, citedWords, opening } from './blocks.ts'
import { dutyTable } from './requirement-tables.ts'

type NounEntry = EntryOf<NounCollection>

/** For each noun: how it is tied to others. */
function sentencesByNoun(model: Model): Map<string, CitedSentence[]> {
  const byNoun = new Map<string, CitedSentence[]>()
  const say = (noun: unknown, tie: Entry): void => {
    if (typeof noun === 'string')
      append(byNoun, noun, { words: titleOf(tie), evidence: evidenceOf(tie), decided: decidedAt(tie) })
  }
  for (const link of entriesOf(model, 'relationships')) say(link.primitive.from, link)
  for (const held of entriesOf(model, 'memberships')) say(held.primitive.person, held)
  return byNoun
}

function traitsOf({ parent, system, scope, excludes, cardinality, required }: Role, labels?: Labels): string[] {
  const label = (name: string): string => nameLabel(name, labels)
  const traits = [
    parent && `A kind of ${label(parent)}`,
    system && 'Software, not a person',
    scope && `Held within a ${listed([scope].flat().map(label), 'or')}`,
    cardinality === 'one' && 'Has one holder at most',
    required && 'Must have a holder',
    excludes?.length && `May not also be ${listed(excludes.map(label), 'or')}`,
  ]
  return traits.filter((trait) => typeof trait === 'string')
}

function attributeTable(entry: NounEntry, commentary: Commentary): string[] {
  const rows = (entry.primitive.attributes ?? []).map((attribute) => {
    const path = `${entry.path}.attributes.${attribute.name}`
    const { description, notes } = commentary.remarks(entry, path, attribute.description)
    const about = [description ?? [], notes].flat().map((note) => note.replace(/(?<![.!?])$/, '.'))
    const source = commentary.citations(entry.provenance[path], 2).join('; ')
    return [
      attributeLabel(entry.key, attribute.name, entry.labels),
      attributeWords(attribute, entry.labels),
      about.join(' '),
      source,
    ].map(markdownText)
  })
  return rows.length > 0 ? [markdownTable(['Attribute', 'Type', 'Notes', 'Source'], rows)] : []
}

function operationSection(operation: OperationFacts, commentary: Commentary): string[] {
  const remarks = {
    description: descriptionOf(operation),
    notes: [...decidedAt(operation.entry), ...disputesOf(operation, commentary)],
    sources: commentary.sources(evidenceOf(operation.entry)),
  }
  const facts = sentencesOf(operation).map((sentence) => citedWords(sentence, commentary))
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
      ...opening(
        `### ${markdownText(titleOf(entry))}`,
        remarks,
        traitsOf(entry.primitive, entry.labels).map(markdownText),
      ),
      ...dutyTable(duties.get(entry.path) ?? [], commentary),
      ...attributeTable(entry, commentary),
      ...bullets(said.map((sentence) => citedWords(sentence, commentary))),
      ...own.flatMap((operation) => operationSection(operation, commentary)),
    ]
  }

  const nouns = nounsOf(model)
  return {
    records: nouns.filter(({ collection }) => collection === 'resources').flatMap(section),
    actors: nouns.filter(({ collection }) => collection !== 'resources').flatMap(section),
    others: [...unplaced].flatMap(([target, own]) => [
      `### ${markdownText(nameLabel(target, own[0]?.entry.labels))}`,
      ...own.flatMap((operation) => operationSection(operation, commentary)),
    ]),
  }
}
