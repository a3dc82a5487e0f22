import type { Extractor } from './findings.ts'

/** Needs no key or network. Its tagger and lexicon load with the first document. */
export const ruleExtractor: Extractor = {
  name: 'rules',
  version: '5',
  extract: async (document) => (await import('./rules/find-all.ts')).findAll(document),
}
