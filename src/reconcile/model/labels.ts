// DNA's names hold only ASCII letters, so "3PAO" is `ThreePAO`. A label is the name as the documents spell it.

import { spaced } from '../../dna/names.ts'

/**
 * By the name of a noun or a process, by `Noun.Verb` and by `Noun.attribute`. It has only the names that would read
 * otherwise without it. Labels are users' text.
 */
export type Labels = Readonly<Record<string, string>>

/** An entry has the labels of the names that it uses, so it can be worded without the rest of the model. */
export interface Labelled {
  readonly labels?: Labels
}

export const labelIn = (labels: Labels | undefined, key: string): string | undefined =>
  labels && Object.hasOwn(labels, key) ? labels[key] : undefined

/** Of a noun or a process: "Loan Officer", "3PAO". */
export const nameLabel = (name: string, labels: Labels | undefined): string => labelIn(labels, name) ?? spaced(name)

/** `Plan.SignOff` gives "sign off". */
export const verbLabel = (operation: string, labels: Labels | undefined): string =>
  labelIn(labels, operation) ?? spaced(operation.split('.')[1] ?? '').toLowerCase()

/** `LoanApplication.Approve` gives "approve Loan Application". */
export const operationLabel = (operation: string, labels: Labels | undefined): string =>
  `${verbLabel(operation, labels)} ${nameLabel(operation.split('.')[0] ?? '', labels)}`

/** An attribute that has no label keeps its name. */
export const attributeLabel = (noun: string, attribute: string, labels: Labels | undefined): string =>
  labelIn(labels, `${noun}.${attribute}`) ?? attribute

export const labelsOf = (entries: Iterable<Labelled | undefined>): Labels =>
  Object.fromEntries([...entries].flatMap((entry) => Object.entries(entry?.labels ?? {})))
