// APIs and schemas that `$ref`s spread over several files. Each claim goes to the file that states it.
import { append, sortedBy } from '../../../src/base/lists.ts'
import type { Claim } from '../../../src/claims/claim.ts'
import { stemOf } from '../../../src/dna/identifiers.ts'
import type { Warning } from '../../../src/document/document.ts'
import type { Passage, Span } from '../../../src/document/passage.ts'
import { ClaimList } from '../../../src/extract/claims/claim-list.ts'
import { scopedClaims } from '../../../src/extract/claims/scopes.ts'
import { fileNameOf } from '../../../src/reconcile/model/wording.ts'
import type { Declaring } from '../deepthought/link.ts'
import { namedIn } from '../json-schema/read-json-schema.ts'
import { decoded, type Files, fileNamedBy, References, referencesIn } from '../json-schema/references.ts'
import { type Named, Schemas } from '../json-schema/schemas.ts'
import { referencesToFilesIn } from '../json-schema/whole-file.ts'
import { ChunkClaims } from '../shared/chunk-claims.ts'
import { type Declaration, wholeFileIn } from '../shared/declaration.ts'
import { SchemaDraft } from '../shared/schema-draft.ts'
import { inFile, type Tree } from '../shared/tree.ts'
import { addApi } from './add-api.ts'

export interface FileFault extends Warning {
  readonly uri: string
}

/** Whether a `$ref` in the one file may lead to the other. */
export type MayRefer = (from: string, to: string) => boolean

interface File {
  readonly uri: string
  readonly kind: Declaration['kind']
  readonly root: Tree
  /** The number of each passage, by its place. */
  readonly numbers: ReadonlyMap<string, number>
  readonly passages: readonly Passage[]
}

const keyOf = ({ start, end }: Span): string => `${start} ${end}`

/** A file's URI is percent-encoded and a key of S3 is not, so they are compared decoded. */
export const addressOf = (uri: string): string => (uri.startsWith('file:') ? decoded(uri) : uri)

export function addressFrom(uri: string, path: string): string {
  const steps = addressOf(uri).split('/').slice(0, -1)
  for (const step of decoded(path).split(/[/\\]/)) {
    if (step === '..') steps.pop()
    else if (step !== '.' && step !== '') steps.push(step)
  }
  return steps.join('/')
}

/** The draft of several files, whose faults are annotations too, since no one file can be warned of them. */
class JointDraft extends SchemaDraft {
  readonly faultsAt: [string, Span][] = []

  override fault(message: string, span: Span): void {
    this.faultsAt.push([message, span])
    this.annotate('domain', 'fault', message, span)
  }
}

class Linker implements Files {
  readonly claims = new Map<File, Claim[]>()
  readonly faults: FileFault[] = []
  /** The number of each is the `block` of its spans, from 1. */
  readonly files: readonly File[]
  readonly #byAddress: ReadonlyMap<string, File>
  readonly #mayRefer: MayRefer

  constructor(documents: readonly Declaring[], mayRefer: MayRefer) {
    this.files = documents.map(({ uri, declarations, passages }, index) => {
      const { kind, entry } = wholeFileIn(declarations) as Declaration
      const numbers = new Map(passages.map(({ location }, number) => [keyOf(location), number]))
      return { uri, kind, root: inFile(entry, index + 1), numbers, passages }
    })
    this.#byAddress = new Map(this.files.map((file) => [addressOf(file.uri), file]))
    this.#mayRefer = mayRefer
  }

