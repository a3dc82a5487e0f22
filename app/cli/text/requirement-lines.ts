import { shortNameOf } from '../../../adapters/sources/sources.ts'
import { type MarkedChange, markedPassage } from '../../../src/generate/words/change-words.ts'
import { placeWords, withinWords } from '../../../src/generate/words/describe.ts'
import {
  conditionsOf,
  disputeWords,
  FORCE_WORDS,
  passageWords,
  valueWordsOf,
} from '../../../src/generate/words/requirement-words.ts'
import type { Evidence, Requirement } from '../../../src/reconcile/model/model.ts'
import { requirementPath } from '../../../src/reconcile/model/requirements.ts'
import { counted } from '../../../src/reconcile/model/wording.ts'
import { indented, type Lines } from '../terminal.ts'
import { linesOf, lineWidth } from './table.ts'

export const MARKS = { added: '+', removed: '-', changed: '~' }

const LABEL_WIDTH = 11

/** "disputed: 3f9a1c20b7e4", or nothing. */
export function standingLine({ conflicts }: Pick<Requirement, 'conflicts'>): string {
  const words = disputeWords({ conflicts })
  const ids = conflicts.filter(({ status, overruled }) => overruled || status === 'open').map(({ id }) => id)
  return words && `${words}: conflict ${ids.join(', ')}`
}

/** Its force and passage, what was read from that, and where it stands in its document. */
export function requirementLines(requirement: Requirement & { readonly documents?: number }): Lines {
  const { id, force, values, sources, documents = 1 } = requirement
  const place = [
    withinWords(sources[0] as Evidence),
    documents > 1 && `and in ${counted(documents - 1, 'more document')}`,
  ]
  const paragraphs = [
    passageWords(requirement),
    values.length > 0 && `= ${valueWordsOf(requirement).join('; ')}`,
    ...conditionsOf(requirement).map((words) => `? ${words}`),
    standingLine(requirement) && `! ${standingLine(requirement)}`,
    `(${[...place, requirementPath(id)].filter(Boolean).join(', ')})`,
  ]
  return paragraphs
    .flatMap((text) => (text ? linesOf(text, lineWidth() - LABEL_WIDTH - 4) : []))
    .map((line, at) => (at === 0 ? FORCE_WORDS[force] : '').padEnd(LABEL_WIDTH) + line)
}

/** What differs and where, then the old passage and the new. A passage stays on one line, for `grep`. */
export function requirementChangeLines({ change, summary, before, after, words }: MarkedChange): Lines {
  const requirement = (after ?? before) as Requirement
  const source = requirement.sources[0] as Evidence
  return [
    `${MARKS[change]} ${summary}  (${placeWords(shortNameOf(source.uri), source)})`,
    indented(
      indented(
        words
          ? [`was: ${markedPassage(words, 'removed')}`, `now: ${markedPassage(words, 'added')}`]
          : [passageWords(requirement)],
      ),
    ),
  ]
}
