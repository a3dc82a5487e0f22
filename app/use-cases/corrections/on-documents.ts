// Makes the decision that adds a fact to a document, or keeps documents out.

import { uriOf } from '../../../adapters/sources/sources.ts'
import { keptDocument } from '../../../adapters/store/chunks.ts'
import { knownDocuments } from '../../../adapters/store/known-documents.ts'
import { type LoadedDocument, loadDocuments } from '../../../adapters/store/read-claims.ts'
import type { Db } from '../../../adapters/store/store.ts'
import type { Block } from '../../../src/document/document.ts'
import { quoter, type Span } from '../../../src/document/passage.ts'
import { nearestRival, quotedSentences } from '../../../src/extract/claims/added-facts.ts'
import { type KnownDocument, matcherOf, nameAmong } from '../../../src/reconcile/decisions/assign.ts'
import { identityOf } from '../../../src/reconcile/documents/document.ts'
import type { Addition, Exclusion, Supersession } from '../../../src/reconcile/model/correction.ts'
import type { Signature } from '../../../src/reconcile/model/decision.ts'
import { listed } from '../../../src/reconcile/model/wording.ts'
import { Refusal } from '../review.ts'
import { supersessionsBy } from '../supersessions.ts'
import type { CorrectionRequest } from './requests.ts'
import { enteredFact } from './typed-values.ts'

type Request<A> = Extract<CorrectionRequest, { action: A }>
type Unsigned<D> = Omit<D, keyof Signature>

/** By the closest way in which they go by it: as a URI or a path, as a name within a source, or as the end of one. */
function documentsCalled(all: readonly KnownDocument[], typed: string): KnownDocument[] {
  const ways = [
    ({ uri }: KnownDocument): boolean => uri === typed || uri === uriOf(typed),
    ({ listings }: KnownDocument): boolean => listings.some(({ name }) => name === typed),
    ({ listings }: KnownDocument): boolean =>
      listings.some(({ source, name }) => `/${source}/${name}`.endsWith(`/${typed}`)),
  ]
  return ways.map((isCalled) => all.filter(isCalled)).find(({ length }) => length > 0) ?? []
}

export async function theDocumentCalled(db: Db, typed: string): Promise<LoadedDocument & { readonly name: string }> {
  const all = await knownDocuments(db)
  const [found, ...others] = documentsCalled(all, typed)
  const [document] = found ? await loadDocuments(db, [found.uri]) : []
  if (!found || !document) throw new Refusal('missing', `no document that has been read is called "${typed}"`)
  const names = [found, ...others].slice(0, 8).map((one) => nameAmong(one, all))
  if (others.length > 0) throw new Refusal('invalid', `"${typed}" could mean ${listed(names, 'or')}; give its path`)
  return { ...document, name: nameAmong(found, all) }
}

interface Quoted {
  readonly document: LoadedDocument & { readonly name: string }
  readonly blocks: readonly Block[]
  readonly span: Span
}

/** The whole sentences in which a document has some words. @throws if it has not. */
export async function theSentencesQuoted(db: Db, typed: string, words: string): Promise<Quoted> {
  const document = await theDocumentCalled(db, typed)
  const blocks = (await keptDocument(db, document.cited.chunkKey))?.blocks ?? []
  const span = quotedSentences(blocks, words)
  if (span) return { document, blocks, span }
  throw new Refusal(
    'invalid',
    `${document.name} does not have the words “${words}”; quote from one paragraph, item or table`,
  )
}

export async function additionOf(db: Db, request: Request<'add'>): Promise<Unsigned<Addition>> {
  const { action, document: typed, quote: words, ...form } = request
  const fact = enteredFact(form)
  const { document, blocks, span } = await theSentencesQuoted(db, typed, words)
  const passage = { quote: quoter(blocks)(span).quote, likeness: nearestRival(blocks, span) }
  return { action, path: document.name, fact, document: { ...identityOf(document), passages: [passage] } }
}

/** The pattern that matches this name, from the top, and no other. */
export const exactPattern = (name: string): string => `/${name.replace(/[\\*?[\]]| $/g, '\\$&')}`

/** A path from the working folder, or a URI, becomes a pattern that holds wherever the source lies. */
export async function patternFor(db: Db, typed: string): Promise<string | undefined> {
  const all = await knownDocuments(db)
  if (!/^[a-z][a-z\d+.-]+:\/\//i.test(typed) && all.some(matcherOf(typed))) return typed
  const place = all.some(({ uri }) => uri === typed) ? typed : uriOf(typed)
  const inside = all.find(({ uri }) => uri === place || uri.startsWith(`${place}/`))
  if (!inside) return undefined
  const depth = inside.uri.slice(place.length).split('/').length - 1
  const parts = nameAmong(inside, all).split('/')
  return parts.length > depth
    ? exactPattern(parts.slice(0, parts.length - depth).join('/')) + (depth > 0 ? '/' : '')
    : undefined
}

export async function exclusionOf(db: Db, { pattern }: Request<'exclude'>): Promise<Unsigned<Exclusion>> {
  const path = /[\r\n]/.test(pattern) ? undefined : await patternFor(db, pattern)
  if (path) return { action: 'exclude', path }
  throw new Refusal(
    'missing',
    `no document matches "${pattern}"; a pattern is in git’s syntax, for names within a source`,
  )
}

export async function supersessionOf(db: Db, request: Request<'supersede'>): Promise<Unsigned<Supersession>> {
  const [old, successor] = [
    await theDocumentCalled(db, request.document),
    await theDocumentCalled(db, request.successor),
  ]
  if (old.uri === successor.uri) throw new Refusal('invalid', `${old.name} cannot replace itself`)
  const [made] = await supersessionsBy(db, successor.uri, [old.uri])
  return made as Unsigned<Supersession>
}
