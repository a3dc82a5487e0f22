import { entriesAt } from '../../adapters/store/browse-entries.ts'
import type { Slice } from '../../adapters/store/paging.ts'
import {
  browseRequirements,
  type ListedRequirement,
  type RequirementFilter,
} from '../../adapters/store/read-requirements.ts'
import { countsByActor, countsByDocument } from '../../adapters/store/requirement-counts.ts'
import type { Db } from '../../adapters/store/store.ts'
import { distinct, groupBy, sortedBy } from '../../src/base/lists.ts'
import { prefixesOf } from '../../src/dna/paths.ts'
import { fileNameOf } from '../../src/reconcile/model/wording.ts'
import { Refusal } from '../use-cases/review.ts'
import { firstOf, pageOf } from './page.ts'
import { linkTo, passageOf } from './plain-words.ts'
import type { Link, Page } from './shapes/basics.ts'
import type { Requirement, RequirementFilters } from './shapes/requirements.ts'

const MAX_SOURCES = 50
const MAX_CHOICES = 200

/** An attribute's path leads to the noun that has it. */
const ownersOf = (paths: readonly string[]): string[] => paths.flatMap((path) => [...prefixesOf(path)])

/** With links in place of paths. */
async function linked(db: Db, requirements: readonly ListedRequirement[]): Promise<Requirement[]> {
  const paths = requirements.flatMap(({ actors, about, primitives }) => [...actors, ...about, ...primitives])
  const entries = await entriesAt(db, ownersOf([...new Set(paths)]))
  const linksTo = (own: readonly string[]): Link[] =>
    distinct(
      ownersOf(own).flatMap((path) => entries.get(path) ?? []),
      ({ path }) => path,
    ).map(linkTo)
  return requirements.map((one) => {
    const { id, force, leadIn, when, unless, modelled, documents } = one
    return {
      ...{ id, force, leadIn, when, unless, modelled, documents },
      values: [...one.values],
      actors: linksTo(one.actors),
      about: linksTo(one.about),
      gives: linksTo(one.primitives),
      conflicts: [...one.conflicts],
      sources: one.sources.slice(0, MAX_SOURCES).map(passageOf),
    }
  })
}

export async function requirementsPage(db: Db, filter: RequirementFilter, slice: Slice): Promise<Page<Requirement>> {
  const { items, total } = await browseRequirements(db, filter, slice)
  return pageOf({ items: await linked(db, items), total }, slice)
}

export async function requirementAt(db: Db, id: string): Promise<Requirement> {
  const [found] = await linked(db, (await browseRequirements(db, { id }, firstOf(1), MAX_SOURCES)).items)
  if (!found) throw new Refusal('missing', `there is no requirement "${id}"; its passage may have changed`)
  return found
}

const folderOf = (uri: string): string => fileNameOf(uri.slice(0, uri.lastIndexOf('/')))

/** The roles and the documents that have the most requirements. Files with the same name are told apart by folder. */
export async function requirementFilters(db: Db): Promise<RequirementFilters> {
  const actors = await countsByActor(db, MAX_CHOICES)
  const entries = await entriesAt(
    db,
    actors.map(([path]) => path),
  )
  const roles = actors.flatMap(([path, requirements]) => {
    const entry = entries.get(path)
    return entry ? { ...linkTo(entry), requirements } : []
  })
  const counts = await countsByDocument(db, MAX_CHOICES)
  const byName = groupBy(counts, ([uri]) => fileNameOf(uri))
  const documents = [...byName].flatMap(([name, own]) =>
    own.map(([uri, requirements]) => ({ uri, requirements, name: own.length > 1 ? `${folderOf(uri)}/${name}` : name })),
  )
  return {
    roles: sortedBy(roles, ({ title }) => title.toLowerCase()),
    documents: sortedBy(documents, ({ name }) => name.toLowerCase()),
  }
}
