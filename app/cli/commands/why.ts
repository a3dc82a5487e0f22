import type { EvidencePage } from '../../../adapters/store/read-evidence.ts'
import type { Attribute } from '../../../src/dna/types.ts'
import { annotationWords, attributeWords, titleOf } from '../../../src/generate/words/describe.ts'
import { counted, subjectOf } from '../../../src/reconcile/model/wording.ts'
import { type Explanation, explain } from '../../use-cases/explain.ts'
import { type Invocation, readStore, suggestion } from '../invocation.ts'
import { EXIT, indented, type Lines, print, printJson } from '../terminal.ts'
import { partLines } from '../text/entry-lines.ts'
import { evidenceLines } from '../text/evidence-lines.ts'

/** Enough to read, and a role that every document names stays quick. */
const MAX_DOCUMENTS = 50

function answerLines({ entry, path, value, own, annotations }: Explanation, rest: string): Lines {
  const isWhole = path === entry.path
  const words = isWhole
    ? titleOf(entry)
    : path.startsWith(`${entry.path}.attributes.`)
      ? attributeWords(value as Attribute)
      : subjectOf(path)
  const pageLines = ({ evidence, passages }: EvidencePage): Lines =>
    indented([
      evidenceLines(evidence),
      passages > evidence.length && `and ${counted(passages - evidence.length, 'more passage')}: ${rest}`,
    ])
  return [
    `${path} (${words})`,
    indented([
      (value as Attribute).description,
      isWhole && partLines(entry),
      ['', `${counted(own.passages, 'passage')} in ${counted(own.documents, 'document')}:`, pageLines(own)],
      annotations.map((annotation) => ['', `${annotationWords(annotation)}:`, pageLines(annotation)]),
    ]),
  ]
}

export async function run(invocation: Invocation<{ all?: boolean }>): Promise<number> {
  const { all, json } = invocation.options
  const query = invocation.args.join(' ')
  const limit = all ? Number.POSITIVE_INFINITY : MAX_DOCUMENTS
  const answers = await readStore(invocation, (db) => explain(db, query, { limit }))
  const rest = suggestion(invocation, 'why', query, '--all')
  if (json) printJson(answers.map(({ path, value, own, annotations }) => ({ path, value, ...own, annotations })))
  else print(answers.map((answer, index) => [index > 0 && '', answerLines(answer, rest)]))
  return EXIT.done
}
