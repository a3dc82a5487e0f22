import { canonicalJson } from '../../../src/base/json.ts'
import { groupBy } from '../../../src/base/lists.ts'
import { type Collection, dnaOf, type Primitive } from '../../../src/dna/collections.ts'
import { byPath } from '../../../src/dna/paths.ts'
import type { Document, Warning } from '../../../src/document/document.ts'
import { type Passage, quoter, type Span } from '../../../src/document/passage.ts'
import type { Chunk, ChunkAnnotation } from './chunk.ts'

type Spans = Map<string, Span>

const keyOf = ({ block, start, end }: Span): string => `${block} ${start} ${end}`

const inOrder = (a: Span, b: Span): number => a.block - b.block || a.start - b.start || a.end - b.end

/** A chunk under construction. Nothing enters it without a span. */
export class Draft {
  readonly warnings: Warning[] = []
  readonly guessed = new Set<string>()
  readonly #quote: (span: Span) => Passage
  readonly #primitives = new Map<string, { collection: Collection; primitive: Primitive }>()
  readonly #evidence = new Map<string, Spans>()
  readonly #annotations = new Map<string, { path: string; kind: string; value: unknown; spans: Spans }>()

  constructor(source: Pick<Document, 'blocks'> | ((span: Span) => Passage)) {
    this.#quote = 'blocks' in source ? quoter(source.blocks) : source
  }

  /** Cites the primitive with this key, which is `initial` if it is new. */
  put<C extends Collection>(collection: C, key: string, span: Span, initial: Primitive<C>): Primitive<C> {
    const path = `${collection}.${key}`
    const entry = this.#primitives.get(path) ?? { collection, primitive: initial }
    this.#primitives.set(path, entry)
    this.cite(path, span)
    return entry.primitive as Primitive<C>
  }

  has(collection: Collection, key: string): boolean {
    return this.#primitives.has(`${collection}.${key}`)
  }

  cite(path: string, span: Span): void {
    this.#evidence.set(path, (this.#evidence.get(path) ?? new Map()).set(keyOf(span), span))
  }

  annotate(path: string, kind: string, value: unknown, span: Span): void {
    const key = canonicalJson([path, kind, value])
    const annotation = this.#annotations.get(key) ?? { path, kind, value, spans: new Map() }
    annotation.spans.set(keyOf(span), span)
    this.#annotations.set(key, annotation)
  }

  warn(message: string, span: Span): void {
    const { line, page } = this.#quote(span).location
    this.warnings.push({ message, line, page })
  }

  finish(): Chunk {
    const quoted = new Map<Span, Passage>()
    const passages = (spans: Spans): Passage[] =>
      [...spans.values()].sort(inOrder).map((span) => {
        const passage = quoted.get(span) ?? this.#quote(span)
        quoted.set(span, passage)
        return passage
      })
    const byCollection = groupBy(this.#primitives.values(), ({ collection }) => collection)
    const [evidence, annotations] = [byPath<Passage[]>(), byPath<ChunkAnnotation[]>()]
    for (const [path, spans] of this.#evidence) evidence[path] = passages(spans)
    for (const [path, own] of groupBy(this.#annotations.values(), (annotation) => annotation.path))
      annotations[path] = own.map(({ kind, value, spans }) => ({ kind, value, passages: passages(spans) }))
    return {
      dna: dnaOf({ name: '' }, (collection) => byCollection.get(collection)?.map(({ primitive }) => primitive) ?? []),
      evidence,
      annotations,
      guessed: [...this.guessed],
      warnings: this.warnings,
    }
  }
}
