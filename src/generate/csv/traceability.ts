import { objectsAt } from '../../dna/paths.ts'
import type { Attribute } from '../../dna/types.ts'
import type { Entry, Evidence, Model } from '../../reconcile/model/model.ts'
import { KIND_NAMES, shown, spaced } from '../../reconcile/model/wording.ts'
import { Commentary, fewOf } from '../view/commentary.ts'
import { entriesOf } from '../view/entries.ts'
import { annotationWords, attributeWords, positionWords, titleOf } from '../words/describe.ts'
import { spreadsheet } from './spreadsheet.ts'

const HEAD = [
  'Path',
  'Kind',
  'Statement',
  'Document',
  'Place',
  'Section',
  'Date',
  'Quote',
  'Passages',
  'Open conflicts',
]

const MAX_PASSAGES = 20

interface Fact {
  readonly path: string
  readonly kind: string
  readonly words: string
  readonly evidence: readonly Evidence[]
}

function* factsOf(entry: Entry, tasks: ReadonlyMap<unknown, Entry>): Generator<Fact> {
  const title = titleOf(entry)
  for (const [path, part] of objectsAt(entry.path, entry.primitive)) {
    const task = tasks.get(part.task)
    const parts = new Map<string | undefined, () => [kind: string, words: string]>([
      [undefined, () => [KIND_NAMES[entry.collection], title]],
      ['attributes', () => ['attribute', `${title} has ${part.name}: ${attributeWords(part as unknown as Attribute)}`]],
      ['actions', () => ['action', `${title} has the action ${spaced(String(part.name))}`]],
      ['changes', () => ['change', `${title} sets ${part.attribute} to ${shown(part.set)}`]],
      ['steps', () => ['step', `${title}: ${task ? titleOf(task) : part.task}`]],
    ])
    const [kind, words] = parts.get(path.slice(entry.path.length).split('.')[1])?.() ?? []
    if (!kind || !words) continue
    yield { path, kind, words, evidence: entry.provenance[path] ?? [] }
    for (const annotation of entry.annotations[path] ?? [])
      yield { path, kind: annotation.kind, words: annotationWords(annotation), evidence: annotation.evidence }
  }
}

/** A traceability matrix: a row for each fact and passage, with the count of all the fact's passages. */
export function csv(model: Model): string {
  const commentary = new Commentary(model)
  const tasks = new Map(entriesOf(model, 'tasks').map((task) => [task.key, task]))
  const cells = ({ uri, location, loadedAt, quote }: Evidence): string[] => [
    commentary.nameOf(uri),
    positionWords(location),
    location.headings.join(' > '),
    loadedAt.slice(0, 10),
    quote,
  ]
  const rows = model.entries
    .flatMap((entry) => [...factsOf(entry, tasks)])
    .flatMap(({ path, kind, words, evidence }) => {
      const disputes = commentary.disputes(path).map(({ summary }) => summary)
      const passages = evidence.length > 0 ? fewOf(evidence, MAX_PASSAGES).map(cells) : [['', '', '', '', '']]
      return passages.map((passage) => [path, kind, words, ...passage, String(evidence.length), disputes.join(' ')])
    })
  return spreadsheet(HEAD, rows)
}
