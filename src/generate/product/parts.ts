// What the three Product layers say alike. Their schemas are open, so `path`, `roles`, `resource` and `many` are allowed.

import type { JsonObject } from '../../base/json.ts'
import { spaced } from '../../reconcile/model/wording.ts'
import { capitalised } from '../syntax/identifiers.ts'
import { type Commentary, type Remarks, remarkLines } from '../view/commentary.ts'
import { callersOf, type OperationFacts, operationRemarks } from '../view/operations.ts'
import { allFieldsOf, type Field, isAssigned, isMany, type RecordType } from '../view/record-type.ts'
import type { Route } from '../view/routes.ts'
import type { ValueType } from '../view/value-types.ts'

export const jsonText = (document: JsonObject): string => `${JSON.stringify(document, null, 2)}\n`

export const described = (remarks: Remarks): string | undefined => remarkLines(remarks).join('\n') || undefined

/** The name by which a Product layer refers to an Operation. Its schemas allow no digit in one, as in `W2.File`. */
export function operationName(operation: OperationFacts | undefined): string | undefined {
  const name = operation?.entry.primitive.name
  return name && /^[A-Z][a-zA-Z]*\.[A-Z][a-zA-Z]*$/.test(name) ? name : undefined
}

export function coreOperation(operation: OperationFacts, description: string | undefined): JsonObject {
  const { target, action, changes } = operation.entry.primitive
  return { resource: target, action, name: operationName(operation), description, changes }
}

export const routeDescription = ({ summary, operation }: Route, commentary: Commentary): string =>
  [summary, ...(operation ? remarkLines(operationRemarks(operation, commentary)) : [])].join('\n')

/** Who may call a route. Absent where the documents name nobody. */
export const rolesOf = ({ operation }: Route): string[] | undefined => operation && callersOf(operation)

export const productType = (type: ValueType): string =>
  type === 'integer' ? 'number' : type === 'binary' ? 'string' : type

/** A status of which prose gives only examples takes any text, and so is no enum. */
export function productField(record: RecordType, field: Field): JsonObject {
  const { name, label, attribute, values, target, path } = field
  return {
    name,
    label: label ?? capitalised(spaced(name).replaceAll('_', ' ')),
    type: target ? 'reference' : values.length > 0 ? 'enum' : productType(field.type),
    required: attribute.required || undefined,
    readonly: isAssigned(record, field) || undefined,
    values: values.length > 0 ? values : undefined,
    // A key that was added is no attribute of the model.
    attribute: path ? attribute.name : undefined,
    resource: target?.name,
    many: isMany(field) || undefined,
  }
}

export const productFields = (record: RecordType): JsonObject[] =>
  allFieldsOf(record).map((field) => productField(record, field))

/** The fields that a caller gives. */
export const inputFields = (record: RecordType): JsonObject[] =>
  productFields(record).filter(({ readonly }) => !readonly)
