// From what a person types to a part of the register.

import { shortNameOf, uriOf } from '../../adapters/sources/sources.ts'
import { browseEntries } from '../../adapters/store/browse-entries.ts'
import { entryAt, lookUp, nothingCalled } from '../../adapters/store/find-entries.ts'
import {
  browseRequirements,
  type ListedRequirement,
  type RequirementFilter,
} from '../../adapters/store/read-requirements.ts'
import { documentsWithRequirements } from '../../adapters/store/register-counts.ts'
import type { Db } from '../../adapters/store/store.ts'
import { isNounCollection } from '../../src/dna/collections.ts'
import { pathWords } from '../../src/generate/words/describe.ts'
import { nameLabel } from '../../src/reconcile/model/labels.ts'
import { fileNameOf, listed } from '../../src/reconcile/model/wording.ts'
import { Refusal } from './review.ts'

export interface RegisterQuery extends Pick<RequirementFilter, 'search' | 'force' | 'kind' | 'unmodelled'> {
  /** The path, name or alias of a role, a record or another primitive. */
  readonly name?: string
  /** A document's URI or path, or a part of its name. */
  readonly document?: string
}

const MAX_NAMED = 8

function theOne(query: string, found: readonly string[], show = (one: string) => one): string | undefined {
  if (found.length < 2) return found[0]
  const more = found.length > MAX_NAMED ? [`${found.length - MAX_NAMED} more`] : []
  throw new Refusal(
    'invalid',
    `"${query}" could mean ${listed([...found.slice(0, MAX_NAMED).map(show), ...more], 'or')}; give the path`,
  )
}

/** The paths that a name means: those of nouns, and of everything else. Who acts comes before what is acted on. */
async function meanings(db: Db, name: string): Promise<{ nouns: string[]; all: string[] }> {
  const matches = await lookUp(db, name)
  const nouns = matches.filter(({ entry, path }) => path === entry.path && isNounCollection(entry.collection))
  const actors = nouns.filter(({ entry }) => entry.collection !== 'resources')
  return { nouns: (actors.length > 0 ? actors : nouns).map(({ path }) => path), all: matches.map(({ path }) => path) }
}

/** The roles whose names hold a word of `name`, or failing that its first letters, or else the best known. */
async function nearestRoles(db: Db, name: string): Promise<string[]> {
  const words =
    name
      .match(/[\p{L}\p{N}]{3,}/gu)
      ?.slice(-4)
      .reverse() ?? []
  const near = new Set<string>()
  for (const q of new Set([name, ...words, ...words.map((word) => word.slice(0, 4)), '']))
    for (const kind of q || near.size === 0 ? ['roles', 'persons'] : [])
      for (const { key, labels } of (await browseEntries(db, { q, kind, order: 'documents' }, { limit: 5, offset: 0 }))
        .items)
        near.add(`"${nameLabel(key, labels)}"`)
  return [...near].slice(0, 5)
}

/** The path of the noun with this path, name or alias. @throws with the nearest roles if there is none. */
export async function roleCalled(db: Db, name: string): Promise<string> {
  const path = theOne(name, (await meanings(db, name)).nouns)
  if (path) return path
  const near = await nearestRoles(db, name)
  throw new Refusal(
    'missing',
    `the model has no role called "${name}"${near.length > 0 ? `; try ${listed(near, 'or')}` : ''}`,
  )
}

/** What people call the primitive at a path. */
export const wordsAt = async (db: Db, path: string): Promise<string> =>
  pathWords(path, (await entryAt(db, path))?.labels)

async function pathCalled(db: Db, name: string): Promise<string> {
  const { nouns, all } = await meanings(db, name)
  const path = theOne(name, nouns.length > 0 ? nouns : all)
  if (path) return path
  throw new Refusal('missing', `${await nothingCalled(db, name)}. To find words in the passages, search for them`)
}

async function documentCalled(db: Db, name: string): Promise<string> {
  const uris = await documentsWithRequirements(db)
  const [exact, part] = [uriOf(name), name.toLowerCase()]
  const tests = [
    (uri: string) => uri === exact,
    (uri: string) => `/${shortNameOf(uri)}`.toLowerCase().endsWith(`/${part}`),
    (uri: string) => fileNameOf(uri).toLowerCase().includes(part),
  ]
  const uri = theOne(name, tests.map((test) => uris.filter(test)).find((found) => found.length > 0) ?? [], shortNameOf)
  if (uri) return uri
  throw new Refusal('missing', `no document with requirements is called "${name}"`)
}

/** @throws if a name means nothing, or several things. */
export async function filterFor(
  db: Db,
  { name, document, search, force, kind, unmodelled }: RegisterQuery,
): Promise<RequirementFilter> {
  return {
    ...{ search, force, kind, unmodelled },
    path: name ? await pathCalled(db, name) : undefined,
    document: document ? await documentCalled(db, document) : undefined,
  }
}

/** With at most `maxSources` of its passages. @throws if the register has none with this id. */
export async function requirementWith(db: Db, id: string, maxSources: number): Promise<ListedRequirement> {
  const [found] = id ? (await browseRequirements(db, { id }, { limit: 1, offset: 0 }, maxSources)).items : []
  if (found) return found
  throw new Refusal('missing', `there is no requirement "${id}"; one gets another id when its words change`)
}
