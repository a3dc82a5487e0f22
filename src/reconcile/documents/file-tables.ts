// What a document's tables give to linking, and take from the foreign keys that reviewers have accepted.

import { groupBy } from '../../base/lists.ts'
import type { Claim } from '../../claims/claim.ts'
import type { Subject } from '../../claims/subject.ts'
import { decidedBy } from '../inputs/correction-inputs.ts'
import { HAS_TABLES, LINKABLE, SCHEMA_DECISION, TABLE, TABLE_OF_NOUN, tableKey } from '../inputs/schema-inputs.ts'
import type { Column, Table } from '../linking/schema.ts'
import type { KeyDecision } from '../model/correction.ts'
import { DECIDED } from '../model/decided.ts'
import { targetOf } from '../model/decision.ts'
import { keyDecisionOn } from '../model/schema-decisions.ts'
import { delivery, type Filing } from '../units/filing.ts'
import { firstIn, type Reader, valuesIn } from '../units/unit.ts'

const isNote = (claim: Claim, name: string): boolean =>
  claim.origin === 'schema' && claim.kind === 'annotation' && claim.name === name

function stated(claims: readonly Claim[], name: string): string | undefined {
  const found = claims.find((claim) => isNote(claim, name) || (claim.kind === 'property' && claim.field === name))
  return found && 'value' in found ? String(found.value) : undefined
}

function tablesIn(claims: readonly Claim[]): Table[] {
  if (!claims.some((claim) => isNote(claim, 'table'))) return []
  const declared = claims.filter(
    ({ origin, subject }) => origin === 'schema' && /^(?:noun|attribute)$/.test(subject.kind),
  )
  return [...groupBy(declared, ({ subject }) => subject.noun as string)].flatMap(([noun, all]) => {
    const byAttribute = groupBy(all, ({ subject }) => subject.attribute)
    const columns = [...byAttribute].flatMap(([attribute, own]): Column | [] => {
      const name = stated(own, 'column')
      if (name === undefined || attribute === undefined) return []
      return { name, attribute, comment: stated(own, 'description'), resource: stated(own, 'resource') }
    })
    const own = byAttribute.get(undefined) ?? []
    const name = stated(own, 'table')
    return name === undefined ? [] : { name, noun, comment: stated(own, 'description'), columns }
  })
}

export function fileTables(claims: readonly Claim[], filing: Filing): void {
  for (const table of tablesIn(claims)) {
    filing.file('has tables', 'has tables', -1, [delivery(HAS_TABLES, '', true)])
    filing.file(`table ${table.noun}`, `table ${table.noun}`, -1, [
      delivery(LINKABLE, '', { table }),
      delivery(TABLE_OF_NOUN, table.noun, table),
      delivery(TABLE, tableKey(table.name), table),
    ])
  }
}

/** The claims that the column would make if its schema declared the key, and the reviewer's name. */
function referenceClaims(decision: KeyDecision, column: Claim, resource: string, table: Table): Claim[] {
  const { subject, passage, origin } = column
  const { noun, attribute = '' } = subject
  const short = attribute.replace(/(?<=.)_ids?$/, '')
  const link = table.columns.some((other) => other.attribute === short) ? attribute : short
  const relationship: Subject = { kind: 'relationship', noun, attribute: link }
  const cardinality = decision.unique ? 'one-to-one' : 'many-to-one'
  const fields = { name: `${noun}.${link}`, from: noun, to: resource, cardinality, attribute }
  const guessed = link === attribute ? ['cardinality'] : ['cardinality', 'attribute']
  const credit = {
    kind: 'annotation',
    passage: -1,
    origin,
    name: DECIDED,
    value: decidedBy(decision, 'resource'),
  } as const
  const referred = decision.referencedColumn
  return [
    { kind: 'property', subject, passage, origin, field: 'type', value: 'reference' },
    { kind: 'property', subject, passage, origin, field: 'resource', value: resource },
    ...(referred
      ? [{ kind: 'annotation', subject, passage, origin, name: 'references', value: referred } as const]
      : []),
    { kind: 'mention', subject: relationship, passage, origin, fields, guessed },
    { ...credit, subject, correction: targetOf(decision) },
    { ...credit, subject: relationship },
  ]
}

/** A key that the schema has come to declare, or whose other table has gone, leaves its decision dormant. */
export function withAcceptedKeys(claims: readonly Claim[], reader: Reader): readonly Claim[] {
  let all = claims
  for (const table of tablesIn(claims)) {
    const decisions = valuesIn(reader.read(SCHEMA_DECISION, tableKey(table.name)))
    for (const { name, attribute, resource } of decisions.length > 0 ? table.columns : []) {
      const decision = keyDecisionOn(decisions, { table: table.name, column: name })
      const target = decision?.accepted && !resource && firstIn(reader, TABLE, tableKey(decision.references))
      if (!target) continue
      const isOwn = ({ origin, subject }: Claim): boolean =>
        origin === 'schema' &&
        subject.kind === 'attribute' &&
        subject.noun === table.noun &&
        subject.attribute === attribute
      const column = all.find((claim) => isOwn(claim) && isNote(claim, 'column')) as Claim
      const isReplaced = (claim: Claim): boolean =>
        isOwn(claim) && claim.kind === 'property' && (claim.field === 'type' || claim.field === 'values')
      all = [...all.filter((claim) => !isReplaced(claim)), ...referenceClaims(decision, column, target.noun, table)]
    }
  }
  return all
}
