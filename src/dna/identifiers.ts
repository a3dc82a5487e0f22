import pluralize from 'pluralize'
import { pascalName } from './names.ts'

/** Words that the library would wrongly take for plurals. */
const NO_PLURAL = /(?:data|media|ics|sis|premises|criteria|[^u]us)$/i

/** `LOAN_APPS` and `loanApps` give `LoanApps`. A short word in capitals is taken for an acronym. */
export function plainName(identifier: string): string {
  const isShouted = !/\p{Ll}/u.test(identifier) && /\p{L}{4}|_/u.test(identifier)
  return pascalName(isShouted ? identifier.toLowerCase() : identifier)
}

/** `loan_applications` gives `LoanApplication`. */
export const nounName = (identifier: string): string =>
  plainName(identifier).replace(/[A-Z][a-z]{2,}$/, (last) => (NO_PLURAL.test(last) ? last : pluralize.singular(last)))

/** `ApproveLoanRequest` and `approve_loan_request` give `Approve`, `Loan` and `Request`. */
export const wordsIn = (identifier: string): string[] =>
  plainName(identifier).match(/[A-Z]+(?![a-z])|[A-Z][a-z]*/g) ?? []

/** A file's name without its extensions. */
export const stemOf = (fileName: string): string => fileName.replace(/\..*/, '')
