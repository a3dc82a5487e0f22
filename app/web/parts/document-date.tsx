import type { ReactNode } from 'react'
import type { DocumentLabel } from '../../views/shapes/workspace.ts'
import { dayWords } from './dates.ts'

const GUESSES = { metadata: 'the file’s metadata', modified: 'when the file was modified' }

interface Props {
  readonly date: string
  readonly source?: DocumentLabel['dateSource']
  /** Whether there is room to say what a guess rests on. */
  readonly explained?: boolean
}

/** A document's date, marked where the document does not state it. */
export function DocumentDate({ date, source, explained }: Props): ReactNode {
  if (!source || source === 'stated') return dayWords(date)
  const guess = `guessed from ${GUESSES[source]}`
  return (
    <span title={`The document states no date. This is ${guess}.`}>
      {dayWords(date)} ({explained ? guess : 'guessed'})
    </span>
  )
}
