import { groupBy } from '../../base/lists.ts'
import { fileNameOf } from './wording.ts'

function tailOf(uri: string, depth: number): string {
  const scheme = uri.slice(0, uri.indexOf(':') + 1)
  const parts = uri.split('/').slice(-depth)
  return parts.map((part) => fileNameOf(`${scheme}/${part}`)).join('/')
}

/** Each document's file name, with as many of its folders as tell it from its namesakes. */
export function documentNames(uris: readonly string[], depth = 1): [uri: string, name: string][] {
  return [...groupBy(uris, (uri) => tailOf(uri, depth))].flatMap(([tail, own]) =>
    own.length > 1 && own.some((uri) => uri.split('/').length > depth)
      ? documentNames(own, depth + 1)
      : own.map((uri): [string, string] => [uri, tail]),
  )
}
