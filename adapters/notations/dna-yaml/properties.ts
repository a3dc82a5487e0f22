import { nounName } from '../../../src/dna/identifiers.ts'
import { TYPE_WORDS } from '../../../src/extract/words/field-types.ts'
import { isRemark } from '../../../src/generate/syntax/remarks.ts'
import { isTypeName, SCALAR_TYPES } from '../../../src/generate/syntax/yaml-types.ts'
import { type Field, refer, type Stated } from '../shared/field.ts'
import { type Hint, hinted, hintIn } from '../shared/hints.ts'
import type { PlacedNoun, SchemaDraft } from '../shared/schema-draft.ts'
import { at, membersOf, type Tree, textOf } from '../shared/tree.ts'
import { applyFacets, isFacet } from './constraints.ts'

export const hintOf = (tree: Tree, of: 'noun' | 'field', draft: SchemaDraft): Hint | undefined =>
  hintIn([...(tree.comments ?? []), ...(tree.remark ? [tree.remark] : [])], of, draft)

export const remarkOf = ({ remark }: Tree): Stated<string> | undefined =>
  remark && isRemark(remark.value) ? remark : undefined

/** `{Id: Integer}` is an object of its own, and so is `{Description: String}`. */
function isExpanded(property: Tree): boolean {
  const members = membersOf(property)
  if (at(property, 'PropertyType') || at(property, 'Properties')?.kind === 'map') return true
  return members.length > 0 && members.every((member) => isFacet(member) && !isTypeName(member.text))
}

/** "Strng" and "Boolaen" have the letters of a type, give or take one. */
function misspelled(word: string): string | undefined {
  const lacking = (letters: string, other: string): number =>
    [...other.toLowerCase()].reduce((left, letter) => left.replace(letter, ''), letters.toLowerCase()).length
  return [...SCALAR_TYPES.keys()].find(
    (type) => type.length > 4 && type[0] === word[0] && lacking(type, word) + lacking(word, type) <= 1,
  )
}

/** Turns Properties into fields. */
export class Properties {
  readonly #draft: SchemaDraft
  /** The noun of each Object, by the name that the file gives it. */
  readonly #objects: ReadonlyMap<string, string>
  /** The Properties that stand by themselves, which others may name as their type. */
  readonly #shared: Map<string, Tree>

  constructor(draft: SchemaDraft, objects: ReadonlyMap<string, string>, shared: readonly Tree[]) {
    this.#draft = draft
    this.#objects = objects
    this.#shared = new Map(shared.map((property) => [property.key, property]))
  }

  addTo(owner: PlacedNoun, properties: readonly Tree[]): void {
    for (const property of properties) {
      const hint = hintOf(property, 'field', this.#draft)
      const field = hint?.value.omit ? undefined : hinted(this.fieldOf(property, owner.noun.name, hint), hint)
      if (field) this.#draft.field(owner, field)
    }
  }

  /** Without an `owner` it is only checked, and a nested object in it becomes no noun. */
  fieldOf(property: Tree, owner?: string, hint?: Hint): Field {
    const field: Field = { label: property.key, span: property.span, notes: [] }
    if (hint?.value.type !== 'reference' || !hint.value.resource || this.#isDeclared(property))
      this.#apply(field, property, owner, false)
    else if (isExpanded(property)) applyFacets(field, property, this.#draft)
    field.description ??= remarkOf(property)
    return field
  }

  #isDeclared(property: Tree): boolean {
    const type = at(property, 'DataItemType') ?? at(property, 'PropertyType') ?? property.children[0] ?? property
    return this.#objects.has(type.text)
  }

  #apply(field: Field, property: Tree, owner: string | undefined, isMany: boolean): void {
    const [item] = property.children
    if (property.kind === 'scalar') this.#named(field, property, owner, isMany)
    else if (property.kind === 'list') {
      if (item) this.#apply(field, { ...item, span: property.span }, owner, true)
      else this.#named(field, { ...property, text: 'Array' }, owner, true)
    } else if (!isExpanded(property)) this.#nested(field, property, owner, isMany)
    else {
      const [type, items, nested] = ['PropertyType', 'DataItemType', 'Properties'].map((key) => at(property, key))
      const isList = isMany || type?.text === 'Array'
      const source = items ?? type
      if (nested?.kind === 'map') this.#nested(field, { ...nested, span: property.span }, owner, isList)
      else if (source) this.#apply(field, source, owner, isList)
      applyFacets(field, property, this.#draft)
    }
  }

  #nested(field: Field, { children, span }: Tree, owner: string | undefined, isMany: boolean): void {
    if (owner === undefined) {
      for (const child of children) this.fieldOf(child)
      return
    }
    const nested = this.#draft.noun(owner + (nounName(field.label) || 'Part'), span)
    refer(field, { value: nested.noun.name, span }, isMany ? 'one-to-many' : 'one-to-one')
    this.addTo(nested, children)
  }

  #named(field: Field, tree: Tree, owner: string | undefined, isMany: boolean): void {
    const { value: typed = '', span = tree.span } = textOf(tree) ?? {}
    // An East Asian keyboard types "Integer" in full-width letters.
    const word = this.#objects.has(typed) || this.#shared.has(typed) ? typed : typed.normalize('NFKC')
    const [type, shared, object] = [SCALAR_TYPES.get(word), this.#shared.get(word), this.#objects.get(word)]
    const cardinality = isMany ? 'one-to-many' : 'many-to-one'
    if (type) field.type = { value: type, span }
    else if (object) refer(field, { value: object, span }, cardinality)
    else if (shared) {
      // It is set aside meanwhile, in case it names itself.
      this.#shared.delete(word)
      this.#apply(field, shared, owner, isMany)
      this.#shared.set(word, shared)
      return
    } else if (!isTypeName(word) && word !== '' && word !== '...') this.#unknown(field, { value: word, span }, isMany)
    if (word === 'Integer' || word === 'Object') field.notes.push({ kind: 'stated-type', value: word, span })
    if ((isMany || word === 'Array') && !field.resource) field.notes.push({ kind: 'list', value: true, span })
  }

  #unknown(field: Field, { value: word, span }: Stated<string>, isMany: boolean): void {
    const like = SCALAR_TYPES.get(misspelled(word) ?? '') ?? TYPE_WORDS.get(word.toLowerCase())
    const problem = `gives ${field.label} the type "${word}", which is`
    if (like || !/^\p{Lu}[\p{L}\d]*$/u.test(word)) {
      field.guess = like === 'reference' ? undefined : like
      field.notes.push({ kind: 'stated-type', value: word, span })
      this.#draft.fault(`${problem} no Object and none of ${[...SCALAR_TYPES.keys()].join(', ')}, Array, Object`, span)
      return
    }
    refer(field, { value: nounName(word), span }, isMany ? 'one-to-many' : 'many-to-one')
    this.#draft.warn(`${problem} not declared in this file; it was taken for an Object`, span)
  }
}
