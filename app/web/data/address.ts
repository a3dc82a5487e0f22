import { useSearch } from 'wouter/use-browser-location'
import type { Span } from '../../views/shapes/basics.ts'

export type Query = Record<string, string | number | boolean | undefined>

/** Paths and URIs can hold any character, so they only ever travel in the query. */
export function address(path: string, query: Query = {}): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== '')
  const search = String(new URLSearchParams(given.map(([name, value]) => [name, String(value)])))
  return search ? `${path}?${search}` : path
}

export const useQueryString = (): Record<string, string | undefined> =>
  Object.fromEntries(new URLSearchParams(useSearch()))

export const primitiveAddress = (path: string): string => address('/primitive', { path })

export const requirementAddress = (id: string): string => `/requirements/${encodeURIComponent(id)}`

export const conflictAddress = (id: string, list?: string): string => address('/conflicts', { list, id })

/** With its fingerprint, a passage is found again after the document has been edited. */
export type LinkedSpan = Span & { readonly fingerprint?: string }

export const documentAddress = (uri: string, span?: LinkedSpan): string =>
  address('/document', { uri, at: span && `${span.block}-${span.start}-${span.end}`, text: span?.fingerprint })

export function spanIn(at: string | undefined): Span | undefined {
  const [, block, start, end] = /^(\d{1,9})-(\d{1,9})-(\d{1,9})$/.exec(at ?? '') ?? []
  return block === undefined ? undefined : { block: Number(block), start: Number(start), end: Number(end) }
}
