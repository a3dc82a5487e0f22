import { type FoundEntry, lookUp, nothingCalled } from '../../../adapters/store/find-entries.ts'
import { type EvidencePage, evidenceIn } from '../../../adapters/store/read-evidence.ts'
import type { Db } from '../../../adapters/store/store.ts'
import { objectsAt } from '../../../src/dna/paths.ts'
import type { Attribute } from '../../../src/dna/types.ts'
import { annotationWords, attributeWords, titleOf } from '../../../src/generate/describe.ts'
import { slotOf } from '../../../src/reconcile/evidence.ts'
import type { Annotation } from '../../../src/reconcile/model.ts'
import type { Match } from '../../../src/reconcile/search.ts'
import { counted, subjectOf } from '../../../src/reconcile/wording.ts'
import { type Invocation, readStore, suggestion } from '../invocation.ts'
import { EXIT, indented, type Lines, print, printJson } from '../terminal.ts'
import { partLines } from '../text/entry-lines.ts'
import { evidenceLines } from '../text/evidence-lines.ts'

/** Enough to read, and a role that every document names stays quick. */
const MOST_DOCUMENTS = 50

interface Answer extends Match<FoundEntry> {
  readonly value: object | undefined
  readonly own: EvidencePage
  readonly annotations: readonly (Annotation & EvidencePage)[]
}

async function answerTo(db: Db, { entry, path }: Match<FoundEntry>, limit: number): Promise<Answer> {
  const notes = entry.annotations[path] ?? []
  const pages = await evidenceIn(db, entry.citers, [path, ...notes.map((note) => slotOf(path, note))], { limit })
  const pageAt = (slot: string): EvidencePage => pages.get(slot) as EvidencePage
  return {
    entry,
    path,
    value: new Map(objectsAt(entry.path, entry.primitive)).get(path),
    own: pageAt(path),
    annotations: notes.map((note) => ({ ...note, ...pageAt(slotOf(path, note)) })),
  }
}

function answerLines({ entry, path, value, own, annotations }: Answer, rest: string): Lines {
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
  const answers = await readStore(invocation, async (db) => {
    const found: Answer[] = []
    for (const match of await lookUp(db, query))
      found.push(await answerTo(db, match, all ? Number.POSITIVE_INFINITY : MOST_DOCUMENTS))
    if (found.length === 0) throw new Error(await nothingCalled(db, query))
    return found
  })
  const rest = suggestion(invocation, 'why', query, '--all')
  if (json) printJson(answers.map(({ path, value, own, annotations }) => ({ path, value, ...own, annotations })))
  else print(answers.map((answer, index) => [index > 0 && '', answerLines(answer, rest)]))
  return EXIT.done
}
