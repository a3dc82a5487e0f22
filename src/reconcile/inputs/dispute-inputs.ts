// What is filed for the units that settle a disagreement which reaches over several primitives.

import { wordSet } from '../../base/word-set.ts'
import type { Origin } from '../../claims/claim.ts'
import { LIMIT_SIDES, type Limit } from '../../claims/limits.ts'
import type { Scope } from '../../claims/scope.ts'
import type { Subject } from '../../claims/subject.ts'
import { pathKey } from '../model/decision.ts'
import type { Citation } from '../model/settled.ts'
import { subjectOf } from '../model/wording.ts'
import { channel, type Input } from '../units/unit.ts'
import type { Work } from './primitive-inputs.ts'

/** A ban for all cases, or a list of the only roles that may: an "only", or all that a DNA file allows. */
export type Restriction = { readonly operation: string; readonly origin?: Origin } & (
  | { readonly kind: 'ban'; readonly role?: string }
  | { readonly kind: 'reservation'; readonly roles: readonly string[]; readonly rule: string }
)

/** By the Operation's name. */
export const RESTRICTION = channel<Restriction>('restriction')

/** A role's right or task, at `path`. */
export interface Grant {
  readonly role: string
  readonly path: string
  readonly qualified?: boolean
}

/** By the Operation's name. They are read only where there is a restriction. */
export const GRANT = channel<Grant>('grant')

/** By a task's name: its actor may not do it. */
export const BARRED = channel<true>('barred')

/** A limit, which stands in a Rule's condition or in an annotation on an attribute. */
export interface Bound {
  readonly limit: Limit
  /** What it bounds: an attribute, the `change` that an Operation makes to one, or a `named` Rule's. */
  readonly subject: Subject
  /** The same in words, and the Operation if it is a Rule's. */
  readonly words: string
  readonly operation?: string
  readonly roles?: readonly string[]
  readonly scope?: Scope
  readonly owner: string
  readonly member?: string
  /** The condition's attribute and canonical JSON, or the annotation's name. */
  readonly condition?: { readonly attribute: string; readonly json: string }
  readonly annotation?: string
  /** The claim, where another unit has passed it on. */
  readonly source?: Pick<Input<unknown>, 'key' | 'id' | 'rank'>
}

/** By `boundKey`. */
export const BOUND = channel<Bound>('bound')

/** The `price` of a Ticket is the `amount` of a Ticket Price. */
export function boundedKey({ kind, noun, verb, label, attribute }: Subject): string {
  const about = [kind === 'named' ? label : noun, verb, attribute].filter((part) => part !== undefined).join('.')
  return pathKey(about.replace(/\.(?:amount|percentage|value)$/, '')).replaceAll('.', '')
}

export const sideOf = ({ operator, unit }: Limit): string =>
  `${LIMIT_SIDES[operator]}${unit === 'character' ? ' length' : ''}`

/** The same for all that bound one thing on one side. */
export const boundKey = ({ subject, limit }: Bound): string => `${boundedKey(subject)} ${sideOf(limit)}`

/** One document's account of a Process, or one sentence's "this before that". */
export type Ordering =
  | {
      readonly kind: 'process'
      readonly name: string
      readonly steps: readonly { readonly id: string; readonly task: string; readonly depends_on?: string[] }[]
      readonly work: Readonly<Record<string, Work>>
    }
  | { readonly kind: 'sentence'; readonly first: string; readonly second: string; readonly explicit?: boolean }

/** By the document's URI. */
export const ORDERINGS = channel<readonly Ordering[]>('orderings')

/** By the two in the order of the alphabet: some document puts one Operation before another. */
export const PRECEDENCE = channel<readonly [first: string, second: string]>('precedence')

export const precedenceKey = (one: string, other: string): string =>
  one < other ? `${one} ${other}` : `${other} ${one}`

/** By a task's name, before names are resolved: what a notation declares it to be, for a Process in another file. */
export const DECLARED_TASK = channel<Work>('declared-task')

/** By `disputedKeys`: the id of a conflict on a primitive. Requirements that it quotes raise none of their own. */
export const DISPUTED = channel<string>('disputed')

/** By that id: a passage that gives no primitive, and repeats what one side says. */
export const REPEAT = channel<Citation>('repeat')

/** Of these paths, the Operations and attributes, each as its noun and its member. */
export const subjectsAmong = (paths: readonly string[]): string[] =>
  paths.flatMap((path) => (path.startsWith('operations.') || path.includes('.attributes.') ? subjectOf(path) : []))

/** The kinds of point that a conflict on a primitive and one between requirements may both be on. */
const POINTS = Object.entries({
  time: wordSet('deadline schedule duration frequency time date'),
  size: wordSet('threshold length amount count percent duration'),
  right: wordSet('access required force approver actor'),
  list: wordSet('values items'),
})

/** A bound is on its noun, whatever is done with that. */
export const disputedKeys = (topic: string, subjects: readonly string[]): string[] =>
  POINTS.flatMap(([point, topics]) =>
    topics.has(topic)
      ? subjects.map((subject) => `${point} ${point === 'size' ? subject.split('.')[0] : subject}`)
      : [],
  )
