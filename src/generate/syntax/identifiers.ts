import { createHash } from 'node:crypto'
import pluralize from 'pluralize'
import { snakeName } from '../../dna/names.ts'

/** PostgreSQL cuts a longer name short. Names are ASCII by now, so a character is a byte. */
const LONGEST = 63

/** `name` with a suffix that depends on `identity` alone, so that it stays the same as the model grows. */
export const hashed = (name: string, identity: string): string =>
  `${name.slice(0, LONGEST - 9)}_${createHash('sha256').update(identity).digest('hex').slice(0, 8)}`

export const fitted = (name: string): string => (name.length > LONGEST ? hashed(name, name) : name)

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)

/** `LoanApplication` gives `loan_applications`. */
export const pluralSnake = (name: string): string => snakeName(name).replace(/[^_]+$/, (last) => pluralize.plural(last))

/** `loan_application` gives `LoanApplication`. */
export const pascalOfSnake = (name: string): string => name.split('_').map(capitalised).join('')

/** `KYCStatus` gives `kycStatus`. */
export const camelName = (name: string): string =>
  snakeName(name).replace(/_(.)/g, (_, first: string) => first.toUpperCase())

/** Hands out names that differ from each other and from the reserved ones. */
export class Identifiers {
  readonly #taken: Set<string>

  constructor(reserved: Iterable<string> = []) {
    this.#taken = new Set(reserved)
  }

  /** The wanted name if it is free, else one with a suffix made from `identity`. */
  take(wanted: string, identity: string): string {
    let name = wanted
    for (let salt = identity; this.#taken.has(name); salt += '+') name = hashed(wanted, salt)
    this.#taken.add(name)
    return name
  }
}
