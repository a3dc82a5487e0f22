// Frame rules for who has access, and who alone may act.
import { type FrameRule, nounsAfter, restrictedTo } from './frame.ts'

/** The verb of a kind of access: "read" for "read-only access". */
const accessVerbOf = (words: readonly string[]): string =>
  words.find((word) => /^(?:read|write|view|edit)/.test(word))?.split('-')[0] ?? 'access'

/** "Auditors have read access to the ledger"; "are given access to" */
export const hasAccess: FrameRule = (frame, clause) => {
  const isGranted = frame.passive && /^(?:give|grant|deny)$/.test(frame.verb) && clause.objects[0]?.head === 'access'
  const right = isGranted ? clause.objects[0] : frame.things[0]
  if ((frame.verb !== 'have' && !isGranted) || right?.head !== 'access') return false
  return {
    ...frame,
    verb: accessVerbOf(right.words),
    things: nounsAfter(clause, /^to$/),
    ...(isGranted && { agents: clause.subjects, passive: false, only: clause.subjects.some(({ only }) => only) }),
    recipients: [],
    modality: right.determiner === 'no' || frame.verb === 'deny' ? 'must-not' : 'may',
  }
}

/** "Access to the ledger is restricted to auditors" */
export const restrictedAccess: FrameRule = (frame, clause) => {
  const [[right], [target]] = [clause.subjects, clause.subjectAdjuncts]
  if (right?.head !== 'access' || target?.preposition !== 'to') return false
  const agents = restrictedTo(frame, clause)
  const verb = accessVerbOf(right.words)
  return (
    agents.length > 0 && { ...frame, verb, agents, things: target.nouns, passive: false, modality: 'may', only: true }
  )
}

/** "Cheques must not be signed by anyone but the treasurer": the exception cancels the negation. */
export const exceptedAgent: FrameRule = (frame) =>
  frame.passive &&
  frame.negated &&
  /^(?:must|may)$/.test(frame.modality) &&
  frame.agents.some(({ only }) => only) && { ...frame, negated: false, modality: 'may' }
