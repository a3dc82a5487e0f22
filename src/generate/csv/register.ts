import { type Labels, labelsOf } from '../../reconcile/model/labels.ts'
import type { Evidence, Model, Requirement } from '../../reconcile/model/model.ts'
import { Commentary, fewOf } from '../view/commentary.ts'
import { documentsIn } from '../view/duties.ts'
import { pathWords, positionWords } from '../words/describe.ts'
import { disputeWords, isTime, valueWordsOf } from '../words/requirement-words.ts'
import { spreadsheet } from './spreadsheet.ts'

const MAX_PASSAGES = 20

type Cell = (
  requirement: Requirement,
  first: Evidence,
  commentary: Commentary,
  labels: Labels,
) => string | readonly string[] | undefined

const COLUMNS: Record<string, Cell> = {
  Id: ({ id }) => id,
  Force: ({ force }) => force,
  'Lead-in': ({ leadIn }) => leadIn,
  Passage: (_, { quote }) => quote,
  Who: ({ actors }, _first, _commentary, labels) => actors.map((path) => pathWords(path, labels)),
  About: ({ about }, _first, _commentary, labels) => about.map((path) => pathWords(path, labels)),
  Time: (one) => valueWordsOf(one, isTime),
  Limit: (one) => valueWordsOf(one, (value) => !isTime(value)),
  Condition: ({ when }) => when,
  Exception: ({ unless }) => unless,
  Modelled: ({ modelled }) => (modelled ? 'yes' : 'no'),
  Standing: disputeWords,
  Conflicts: ({ conflicts }) => conflicts.map(({ id }) => id),
  Document: (_, { uri }, commentary) => commentary.nameOf(uri),
  Place: (_, { location }) => positionWords(location),
  Section: (_, { location }) => location.headings.join(' > '),
  Date: (_, { loadedAt }) => loadedAt.slice(0, 10),
  Documents: ({ sources }) => String(documentsIn(sources)),
  'Also in': ({ sources }, _, commentary) => fewOf(sources.slice(1), MAX_PASSAGES).map((one) => commentary.place(one)),
}

function* rowsOf(model: Model): Generator<string[]> {
  const [commentary, cells] = [new Commentary(model), Object.values(COLUMNS)]
  const labels = labelsOf(model.entries)
  for (const one of model.requirements)
    yield cells.map((cell) => [cell(one, one.sources[0] as Evidence, commentary, labels) ?? []].flat().join(' | '))
}

/** The register: a row for each requirement, with its first passage. */
export const registerCsv = (model: Model): Iterable<string> => spreadsheet(Object.keys(COLUMNS), rowsOf(model))
