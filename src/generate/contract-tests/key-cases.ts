// The cases of a record's keys, and of its references.

import { nameLabel } from '../../reconcile/model/labels.ts'
import { listed } from '../../reconcile/model/wording.ts'
import { literal, memberOf } from '../syntax/typescript-text.ts'
import { fieldTitle } from '../view/field-checks.ts'
import { citeKey } from '../view/key-rules.ts'
import {
  ADDED_KEY,
  allFieldsOf,
  type Field,
  isMany,
  keyOf,
  type Link,
  ownerOf,
  type RecordType,
} from '../view/record-type.ts'
import { filled, oneOf } from './demands.ts'
import { FieldCases } from './field-cases.ts'
import { allKeysOf, allLinksOf } from './fields.ts'
import { firstOf, type Planner, roleCode, valuesCode } from './planner.ts'
import { type Case, type Group, NO_RECORD, planned, ruleGroup, todo } from './suite.ts'
import { anyOf, drawn, drawnValue, usualValues, type Value } from './values.ts'

const labelOf = ({ entry }: RecordType): string => nameLabel(entry.key, entry.labels)

const titles = (fields: readonly Field[]): string => listed(fields.map(fieldTitle), 'and')

const namesCode = (fields: readonly Field[]): string => fields.map(({ name }) => literal(name)).join(', ')

function keyCases(planner: Planner, record: RecordType, fields: readonly Field[]): Case[] {
  const route = planner.route(record, 'create')
  const caller = planner.usualCaller(route)
  const values = planner.saving(route, [...fields.map((field) => filled(field)), ...planner.conditions(route, caller)])
  const isSet = route.changes.some(({ field }) => fields.includes(field))
  if (!values || isSet) return [todo('has a case on each side', 'no record can be created with values of a test’s own')]
  const name = literal(record.name)
  const first = `const first = await create(${name}${planner.savingCode(route, caller, values)})`
  const sharing = (shared: readonly Field[]): string => {
    const own = new Map([...values].filter(([field]) => !shared.includes(field)))
    const copied = `pick(first.row, [${namesCode(shared)}])`
    return own.size > 0 ? `${valuesCode(own).slice(0, -2)}, ...${copied} }` : copied
  }
  const isKey = (shared: readonly Field[]): boolean =>
    allKeysOf(record).some((other) => other !== fields && other.every((field) => shared.includes(field)))
  const isHidden = allKeysOf(record).some(
    (other) => other.length < fields.length && other.every((one) => fields.includes(one)),
  )
  const refusal = [first, `answers(409, await post(${name}, ${sharing(fields)}), ${namesCode(fields)})`]
  const differing = fields.flatMap((field): Case[] => {
    const shared = fields.filter((one) => one !== field)
    const second = `await create(${name}${shared.length > 0 ? `, ${sharing(shared)}` : planner.savingCode(route, caller, values)})`
    const differs = `expect(${memberOf('second.row', field.name)}).not.toEqual(${memberOf('first.row', field.name)})`
    const words = `accepts two that differ${shared.length > 0 ? ' only' : ''} in ${fieldTitle(field)}`
    return [
      planned(
        words,
        isKey(shared) ? undefined : [first, `const second = ${second}`, differs],
        'another key refuses that',
      ),
    ]
  })
  return [
    ...differing,
    planned('refuses a second with the same', isHidden ? undefined : refusal, 'another key refuses that too'),
  ]
}

/** A value that fits the field, and that a record is unlikely to have. */
function strangeValue({ checker }: Planner, record: RecordType, field: Field): Value | undefined {
  const isFit = (value: Value | undefined): boolean => value !== undefined && checker.fits(record, field, value)
  return [drawnValue([field])].find(isFit) ?? anyOf(usualValues(record, [field], checker.patterns).filter(isFit))
}

