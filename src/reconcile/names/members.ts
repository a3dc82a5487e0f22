import { groupBy, sortedBy } from '../../base/lists.ts'
import { channel, type Reader, valuesIn } from '../units/unit.ts'

export type MemberList = 'attributes' | 'actions'

/** An attribute or an action as one document spells it. */
export interface Member {
  readonly list: MemberList
  readonly name: string
  /** Whether a notation declares it. Its spelling then comes before that of prose. */
  readonly declared?: boolean
  /** What prose would call it: the foreign key `borrower_id` is the borrower. */
  readonly link?: string
  /** Whether its file has another that is spelled almost alike, and means something else. */
  readonly twin?: boolean
  /** Those of a `state` or a `status`, in lower case. */
  readonly values?: readonly string[]
}

/** By the name of its noun, as the document spells that. */
export const MEMBER = channel<Member>('member')

/** The attributes that prose gives the noun that it writes so. */
export const fieldsOf = (written: string, reader: Reader): string[] =>
  valuesIn(reader.read(MEMBER, written)).flatMap(({ list, name, declared }) =>
    list === 'attributes' && !declared ? name : [],
  )

/** Apart from case, underscores, and British or American spelling. */
export const memberKey = (name: string): string =>
  name
    .replaceAll('_', '')
    .toLowerCase()
    .replace(/(?<=\w{3}[iy])s(?=e$)/, 'z')
    .replace(/(?<=\w{4}l)l$/, '')

const PLAIN_WORD = /^[A-Z][a-z]+$/

/** Prose has only one way to write a plain verb, so there is nothing to settle for it. */
export const hasOneSpelling = (verb: string): boolean => PLAIN_WORD.test(verb) && !/(?:[iy][sz]e|l)$/.test(verb)

export const STATUS_WORDS: ReadonlyMap<string, string> = new Map(Object.entries({ state: 'status', status: 'state' }))

/** Whether one document's "state" is another's "status", as it is when they share a value. An address has a state too. */
function sharesStatuses(members: readonly Member[]): boolean {
  const valuesOf = (field: string): string[] =>
    members.flatMap(({ name, values = [] }) => (name === field ? values : []))
  const states = new Set(valuesOf('state'))
  return (
    valuesOf('status').some((value) => states.has(value)) &&
    !members.some(({ name, twin }) => twin && STATUS_WORDS.has(name))
  )
}

export const spellingKey = (list: MemberList, name: string): string =>
  list === 'attributes' ? `attribute ${name}` : `action ${memberKey(name)}`

/** By `spellingKey`, for the members that may have several spellings: a notation's stands, else the first. */
export function memberSpellings(
  usages: readonly { readonly written: string; readonly name: string }[],
  reader: Reader,
): Map<string, string> {
  const owners = new Map(usages.map(({ written, name }) => [written, name.toLowerCase()]))
  const found = [...owners].flatMap(([written, owner]) =>
    reader.read(MEMBER, written).map(({ value, rank }) => ({ ...value, owner, rank })),
  )
  const members = sortedBy(found, ({ declared, rank }) => `${declared ? 0 : 1}${rank}`)
  const isStateStatus = sharesStatuses(members)
  const firsts = new Map<string, string>()
  const spellings = new Map<string, string>()
  for (const { list, name, declared, link, twin, owner } of members) {
    const key = memberKey(name)
    if (list === 'actions') {
      if (!spellings.has(spellingKey(list, name))) spellings.set(spellingKey(list, name), name)
      continue
    }
    const keys = link ? [key, memberKey(link)] : [key]
    // In prose, an Order's "order status" is its "status".
    const other = key.startsWith(owner) ? key.slice(owner.length) : owner + key
    const loose = declared ? [] : [other, (isStateStatus && STATUS_WORDS.get(key)) || '']
    const first = [...keys, ...loose].map((one) => firsts.get(one)).find(Boolean)
    if (!first) for (const one of keys) firsts.set(one, name)
    else if (first !== name && !(twin && declared)) spellings.set(spellingKey(list, name), first)
  }
  // A verb that all its documents spell plainly, and alike, needs no entry: one would only make them dirty.
  for (const [key, own] of groupBy(members, ({ list, name }) => spellingKey(list, name)))
    if (own.every(({ list, name }) => list === 'actions' && name === spellings.get(key) && PLAIN_WORD.test(name)))
      spellings.delete(key)
  return spellings
}
