import { append, distinct, groupBy } from '../../base/lists.ts'
import { documentNames } from '../../reconcile/model/document-names.ts'
import { type Conflict, type Entry, type Evidence, isOpenConflict, type Model } from '../../reconcile/model/model.ts'
import { counted, fileNameOf } from '../../reconcile/model/wording.ts'
import { oneLine } from '../syntax/one-line.ts'
import { positionWords } from '../words/describe.ts'
import { decidedAt, notesAt, noteWords } from '../words/notes.ts'

const MAX_QUOTE_LENGTH = 240
const MAX_PASSAGES = 3
const MAX_NOTES = 12

/** The description or the quoted passage already says these. */
const UNREMARKED = ['description', 'table', 'column', 'default-is-expression']

/** And these, of a schema's column. */
const QUOTED = [...UNREMARKED, 'stated-type', 'max-length', 'default', 'auto-increment']

/** What is said of one fact, for a comment or a description. */
export interface Remarks {
  readonly description?: string
  /** Who decided it, its annotations and its open conflicts, in words. */
  readonly notes: readonly string[]
  /** "Source: policy.md, line 3: “…”" */
  readonly sources: readonly string[]
}

export const remarkLines = ({ description, notes, sources }: Remarks): string[] =>
  [description, ...notes, ...sources].flatMap((text) => oneLine(text ?? '') || [])

/** At most `most` passages, from as many documents as they can be. */
export function fewOf(evidence: readonly Evidence[], most = MAX_PASSAGES): readonly Evidence[] {
  if (evidence.length <= most) return evidence
  const spread = distinct(evidence, ({ uri }) => uri).slice(0, most)
  const chosen = new Set([...new Set([...spread, ...evidence.slice(0, most)])].slice(0, most))
  return evidence.filter((passage) => chosen.has(passage))
}

/** Cites the passages behind a model's facts, and says which facts are in dispute. */
export class Commentary {
  /** What each cited document is called, by URI. */
  readonly documents: ReadonlyMap<string, string>
  readonly #disputes = new Map<string, Conflict[]>()
  readonly #conflicts: ReadonlyMap<string, Conflict[]>

  constructor({ entries, conflicts, requirements }: Model, otherUris: readonly string[] = []) {
    const evidence = entries.flatMap(({ provenance, annotations }) => [
      ...Object.values(provenance).flat(),
      ...Object.values(annotations).flatMap((own) => own.flatMap((annotation) => annotation.evidence)),
    ])
    const disputed = conflicts.flatMap(({ values }) => values.map(({ source }) => source))
    const stated = requirements.flatMap(({ sources }) => sources)
    const uris = new Set([...evidence, ...disputed, ...stated].map(({ uri }) => uri).concat(otherUris))
    this.documents = new Map(documentNames([...uris]))
    this.#conflicts = groupBy(conflicts, ({ path }) => path)

    const paths = new Set(entries.flatMap(({ provenance }) => Object.keys(provenance)))
    for (const conflict of conflicts.filter(isOpenConflict)) {
      let { path } = conflict
      while (!paths.has(path) && path.includes('.')) path = path.slice(0, path.lastIndexOf('.'))
      append(this.#disputes, path, conflict)
    }
  }

  nameOf(uri: string): string {
    return this.documents.get(uri) ?? fileNameOf(uri)
  }

  /** "policy.pdf, page 3" */
  place({ uri, location }: Evidence): string {
    const heading = location.headings.at(-1)
    const within = positionWords(location) || (heading && `under “${oneLine(heading, 60)}”`)
    return oneLine([this.nameOf(uri), within].filter(Boolean).join(', '))
  }

  /** "policy.pdf, page 3: “…”" */
  citation(evidence: Evidence): string {
    return `${this.place(evidence)}: “${oneLine(evidence.quote, MAX_QUOTE_LENGTH)}”`
  }

  /** A few passages, the last with a count of the others. */
  citations(evidence: readonly Evidence[] = [], most?: number): string[] {
    const few = fewOf(evidence, most)
    const left = evidence.length - few.length
    const more = left > 0 ? ` (and ${counted(left, 'more passage')})` : ''
    return few.map((passage, index) => this.citation(passage) + (index === few.length - 1 ? more : ''))
  }

  sources(evidence?: readonly Evidence[], most?: number): string[] {
    return this.citations(evidence, most).map((citation) => `Source: ${citation}`)
  }

  /** The open conflicts about the object at `path` or one of its fields. */
  disputes(path: string): readonly Conflict[] {
    return this.#disputes.get(path) ?? []
  }

  /** The conflicts, open or decided, on exactly this path, such as `resources.Loan.attributes.term.required`. */
  conflictsOn(path: string): readonly Conflict[] {
    return this.#conflicts.get(path) ?? []
  }

  disputeNotes(path: string): string[] {
    return this.disputes(path).map(({ summary }) => `Open conflict: ${summary}`)
  }

  remarks(entry: Entry, path: string, description: string | undefined): Remarks {
    const said = entry.annotations[path]?.some(({ kind }) => kind === 'column') ? QUOTED : UNREMARKED
    const annotations = notesAt(entry, path).filter(({ kind, decided }) => !said.includes(kind) || decided.length > 0)
    const words = [...new Set(annotations.map(noteWords))]
    const more = words.length > MAX_NOTES ? [`And ${counted(words.length - MAX_NOTES, 'more annotation')}`] : []
    const notes = [...decidedAt(entry, path), ...words.slice(0, MAX_NOTES), ...more, ...this.disputeNotes(path)]
    return { description, notes, sources: this.sources(entry.provenance[path]) }
  }
}
