import { realpathSync } from 'node:fs'
import { dirname } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { relocated, shortNameOf } from './sources.ts'

/** The URI without links. A bucket has none, and nor has a place that is missing. */
function realUriOf(uri: string): string | undefined {
  try {
    return uri.startsWith('file:') ? pathToFileURL(realpathSync.native(fileURLToPath(uri))).href : undefined
  } catch {
    return undefined
  }
}

function foldersAbove(uri: string): string[] {
  const parent = pathToFileURL(dirname(fileURLToPath(uri))).href
  return parent === uri ? [] : [parent, ...foldersAbove(parent)]
}

/** Pairs of a source and its real URI. */
type Places = readonly (readonly [string, string])[]

/** The spelling of a new folder under which the known sources in it keep their URIs. */
function spellingAround(uri: string, real: string, known: Places): string {
  const inside = real.replace(/\/?$/, '/')
  const inner = known.filter(([, place]) => place.startsWith(inside))
  const strayUnder = (name: string): Places[number] | undefined =>
    inner.find(([source, place]) => relocated(place, real, name) !== source)
  const stray = strayUnder(uri)
  if (!stray) return uri
  const spelling = foldersAbove(stray[0]).find((name) => realUriOf(name) === real && !strayUnder(name))
  if (spelling) return spelling
  const [source, target] = [shortNameOf(stray[0]), shortNameOf(relocated(stray[1], real, uri))]
  throw new Error(
    `${shortNameOf(uri)} holds ${target}, which is already a source by the name ${source}; so that nothing counts twice, first run: ligase sources move ${source} ${target}`,
  )
}

/**
 * New sources, spelled so that a file which two sources reach has one URI: once `docs` is known, a link to it is `docs`,
 * and a link to its `hr` is `docs/hr`. A source that overlaps no other keeps its name, so that a link can be repointed.
 * @throws if only another name for a known source would do.
 */
export function withoutAliases(uris: readonly string[], known: readonly string[]): string[] {
  const realOf = (all: readonly string[]): [string, string][] =>
    all.flatMap((uri) => {
      const real = realUriOf(uri)
      return real === undefined ? [] : [[uri, real]]
    })
  const fresh = realOf(uris.filter((uri) => !known.includes(uri)))
  const places = fresh.length > 0 ? realOf(known) : []
  const sourceAt = new Map(places.map(([source, real]) => [real, source]))
  const spellings = new Map<string, string>()
  // A folder comes before what it holds.
  for (const [uri, real] of fresh.sort((a, b) => a[1].length - b[1].length)) {
    const holder = [real, ...foldersAbove(real)].find((place) => sourceAt.has(place))
    const spelling = holder
      ? relocated(real, holder, sourceAt.get(holder) as string)
      : spellingAround(uri, real, places)
    spellings.set(uri, spelling)
    sourceAt.set(real, spelling)
  }
  return [...new Set(uris.map((uri) => spellings.get(uri) ?? uri))]
}
