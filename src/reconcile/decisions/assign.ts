// Finds the documents that each exclusion, supersession and added fact is about.

import ignore from 'ignore'
import { append, sortedBy } from '../../base/lists.ts'
import type { DocumentIdentity } from '../inputs/decision-inputs.ts'
import type { DocumentCorrection } from '../model/correction.ts'
import { type Anchor, targetOf } from '../model/decision.ts'

export interface KnownDocument extends Omit<DocumentIdentity, 'digest'> {
  readonly uri: string
  /** Its name within each source that lists it, and the last part of that source's own name. */
  readonly listings: readonly { readonly source: string; readonly name: string }[]
  /** Needed only of those that `mayBe` some anchor's. */
  readonly digest?: string
}

/** A pattern with a slash inside may start with its source's name, which tells two sources' like files apart. */
export function matcherOf(pattern: string): (document: Pick<KnownDocument, 'listings'>) => boolean {
  const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(pattern)
  const mayNameSource = /^\/?[^/*]+\/./.test(pattern)
  return ({ listings }) =>
    listings.some(({ source, name }) => rules.ignores(name) || (mayNameSource && rules.ignores(`${source}/${name}`)))
}

const marksOf = (anchor: Anchor, document: KnownDocument): number =>
  (['file', 'folder', 'title'] as const).filter((mark) => anchor[mark] === document[mark]).length

export const mayBe = (anchor: Anchor, document: KnownDocument): boolean => marksOf(anchor, document) > 1

export const anchorsOf = (correction: DocumentCorrection): readonly Anchor[] =>
  correction.action === 'add' ? [correction.document] : correction.action === 'supersede' ? correction.versions : []

function nearest(anchor: Anchor, documents: readonly KnownDocument[]): KnownDocument[] {
  const alike = documents.filter((document) => mayBe(anchor, document))
  const same = alike.filter((document) => marksOf(anchor, document) === 3)
  return same.length > 0 ? same : alike
}

/** Versions share a title and a folder, so one of them is known only by its very place, or by its content. */
function versionAt(anchor: Anchor, documents: readonly KnownDocument[]): KnownDocument[] {
  const alike = documents.filter((document) => mayBe(anchor, document))
  const inPlace = alike.filter(({ file, folder }) => file === anchor.file && folder === anchor.folder)
  const unchanged = (inPlace.length > 0 ? inPlace : alike).filter(({ digest }) => digest === anchor.digest)
  return unchanged.length > 0 ? unchanged : inPlace.slice(0, 1)
}

/** By URI, the corrections on each document that has any. A document that is kept out has no facts added. */
export function assignCorrections(
  corrections: readonly DocumentCorrection[],
  documents: readonly KnownDocument[],
): Map<string, DocumentCorrection[]> {
  const assigned = new Map<string, DocumentCorrection[]>()
  const inTurn = sortedBy(corrections, (correction) => `${correction.at} ${targetOf(correction)}`)
  for (const exclusion of inTurn.filter(({ action }) => action === 'exclude'))
    for (const { uri } of documents.filter(matcherOf(exclusion.path))) append(assigned, uri, exclusion)
  const counting = documents.filter(({ uri }) => !assigned.has(uri))
  const successors = new Map<string, string>()
  const leadsTo = (from: string | undefined, to: string): boolean =>
    from !== undefined && (from === to || leadsTo(successors.get(from), to))
  for (const supersession of inTurn.filter((correction) => correction.action === 'supersede')) {
    const [old, successor] = supersession.versions
    const [heir] = versionAt(successor, counting)
    // Two documents cannot each replace the other.
    for (const { uri } of heir ? versionAt(old, documents).filter(({ uri }) => !leadsTo(heir.uri, uri)) : []) {
      successors.set(uri, heir?.uri as string)
      append(assigned, uri, supersession)
    }
  }
  const out = new Set(assigned.keys())
  for (const addition of inTurn.filter((correction) => correction.action === 'add'))
    for (const { uri } of nearest(addition.document, documents)) if (!out.has(uri)) append(assigned, uri, addition)
  return assigned
}

/** Its name within its source, with the source's own before it where another document has the same. */
export function nameAmong({ uri, file, listings: [first] }: KnownDocument, all: readonly KnownDocument[]): string {
  const { source, name } = first ?? { source: '', name: file }
  const isShared = all.some((other) => other.uri !== uri && other.listings.some((listing) => listing.name === name))
  return isShared ? `${source}/${name}` : name
}
