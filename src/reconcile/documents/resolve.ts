import { groupBy } from '../../base/lists.ts'
import { type Claim, isProse } from '../../claims/claim.ts'
import type { Subject } from '../../claims/subject.ts'
import { type Mention, nounKey, spelledOut } from '../names/mentions.ts'
import { NameTable } from '../names/name-table.ts'
import { numberer } from '../project/names.ts'
import type { Reader } from '../units/unit.ts'
import { respelledClaim } from './respell.ts'

/** The name table as one document uses it: a notation that tells two like names apart keeps both. */
export function namesFor(mentions: readonly Mention[], reader: Reader): NameTable {
  const declared = mentions.filter(({ origin }) => origin !== undefined)
  const alike = [...groupBy(declared, ({ name }) => nounKey(spelledOut(name, reader))).values()]
  return new NameTable(
    reader,
    alike.flatMap((twins) => (twins.length > 1 ? twins.map(({ name }) => name) : [])),
  )
}

/** A document's claims under the names and kinds that all documents settle on. */
export function resolvedClaims(claims: readonly Claim[], names: NameTable): Claim[] {
  const numbered = numberer('')
  return claims.map((claim) => {
    const resolved = respelledClaim(claim, names)
    const { kind, noun = '', process = '', collection } = claim.subject
    const within = (change: Partial<Subject>): Claim => ({ ...resolved, subject: { ...resolved.subject, ...change } })
    if (claim.kind === 'procedure' && isProse(claim))
      return within({ process: names.freeProcessName(numbered(process)) })
    const isOfNoun = kind === 'noun' || kind === 'attribute' || kind === 'action'
    return isOfNoun ? within({ collection: names.entity(noun)?.collection ?? collection }) : resolved
  })
}
