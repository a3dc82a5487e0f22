import { canonicalJson, type JsonObject } from '../../../src/base/json.ts'
import { NOUN_COLLECTIONS, type NounCollection } from '../../../src/dna/collections.ts'
import { losesSpelling, snakeName } from '../../../src/dna/names.ts'
import type { Attribute, Operation, Role } from '../../../src/dna/types.ts'
import type { Warning } from '../../../src/document/document.ts'
import type { Span } from '../../../src/document/passage.ts'
import { type Chunk, RIVAL } from './chunk.ts'
import { Draft } from './draft.ts'
import type { Field, Note, Stated } from './field.ts'

const STATED_FIELDS = ['type', 'description', 'required', 'values', 'resource'] as const

export interface PlacedNoun {
  readonly noun: Role
  readonly path: string
}

/** The chunk of a file that states its nouns and their attributes exactly. */
export class SchemaDraft extends Draft {
  /** The warnings that are mistakes in the file, and not limits of its reader. */
  readonly faults: Warning[] = []

  fault(message: string, span: Span): void {
    this.warn(message, span)
    this.faults.push(...this.warnings.slice(-1))
  }

  kindOf(name: string): NounCollection | undefined {
    return NOUN_COLLECTIONS.find((collection) => this.has(collection, name))
  }

  /** Declares a noun, or cites it once more. `label` is what the file calls it. */
  noun(name: string, span: Span, label: string = name, kind: NounCollection = 'resources'): PlacedNoun {
    const collection = this.kindOf(name) ?? kind
    const path = `${collection}.${name}`
    if (label !== name) this.annotate(path, 'alias', label, span)
    return { noun: this.put(collection, name, span, { name }), path }
  }

  /** Where the file has said otherwise before, both values become claims. */
  set(target: object, path: string, field: string, stated: Stated<unknown> | undefined): void {
    if (!stated || stated.value === '') return
    const [object, { value, span }] = [target as JsonObject, stated]
    if (this.guessed.delete(`${path}.${field}`) || object[field] === undefined) object[field] = value
    if (canonicalJson(object[field]) === canonicalJson(value)) this.cite(`${path}.${field}`, span)
    else this.annotate(path, field === 'description' ? field : RIVAL + field, value, span)
  }

  note(path: string, notes: readonly Note[]): void {
    for (const { kind, value, span } of notes) this.annotate(path, kind, value, span)
  }

  field(owner: PlacedNoun, field: Field): void {
    const { label, span, name = snakeName(label) } = field
    if (name === '') {
      this.warn(`has "${label}" where a name should be; that field was left out`, span)
      return
    }
    const path = `${owner.path}.attributes.${name}`
    owner.noun.attributes ??= []
    let attribute: Attribute | undefined = owner.noun.attributes.find((other) => other.name === name)
    if (!attribute) {
      attribute = { name, type: field.guess ?? 'string' }
      owner.noun.attributes.push(attribute)
      this.guessed.add(`${path}.type`)
    }
    this.cite(path, span)
    for (const key of STATED_FIELDS) this.set(attribute, path, key, field[key])
    if (attribute.type === 'enum' && !attribute.values) {
      attribute.values = []
      this.guessed.add(`${path}.values`)
    }
    if (losesSpelling(label.replace(/\d/g, ''))) this.annotate(path, 'alias', label, span)
    this.note(path, field.notes)
    this.#relate(owner.noun.name, name, field)
  }

  #relate(from: string, attribute: string, { resource, cardinality }: Field): void {
    if (!resource || !cardinality) return
    const { value: to, span } = resource
    if (!this.kindOf(to)) this.noun(to, span)
    // Prose calls the link behind `borrower_id` "borrower", and neither spelling disputes the other.
    const short = `${from}.${attribute.replace(/(?<=.)_ids?$/, '')}`
    const initial = { name: short, from, to, cardinality, attribute }
    const held = this.has('relationships', short) ? this.put('relationships', short, span, initial) : initial
    const name = held.attribute === attribute ? short : `${from}.${attribute}`
    this.put('relationships', name, span, { ...initial, name })
    if (name !== `${from}.${attribute}`) this.guessed.add(`relationships.${name}.attribute`)
  }

  operation(target: string, action: string, span: Span): { operation: Operation; path: string } {
    const { noun, path } = this.noun(target, span)
    const name = `${target}.${action}`
    noun.actions ??= []
    if (!this.has('operations', name)) noun.actions.push({ name: action })
    this.cite(`${path}.actions.${action}`, span)
    return { operation: this.put('operations', name, span, { name, target, action }), path: `operations.${name}` }
  }

  override finish(): Chunk {
    const warnings = this.warnings.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0))
    return { ...super.finish(), warnings }
  }
}
