import { isObject, type JsonObject } from '../../../src/base/json.ts'
import { NOUN_COLLECTIONS, type NounCollection } from '../../../src/dna/collections.ts'
import type { RelationshipCardinality } from '../../../src/dna/types.ts'
import { HINT } from '../../../src/generate/syntax/remarks.ts'
import type { Field, Stated } from './field.ts'
import type { PlacedNoun, SchemaDraft } from './schema-draft.ts'

/** The JSON of a `dna:` comment. Its fields override what is read, and `null` unsays one. */
export type Hint = Stated<JsonObject>

const TYPES: readonly unknown[] = ['string', 'text', 'number', 'boolean', 'date', 'datetime', 'enum', 'reference']

const isText = (value: unknown): value is string => typeof value === 'string' && value !== ''
const isNounName = (value: unknown): boolean => isText(value) && /^[A-Z][a-zA-Z\d]*$/.test(value)
const isFlag = (value: unknown): boolean => typeof value === 'boolean'
const collectionOf = (kind: unknown): NounCollection | undefined =>
  NOUN_COLLECTIONS.find((collection) => collection === kind || collection === `${kind}s`)

type Tests = Readonly<Record<string, (value: unknown) => boolean>>

const OF_NOUN: Tests = {
  omit: isFlag,
  name: isNounName,
  kind: (kind) => collectionOf(kind) !== undefined,
  description: (value) => typeof value === 'string',
  parent: isNounName,
  operation: (name) => isText(name) && name.split('.').length === 2 && name.split('.').every(isNounName),
  attributes: (list) => Array.isArray(list) && list.every(isWholeField),
}

const OF_FIELD: Tests = {
  omit: isFlag,
  name: isText,
  type: (type) => TYPES.includes(type),
  description: (value) => typeof value === 'string',
  required: isFlag,
  values: (values) => Array.isArray(values) && values.every((value) => typeof value === 'string'),
  resource: isText,
  cardinality: (value) => isText(value) && /^(?:one|many)-to-(?:one|many)$/.test(value),
}

const passes = (tests: Tests, [key, value]: [string, unknown]): boolean =>
  Object.hasOwn(tests, key) && (value === null || tests[key]?.(value) === true)

const isWholeField = (field: unknown): boolean =>
  isObject(field) && isText(field.name) && Object.entries(field).every((entry) => passes(OF_FIELD, entry))

function parsed(json: string): unknown {
  try {
    return JSON.parse(json)
  } catch {
    return undefined
  }
}

/** What the hints among some comments say together. A field that DNA would refuse is a fault, and is left out. */
export function hintIn(
  comments: readonly Stated<string>[],
  of: 'noun' | 'field',
  draft: SchemaDraft,
): Hint | undefined {
  const tests = of === 'noun' ? OF_NOUN : OF_FIELD
  let hint: Hint | undefined
  for (const { value: text, span } of comments.filter(({ value }) => HINT.test(value))) {
    const json = parsed(text.replace(HINT, ''))
    if (!isObject(json)) draft.fault('has a "dna:" hint that is not valid JSON; it was ignored', span)
    const sound = Object.entries(isObject(json) ? json : {}).filter(([key, value]) => {
      const isSound = passes(tests, [key, value])
      if (!isSound) draft.fault(`has a "dna:" hint whose "${key}" cannot be ${JSON.stringify(value)}`, span)
      return isSound
    })
    hint = { value: { ...hint?.value, ...Object.fromEntries(sound) }, span }
  }
  return hint
}

function override<T>(hint: Hint | undefined, key: string, read: Stated<T> | undefined): Stated<T> | undefined {
  const value = hint?.value[key]
  if (!hint || value === undefined) return read
  return value === null ? undefined : { value: value as T, span: hint.span }
}

/** The field as its hint has it; undefined if the hint omits it. */
export function hinted(field: Field, hint: Hint | undefined): Field | undefined {
  if (!hint) return field
  const { omit, name, cardinality } = hint.value
  if (omit) return undefined
  const type = override(hint, 'type', field.type)
  const resource = override(hint, 'resource', type?.value === 'reference' ? field.resource : undefined)
  const linked = resource?.value === field.resource?.value ? field.cardinality : undefined
  return {
    ...field,
    name: isText(name) ? name : field.name,
    type,
    description: override(hint, 'description', field.description),
    required: override(hint, 'required', field.required),
    values: override(hint, 'values', type?.value === 'enum' ? field.values : undefined),
    resource,
    cardinality: cardinality === undefined ? linked : ((cardinality as RelationshipCardinality | null) ?? undefined),
  }
}

export interface NounFacts {
  readonly name: string
  /** As the file spells it. */
  readonly label: Stated<string>
  readonly description?: Stated<string>
  readonly parent?: Stated<string>
  readonly hint?: Hint
}

export const hintedName = (hint: Hint | undefined): string | undefined =>
  isText(hint?.value.name) ? hint.value.name : undefined

export function declareNoun({ name, label, description, parent, hint }: NounFacts, draft: SchemaDraft): PlacedNoun {
  const placed = draft.noun(name, label.span, label.value, collectionOf(hint?.value.kind))
  draft.set(placed.noun, placed.path, 'description', override(hint, 'description', description))
  draft.set(placed.noun, placed.path, 'parent', override(hint, 'parent', parent))
  for (const value of (hint?.value.attributes ?? []) as JsonObject[]) {
    const span = hint?.span ?? label.span
    const field = hinted({ label: String(value.name), span, notes: [] }, { value, span })
    if (field) draft.field(placed, field)
  }
  return placed
}
