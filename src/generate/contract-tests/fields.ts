// What the planner and the cases ask about the fields of records.

import type { Api } from '../view/api.ts'
import { checksOf, type FieldCheck } from '../view/field-checks.ts'
import { allFieldsOf, type Field, keyOf, type Link, lineOf, type RecordType } from '../view/record-type.ts'
import { passes } from '../view/value-tests.ts'
import { Patterns } from './patterns.ts'
import type { Value } from './values.ts'

const hasAll = (record: RecordType, fields: readonly Field[]): boolean =>
  fields.every((field) => allFieldsOf(record).includes(field))

/** Its own and those that it inherits, the widest first: a narrower one may share its fields. */
export const allLinksOf = (record: RecordType): Link[] =>
  lineOf(record)
    .flatMap(({ links }) => links.filter(({ fields }) => hasAll(record, fields)))
    .sort((a, b) => b.fields.length - a.fields.length)

/** Its key, then each other set of fields in which no two records are alike. */
export const allKeysOf = (record: RecordType): (readonly Field[])[] => [
  keyOf(record),
  ...lineOf(record).flatMap(({ uniques }) => uniques.filter((fields) => hasAll(record, fields))),
]

export const isUnique = (record: RecordType, field: Field): boolean =>
  allKeysOf(record).some((fields) => fields.includes(field))

/** For each reference that a field is part of, the field whose value it holds. */
export const targetsOf = (record: RecordType, field: Field): { link: Link; referenced: Field }[] =>
  allLinksOf(record).flatMap((link) => {
    const referenced = link.referenced[link.fields.indexOf(field)]
    return referenced ? { link, referenced } : []
  })

/** The field, then each field of another record that must hold the same value. */
export function chainOf(record: RecordType, field: Field): Field[] {
  const chain = new Map([[field, record]])
  for (const [one, owner] of chain)
    for (const { link, referenced } of targetsOf(owner, one))
      if (!chain.has(referenced)) chain.set(referenced, link.target)
  return [...chain.keys()]
}

/** Runs the checks of fields on values. */
export class FieldChecker {
  readonly patterns = new Patterns()
  readonly #api: Api
  readonly #checks = new Map<RecordType, Map<Field, FieldCheck[]>>()

  constructor(api: Api) {
    this.#api = api
  }

  checks(record: RecordType, field: Field): FieldCheck[] {
    const byField = this.#checks.get(record) ?? new Map<Field, FieldCheck[]>()
    const checks = byField.get(field) ?? checksOf(record, field, this.#api.commentary)
    this.#checks.set(record, byField.set(field, checks))
    return checks
  }

  isRequired(record: RecordType, field: Field): boolean {
    return this.checks(record, field).some(({ kind }) => kind === 'required')
  }

  /** Where a record must refer to one of its kind, the first refers to itself: the fields that then copy this one. */
  ownReferrers(record: RecordType, field: Field): Field[] {
    return allLinksOf(record).flatMap(({ fields, target, referenced }) =>
      target === record && fields.some((one) => this.isRequired(record, one))
        ? (fields[referenced.indexOf(field)] ?? [])
        : [],
    )
  }

  /** Whether it surely passes every check, or with `broken` surely fails that one and no other. */
  fits(record: RecordType, field: Field, { samples }: Value, broken?: FieldCheck): boolean {
    return this.checks(record, field).every((check) => {
      const wanted = check !== broken
      const matches = (pattern: string, text: string): boolean => this.patterns.matches(pattern, text) ?? !wanted
      return samples.every((sample) => passes(check, sample, matches) === wanted)
    })
  }
}
