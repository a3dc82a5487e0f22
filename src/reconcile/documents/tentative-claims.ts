// A tentative claim has no say in the name table, and counts only where that table has its nouns from firm claims.

import type { Claim } from '../../claims/claim.ts'
import { operationOf } from '../../claims/subject.ts'
import { NameTable } from '../names/name-table.ts'
import { DNA_SPELLING } from '../project/names.ts'
import type { Reader } from '../units/unit.ts'
import type { ClaimingDocument } from './document.ts'

const isFirm = ({ tentative }: Claim): boolean => !tentative

/** A document as the first pass takes it. */
export const firmPartOf = (document: ClaimingDocument): ClaimingDocument => ({
  ...document,
  claims: document.claims.filter(isFirm),
})

/** Its role must be an actor already: a thing does not become one by a tentative task. */
function isBacked({ subject: { noun = '', role } }: Claim, names: NameTable): boolean {
  const kindOf = (words: string): string | undefined => names.entity(DNA_SPELLING.noun(words))?.collection
  return kindOf(noun) !== undefined && (role === undefined || /^(?:roles|persons)$/.test(kindOf(role) ?? ''))
}

const actionKey = ({ passage, subject }: Claim): string => `${passage} ${operationOf(subject)}`

/** A document as the second pass takes it. What is said of a task, such as its recipient, goes with the task. */
export function backedPartOf(document: ClaimingDocument, reader: Reader): ClaimingDocument {
  if (document.claims.every(isFirm)) return document
  const names = new NameTable(reader)
  const backed = document.claims.filter((claim) => isFirm(claim) || isBacked(claim, names))
  const actions = backed.filter(({ kind, subject }) => kind === 'mention' && subject.verb !== undefined)
  const kept = new Set(actions.map(actionKey))
  const claims = backed.filter((claim) => isFirm(claim) || kept.has(actionKey(claim)))
  const emptied = new Set(document.claims.flatMap((claim) => (isFirm(claim) ? [] : claim.passage)))
  for (const { subject, passage } of claims) if (subject.verb !== undefined) emptied.delete(passage)
  const requirements = document.requirements?.map((one) =>
    emptied.has(one.passage) ? { ...one, modelled: false } : one,
  )
  return { ...document, claims, requirements }
}
