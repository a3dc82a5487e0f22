import { append } from '../../../src/base/lists.ts'
import { stemOf } from '../../../src/dna/identifiers.ts'
import type { Warning } from '../../../src/document/document.ts'
import type { Passage, Span } from '../../../src/document/passage.ts'
import type { Chunk } from '../shared/chunk.ts'
import { DECLARED, type Declaration, type Kind } from '../shared/declaration.ts'
import { SchemaDraft } from '../shared/schema-draft.ts'
import { at, inFile, itemsOf, membersOf, type Tree } from '../shared/tree.ts'

export interface Member {
  readonly name: string
  readonly chunk: Pick<Chunk, 'declarations' | 'evidence'>
}

export interface Fault extends Warning {
  /** The number of its file. */
  readonly file: number
  readonly path: string
  /** Whether another file could mend it, by declaring what is missing. */
  readonly isAbsence: boolean
}

const keyOf = ({ start, end }: Span): string => `${start} ${end}`

/**
 * The Deepthought files of one folder. Here a span's `block` is the number of its file, so that each fact goes to the
 * chunk of the file that states it.
 */
export class Folder {
  readonly drafts: readonly SchemaDraft[]
  readonly faults: Fault[] = []
  readonly #stems: readonly string[]
  readonly #passages: readonly ReadonlyMap<string, Passage>[]
  readonly #byName = new Map<string, Declaration[]>()
  readonly #whole = new Map<Declaration, Declaration>()
  readonly #bases = new Set<Span>()
  readonly #told = new Set<string>()

  constructor(files: readonly Member[]) {
    this.#stems = files.map(({ name }) => (name.split('.').length > 2 ? stemOf(name) : ''))
    this.#passages = files.map(
      ({ chunk }) => new Map(chunk.evidence[DECLARED]?.map((passage) => [keyOf(passage.location), passage])),
    )
    this.drafts = files.map(() => new SchemaDraft((span) => this.#quote(span)))
    for (const [index, { chunk }] of files.entries()) {
      for (const { kind, id, entry } of chunk.declarations ?? []) {
        const declaration = { kind, id, entry: inFile(entry, index) }
        if (this.#byName.get(`${kind} ${id}`)?.some((other) => other.entry.span.block === index))
          this.fault(`declares the ${kind} ${id} twice; the first was taken`, declaration.entry.span)
        else append(this.#byName, `${kind} ${id}`, declaration)
      }
    }
    for (const declaration of [...this.#byName.values()].flat()) this.#whole.set(declaration, this.#extend(declaration))
  }

  #quote(span: Span): Passage {
    return this.#passages[span.block]?.get(keyOf(span)) as Passage
  }

  draftAt({ block }: Span): SchemaDraft {
    return this.drafts[block] as SchemaDraft
  }

  /** `person` for `person.fields.yml`, and empty for `fields.yml`. */
  stemAt({ block }: Span): string {
    return this.#stems[block] ?? ''
  }

  /** It is noted on `path` too, where a reviewer will come across it. */
  fault(message: string, span: Span, path = 'domain', isAbsence = false): void {
    this.draftAt(span).annotate(path, 'fault', message, span)
    const key = `${span.block} ${span.start} ${message}`
    if (this.#told.has(key)) return
    this.#told.add(key)
    this.faults.push({ message, line: this.#quote(span).location.line, file: span.block, path, isAbsence })
  }

  missing(what: string, { text, span }: Pick<Tree, 'text' | 'span'>, path?: string): void {
    this.fault(`names the ${what} "${text}", which no file of its folder declares`, span, path, true)
  }

  /** Of several with one id, the nearest: in the same file, else in one with the same stem, else the first. */
  #nearest(kind: Declaration['kind'], id: string, from: Span): Declaration | undefined {
    const all = this.#byName.get(`${kind} ${id}`) ?? []
    return (
      all.find(({ entry }) => entry.span.block === from.block) ??
      all.find(({ entry }) => this.stemAt(entry.span) === this.stemAt(from)) ??
      all[0]
    )
  }

  #extend(declaration: Declaration): Declaration {
    const { kind, id, entry } = declaration
    const line = new Set([declaration])
    for (const one of line) {
      for (const name of itemsOf(at(one.entry, 'extends'))) {
        const base = this.#nearest(kind, name.text, name.span)
        if (!base) this.missing(kind, name)
        else if (base === declaration) this.fault(`has the ${kind} ${id} extend itself`, name.span)
        else this.#bases.add(base.entry.span)
        if (base) line.add(base)
      }
    }
    const members = [...line].reverse().flatMap((one) => membersOf(one.entry))
    const children = [...new Map(members.map((member) => [member.key, member])).values()]
    return { kind, id, entry: { ...entry, children } }
  }

  /** With the members of all that it extends. */
  find(kind: Kind, { text, span }: Pick<Tree, 'text' | 'span'>): Declaration | undefined {
    const found = this.#nearest(kind, text, span)
    return found && this.#whole.get(found)
  }

  all(kind: Kind): Declaration[] {
    return [...this.#whole.values()].filter((declaration) => declaration.kind === kind)
  }

  isExtended({ entry }: Declaration): boolean {
    return this.#bases.has(entry.span)
  }
}
