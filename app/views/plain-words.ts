// The command line speaks in DNA's own terms. The app's reader has never seen them.

import { snakeName } from '../../src/dna/names.ts'
import { positionWords, titleOf } from '../../src/generate/words/describe.ts'
import { scheduleWords } from '../../src/generate/words/schedule-words.ts'
import { type Labels, labelIn, operationLabel } from '../../src/reconcile/model/labels.ts'
import { type Conflict, type Entry, type Evidence, VERSIONS } from '../../src/reconcile/model/model.ts'
import { requirementIdIn } from '../../src/reconcile/model/requirements.ts'
import { fileNameOf, KIND_NAMES, spaced, subjectOf } from '../../src/reconcile/model/wording.ts'
import type { Link, Passage } from './shapes/basics.ts'

/** `annual_income` gives "annual income". */
export const fieldWords = (name: string): string => name.replaceAll('_', ' ')

export const TYPE_WORDS: ReadonlyMap<string, string> = new Map([
  ['string', 'text'],
  ['text', 'long text'],
  ['number', 'number'],
  ['boolean', 'yes/no'],
  ['date', 'date'],
  ['datetime', 'date and time'],
])

export const typeWords = (type: string): string => TYPE_WORDS.get(type) ?? (type === 'enum' ? 'one of a list' : type)

const withGroupedSums = (text: string): string =>
  text.replace(/(?<= )\d{4,15}(?= [A-Z]{3}\b)/g, (sum) => Number(sum).toLocaleString('en'))

export function plainTitle(entry: Entry<unknown>): string {
  const title = titleOf(entry)
  if (entry.collection === 'rules') return withGroupedSums(fieldWords(title))
  const cron = entry.collection === 'triggers' ? entry.primitive.schedule : undefined
  const when = cron && scheduleWords(cron, entry)
  return when ? title.replace(`on the schedule ${cron}`, () => when) : title
}

export const linkTo = (entry: Entry<unknown>): Link => ({
  path: entry.path,
  kind: entry.collection,
  title: plainTitle(entry),
})

/** A task's or a rule's name is made of others: "three pao submit report". */
function withLabels(words: string, labels: Labels = {}): string {
  const pairs = Object.entries(labels).map(([key, label]) => [
    snakeName(key.slice(key.indexOf('.') + 1)).replaceAll('_', ' '),
    label,
  ])
  const byWords = new Map(pairs.filter(([plain]) => plain) as [string, string][])
  const longestFirst = [...byWords.keys()].sort((a, b) => b.length - a.length)
  if (longestFirst.length === 0) return words
  return words.replace(
    new RegExp(`\\b(?:${longestFirst.join('|')})\\b`, 'gi'),
    (plain) => byWords.get(plain.toLowerCase()) ?? plain,
  )
}

/** For what is no longer in the model: `operations.Loan.Close` gives "the operation “close Loan”". */
export function labelledPathWords(path: string, labels: Labels | undefined): string {
  const collection = path.slice(0, path.indexOf('.'))
  const [owner = '', list, ...rest] = path.slice(collection.length + 1).split(/\.(attributes|actions|steps)\./)
  const words = (name: string): string =>
    fieldWords(spaced(name))
      .replace(/^op:|[-.|]+/g, ' ')
      .trim()
  const isNamed = collection === 'processes' || /^(?:resources|persons|roles|groups)$/.test(collection)
  const name =
    collection === 'operations'
      ? operationLabel(owner, labels)
      : (labelIn(labels, owner) ?? (isNamed ? words(owner) : withLabels(words(owner), labels)))
  if (list)
    return `the ${list === 'attributes' ? 'field' : list.slice(0, -1)} “${labelIn(labels, `${owner}.${rest[0]}`) ?? withLabels(words(rest.join(' ')), list === 'steps' ? labels : undefined)}” of ${name}`
  const kind = Object.entries(KIND_NAMES).find(([one]) => one === collection)?.[1]
  return kind ? `the ${kind} “${name}”` : subjectOf(path)
}

/** "Loan.interest_rate" becomes "Loan’s interest rate". Descriptions and requirements are the documents' own words, and stay. */
export function plainSummary({
  summary,
  path,
  topic,
}: Pick<Conflict, 'summary' | 'path'> & { topic?: string }): string {
  if (requirementIdIn(path) || topic === VERSIONS) return summary
  const [question = '', ...sides] = summary.split(': ')
  const plain = question.replace(
    /\b([A-Z][A-Za-z\d]*)\.([a-z][a-z\d_]*)/g,
    (_, noun: string, field: string) => `${spaced(noun)}’s ${fieldWords(field)}`,
  )
  return [plain, ...(topic === 'type' ? sides.map((text) => text.replace(/\w+/g, typeWords)) : sides)].join(': ')
}

export function placeOf({ location }: Pick<Evidence, 'location'>): string {
  const heading = location.headings.at(-1)
  return [positionWords(location), heading && `under “${heading}”`].filter(Boolean).join(', ')
}

export function passageOf(evidence: Evidence): Passage {
  const { uri, loadedAt, quote, location } = evidence
  const { block, start, end } = location
  return { uri, name: fileNameOf(uri), date: loadedAt, quote, place: placeOf(evidence), span: { block, start, end } }
}
