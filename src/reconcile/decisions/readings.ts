// What a decision is about today, which may have another name than when it was made.

import { canonicalJson } from '../../base/json.ts'
import { distinct, sortedBy } from '../../base/lists.ts'
import { type Activity, nounsIn, respelled, respelledActivity, type Spelling } from '../../claims/subject.ts'
import { DOCUMENT, type DocumentIdentity, identityKeys } from '../inputs/decision-inputs.ts'
import type { About, Anchor, Point } from '../model/decision.ts'
import { subjectToday } from '../names/moves.ts'
import { NameTable } from '../names/name-table.ts'
import { type Reader, valuesIn } from '../units/unit.ts'

/** Names that were one and have parted again multiply; so many of their combinations are followed. */
const MAX_READINGS = 64

export const nounsOfPoint = ({ subject, role, activities = [] }: Point): string[] => [
  ...new Set([...nounsIn(subject), ...(role?.split(' or ') ?? []), ...activities.map(({ noun }) => noun)]),
]

/** Each way to read the decision's nouns today. There is more than one where names that were joined have parted. */
export function spellingsOf(about: About, names: NameTable): Spelling[] {
  let choices = [new Map<string, string>()]
  for (const [noun, written] of Object.entries(about.names ?? {})) {
    const today = distinct([noun, ...written], (name) => names.noun(name))
    choices = choices.flatMap((chosen) => today.map((name) => new Map(chosen).set(noun, name))).slice(0, MAX_READINGS)
  }
  return choices.map((chosen) => {
    const as = (noun: string): string => chosen.get(noun) ?? noun
    return {
      noun: (name) => names.noun(as(name)),
      verb: (name, owner) => names.verb(name, as(owner)),
      attribute: (name, owner) => names.attribute(name, as(owner)),
      process: (name) => name,
    }
  })
}

export interface Reading {
  readonly point: Point
  readonly spelling: Spelling
  readonly activityToday: (activity: Activity) => Activity
}

/** Through the name table, and through the moves that were made after `at`. */
export function readingsOf(about: About, at: string, reader: Reader): Reading[] {
  const { topic, case: words, role, activities, formerly = [] } = about
  const subjects = [{ subject: about.subject, since: at }, ...formerly.map((subject) => ({ subject, since: '' }))]
  const readings = spellingsOf(about, new NameTable(reader)).flatMap((spelling) =>
    subjects.map(({ subject, since }): Reading => {
      const activityToday = (activity: Activity): Activity => {
        const { noun = '', verb = '' } = subjectToday({ kind: 'operation', ...activity }, reader, since)
        return { noun, verb }
      }
      const spelled = respelled(subject, spelling)
      const roles = role?.split(' or ').map((one) => {
        const moved = subjectToday({ ...spelled, role: spelling.noun(one) }, reader, since)
        return topic === 'access' ? spelling.noun(one) : moved.role
      })
      const point = {
        subject: subjectToday(spelled, reader, since),
        topic,
        case: words,
        role: roles?.join(' or '),
        activities: activities?.map((activity) => activityToday(respelledActivity(activity, spelling))),
      }
      return { point, spelling, activityToday }
    }),
  )
  return distinct(readings, ({ point }) => canonicalJson(point))
}

/** The documents that an anchor may have been taken from. */
export function documentsOf(anchor: Anchor, reader: Reader): (DocumentIdentity & { uri: string })[] {
  const found = identityKeys(anchor).flatMap((key) => valuesIn(reader.read(DOCUMENT, key)))
  const marks = (one: (typeof found)[number]): number => found.filter(({ uri }) => uri === one.uri).length
  const best = found.reduce((most, one) => Math.max(most, marks(one)), 0)
  return sortedBy(
    distinct(
      found.filter((one) => marks(one) === best),
      ({ uri }) => uri,
    ),
    ({ uri }) => uri,
  )
}

/** Those of them that have changed since. One that has not needs no watching. */
export function changedSince(anchor: Anchor, reader: Reader): string[] {
  const nearest = documentsOf(anchor, reader)
  return nearest.some(({ digest }) => digest === anchor.digest) ? [] : nearest.map(({ uri }) => uri)
}

/** Those that are as they were, and have been read by another reader or extractor since. */
export const rereadSince = (anchor: Anchor, reader: Reader): string[] =>
  documentsOf(anchor, reader)
    .filter(({ digest, recipe }) => digest === anchor.digest && recipe && anchor.recipe && recipe !== anchor.recipe)
    .map(({ uri }) => uri)
