import Qty from 'js-quantities'
import { counted } from '../../base/counted.ts'
import { memoize } from '../../base/memoize.ts'

/** How the library spells some of the units that documents use. */
const SPELLINGS = new Map(
  Object.entries({ kilo: 'kg', ton: 'tonne', kb: 'kB', mb: 'MB', gb: 'GB', tb: 'TB', night: 'day' }),
)
const MONTHS = new Map(Object.entries({ month: 1, quarter: 3, year: 12 }))
const DAY = 86_400

const scaleOf = memoize((unit): { dimension: string; factor: number } => {
  const isCurrency = /^[A-Z]{3}$/.test(unit) && !/^[KMGT]B/.test(unit)
  const base =
    isCurrency || !/^[a-z]+$/i.test(unit) ? undefined : Qty.parse(SPELLINGS.get(unit.toLowerCase()) ?? unit)?.toBase()
  return base
    ? { dimension: base.units(), factor: base.scalar }
    : { dimension: unit.toLowerCase().replace(/s$/, ''), factor: 1 }
})

/** Quantities of one dimension can be compared. Each currency is its own. */
export function dimensionOf(unit: string): string {
  return MONTHS.has(unit) || unit.startsWith('business ') ? 's' : scaleOf(unit).dimension
}

/** In its dimension's base unit, with a month as 30 days. */
export function sizeOf(amount: number, unit = ''): number {
  const months = MONTHS.get(unit)
  return Number((amount * (months ? months * 30 * DAY : scaleOf(unit.replace('business ', '')).factor)).toPrecision(12))
}

/** Equal for 48 hours and 2 days, and for a year, 12 months and 365 days. Business days equal only themselves. */
export function meaningOf(amount: number, unit = ''): string {
  const size = sizeOf(amount, unit)
  const years = dimensionOf(unit) === 's' && !MONTHS.has(unit) ? size / (365 * DAY) : 0.5
  return `${unit.startsWith('business ') ? 'business ' : ''}${Number.isInteger(years) ? sizeOf(years, 'year') : size}`
}

export function quantityWords(amount: number, unit = ''): string {
  const isSymbol = unit.length < 3 || /^[A-Z]{3}$/.test(unit) || unit.endsWith('s')
  return isSymbol ? `${amount.toLocaleString('en')}${unit && unit !== '%' ? ' ' : ''}${unit}` : counted(amount, unit)
}
