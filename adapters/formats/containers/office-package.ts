import { posix } from 'node:path'
import { plainText } from '../../../src/document/block-text.ts'
import { parseDate } from '../../../src/document/dates.ts'
import type { Reading } from '../../../src/document/document.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import type { Limits } from '../limits.ts'
import { bufferOf } from './bytes.ts'
import { CompoundFile, isCompoundFile } from './compound-file.ts'
import { needsPassword } from './faults.ts'
import { attribute, child, children, type Element, parseXml, type Taker } from './xml.ts'
import { Zip } from './zip.ts'

export interface Link {
  readonly id: string
  /** The last word of its type, such as "styles". */
  readonly type: string
  readonly part: string
}

/** The zip of linked XML parts that a DOCX or XLSX file is (ECMA-376, part 2). */
export class OfficePackage {
  readonly #zip: Zip
  readonly #limits: Limits
  readonly #links = new Map<string, Link[]>()

  /** `kind` completes "is not ...". */
  constructor(bytes: Uint8Array, limits: Limits, kind: string) {
    if (isCompoundFile(bytes) && new CompoundFile(bytes).has('EncryptedPackage')) throw needsPassword()
    if (bufferOf(bytes).toString('latin1', 0, 2) !== 'PK') {
      throw new DocumentError(`is not ${kind}, despite its extension, or is damaged`)
    }
    this.#zip = new Zip(bytes, limits)
    this.#limits = limits
  }

  bytes(part: string | undefined): Buffer | undefined {
    return part === undefined ? undefined : this.#zip.read(part)
  }

  xml(part: string | undefined, take?: Taker): Element | undefined {
    const bytes = this.bytes(part)
    return bytes?.length ? parseXml(bytes, this.#limits, take) : undefined
  }

  /** Those of the package itself are the links of "". */
  linksOf(part: string): Link[] {
    const folder = posix.dirname(part)
    const links =
      this.#links.get(part) ??
      children(this.xml(posix.join(folder, '_rels', `${posix.basename(part)}.rels`)), 'Relationship').map((link) => {
        const [id = '', type = '', target = ''] = ['Id', 'Type', 'Target'].map((name) => attribute(link, name))
        return { id, type: posix.basename(type), part: posix.resolve('/', folder, target).slice(1) }
      })
    this.#links.set(part, links)
    return links
  }

  linked(part: string, type: string): string | undefined {
    return this.linksOf(part).find((link) => link.type === type)?.part
  }

  /** The title and date that Office shows under File > Info. */
  properties(): Pick<Reading, 'title' | 'date'> {
    const core = this.xml(this.linked('', 'core-properties') ?? 'docProps/core.xml')
    const property = (name: string): string => plainText(child(core, name)?.text ?? '')
    return { title: property('title'), date: parseDate(property('modified')) ?? parseDate(property('created')) }
  }
}
