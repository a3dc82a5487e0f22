import type { AttributeType } from '../../dna/types.ts'

/** Those of DNA YAML. */
export const SCALAR_TYPES: ReadonlyMap<string, AttributeType> = new Map([
  ['String', 'string'],
  ['Integer', 'number'],
  ['Number', 'number'],
  ['Boolean', 'boolean'],
  ['Date', 'date'],
  ['DateTime', 'datetime'],
])

export const isTypeName = (word: string): boolean => SCALAR_TYPES.has(word) || word === 'Array' || word === 'Object'
