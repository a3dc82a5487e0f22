import { NUMBER, numberOf } from '../../../claims/quantities/numbers.ts'
import type { FieldFinding } from '../../findings.ts'
import { boundsIn } from '../../language/bounds.ts'
import { TYPE_WORDS } from '../../words/field-types.ts'

export type FieldFacts = Omit<FieldFinding, 'kind' | 'owner' | 'name' | 'span'>

/** The type that a cell or a few words state: "varchar(40)", "Yes/No", "Up to 20 alpha characters". */
export function typeIn(stated: string): FieldFinding['type'] {
  const text = stated.toLowerCase()
  // DNA has no type for a map, and that of its values is not its own: "{ colour: number }".
  if (/^(?:\{|(?:map|dict(?:ionary)?) ?[<([])/.test(text)) return undefined
  if (/\b(?:yes|y|true) ?(?:\/|or) ?(?:no|n|false)\b/.test(text)) return 'boolean'
  if (/\bdate(?: and | ?[/&-] ?| )time\b/.test(text)) return 'datetime'
  if (/\b(?:long|free|free-form) text\b/.test(text)) return 'text'
  if (/^one of\b/.test(text)) return 'enum'
  if (/\b(?:mm\W+dd\W+yy|dd\W+mm\W+yy|yyyy\W+mm\W+dd)/.test(text)) return 'date'
  // "3 digits - 4 digits" is a pattern, and no number.
  if ((text.match(/\d+ (?:digit|integer)s/g)?.length ?? 0) > 1) return 'string'
  return (text.match(/[a-z]+\d*/g) ?? []).map((word) => TYPE_WORDS.get(word)).find(Boolean)
}

/** "draft, sent or paid" */
export function valuesIn(listing: string): string[] | undefined {
  const quoted = Array.from(listing.matchAll(/["“]([^"“”]{1,50})["”]/g), ([, value = '']) => value.replace(/,$/, ''))
  if (quoted.length > 1) return quoted
  const values = listing
    .replace(/,? and (?:nothing else|no others?)|\bonly\b/gi, '')
    .split(/[,;|\n]| \/ |\b(?:or|and)\b/)
    .map((value) => value.trim().replace(/^["'“‘`]|["'”’`.]+$/g, ''))
    .filter(Boolean)
  return values.length > 1 &&
    values.every((value) => value.split(' ').length <= 3 && !/^(?:an?|the|etc|any) /i.test(`${value} `))
    ? values
    : undefined
}

/** "One of: draft, sent or paid"; "enum (draft, sent)" */
export function announcedValues(text: string): string[] | undefined {
  const listing =
    /(?:\bone of(?: the following(?: \w+)?)?|^enum\w*|\bvalues(?: are)?(?=:)|\bvalues are)\s*[:(]?\s*([^.()]+)/i.exec(
      text,
    )?.[1]
  return listing === undefined ? undefined : valuesIn(listing)
}

const RANGE = new RegExp(
  `(?:between |from |^|\\b)(${NUMBER}) ?(?:-|–|to|and|\\.\\.) ?(${NUMBER})(?!-)(?<counted>(?: \\w+)? char)?`,
  'i',
)
const LENGTH = new RegExp(`(?:char\\w*|string|text) ?\\((\\d+)\\)|(${NUMBER})[ -](?:\\w+ ){0,2}char`, 'i')

/** "varchar(40)"; "up to forty characters"; "8-20 characters"; "between 1 and 5"; "at least 0" */
export function extentIn(text: string, { isNumber }: { isNumber: boolean }): FieldFacts {
  const range = RANGE.exec(text)
  const [min, max] = [numberOf(range?.[1] ?? ''), numberOf(range?.[2] ?? '')]
  if (range?.groups?.counted) return { minLength: min, maxLength: max }
  if (isNumber && range && min < max) return { min: min, max: max }
  const bounds = boundsIn(text).map(({ value }) => value)
  const side = (operator: string): number | undefined =>
    bounds.find((bound) => bound.operator === operator && bound.attribute !== 'length')?.value
  if (isNumber) return { min: side('gte'), max: side('lte') }
  const length = LENGTH.exec(text)
  const amount = length ? numberOf(length[1] ?? length[2] ?? '') : undefined
  return bounds.some(({ operator, value }) => operator === 'gte' && value === amount)
    ? { minLength: amount }
    : { maxLength: amount }
}

/** The type of a list's items: "UUID[]", "List<Rule>", "array of strings". Empty for a bare "Array". */
export function itemTypeIn(stated: string): string | undefined {
  const [found, before, after] =
    /^(?:(.+?) ?\[\]|(?:array|list)(?:(?: of | ?[<([])([^>)\]]+)[>)\]]?)?)$/i.exec(stated) ?? []
  return found === undefined ? undefined : (before ?? after ?? '')
}

/** Whether the words make a field required in some cases only: "Required if available", "Conditionally required". */
export const isConditional = (text: string): boolean =>
  /\b(?:required|mandatory) (?:if|when|for|unless|only)\b|conditional/i.test(text)

/** "Required if available" is neither required nor optional, so it says nothing. */
export function requiredIn(text: string): boolean | undefined {
  if (isConditional(text)) return undefined
  if (
    /\b(?:optional|nullable|not (?:required|mandatory)|(?:may|can) be (?:left )?(?:blank|empty|null|omitted))\b/i.test(
      text,
    )
  )
    return false
  return (
    /\b(?:required|mandatory|compulsory|not null|(?:must not|cannot|may not) be (?:left )?(?:blank|empty|null))\b/i.test(
      text,
    ) || undefined
  )
}

/** A stated type, and all that its words and a description add to it. */
export function factsIn(stated: string, description: string, listed?: readonly string[]): FieldFacts {
  const named = typeIn(stated)
  const values =
    listed ??
    announcedValues(stated) ??
    announcedValues(description) ??
    (named
      ? undefined
      : /^\W*(?:\(.*?\) )?["“]|^(?:choose from )?\p{Lu}\S*(?: \p{Lu}\S*)?(?:,| or) \p{Lu}/iu.test(stated) &&
          !/\b(?:is|are|of|the|with|including)\b/.test(stated)
        ? valuesIn(stated.replace(/^choose from |\(optional.*/gi, ''))
        : undefined)
  const type = values && (!named || named === 'string' || named === 'enum') ? 'enum' : named
  const isText = type === 'string' || type === 'text'
  return {
    type,
    values: type === 'enum' ? values : undefined,
    description: description || undefined,
    list: itemTypeIn(stated) === undefined ? undefined : true,
    ...((isText || type === 'number') && extentIn(stated, { isNumber: !isText })),
    unit:
      type === 'number'
        ? /\b(?:expressed|measured|given)? ?(?:in|as) (\p{L}+(?: \p{L}+)?s|[A-Z]{3}|cents|km|kg|kph)\b(?=[.,;)]|$| \()/u.exec(
            description,
          )?.[1]
        : undefined,
    statedType: stated && !values && stated.toLowerCase() !== type ? stated : undefined,
  }
}
