import type { Decided } from '../../reconcile/model/decided.ts'
import { type Labels, nameLabel } from '../../reconcile/model/labels.ts'

/** "Decided by Ana on 2026-12-24: the 2025 policy is out of date" */
export const decidedWords = ({ by, at, note }: Decided, what?: string): string =>
  `Decided by ${by} on ${at.slice(0, 10)}${what ? ` (${what})` : ''}${note ? `: ${note}` : ''}`

/** For a decision that stands beside a whole object: "Decided by Ana on 2026-12-24 (type)". */
export function decidedFieldWords(decided: Decided, labels: Labels | undefined): string {
  const { field, role } = decided
  const what = [field !== 'fact' && field.replace(/[-_]/g, ' '), role && `for ${nameLabel(role, labels)}`]
  return decidedWords(decided, what.filter(Boolean).join(' '))
}

/** A fact and who decided it, as one text. */
export const withDecided = (words: string, decided: readonly string[]): string =>
  decided.reduce((text, more) => `${text.replace(/\.$/, '')}. ${more}`, words)
