import pluralize from 'pluralize'
import { canonicalJson } from '../../base/json.ts'
import { snakeName } from '../../dna/names.ts'
import type { Attribute, AttributeType } from '../../dna/types.ts'
import type { Span } from '../../document/passage.ts'
import type { FieldFinding, KindFinding, LinkFinding } from '../findings.ts'
import { PROPERTY_NOUNS } from '../words/nouns.ts'
import type { Draft } from './draft.ts'
import type { Nouns, PlacedNoun } from './nouns.ts'

const ANNOTATED = [
  ['minLength', 'min-length'],
  ['maxLength', 'max-length'],
  ['min', 'min'],
  ['max', 'max'],
  ['pattern', 'pattern'],
  ['unit', 'unit'],
  ['statedType', 'stated-type'],
] as const

function attributeOf(
  { noun, path: owner }: PlacedNoun,
  name: string,
  guess: AttributeType,
  span: Span,
  draft: Draft,
): [Attribute, string] {
  const path = `${owner}.attributes.${name}`
  noun.attributes ??= []
  let attribute = noun.attributes.find((other) => other.name === name)
  if (!attribute) {
    attribute = { name, type: guess }
    noun.attributes.push(attribute)
    draft.guessed.add(`${path}.type`)
  }
  draft.cite(path, span)
  return [attribute, path]
}

/** Sets the fields that a passage states. Where the document has said otherwise before, both go to `reconcile()`. */
export function state<T extends object>(target: T, path: string, stated: Partial<T>, span: Span, draft: Draft): void {
  for (const [field, value] of Object.entries(stated) as [keyof T & string, T[keyof T & string] | undefined][]) {
    if (value === undefined) continue
    const fieldPath = `${path}.${field}`
    if (draft.guessed.delete(fieldPath) || target[field] === undefined) target[field] = value
    if (canonicalJson(target[field]) === canonicalJson(value)) draft.cite(fieldPath, span)
    else draft.annotate(path, field === 'description' ? field : `rival-${field}`, value, span)
  }
}

export function addField(field: FieldFinding, nouns: Nouns, draft: Draft): void {
  const { required, values, description, span } = field
  const name = snakeName(field.name)
  const words = name.split('_')
  const guess = PROPERTY_NOUNS.get((words[1] === 'of' ? words[0] : words.at(-1)) ?? '') ?? 'string'
  const [attribute, path] = attributeOf(nouns.put(field.owner, span), name, guess, span, draft)
  state(attribute, path, { type: field.type, required, values: values && [...values], description }, span, draft)
  if (attribute.type === 'enum' && !attribute.values) {
    attribute.values = []
    draft.guessed.add(`${path}.values`)
  }
  for (const [fact, kind] of ANNOTATED) if (field[fact] !== undefined) draft.annotate(path, kind, field[fact], span)
}

/** "marks the loan as approved". The values so found are some of the status's, not all, so they count as a guess. */
export function addStatus(operation: string, owner: PlacedNoun, status: string, span: Span, draft: Draft): void {
  const [attribute, path] = attributeOf(owner, 'status', 'enum', span, draft)
  const isStated = attribute.values !== undefined && !draft.guessed.has(`${path}.values`)
  const known = attribute.values?.find((value) => value.toLowerCase() === status.toLowerCase())
  if (attribute.type === 'enum' && !isStated && !known) {
    attribute.values = [...(attribute.values ?? []), status]
    draft.guessed.add(`${path}.values`)
  }
  const held = draft.put('operations', operation, span, { target: '', action: '' })
  // One verb may set several statuses: "marks it as paid", "marks it as void". DNA's `changes` has room for one.
  if (held.changes && held.changes[0]?.set !== (known ?? status)) {
    draft.annotate(`operations.${operation}`, 'sets-status', known ?? status, span)
    return
  }
  held.changes = [{ attribute: 'status', set: known ?? status }]
  draft.cite(`operations.${operation}.changes.status`, span)
  draft.guessed.add(`operations.${operation}.changes.status.set`)
}

export function addLink({ from, to, many, span }: LinkFinding, nouns: Nouns, draft: Draft): void {
  const [owner, { noun: target }] = [nouns.put(from, span), nouns.put(to, span)]
  const field = many ? pluralize.plural(snakeName(target.name)) : snakeName(target.name)
  const [attribute, path] = attributeOf(owner, field, 'reference', span, draft)
  if (attribute.type === 'reference') state(attribute, path, { resource: target.name }, span, draft)
  const name = `${owner.noun.name}.${field}`
  const cardinality = many ? 'one-to-many' : 'many-to-one'
  draft.put('relationships', name, span, {
    name,
    from: owner.noun.name,
    to: target.name,
    cardinality,
    attribute: field,
  })
  // A sentence gives one side of a cardinality, and DNA wants both.
  draft.guessed.add(`relationships.${name}.cardinality`)
}

export function addKind({ name, parent, span }: KindFinding, nouns: Nouns, draft: Draft): void {
  const { noun, path } = nouns.put(name, span)
  state(noun, path, { parent: nouns.put(parent, span).noun.name }, span, draft)
}
