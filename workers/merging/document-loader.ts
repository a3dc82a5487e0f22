import { claimingDocuments, type LoadedDocument, loadDocuments } from '../../adapters/store/read-claims.ts'
import type { Db } from '../../adapters/store/store.ts'
import type { DocumentCorrections } from './document-corrections.ts'

const isYaml = (uri: string): boolean => /\.ya?ml$/i.test(uri)

const folderOf = (uri: string): string => uri.slice(0, uri.lastIndexOf('/') + 1)

/** Gives documents with their claims. Those of a Deepthought file depend on the other files of its folder. */
export class DocumentLoader {
  readonly #db: Db
  readonly #corrections: DocumentCorrections
  readonly #folders = new Map<string, Map<string, LoadedDocument>>()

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
    const declaring = (await loadDocuments(this.#db, uris)).filter(({ declarations }) => declarations)
    const linked =
      declaring.length > 0 ? (await import('../../adapters/notations/deepthought/link.ts')).linkFolders(declaring) : []
    const byUri = new Map(linked.map((document) => [document.uri, document]))
    this.#folders.set(folder, byUri)
    return byUri
  }

  /** These documents, and those whose claims may change with them. */
  async withDependants(uris: readonly string[]): Promise<string[]> {
    const all = new Set(uris)
    // An exclusion may have changed what a folder holds.
    this.#folders.clear()
    for (const folder of new Set(uris.filter(isYaml).map(folderOf)))
      for (const uri of (await this.#linkedIn(folder)).keys()) all.add(uri)
    return [...all].sort()
  }

  /** By URI. One that is gone, or has never been read, is left out. */
  async load(uris: readonly string[], options?: { withRegister: boolean }): Promise<Map<string, LoadedDocument>> {
    const documents = new Map<string, LoadedDocument>()
    for (const document of await loadDocuments(this.#db, uris, options)) {
      const linked = document.declarations && (await this.#linkedIn(folderOf(document.uri))).get(document.uri)
      documents.set(document.uri, await this.#corrections.corrected(linked || document))
    }
    return documents
  }
}
