// What a link knows a passage by. The browser works it out too, so it uses nothing of Node's.

import type { Passage } from './shapes/basics.ts'

/** FNV-1a. */
export function shortHash(text: string): string {
  let hash = 0x811c9dc5
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193)
  return (hash >>> 0).toString(36)
}

/** A hash of its words, then one of the heading in its place, which tells two copies of a sentence apart. */
export const fingerprintOf = ({ quote, place }: Pick<Passage, 'quote' | 'place'>): string =>
  `${shortHash(quote)}.${shortHash(place.replace(/^[^“]*/, ''))}`
