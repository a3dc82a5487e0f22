import Qty from 'js-quantities'
import pluralize from 'pluralize'
import type { Span } from '../../../src/document/passage.ts'
import type { Declaration } from '../shared/declaration.ts'
import { at, itemsOf, numberOf, type Tree } from '../shared/tree.ts'
import type { Folder } from './folder.ts'
import { baseUnit, type Measure, ONE, times } from './measure.ts'
import { measureOfExpression } from './unit-expression.ts'

/** The built-in units that the library lacks or would misread, with the misspellings of Deepthought's own list. */
const BUILT_IN = new Map(
  Object.entries({
    mbps: 'Mbps',
    mBps: 'MBps',
    couloumb: 'coulomb',
    month: '30 day',
    velocity: 'm/s',
    acceleration: 'm/s^2',
    force: 'newton',
    pressure: 'pascal',
    presssure: 'pascal',
    density: 'kg/m^3',
    area: 'm^2',
    volume: 'm^3',
  }),
)

const DIVIDERS = new Map(Object.entries({ dividedBy: -1, multipliedBy: 1, times: 1 }))

function builtIn(name: string): Measure | undefined {
  // Each currency is a dimension of its own.
  if (/^[A-Z]{3}$/.test(name) && !/^[KMGT]B/.test(name)) return baseUnit(name)
  const spellings = [name, name.toLowerCase(), pluralize.singular(name.toLowerCase())]
  const base = spellings.map((one) => Qty.parse(BUILT_IN.get(one) ?? one)?.toBase()).find(Boolean)
  if (!base) return name.startsWith('si_') ? builtIn(name.slice(3)) : undefined
  const product = (units: readonly string[]): Measure =>
    units.reduce((all, unit) => (unit === '<1>' ? all : times(all, baseUnit(unit.replace('<dollar>', 'USD')))), ONE)
  return { ...times(product(base.numerator), product(base.denominator), -1), factor: base.scalar }
}

/** A unit as an expression, whether it is written as one or as a map. */
export function unitText(unit: Tree): string {
  if (unit.kind === 'scalar') return unit.text.trim()
  const grouped = (tree: Tree): string => (/[\s*/]/.test(unitText(tree)) ? `(${unitText(tree)})` : unitText(tree))
  const [inner, exponent] = [at(unit, 'unit'), at(unit, 'exponent')]
  const others = [...DIVIDERS].flatMap(([key, sign]) =>
    itemsOf(at(unit, key)).map((other) => ` ${sign < 0 ? '/' : '*'} ${grouped(other)}`),
  )
  return (inner ? grouped(inner) : '1') + (exponent ? `^${exponent.text}` : '') + others.join('')
}

/** The units that a folder can use: its own, then the built-in ones. */
export class Units {
  readonly #folder: Folder
  readonly #measures = new Map<Declaration, Measure | undefined>()
  readonly #open = new Set<Declaration>()

  constructor(folder: Folder) {
    this.#folder = folder
  }

  /** Undefined, with a fault, if it cannot be made out. */
  measureOf(unit: Tree, path?: string): Measure | undefined {
    const text = unitText(unit)
    let isTold = false
    const measure = measureOfExpression(text, (name) => {
      const own = this.#declared(name, unit.span)
      const found = own ? this.define(own) : builtIn(name)
      if (!own && !found) this.#folder.missing('unit', { text: name, span: unit.span }, path)
      isTold ||= !found
      return found
    })
    if (!measure && !isTold) this.#folder.fault(`has "${text}" where a unit should be`, unit.span, path)
    return measure
  }

  #declared(name: string, span: Span): Declaration | undefined {
    const [byId] = [name, pluralize.singular(name)].flatMap((text) => this.#folder.find('unit', { text, span }) ?? [])
    if (byId || builtIn(name)) return byId
    return this.#folder.all('unit').find(({ entry }) => at(entry, 'label')?.children.some(({ text }) => text === name))
  }

  /** One with neither a conversion nor a compound is a new dimension. */
  define(declaration: Declaration): Measure | undefined {
    const { id, entry } = declaration
    if (this.#measures.has(declaration)) return this.#measures.get(declaration)
    if (this.#open.has(declaration)) {
      this.#folder.fault(`defines the unit ${id} by itself`, entry.span)
      return undefined
    }
    this.#open.add(declaration)
    const conversion = at(entry, 'conversion')
    const [unit, given] = [at(conversion ?? entry, 'unit'), at(conversion, 'factor')]
    const factor = given ? (numberOf(given) ?? 0) : 1
    const isSound = !conversion || (unit !== undefined && factor > 0)
    if (!isSound) this.#folder.fault(`converts ${id} without a unit and a factor above 0`, conversion.span)
    const measure = !isSound ? undefined : unit ? this.measureOf(unit) : baseUnit(id)
    this.#measures.set(declaration, measure && { ...measure, factor: measure.factor * factor })
    return this.#measures.get(declaration)
  }
}
