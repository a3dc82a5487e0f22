import { prefixesOf } from '../../dna/paths.ts'
import type { Labels } from './labels.ts'
import type { Entry } from './model.ts'
import { subjectOf } from './wording.ts'

const MAX_KEY_LENGTH = 200

/** "Loan officer", `LoanOfficer` and `loan_officer` are one. It is cut to a length that any index takes. */
export function searchKey(name: string): string {
  const key = name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')
  return key.length > MAX_KEY_LENGTH ? [...key].slice(0, MAX_KEY_LENGTH).join('') : key
}

/** `three-pao-submit-report` is also "3paosubmitreport". */
function labelledNames(subject: string, labels: Labels): string[] {
  const pairs = Object.entries(labels).map(([key, label]) => [key.slice(key.indexOf('.') + 1), label].map(searchKey))
  const plain = searchKey(subject)
  const labelled = pairs
    .sort(([a = ''], [b = '']) => b.length - a.length)
    .reduce((key, [name = '', label = '']) => key.replace(name, label), plain)
  return labelled === plain ? [] : [labelled]
}

/** What a user might call the object at `path`: `resources.Loan.attributes.amount`, `Loan.amount`, a label or an alias. */
function namesAt(path: string, { annotations, labels }: Entry<unknown>): string[] {
  const aliases = (annotations[path] ?? []).filter(({ kind }) => kind === 'alias').map(({ value }) => String(value))
  return [path, subjectOf(path), ...(labels ? labelledNames(subjectOf(path), labels) : []), ...aliases]
}

/** A path is found by its subject, so it need not be among them. */
export const searchNamesOf = (entry: Entry<unknown>): string[] =>
  Object.keys(entry.provenance).flatMap((path) => namesAt(path, entry).slice(1))

/** What to look up for a query, best first. A field, such as a conflict's path names, is found by its object. */
export function readingsOf(query: string): string[] {
  const around = [...prefixesOf(query)].slice(1, 2).filter((prefix) => prefix.includes('.'))
  return [query, query.replace(/ies$/i, 'y'), query.replace(/s$/i, ''), query.replace(/es$/i, ''), ...around]
}

export interface Match<E> {
  readonly entry: E
  readonly path: string
}

/** The objects that a query means: the one at that very path, else all that its best reading names. */
export function matchesOf<E extends Entry<unknown>>(query: string, entries: readonly E[]): Match<E>[] {
  const all = entries.flatMap((entry) => Object.keys(entry.provenance).map((path) => ({ entry, path })))
  const exact = all.filter(({ path }) => path === query)
  const named = readingsOf(query).map((reading) =>
    all.filter(({ entry, path }) => namesAt(path, entry).some((name) => searchKey(name) === searchKey(reading))),
  )
  const best = [exact, ...named].find((matches) => matches.length > 0) ?? []
  // `Loan.Approve` names an Operation, and also the action behind it, which has the same passages.
  const hasOperation = best.some(({ entry }) => entry.collection === 'operations')
  return best.filter(({ entry, path }) => !hasOperation || !path.startsWith(`${entry.path}.actions.`))
}
