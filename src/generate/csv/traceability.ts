import { objectsAt } from '../../dna/paths.ts'
import type { Attribute } from '../../dna/types.ts'
import { attributeLabel, labelIn } from '../../reconcile/model/labels.ts'
import type { Entry, Evidence, Model } from '../../reconcile/model/model.ts'
import { KIND_NAMES, shown, spaced } from '../../reconcile/model/wording.ts'
import { Commentary, fewOf } from '../view/commentary.ts'
import { entriesOf } from '../view/entries.ts'
import { attributeWords, positionWords, titleOf } from '../words/describe.ts'
import { decidedAt, notesAt } from '../words/notes.ts'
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
  'Decided',
]

const MAX_PASSAGES = 20

interface Fact {
  readonly path: string
  readonly kind: string
  readonly words: string
  readonly evidence: readonly Evidence[]
  readonly decided: readonly string[]
}

function* factsOf(entry: Entry, tasks: ReadonlyMap<unknown, Entry>): Generator<Fact> {
  const { key, labels } = entry
  const title = titleOf(entry)
  for (const [path, part] of objectsAt(entry.path, entry.primitive)) {
    const task = tasks.get(part.task)
    const parts = new Map<string | undefined, () => [kind: string, words: string]>([
      [undefined, () => [KIND_NAMES[entry.collection], title]],
      [
        'attributes',
        () => [
          'attribute',
          `${title} has ${attributeLabel(key, String(part.name), labels)}: ${attributeWords(part as unknown as Attribute, labels)}`,
        ],
      ],
      [
        'actions',
        () => [
          'action',
          `${title} has the action ${labelIn(labels, `${key}.${part.name}`) ?? spaced(String(part.name))}`,
        ],
      ],
      [
        'changes',
        () => [
          'change',
          `${title} sets ${attributeLabel(key.split('.')[0] ?? '', String(part.attribute), labels)} to ${shown(part.set)}`,
        ],
      ],
      ['steps', () => ['step', `${title}: ${task ? titleOf(task) : part.task}`]],
    ])
    const [kind, words] = parts.get(path.slice(entry.path.length).split('.')[1])?.() ?? []
    if (!kind || !words) continue
    yield { path, kind, words, evidence: entry.provenance[path] ?? [], decided: decidedAt(entry, path) }
    for (const note of notesAt(entry, path)) yield { path, ...note }
  }
}

function* rowsOf(model: Model): Generator<string[]> {
  const commentary = new Commentary(model)
  const tasks = new Map(entriesOf(model, 'tasks').map((task) => [task.key, task]))
  const cells = ({ uri, location, loadedAt, quote }: Evidence): string[] => [
    commentary.nameOf(uri),
    positionWords(location),
    location.headings.join(' > '),
    loadedAt.slice(0, 10),
    quote,
  ]
  for (const entry of model.entries) {
    for (const { path, kind, words, evidence, decided } of factsOf(entry, tasks)) {
      const disputes = commentary.disputes(path).map(({ summary }) => summary)
      const passages = evidence.length > 0 ? fewOf(evidence, MAX_PASSAGES).map(cells) : [['', '', '', '', '']]
      for (const passage of passages)
        yield [path, kind, words, ...passage, String(evidence.length), disputes.join(' '), decided.join(' | ')]
    }
  }
}

/** A traceability matrix: a row for each fact and passage, with the count of all the fact's passages. */
export const csv = (model: Model): Iterable<string> => spreadsheet(HEAD, rowsOf(model))
