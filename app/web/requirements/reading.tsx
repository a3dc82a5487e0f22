// What was read out of a requirement's passage.

import { Fragment, type ReactNode } from 'react'
import { Link } from 'wouter'
import { disputeWords, valuesWords } from '../../../src/generate/words/requirement-words.ts'
import type { Link as Target } from '../../views/shapes/basics.ts'
import type { Requirement } from '../../views/shapes/requirements.ts'
import { primitiveAddress } from '../data/address.ts'

/** Named words, such as a condition. Those that are empty are left out. */
export function Terms({ terms }: { terms: Record<string, ReactNode> }): ReactNode {
  const given = Object.entries(terms).filter(([, words]) => words)
  if (given.length === 0) return null
  return (
    <dl className="terms">
      {given.map(([term, words]) => (
        <div key={term}>
          <dt>{term}</dt>
          <dd>{words}</dd>
        </div>
      ))}
    </dl>
  )
}

export const inlineLinks = (targets: readonly Target[]): ReactNode =>
  targets.length > 0 &&
  targets.map(({ path, title }, index) => (
    <Fragment key={path}>
      {index > 0 && ', '}
      <Link href={primitiveAddress(path)}>{title}</Link>
    </Fragment>
  ))

export function modelledWords({ gives, modelled, conflicts }: Requirement): string {
  const standing = disputeWords({ conflicts })
  if (standing === 'overruled') return 'It was overruled. The model follows the reviewer’s decision on that point.'
  if (standing === 'disputed' && gives.length > 0)
    return 'It is disputed. Until a reviewer decides, the model may follow another passage.'
  if (modelled) return 'The model holds all that it says.'
  return gives.length > 0
    ? 'The model holds only part of what it says.'
    : 'It gave the model no task, rule or field. It is kept in the document’s words.'
}

export function Reading({
  requirement: { actors, about, values, when, unless },
}: {
  requirement: Requirement
}): ReactNode {
  const terms = {
    Who: inlineLinks(actors),
    About: inlineLinks(about),
    Values: valuesWords(values).join('; '),
    Condition: when,
    Exception: unless,
  }
  return <Terms terms={terms} />
}