function deletionCase(planner: Planner, record: RecordType, link: Link): Case {
  const { fields, target, referenced, onDelete = 'restrict' } = link
  const field = fields.at(-1) as Field
  const outcome = {
    restrict: 'keeps',
    cascade: 'goes with',
    'set null': 'is emptied with',
    'set default': 'is reset with',
  }[onDelete]
  const name = `${outcome} the ${labelOf(target)} that it refers to, ${onDelete === 'restrict' ? 'from being' : 'when that is'} deleted`
  const [route, reading] = [planner.route(target, 'delete'), planner.route(record, 'read')]
  const read = `await call(${roleCode(planner.usualCaller(reading))}, "GET", record.path)`
  const isOptional = !fields.some((one) => planner.checker.isRequired(record, one))
  if (onDelete === 'set default' || (onDelete === 'set null' && !isOptional))
    return todo(name, 'another rule may refuse that')
  if (onDelete !== 'restrict' && !planner.isOpen(reading)) return todo(name, 'the record cannot be read afterwards')
  if (allLinksOf(record).some((other) => other.fields.length > fields.length && other.fields.includes(field)))
    return todo(name, 'another record that it needs may refer to the same')
  const statements = firstOf(planner.unlikeCallers(route), (caller) => {
    const conditions = planner.conditions(route, caller)
    const demands = [filled(referenced[0] as Field, link), ...conditions.map((one) => ({ ...one, via: link }))]
    const code = conditions.some(({ via }) => via) ? undefined : planner.arrange(record, demands)
    const path = `targetOf(record, ${literal(target.name)}, ${literal(field.name)}).path`
    const deletion = `answers(${onDelete === 'restrict' ? 409 : 204}, await call(${roleCode(caller)}, "DELETE", ${path}))`
    const then = {
      restrict: [],
      cascade: [`answers(404, ${read})`],
      'set null': [`expect(${memberOf('(await read(record))', field.name)}).toBeUndefined()`],
    }[onDelete]
    return code ? [`const record = await ${code}`, deletion, ...then] : undefined
  })
  return planned(name, statements, 'no such record can be set up and deleted')
}

function linkCases(planner: Planner, record: RecordType, link: Link): Case[] {
  const field = link.fields.at(-1) as Field
  const code = planner.arrange(
    record,
    link.fields.map((one) => filled(one)),
  )
  const strange =
    link.fields.length === 1 || planner.valid(link.target) ? strangeValue(planner, record, field) : undefined
  const name = 'refuses one that is not there'
  const kept = `expect(${memberOf('row', field.name)}).toBeDefined()`
  return [
    planned('accepts one that is there', code ? [`const { row } = await ${code}`, kept] : undefined, NO_RECORD),
    strange
      ? new FieldCases(planner, record, field).refusal(name, [`missing(${strange.code})`])
      : todo(name, 'none can be made up'),
    deletionCase(planner, record, link),
  ]
}

function listCases(planner: Planner, record: RecordType, field: Field, target: RecordType): Case[] {
  const [key, other] = keyOf(target) as [Field, Field?]
  if (other) return [todo('has a case on each side', 'no one field names such a record')]
  const item = planner.valid(target) && memberOf(`(await create(${literal(target.name)})).row`, key.name)
  const list = drawn(`async () => [${item}]`, [[]])
  const code = item && planner.arrange(record, [oneOf(field, [list])])
  const kept = `expect(${memberOf('row', field.name)}).toHaveLength(1)`
  const strange = strangeValue(planner, target, key)
  const unused = strange && `async () => [await unused(${literal(target.name)}, ${literal(key.name)}, ${strange.code})]`
  const name = 'refuses one that is not there'
  return [
    planned('accepts one that is there', code ? [`const { row } = await ${code}`, kept] : undefined, NO_RECORD),
    unused ? new FieldCases(planner, record, field).refusal(name, [unused]) : todo(name, 'none can be made up'),
  ]
}

export function keyGroups(planner: Planner, record: RecordType): Group[] {
  const group = (fields: readonly Field[], kind: 'key' | 'link', words: string, cases: readonly Case[]): Group => {
    const evidence = citeKey(ownerOf(record, fields[0] as Field), fields, kind)
    return ruleGroup({ words, evidence }, planner.api.commentary, cases)
  }
  const keys = allKeysOf(record)
    .filter((fields) => !fields.includes(ADDED_KEY))
    .map((fields) => group(fields, 'key', `No two have the same ${titles(fields)}`, keyCases(planner, record, fields)))
  const links = allLinksOf(record).map((link) =>
    group(
      link.fields,
      'link',
      `${titles(link.fields)} must refer to a ${labelOf(link.target)}`,
      linkCases(planner, record, link),
    ),
  )
  const lists = allFieldsOf(record).flatMap((field) => {
    const { target } = field
    if (!target || !isMany(field)) return []
    return group(
      [field],
      'link',
      `${fieldTitle(field)} must each refer to a ${labelOf(target)}`,
      listCases(planner, record, field, target),
    )
  })
  return [...keys, ...links, ...lists]
}