  #fileAt({ block }: Span): File {
    return this.files[block - 1] as File
  }

  #quote(span: Span): Passage {
    const { passages, numbers } = this.#fileAt(span)
    const { quote, location } = passages[numbers.get(keyOf(span)) ?? 0] as Passage
    return { quote, location: { ...location, block: span.block } }
  }

  rootOf({ span }: Tree): Tree {
    return this.#fileAt(span).root
  }

  open(path: string, { span }: Tree): Tree | undefined {
    const { uri } = this.#fileAt(span)
    const target = this.#byAddress.get(addressFrom(uri, path))
    return target && this.#mayRefer(uri, target.uri) ? target.root : undefined
  }

  /** The files that some lead to, and a name for each thing there that a `$ref` names: its key, else its file's. */
  #reach(starts: readonly File[], references: References): { reached: Set<File>; named: Named[] } {
    const [reached, trees, named] = [new Set(starts), new Set(starts.map(({ root }) => root)), [] as Named[]]
    for (const tree of trees) {
      for (const reference of referencesIn(tree)) {
        const isWithinStart = !fileNamedBy(reference.text) && starts.includes(this.#fileAt(reference.span))
        const target = isWithinStart ? undefined : references.follow(reference)
        if (!target || trees.has(target)) continue
        const file = this.#fileAt(target.span)
        reached.add(file)
        trees.add(target)
        if (file.kind === 'schema') trees.add(file.root)
        const isNamed =
          target === file.root
            ? file.kind === 'part'
            : !/\/(?:properties|items|schema|\d+)(?:\/|$)/.test(reference.text.split('#')[1] ?? '')
        if (isNamed) named.push([target.key || stemOf(fileNameOf(file.uri)), target])
      }
    }
    const schemas = [...reached].filter(({ kind }) => kind === 'schema')
    return { reached, named: [...schemas.flatMap(({ root, uri }) => namedIn(root, fileNameOf(uri))), ...named] }
  }

  /** Reads one API, or any number of schemas, with all that they lead to. */
  link(starts: readonly File[]): void {
    const [first] = starts
    if (!first) return
    const draft = new JointDraft((span) => this.#quote(span))
    const references = new References(first.root, draft, this)
    const { reached, named } = this.#reach(starts, references)
    if (first.kind === 'api') addApi(first.root, references, draft, named)
    else new Schemas(references, draft).declare(named)
    for (const file of reached) if (!this.claims.has(file)) this.claims.set(file, [])
    const list = new ClaimList()
    new ChunkClaims(draft.finish(), list).addAll()
    for (const claim of list.claims) {
      const { location } = list.passages[claim.passage] as Passage
      const file = this.#fileAt(location)
      append(this.claims, file, { ...claim, passage: file.numbers.get(keyOf(location)) ?? 0 })
    }
    for (const [message, span] of draft.faultsAt)
      this.faults.push({ uri: this.#fileAt(span).uri, message, line: this.#quote(span).location.line })
  }
}

/** Those of the documents whose claims come from being read together, with those claims. */
export function linkFiles<T extends Declaring>(
  documents: readonly T[],
  mayRefer: MayRefer = () => true,
): { linked: T[]; faults: FileFault[] } {
  const whole = sortedBy(
    documents.filter(({ declarations }) => wholeFileIn(declarations)),
    ({ uri }) => uri,
  )
  const linker = new Linker(whole, mayRefer)
  const referring = new Set(linker.files.filter(({ root }) => referencesToFilesIn(root).length > 0))
  for (const file of referring) if (file.kind === 'api') linker.link([file])
  linker.link([...referring].filter((file) => file.kind === 'schema' && !linker.claims.has(file)))
  const linked = linker.files.flatMap((file, index) => {
    const [document, claims] = [whole[index] as T, linker.claims.get(file)]
    if (!claims) return []
    const list = new ClaimList(document.passages)
    for (const claim of claims) list.add(claim)
    // An API that another refers to for a schema or two still says all that it says by itself.
    const own = file.kind === 'api' && !referring.has(file) ? document.claims : []
    const distinct = new Map([...own, ...scopedClaims(list)].map((claim) => [JSON.stringify(claim), claim]))
    return { ...document, claims: [...distinct.values()] }
  })
  return { linked, faults: linker.faults }
}
