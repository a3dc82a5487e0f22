// The keys under which a section is filed, so that it meets others on its subject and is never set against all.

import type { Profile, Section } from '../../claims/comparison.ts'
import { isLight } from '../../claims/words/light-words.ts'

const MAX_TERMS = 14
const MAX_COMPOUNDS = 4
/** For a section in which nothing but a ban elsewhere could find fault. */
const MAX_TERMS_WITHOUT_POINTS = 8

/** Whether it says something that another can plainly differ on. */
const hasPoint = ({ quantities, approver, items, force }: Profile): boolean =>
  Boolean(quantities ?? approver ?? items) || force.endsWith('-not')

function weightiest(weights: ReadonlyMap<string, number>, count: number): string[] {
  return [...weights.keys()]
    .sort((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0) || (a < b ? -1 : 1))
    .slice(0, count)
}

/**
 * Single terms find a retelling in other words. In a large workspace too many sections have each of them, so there are
 * also rarer keys: compounds, the headings together, and all the terms of a requirement that has a value.
 */
export function indexKeysOf({ headings, profiles }: Section): string[] {
  const [terms, compounds] = [new Map<string, number>(), new Map<string, number>()]
  const add = (weights: Map<string, number>, keys: readonly string[], weight: number): void => {
    // A long word is likelier to be a rare one.
    for (const key of keys)
      if (!key.split(' ').every(isLight)) weights.set(key, (weights.get(key) ?? key.length / 20) + weight)
  }
  for (const profile of profiles) {
    const weight = hasPoint(profile) ? 2 : 0.5
    add(terms, profile.terms, weight)
    add(terms, profile.context ?? [], weight / 4)
    add(compounds, profile.compounds ?? [], weight)
  }
  add(terms, headings.at(-1) ?? [], 3)
  add(terms, headings.slice(0, -1).flat(), 1)
  const pointed = profiles.filter(hasPoint)
  const sentences = pointed.flatMap(({ terms: own }) => (own.length > 1 ? `=${own.toSorted().join(' ')}` : []))
  return [
    ...new Set([
      `#${headings.flat().join(' ')}`,
      ...sentences,
      ...weightiest(compounds, pointed.length > 0 ? MAX_COMPOUNDS : 0),
      ...weightiest(terms, pointed.length > 0 ? MAX_TERMS : MAX_TERMS_WITHOUT_POINTS),
    ]),
  ]
}
