import type { EvidencePage } from '../../../adapters/store/read-evidence.ts'
import type { ListedRequirement } from '../../../adapters/store/read-requirements.ts'
import { distinct } from '../../../src/base/lists.ts'
import type { Attribute } from '../../../src/dna/types.ts'
import { documentsIn } from '../../../src/generate/view/duties.ts'
import { attributeWords, titleOf } from '../../../src/generate/words/describe.ts'
import { decidedAt, notesAt } from '../../../src/generate/words/notes.ts'
import { FORCE_WORDS, valueWordsOf } from '../../../src/generate/words/requirement-words.ts'
import { passageKey, slotOf } from '../../../src/reconcile/model/evidence.ts'
import { labelIn } from '../../../src/reconcile/model/labels.ts'
import type { Conflict } from '../../../src/reconcile/model/model.ts'
import { requirementIdIn } from '../../../src/reconcile/model/requirements.ts'
import { counted, subjectOf } from '../../../src/reconcile/model/wording.ts'
import { type Explanation, explain } from '../../use-cases/explain.ts'
import { requirementWith } from '../../use-cases/find-requirements.ts'
import { conflictsAbout, conflictsByPassage } from '../../views/disputes.ts'
import { type Invocation, readStore, suggestion } from '../invocation.ts'
import { EXIT, indented, type Lines, print, printJson } from '../terminal.ts'
import { partLines } from '../text/entry-lines.ts'
import { evidenceLines } from '../text/evidence-lines.ts'
import { standingLine } from '../text/requirement-lines.ts'

/** Enough to read, and a role that every document names stays quick. */
const MAX_DOCUMENTS = 50

function answerLines(
  { entry, path, value, own, annotations, openConflicts }: Explanation,
  conflicts: readonly Conflict[],
  rest: string,
): Lines {
  const quoted = conflictsByPassage(conflicts)
  const isWhole = path === entry.path
  const words = isWhole
    ? titleOf(entry)
    : path.startsWith(`${entry.path}.attributes.`)
      ? [labelIn(entry.labels, subjectOf(path)), attributeWords(value as Attribute, entry.labels)]
          .filter(Boolean)
          .join(': ')
      : subjectOf(path)
  const pageLines = ({ evidence, passages }: EvidencePage): Lines =>
    indented([
      evidence.map((passage) => {
        const standing = standingLine({ conflicts: quoted.get(passageKey(passage)) ?? [] })
        return [evidenceLines([passage]), indented([standing !== '' && `! ${standing}`])]
      }),
      passages > evidence.length && `and ${counted(passages - evidence.length, 'more passage')}: ${rest}`,
    ])
  const decided = decidedAt(entry, path)
  const pages = new Map(annotations.map((annotation) => [slotOf(path, annotation), annotation]))
  return [
    `${path} (${words})`,
    indented([
      (value as Attribute).description,
      isWhole && partLines(entry),
      openConflicts.length > 0 && ['', openConflicts.map(({ id, summary }) => `! Open conflict ${id}: ${summary}`)],
      decided.length > 0 && ['', decided],
      (own.passages > 0 || decided.length === 0) && [
        '',
        `${counted(own.passages, 'passage')} in ${counted(own.documents, 'document')}:`,
        pageLines(own),
      ],
      notesAt(entry, path).map((note) => {
        const page = pages.get(slotOf(path, note))
        return ['', `${note.words}:`, indented(note.decided), page ? pageLines(page) : []]
      }),
    ]),
  ]
}

function requirementAnswerLines(path: string, requirement: ListedRequirement, rest: string): Lines {
  const { force, leadIn, when, unless, actors, about, primitives, modelled, sources, documents } = requirement
  const fields = {
    'Lead-in': leadIn,
    Values: valueWordsOf(requirement).join('; '),
    Condition: when,
    Exception: unless,
    Who: actors.join(', '),
    About: about.join(', '),
    Gives: `${primitives.join(', ') || 'no primitive'}${primitives.length > 0 && !modelled ? '; the passage says more' : ''}`,
    Standing: standingLine(requirement),
  }
  return [
    `${path} (${FORCE_WORDS[force]})`,
    indented([
      Object.entries(fields).map(([name, words]) => !!words && `${name}: ${words}`),
      ['', `In ${counted(documents, 'document')}:`],
      indented([evidenceLines(sources), documentsIn(sources) < documents && `and more: ${rest}`]),
    ]),
  ]
}

/** Its JSON has the fields of any other answer. */
async function showRequirement(invocation: Invocation, path: string, id: string, limit: number): Promise<number> {
  const requirement = await readStore(invocation, (db) => requirementWith(db, id, limit))
  const { sources: evidence, documents, ...value } = requirement
  if (invocation.options.json)
    printJson([{ path, value, evidence, passages: Math.max(evidence.length, documents), documents, annotations: [] }])
  else print(requirementAnswerLines(path, requirement, suggestion(invocation, 'why', path, '--all')))
  return EXIT.done
}

export async function run(invocation: Invocation<{ all?: boolean }>): Promise<number> {
  const { all, json } = invocation.options
  const query = invocation.args.join(' ')
  const limit = all ? Number.POSITIVE_INFINITY : MAX_DOCUMENTS
  const id = requirementIdIn(query)
  if (id !== undefined) return showRequirement(invocation, query, id, limit)
  const { answers, conflicts } = await readStore(invocation, async (db) => {
    const answers = await explain(db, query, { limit })
    const conflicts: Conflict[] = []
    for (const { entry } of json ? [] : answers) conflicts.push(...(await conflictsAbout(db, entry)))
    return { answers, conflicts: distinct(conflicts, ({ id }) => id) }
  })
  const rest = suggestion(invocation, 'why', query, '--all')
  if (json) printJson(answers.map(({ path, value, own, annotations }) => ({ path, value, ...own, annotations })))
  else print(answers.map((answer, index) => [index > 0 && '', answerLines(answer, conflicts, rest)]))
  return EXIT.done
}
