import { wholeFileIn } from '../../adapters/notations/shared/declaration.ts'
import { mayBeJoined, sourcesListing } from '../../adapters/store/listings.ts'
import { claimingDocuments, type LoadedDocument, loadDocuments } from '../../adapters/store/read-claims.ts'
import type { Db } from '../../adapters/store/store.ts'
import type { DocumentCorrections } from './document-corrections.ts'

const isYaml = (uri: string): boolean => /\.ya?ml$/i.test(uri)

const folderOf = (uri: string): string => uri.slice(0, uri.lastIndexOf('/') + 1)

interface Joinable {
  /** Every document that a `$ref` could lead to or from. */
  readonly uris: readonly string[]
  readonly linked: ReadonlyMap<string, LoadedDocument>
}

/**
 * Gives documents with their claims. Those of a Deepthought file depend on the other files of its folder, and those of
 * an API or a JSON Schema on the files of its source that `$ref`s join it to.
 */
export class DocumentLoader {
  readonly #db: Db
  readonly #corrections: DocumentCorrections
  readonly #folders = new Map<string, Map<string, LoadedDocument>>()
  #joinable: Joinable | undefined

  constructor(db: Db, corrections: DocumentCorrections) {
    this.#db = db
    this.#corrections = corrections
  }

  async #linkedIn(folder: string): Promise<Map<string, LoadedDocument>> {
    const known = this.#folders.get(folder)
    if (known) return known
    const uris = (await claimingDocuments(this.#db, folder)).filter(
      (uri) => folderOf(uri) === folder && isYaml(uri) && this.#corrections.counts(uri),
    )
    const declaring = (await loadDocuments(this.#db, uris)).filter(
      ({ declarations }) => declarations && !wholeFileIn(declarations),
    )
    const linked =
      declaring.length > 0 ? (await import('../../adapters/notations/deepthought/link.ts')).linkFolders(declaring) : []
    const byUri = new Map(linked.map((document) => [document.uri, document]))
    this.#folders.set(folder, byUri)
    return byUri
  }

  async #joined(): Promise<Joinable> {
    if (this.#joinable) return this.#joinable
    const trees = (await claimingDocuments(this.#db)).filter((uri) => mayBeJoined(uri) && this.#corrections.counts(uri))
    const documents = (await loadDocuments(this.#db, trees)).filter(({ declarations }) => wholeFileIn(declarations))
    const uris = documents.map(({ uri }) => uri)
    const sources = await sourcesListing(this.#db, uris)
    const mayRefer = (from: string, to: string): boolean =>
      sources.get(from)?.some((source) => sources.get(to)?.includes(source)) ?? false
    const linked =
      uris.length > 0
        ? (await import('../../adapters/notations/openapi/link-files.ts')).linkFiles(documents, mayRefer).linked
        : []
    this.#joinable = { uris, linked: new Map(linked.map((document) => [document.uri, document])) }
    return this.#joinable
  }

  async #linked({ uri, declarations }: LoadedDocument): Promise<LoadedDocument | undefined> {
    if (!declarations) return undefined
    return (wholeFileIn(declarations) ? (await this.#joined()).linked : await this.#linkedIn(folderOf(uri))).get(uri)
  }

  /** These documents, and those whose claims may change with them. */
  async withDependants(uris: readonly string[]): Promise<string[]> {
    const all = new Set(uris)
    // An exclusion may have changed what a folder holds.
    this.#folders.clear()
    this.#joinable = undefined
    // What a file referred to before it changed is no longer known, so any of them may be affected.
    if (uris.some(mayBeJoined)) for (const uri of (await this.#joined()).uris) all.add(uri)
    for (const folder of new Set(uris.filter(isYaml).map(folderOf)))
      for (const uri of (await this.#linkedIn(folder)).keys()) all.add(uri)
    return [...all].sort()
  }

  /** By URI. One that is gone, or has never been read, is left out. */
  async load(uris: readonly string[], options?: { withRegister: boolean }): Promise<Map<string, LoadedDocument>> {
    const documents = new Map<string, LoadedDocument>()
    for (const document of await loadDocuments(this.#db, uris, options)) {
      documents.set(document.uri, await this.#corrections.corrected((await this.#linked(document)) ?? document))
    }
    return documents
  }
}
