import type { EntityIndex } from './entity-index.ts'
import { nounsOf, type ParsedSentence } from './parsed-sentences.ts'

const STATES_AUDIENCE = /^Th(?:is|ese) (?:\w+ ){1,3}(?:appl(?:y|ies) to|(?:is|are) (?:\w+ )?for) /

/** "This policy applies to all contractors." It counts only if it names one audience. */
export function audienceOf(sentences: readonly ParsedSentence[], entities: EntityIndex): string | undefined {
  const stated = sentences.find(({ text }) => STATES_AUDIENCE.test(text))
  const [audience, other] = stated ? nounsOf(stated).filter(({ name }) => entities.isPerson(name)) : []
  return audience && !other ? entities.nameOf(audience.name) : undefined
}
