// Reviewers rename and join members and processes, and give tasks other actors. Each is a move of one subject to another.

import { canonicalJson } from '../../base/json.ts'
import { distinct, sortedBy } from '../../base/lists.ts'
import type { Activity, Subject } from '../../claims/subject.ts'
import { MOVE, type Move, moveKey, turnOf } from '../inputs/correction-inputs.ts'
import { type Reader, valuesIn } from '../units/unit.ts'

const FIELDS = ['noun', 'verb', 'attribute', 'role', 'process'] as const

const fieldsOf = (subject: Subject): Partial<Subject> =>
  Object.fromEntries(FIELDS.flatMap((field) => (subject[field] === undefined ? [] : [[field, subject[field]]])))

/** Whether a subject is `end`, or is about it: a task and a limit are about their operation. */
export const isAbout = (subject: Partial<Subject>, end: Subject): boolean =>
  end.kind !== 'named' && FIELDS.every((field) => end[field] === undefined || subject[field] === end[field])

/** The same object where the move does not touch it. */
export function movedSubject(subject: Subject, { from, to }: Pick<Move, 'from' | 'to'>): Subject {
  const own = isAbout(subject, from) ? { ...subject, ...fieldsOf(to) } : subject
  return subject.other && isAbout(subject.other, from) ? { ...own, other: fieldsOf(to) as Activity } : own
}

/** The moves under these keys, and those that go on from where they end, in the order in which they were made. */
export function movesFrom(keys: Iterable<string>, reader: Reader): Move[] {
  const [reached, moves] = [new Set(keys), [] as Move[]]
  for (const key of reached)
    for (const move of valuesIn(reader.read(MOVE, key))) {
      moves.push(move)
      reached.add(moveKey(move.to))
    }
  return sortedBy(distinct(moves, canonicalJson), turnOf)
}

const keysOf = (subject: Subject): string[] => [
  moveKey(subject),
  ...[subject.noun, subject.other?.noun].filter((noun) => noun !== undefined),
]

/** A right that changes hands leaves the role's tasks where they are. */
const reaches = ({ from }: Move, { kind }: Subject): boolean => from.kind !== 'rule' || kind === 'rule'

/** Where a subject is today. Only the moves that were made after `since` count. */
export const subjectToday = (subject: Subject, reader: Reader, since = ''): Subject =>
  movesFrom(keysOf(subject), reader)
    .filter((move) => move.decided.at > since && reaches(move, subject))
    .reduce(movedSubject, subject)

/** The subjects that moves have brought to this one. Without `withJoins`, only its own earlier names. */
export function subjectsFormerly(subject: Subject, reader: Reader, { withJoins = true } = {}): Subject[] {
  const found = new Map([[canonicalJson(subject), subject]])
  for (const one of found.values())
    for (const { action, from, to } of keysOf(one)
      .flatMap((key) => valuesIn(reader.read(MOVE, key)))
      .filter((move) => reaches(move, one))) {
      const earlier = withJoins || action !== 'join' ? movedSubject(one, { from: to, to: from }) : one
      if (!found.has(canonicalJson(earlier))) found.set(canonicalJson(earlier), earlier)
    }
  return [...found.values()].slice(1)
}
