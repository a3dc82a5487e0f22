import pluralize from 'pluralize'
import type { AttributeType } from '../../../src/dna/types.ts'
import type { Declaration } from '../shared/declaration.ts'
import { boundNotes, closeList, type Field } from '../shared/field.ts'
import { at, itemsOf, membersOf, noteOf, numberOf, type Tree } from '../shared/tree.ts'
import type { Folder } from './folder.ts'
import { converted, type Measure } from './measure.ts'
import { filled, type Scope } from './templates.ts'
import { type Units, unitText } from './units.ts'

const TYPES: readonly (readonly [RegExp, AttributeType])[] = [
  [/^(?:number|float|double|decimal|int|integer|long)$/, 'number'],
  [/^(?:string|str|bytes?)$/, 'string'],
  [/^text$/, 'text'],
  [/^bool(?:ean)?$/, 'boolean'],
  [/^date$/, 'date'],
  [/^(?:date-?time|timestamp)$/, 'datetime'],
]
const READ = new Set(['id', 'extends', 'type', 'name', 'description', 'unit', 'constraints', 'required'])
const NUMERIC = /^(?:(?:(min|max)|exclusive(Min|Max))imum|precision|multipleOf)$/
const TEXTUAL = /^(?:minLength|maxLength|pattern)$/
/** As prose has them, so that a limit here can meet one there. */
const SYMBOLS = new Map(Object.entries({ dollar: 'USD', euro: 'EUR', percent: '%' }))

function unitWords(unit: Tree): string {
  const text = unitText(unit)
  const word = /^[a-z]{4,}$/.test(text) && !/(?:bps|us)$/.test(text) ? pluralize.singular(text) : text
  return SYMBOLS.get(word) ?? word
}

/** Reads one field. Its faults are noted at `path`. */
export class FieldReader {
  readonly field: Field
  readonly #folder: Folder
  readonly #units: Units
  readonly #path: string
  readonly #measure: Measure | undefined
  readonly #unit: Tree | undefined

  constructor({ id, entry }: Declaration, scopes: readonly Scope[], path: string, folder: Folder, units: Units) {
    this.#folder = folder
    this.#units = units
    this.#path = path
    this.#unit = at(entry, 'unit')
    this.#measure = this.#unit && units.measureOf(this.#unit, path)
    this.field = { label: id, span: entry.span, description: filled(at(entry, 'description'), scopes), notes: [] }
    const [name, required] = [filled(at(entry, 'name'), scopes), at(entry, 'required')]
    if (name) this.field.notes.push({ kind: 'label', ...name })
    if (this.#unit) this.field.notes.push({ kind: 'unit', value: unitWords(this.#unit), span: this.#unit.span })
    this.#applyType(at(entry, 'type'))
    for (const constraint of [itemsOf(at(entry, 'constraints')).flatMap(membersOf), required ?? []].flat())
      this.#constrain(constraint)
    const others = membersOf(entry).filter(({ key }) => !READ.has(key))
    this.field.notes.push(...others.map(noteOf))
    const [min, max] = ['min', 'max'].map((side) => this.field.notes.find(({ kind }) => kind === side))
    if (min && max && Number(min.value) > Number(max.value)) this.#fault('a minimum above its maximum', max)
  }

  #fault(what: string, { span }: Pick<Tree, 'span'>): void {
    this.#folder.fault(`gives ${this.field.label} ${what}`, span, this.#path)
  }

  #applyType(type: Tree | undefined): void {
    const { field } = this
    if (this.#unit) field.guess = 'number'
    if (!type) return
    const { text, span } = type
    const value = TYPES.find(([pattern]) => pattern.test(text.toLowerCase()))?.[1]
    if (value) field.type = { value, span }
    else this.#fault(`the type "${text}", which is no number, string, boolean or date`, type)
    if (text.toLowerCase() !== value) field.notes.push({ kind: 'stated-type', value: text, span })
  }

  /** In the field's own unit. Undefined, with a fault, if it cannot be put so. */
  #amountOf(constraint: Tree): number | undefined {
    const given = at(constraint, 'value') ?? constraint
    const [, digits, words] = /^(-?[\d.]+)\s+(\S.*)$/.exec(given.text) ?? []
    const unit = words ? { ...given, text: words } : at(constraint, 'unit')
    const amount = numberOf(digits ? { ...given, text: digits } : given)
    if (amount === undefined) this.#fault(`a ${constraint.key} that is no number`, constraint)
    if (amount === undefined || !unit) return amount
    const from = this.#units.measureOf(unit, this.#path)
    if (!from || (this.#unit && !this.#measure)) return undefined
    const result = this.#measure && converted(amount, from, this.#measure)
    const own = this.#unit ? `is measured in ${unitText(this.#unit)}` : 'has no unit'
    if (result === undefined) this.#fault(`a ${constraint.key} in ${unitText(unit)}, though it ${own}`, constraint)
    return result
  }

  #constrain(constraint: Tree): void {
    const { field } = this
    const { key, span, kind, value, children } = constraint
    const [numeric, type] = [NUMERIC.exec(key), field.type?.value]
    const isText = type === 'string' || type === 'text' || type === 'enum'
    if (type && (numeric ? isText || type === 'boolean' : TEXTUAL.test(key) && !isText))
      this.#fault(`a ${key}, which no ${type} can have`, constraint)
    else if (key === 'required' && typeof value === 'boolean') field.required = { value, span }
    else if (key === 'enum' && kind === 'list') closeList(field, { value: children.map(({ text }) => text), span })
    else if (!numeric || type?.startsWith('date')) field.notes.push(noteOf(constraint))
    else {
      const [, plain, exclusive] = numeric
      const side = (plain ?? exclusive?.toLowerCase()) as 'min' | 'max' | undefined
      const amount = this.#amountOf(constraint)
      if (amount === undefined) return
      if (side) field.notes.push(...boundNotes(side, amount, exclusive !== undefined, span))
      else field.notes.push({ ...noteOf(constraint), value: amount })
    }
  }
}
