// A refused link or key holds for as long as the schema has its table or column.

import { OUTCOME } from '../inputs/decision-inputs.ts'
import { SCHEMA_DECISION, TABLE, tableKey } from '../inputs/schema-inputs.ts'
import { targetOf } from '../model/decision.ts'
import { NameTable } from '../names/name-table.ts'
import { stage, valuesIn } from '../units/unit.ts'

export const reportRefusals = stage(SCHEMA_DECISION, (inputs, context) => {
  const names = new NameTable(context)
  for (const decision of valuesIn(inputs).filter((one) => one.action === 'part' || !one.accepted))
    for (const { noun, columns } of valuesIn(context.read(TABLE, tableKey(decision.table)))) {
      const column = columns.find(({ name }) => name.toLowerCase() === decision.column?.toLowerCase())
      const entity = names.entity(noun)
      if (!entity || (decision.column !== undefined && !column)) continue
      const member = column ? `.attributes.${names.attribute(column.attribute, noun)}` : ''
      context.emit(OUTCOME, targetOf(decision), {
        kind: 'corrected',
        path: `${entity.collection}.${entity.name}${member}`,
      })
    }
})
