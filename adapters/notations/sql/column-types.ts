import type { AttributeType } from '../../../src/dna/types.ts'
import type { Span } from '../../../src/document/passage.ts'
import { closeList, type Field } from '../shared/field.ts'
import type { SqlType } from './catalog.ts'

const TEXTS =
  /^(?:(?:national |native )?(?:varying )?(?:n?(?:var)?char(?:acter)?2?|bpchar|(?:var)?graphic)\b|string|sysname)/

/** The first that matches a type's name decides. */
const TYPES: readonly (readonly [RegExp, AttributeType])[] = [
  [/^bool(?:ean)?$/, 'boolean'],
  [/^(?:timestamp|(?:small)?datetime)/, 'datetime'],
  [/^date$/, 'date'],
  [/^(?:unsigned )?(?:tiny|small|medium|big ?)?(?:int(?:eger)?|serial)\d*\b/, 'number'],
  [
    /^(?:numeric|number|num|decimal|dec|fixed|real|(?:dec|binary_)?float\d*|(?:binary_)?double|(?:pls|binary)_integer|(?:small)?money|year)\b/,
    'number',
  ],
  [/^(?:(?:tiny|medium|long|n)?text|(?:n|db)?clob|jsonb?|xml(?:type)?|long(?: var(?:char|graphic))?)$/, 'text'],
  [TEXTS, 'string'],
  [/^(?:citext|uuid|uniqueidentifier|time|timetz|interval|u?rowid|inet|cidr|macaddr)\b/, 'string'],
]

/** Sets the type of a built-in SQL type. Any other, such as a blob, is only guessed to be a string. */
export function applyType(field: Field, { name, parameters, text }: SqlType, span: Span): void {
  const [size] = parameters
  if (name === 'enum' || name === 'set') {
    closeList(field, { value: [...parameters], span })
    if (name === 'set') field.notes.push({ kind: 'list', value: true, span })
    return
  }
  // MySQL keeps BOOLEAN as tinyint(1).
  const isFlag = (name === 'bit' && (size ?? '1') === '1') || (/^tinyint\b/.test(name) && size === '1')
  const isUnbounded = TEXTS.test(name) && size?.toLowerCase() === 'max'
  const value = isFlag ? 'boolean' : isUnbounded ? 'text' : TYPES.find(([pattern]) => pattern.test(name))?.[1]
  if (value) field.type = { value, span }
  if (text.toLowerCase() !== value) field.notes.push({ kind: 'stated-type', value: text, span })
  if (/^(?:small|big)?serial\d?$/.test(name)) field.notes.push({ kind: 'auto-increment', value: true, span })
  if (TEXTS.test(name) && Number(size) > 0) field.notes.push({ kind: 'max-length', value: Number(size), span })
}
