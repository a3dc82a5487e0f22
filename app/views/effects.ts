import { capitalised } from '../../src/generate/syntax/identifiers.ts'
import type { Effects } from '../../src/reconcile/diff/effects.ts'
import { labelsOf } from '../../src/reconcile/model/labels.ts'
import { KIND_NAMES } from '../../src/reconcile/model/wording.ts'
import { plainDecision, plainDetail } from './history.ts'
import { labelledPathWords, plainSummary, plainTitle, typeWords } from './plain-words.ts'
import type { Consequences } from './shapes/review.ts'

/** What a decision would do, in full and in plain words. */
export function consequencesOf({ changes, conflicts, lapsed }: Effects): Consequences {
  const titles = (way: 'added' | 'removed'): string[] =>
    changes.flatMap(({ change, entry }) =>
      change === way ? `${capitalised(KIND_NAMES[entry.collection])}: ${plainTitle(entry)}` : [],
    )
  return {
    removed: titles('removed'),
    added: titles('added'),
    changed: changes.flatMap(({ entry, details }) =>
      details.map((detail) => {
        const { change, words } = plainDetail(detail, entry.path, entry.labels)
        const verb = { added: ' gains', removed: ' loses', changed: '' }[change]
        return `${capitalised(labelledPathWords(entry.path, entry.labels))}${verb}: ${words}`
      }),
    ),
    conflicts: conflicts.map((conflict) => ({
      id: conflict.id,
      summary: plainSummary(conflict),
      sides: conflict.sides.map((words) => (conflict.topic === 'type' ? typeWords(words) : words)),
    })),
    lapsed: lapsed.map(({ decision }) => plainDecision(decision, labelsOf(changes.map(({ entry }) => entry)))),
  }
}
