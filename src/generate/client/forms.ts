// The tables by which a client checks a record before it sends it.

import { passageKey } from '../../reconcile/model/evidence.ts'
import { oneLine } from '../syntax/one-line.ts'
import { bracketed, literal, propertyName } from '../syntax/typescript-text.ts'
import type { Api } from '../view/api.ts'
import type { CitedRule } from '../view/cited-rule.ts'
import { fewOf } from '../view/commentary.ts'
import { checksOf, type FieldCheck } from '../view/field-checks.ts'
import { allFieldsOf, type Field, isAssigned, isKeyField, type RecordType } from '../view/record-type.ts'
import { binds, type RuledRoute } from '../view/route-rules.ts'
import type { ClientScope } from './runtime.ts'

const MAX_QUOTE_LENGTH = 400

/** The names of the fields that a request to save a record need not give, even if they are required. */
export function filledFields(
  { kind, changes }: RuledRoute,
  record: RecordType,
): Record<'assigned' | 'defaulted', string[]> {
  const named = (test: (field: Field) => boolean): string[] =>
    allFieldsOf(record).flatMap((field) => (test(field) ? field.name : []))
  const isKept = (field: Field): boolean => isKeyField(record, field) || field.isGenerated
  return {
    assigned: named(
      (field) =>
        changes.some((change) => change.field === field) ||
        (kind === 'create' ? isAssigned(record, field) : isKept(field)),
    ),
    defaulted: named((field) => kind === 'create' && field.default !== undefined),
  }
}

/** `FIELDS` by record, `FORMS` by method, and the `PASSAGES` that both cite by number. */
export function formTables({ actors, commentary, records, routes }: Api, { types }: ClientScope): string[] {
  const numbers = new Map<string, number>()
  const passages: string[] = []
  function cited({ words, evidence }: CitedRule): { words: string; passages: number[] } {
    const own = fewOf(evidence).map((passage) => {
      const number = numbers.get(passageKey(passage)) ?? passages.length
      numbers.set(passageKey(passage), number)
      const shown = { place: commentary.place(passage), quote: oneLine(passage.quote, MAX_QUOTE_LENGTH) }
      passages[number] = `/* ${number} */ ${literal(shown)}`
      return number
    })
    return { words, passages: own }
  }

  function checkText({ words, evidence, decided, disputes, ...test }: FieldCheck): string {
    const stated = Object.entries(test).filter(([, value]) => value !== false)
    return literal({ ...Object.fromEntries(stated), ...cited({ words, evidence }) })
  }

  function fieldsText(record: RecordType): string {
    const fields = allFieldsOf(record).map((field) =>
      bracketed(`{ name: ${literal(field.name)}, checks: [`, checksOf(record, field, commentary).map(checkText), '] }'),
    )
    return bracketed(`${record.name}: [`, fields, ']')
  }

  /** A condition on another record, or on a field that the route itself sets, is left to the server. */
  function formText(route: RuledRoute, record: RecordType): string {
    const conditions = route.conditions
      .filter(({ via, field }) => !via && !route.changes.some((change) => change.field === field))
      .map((condition) => {
        const { field, operator, value } = condition
        const bound = actors.filter((actor) => binds(condition, actor)).map(({ name }) => name)
        const roles = condition.roles.length > 0 ? bound : undefined
        return literal({ field: field.name, operator, value, roles, ...cited(condition) })
      })
    const { assigned, defaulted } = filledFields(route, record)
    const head = `fields: FIELDS.${record.name}, assigned: ${literal(assigned)}, defaulted: ${literal(defaulted)}`
    return bracketed(`${propertyName(route.id)}: { ${head}, conditions: [`, conditions, '] }')
  }

  const fields = records.map(fieldsText)
  const forms = routes.flatMap((route) =>
    route.record && (route.kind === 'create' || route.kind === 'update') ? formText(route, route.record) : [],
  )
  return [
    bracketed('const FIELDS = {', fields, `} satisfies { [record: string]: ${types.CheckedField}[] }`),
    bracketed('const FORMS = {', forms, `} satisfies { [method: string]: ${types.CheckedForm} }`),
    bracketed(`const PASSAGES: ${types.CitedPassage}[] = [`, passages, ']'),
  ]
}
