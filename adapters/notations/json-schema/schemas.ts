import { nounName, plainName } from '../../../src/dna/identifiers.ts'
import { closeList, type Field, refer } from '../shared/field.ts'
import type { PlacedNoun, SchemaDraft } from '../shared/schema-draft.ts'
import { at, itemsOf, membersOf, noteOf, type Tree, textOf } from '../shared/tree.ts'
import { applyKeywords, isStructure, typesOf } from './keywords.ts'
import type { References } from './references.ts'

/** A schema and what its file calls it. */
export type Named = readonly [label: string, schema: Tree]

const choiceIn = (schema: Tree): Tree | undefined => at(schema, 'oneOf') ?? at(schema, 'anyOf')

const isNull = (schema: Tree): boolean => typesOf(schema).join() === 'null'

/** Turns the schemas of objects into nouns, and their properties into fields. */
export class Schemas {
  readonly #draft: SchemaDraft
  readonly #references: References
  /** By a schema's members, which its YAML aliases share. */
  readonly #nouns = new Map<Tree['children'], PlacedNoun>()
  /** A list, and no recursion, since a chain of references may be of any length. */
  readonly #waiting: [PlacedNoun, Tree][] = []

  constructor(references: References, draft: SchemaDraft) {
    this.#references = references
    this.#draft = draft
  }

  /** The schema and all that it takes in by `$ref` and `allOf`, but not what lies beyond one that `stops`. */
  #partsOf(schema: Tree, stops: (part: Tree) => boolean = () => false): Tree[] {
    const parts = new Set([schema])
    for (const part of parts) {
      if (stops(part)) continue
      for (const next of [this.#references.target(part) ?? [], itemsOf(at(part, 'allOf'))].flat()) parts.add(next)
    }
    return [...parts]
  }

  #hasProperties(schema: Tree): boolean {
    return this.#partsOf(schema).some((part) => at(part, 'properties')?.kind === 'map')
  }

