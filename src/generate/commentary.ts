import { append, distinct, groupBy } from '../dna/lists.ts'
import { type Conflict, type Entry, type Evidence, isOpenConflict, type Model } from '../reconcile/model.ts'
import { fileNameOf } from '../reconcile/wording.ts'
import { annotationWords, positionWords } from './describe.ts'
import { oneLine } from './one-line.ts'

const LONGEST_QUOTE = 240

/** What is said of one fact, for a comment or a description. */
export interface Remarks {
  readonly description?: string
  /** Its annotations and open conflicts, in words. */
  readonly notes: readonly string[]
  /** "Source: policy.md, line 3: “…”" */
  readonly source?: string
}

export const remarkLines = ({ description, notes, source }: Remarks): string[] =>
  [description, ...notes, source].flatMap((text) => oneLine(text ?? '') || [])

/** Each document's file name, with as many of its folders as tell it from its namesakes. */
function documentNames(uris: readonly string[], depth = 1): [string, string][] {
  const tailOf = (uri: string): string => {
    const scheme = uri.slice(0, uri.indexOf(':') + 1)
    const parts = uri.split('/').slice(-depth)
    return parts.map((part) => fileNameOf(`${scheme}/${part}`)).join('/')
  }
  return [...groupBy(uris, tailOf)].flatMap(([tail, own]) =>
    own.length > 1 && own.some((uri) => uri.split('/').length > depth)
      ? documentNames(own, depth + 1)
      : own.map((uri): [string, string] => [uri, tail]),
  )
}

/** Cites the passages behind a model's facts, and says which facts are in dispute. */
export class Commentary {
  /** What each cited document is called, by URI. */
  readonly documents: ReadonlyMap<string, string>
  readonly #disputes = new Map<string, Conflict[]>()

  constructor({ entries, conflicts }: Model, otherUris: readonly string[] = []) {
    const evidence = entries.flatMap(({ provenance, annotations }) => [
      ...Object.values(provenance).flat(),
      ...Object.values(annotations).flatMap((own) => own.flatMap((annotation) => annotation.evidence)),
    ])
    const disputed = conflicts.flatMap(({ values }) => values.map(({ source }) => source))
    const uris = new Set([...evidence, ...disputed].map(({ uri }) => uri).concat(otherUris))
    this.documents = new Map(documentNames([...uris]))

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

  /** The first passage in one line, and a count of the others. */
  source(evidence: readonly Evidence[] = []): string | undefined {
    const [first] = evidence
    const more = evidence.length > 1 ? ` (and ${evidence.length - 1} more)` : ''
    return first && `Source: ${this.place(first)}: “${oneLine(first.quote, LONGEST_QUOTE)}”${more}`
  }

  /** The open conflicts about the object at `path` or one of its fields. */
  disputes(path: string): readonly Conflict[] {
    return this.#disputes.get(path) ?? []
  }

  remarks(entry: Entry, path: string, description: string | undefined): Remarks {
    const notes = [
      ...(entry.annotations[path] ?? []).filter(({ kind }) => kind !== 'description').map(annotationWords),
      ...this.disputes(path).map(({ summary }) => `Open conflict: ${summary}`),
    ]
    return { description, notes: distinct(notes, (note) => note), source: this.source(entry.provenance[path]) }
  }
}
