import { MAX_SENTENCE_LENGTH, parse } from '../../src/extract/language/clauses.ts'
import { sentencesOf } from '../../src/extract/language/sentences.ts'

/** Most passages have none of these words, and are not parsed. */
const CUE = /\b(?:even|regardless|irrespective|no matter|whether)\b/i

/** A passage's concessions ("even when the manager is away"), and the rest of it. */
export function splitConcessions(passage: string): { conceded: string; asserted: string } {
  const stretches = (CUE.test(passage) ? sentencesOf(passage) : []).flatMap(({ start, end }) =>
    end - start > MAX_SENTENCE_LENGTH
      ? []
      : parse(passage.slice(start, end), { isComplete: true }).concessions.map((own) => ({
          at: start + own.at,
          end: start + own.end,
        })),
  )
  return {
    conceded: stretches.map(({ at, end }) => passage.slice(at, end)).join(', '),
    asserted: stretches.reduce((rest, { at, end }) => rest.slice(0, at).padEnd(end) + rest.slice(end), passage),
  }
}
