import type { ActionFinding } from '../findings.ts'
import type { Act } from './actions.ts'
import type { Cast } from './cast.ts'

/** Up to this many sentences, a document has no room to repeat itself, and one mention is enough. */
const SHORT_DOCUMENT = 40

/**
 * Tells what matters to the business from what is merely mentioned. A duty, right or ban of a named actor always
 * matters. Anything else must be about a thing that the document comes back to.
 */
export function salientActions(acts: readonly Act[], cast: Cast, sentences: number): ActionFinding[] {
  const isShort = sentences <= SHORT_DOCUMENT
  return acts.flatMap(({ clause, actions }) =>
    actions.filter(({ actor, object, modality, deadline }) => {
      const isRule = clause.role === 'main' && (clause.verb.modality !== 'plain' || modality !== 'does' || deadline)
      const needed = (actor === undefined ? 1 : 0) + (isRule ? 0 : 1) + (isShort ? 0 : 1)
      return cast.mentions(object) >= needed || (isRule && modality === 'must-not')
    }),
  )
}