  /** The noun that a body holds, alone or in a list. */
  nounIn(schema: Tree): PlacedNoun | undefined {
    const item = at(this.#references.resolved(schema), 'items') ?? schema
    const found = this.#partsOf(item).find(({ children }) => this.#nouns.has(children))
    return found && this.#nouns.get(found.children)
  }

  /** Any other named schema, such as a list of values, is read where it is used. */
  declare(named: readonly Named[]): void {
    const spelled = new Set(named.map(([label]) => plainName(label)))
    for (const [label, schema] of named) {
      // A schema in a file of its own may be named both by the API and by that file.
      if (schema.span.block > 0 && this.#nouns.has(schema.children)) continue
      const isAlias = at(schema, '$ref') !== undefined && !at(schema, 'properties')
      if (isAlias || !(this.#hasProperties(schema) || typesOf(schema).includes('object'))) continue
      // `Setting` and `Settings` in one file are two things.
      const name = spelled.has(nounName(label)) ? plainName(label) : nounName(label)
      if (name) this.#enlist(this.#draft.noun(name, schema.span, label), schema)
      else this.#draft.warn(`has "${label}" where a name should be; that schema was left out`, schema.span)
    }
    this.#finish()
  }

  /** Gives a noun the properties of a schema that has no name. */
  describe(name: string, body: Tree): void {
    const schema = at(body, 'items') ?? body
    if (this.#hasProperties(schema)) this.#enlist(this.#draft.noun(name, schema.span), schema)
    this.#finish()
  }

  #enlist(owner: PlacedNoun, schema: Tree): PlacedNoun {
    this.#nouns.set(schema.children, owner)
    this.#waiting.push([owner, schema])
    return owner
  }

  #finish(): void {
    for (const [owner, schema] of this.#waiting) this.#fill(owner, schema)
    this.#waiting.length = 0
  }

  /** The first noun that it takes in is its parent. The properties of any other are its own. */
  #fill(owner: PlacedNoun, schema: Tree): void {
    const draft = this.#draft
    const isOther = (part: Tree): boolean => (this.#nouns.get(part.children) ?? owner) !== owner
    const base = this.#partsOf(schema, isOther).find(isOther)
    const parent = base && this.#nouns.get(base.children)?.noun.name
    const { span } = at(schema, 'allOf') ?? schema
    if (parent) draft.set(owner.noun, owner.path, 'parent', { value: parent, span })
    const parts = this.#partsOf(schema, (part) => part === base).filter((part) => part !== base)
    const lists = parts.flatMap((part) => at(part, 'required')?.children ?? [])
    const required = new Map(lists.map((item) => [item.text, item.span]))
    const own = parts.filter((part) => !isOther(part))
    draft.set(owner.noun, owner.path, 'description', own.map((part) => textOf(at(part, 'description'))).find(Boolean))
    const others = own.flatMap(membersOf).filter((member) => !isStructure(member))
    const isName = ({ key, text }: Tree): boolean => key === 'title' && nounName(text) === owner.noun.name
    draft.note(owner.path, others.filter((member) => !isName(member)).map(noteOf))
    for (const property of parts.flatMap((part) => membersOf(at(part, 'properties')))) {
      const listed = required.get(property.key)
      const field: Field = { label: property.key, span: property.span, notes: [] }
      this.#apply(field, property, owner, false, new Set())
      // A value that may be null need not be given.
      const isNullable = field.notes.some(({ kind, value }) => /^(?:x-)?nullable$/.test(kind) && value === true)
      const isRequired = (listed !== undefined || at(property, 'required')?.value === true) && !isNullable
      draft.field(owner, { ...field, required: { value: isRequired, span: listed ?? property.span } })
    }
  }

  #apply(field: Field, schema: Tree, owner: PlacedNoun, isMany: boolean, seen: Set<Tree>): void {
    if (seen.has(schema)) return
    seen.add(schema)
    const { span, children } = schema
    const known = this.#nouns.get(children)
    const parts = itemsOf(at(schema, 'allOf'))
    if (known) refer(field, { value: known.noun.name, span: field.span }, isMany ? 'one-to-many' : 'many-to-one')
    else if (at(schema, 'properties') || parts.filter((part) => this.#hasProperties(part)).length > 1) {
      const name = owner.noun.name + (nounName(field.label) || 'Part')
      this.#enlist(this.#draft.noun(name, span), schema)
      refer(field, { value: name, span }, isMany ? 'one-to-many' : 'one-to-one')
    } else {
      const [reference, target, items] = [at(schema, '$ref'), this.#references.target(schema), at(schema, 'items')]
      if (reference && !target) field.notes.push(noteOf(reference))
      for (const part of [target ?? [], parts].flat()) this.#apply(field, part, owner, isMany, seen)
      if (items?.kind === 'map') this.#apply(field, items, owner, true, seen)
      this.#choose(field, schema, (only) => this.#apply(field, only, owner, isMany, seen))
      applyKeywords(field, schema, this.#draft)
      const types = typesOf(schema)
      if (types.includes('array') && !field.resource) field.notes.push({ kind: 'list', value: true, span })
      if (types.includes('object') && !field.resource) field.notes.push({ kind: 'stated-type', value: 'object', span })
    }
  }

  /** A choice between one schema and null is that schema, and one between constants is a list of values. */
  #choose(field: Field, schema: Tree, apply: (only: Tree) => void): void {
    const choice = choiceIn(schema)
    if (!choice) return
    const options = choice.children.filter((option) => !isNull(option))
    const constants = options.flatMap((option) => at(option, 'const')?.text ?? [])
    const [only, other] = options
    if (options.length < choice.children.length) field.notes.push({ kind: 'nullable', value: true, span: choice.span })
    if (only && constants.length === options.length) closeList(field, { value: constants, span: choice.span })
    else if (only && !other) apply(only)
    else field.notes.push(noteOf(choice))
  }
}
