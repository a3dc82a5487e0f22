import { append } from '../../../src/base/lists.ts'
import { nounName } from '../../../src/dna/identifiers.ts'
import { snakeName } from '../../../src/dna/names.ts'
import type { Span } from '../../../src/document/passage.ts'
import type { Declaration } from '../shared/declaration.ts'
import type { Field, Stated } from '../shared/field.ts'
import { at, itemsOf, membersOf, noteOf, plainOf, type Tree } from '../shared/tree.ts'
import { FieldReader } from './fields.ts'
import type { Folder } from './folder.ts'
import { filled, type Scope } from './templates.ts'
import type { Units } from './units.ts'

const READ = new Set(['id', 'extends', 'name', 'description', 'fields'])

export const modelsNamedBy = ({ entry }: Declaration, side: 'input' | 'output'): readonly Tree[] =>
  itemsOf(at(entry, side))

export const nounOf = (id: string): string => nounName(id) || 'Model'

/** The fields that a model lists, each with the item that names it. One that no file declares is undefined. */
export const fieldsListedBy = ({ entry }: Declaration, folder: Folder): [Tree, Declaration | undefined][] =>
  itemsOf(at(entry, 'fields')).map((item) => [item, folder.find('field', item)])

/** With `extends`, the facts of one field may come from several files. */
function put(noun: string, field: Field, folder: Folder): void {
  const { type, description, required, values, notes } = field
  const spans = [field, type, description, required, values, ...notes].flatMap((stated) => stated?.span ?? [])
  for (const [block, span] of new Map(spans.reverse().map((one) => [one.block, one]))) {
    const own = <T extends Stated<unknown>>(stated: T | undefined): T | undefined =>
      stated?.span.block === block ? stated : undefined
    const draft = folder.draftAt(span)
    draft.field(draft.noun(noun, span), {
      ...field,
      span,
      type: own(type),
      description: own(description),
      required: own(required),
      values: own(values),
      notes: notes.filter(own),
    })
  }
}

/** Turns models into Resources, and fields into their attributes. */
export class Models {
  readonly #folder: Folder
  readonly #units: Units
  /** The use cases that take or give each model or field. */
  readonly #users = new Map<Declaration, Scope[]>()
  readonly #placed = new Set<Declaration>()

  constructor(folder: Folder, units: Units) {
    this.#folder = folder
    this.#units = units
    for (const own of folder.all('use case')) {
      for (const name of [...modelsNamedBy(own, 'input'), ...modelsNamedBy(own, 'output')]) {
        const used = folder.find('model', name) ?? folder.find('field', name)
        if (used) append(this.#users, used, { own })
      }
    }
  }

  #scopesOf(own: Declaration, used: Declaration = own): Scope[] {
    return this.#users.get(used)?.map((around) => ({ own, around })) ?? [{ own }]
  }

  #addField(noun: string, declaration: Declaration, models: readonly (Scope | undefined)[]): void {
    const path = `resources.${noun}.attributes.${snakeName(declaration.id)}`
    const scopes = models.map((around) => ({ own: declaration, around }))
    put(noun, new FieldReader(declaration, scopes, path, this.#folder, this.#units).field, this.#folder)
    this.#placed.add(declaration)
  }

  #addModel(model: Declaration): void {
    const folder = this.#folder
    const { id, entry } = model
    const [noun, scopes] = [nounOf(id), this.#scopesOf(model)]
    const { path } = folder.draftAt(entry.span).noun(noun, entry.span, id)
    const [name, description] = ['name', 'description'].map((key) => filled(at(entry, key), scopes))
    const placed = ({ span }: { span: Span }): object => folder.draftAt(span).noun(noun, span).noun
    if (description) folder.draftAt(description.span).set(placed(description), path, 'description', description)
    const others = membersOf(entry).filter(({ key }) => !READ.has(key))
    for (const note of [...(name ? [{ kind: 'label', ...name }] : []), ...others.map(noteOf)])
      folder.draftAt(note.span).note(path, [note])
    if (!at(entry, 'fields')) folder.fault(`gives the model ${id} no fields`, entry.span, path)
    for (const [item, field] of fieldsListedBy(model, folder)) {
      if (item.kind !== 'scalar') folder.fault(`lists something other than a field's id under ${id}`, item.span, path)
      else if (field) this.#addField(noun, field, scopes)
      else folder.missing('field', item, path)
      if (item.kind === 'scalar') put(noun, { label: item.text, span: item.span, notes: [] }, folder)
    }
  }

  /** A field that no model lists belongs to the noun in its file's name, as in `person.fields.yml`. */
  #addStray(field: Declaration): void {
    const folder = this.#folder
    const { id, entry } = field
    const noun = nounName(folder.stemAt(entry.span))
    if (noun) this.#addField(noun, field, [undefined])
    else {
      // It is read for its faults alone.
      new FieldReader(field, [], 'domain', folder, this.#units)
      folder.draftAt(entry.span).annotate('domain', 'field', { id, ...(plainOf(entry) as object) }, entry.span)
    }
  }

  addAll(): void {
    const folder = this.#folder
    for (const model of folder.all('model')) this.#addModel(model)
    // A use case may name a field where a model should be. It is then a model of that one field.
    for (const used of this.#users.keys())
      if (used.kind === 'field') this.#addField(nounOf(used.id), used, this.#scopesOf({ ...used, kind: 'model' }, used))
    for (const field of folder.all('field'))
      if (!this.#placed.has(field) && !folder.isExtended(field)) this.#addStray(field)
  }
}
