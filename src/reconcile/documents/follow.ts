// Keeps a decision on its passage when a rewording gives that passage's claims another subject.

import type { Claim, Located } from '../../claims/claim.ts'
import type { Subject } from '../../claims/subject.ts'
import { stemOf } from '../../claims/words/stems.ts'
import { snakeName } from '../../dna/names.ts'
import { likeness, MIN_LIKENESS } from '../../document/likeness.ts'
import type { Passage } from '../../document/passage.ts'
import type { Watch } from '../inputs/decision-inputs.ts'
import { pathOf } from '../project/paths.ts'
import { isAssertive, locatedIn } from './document.ts'

const ENTITY_FIELDS = ['noun', 'verb', 'attribute', 'role'] as const

/** The numbers of the passages that are the one which was on the table, as it is or reworded. */
function recognised({ quote, likeness: toBeat }: Watch['passages'][number], passages: readonly Passage[]): number[] {
  const scores = passages.map((passage) => likeness(quote, passage.quote))
  const best = scores.reduce((a, b) => Math.max(a, b), 0)
  return best >= MIN_LIKENESS && best > toBeat ? scores.flatMap((score, number) => (score === best ? number : [])) : []
}

const stemsOf = (name: string): string[] => snakeName(name).split('_').map(stemOf)

/**
 * "the application" may be what "the loan application" was. The reverse says something narrower, which a rejection
 * still covers; to hold a value for the wider name would say more than the passage.
 */
function mayBeRewording(now: string, was: string, isRejection: boolean): boolean {
  const [ours, theirs] = [stemsOf(now), stemsOf(was)]
  return ours.every((word) => theirs.includes(word)) || (isRejection && theirs.every((word) => ours.includes(word)))
}

const namesAll = (subject: Subject, wanted: Subject): boolean =>
  ENTITY_FIELDS.every((field) => wanted[field] === undefined || subject[field] === wanted[field])

/** A rejected noun may stand in any of a claim's places. */
function readings(subject: Subject, wanted: Subject): Subject[] {
  return wanted.kind === 'noun' && subject.role ? [subject, { kind: 'noun', noun: subject.role }] : [subject]
}

/** What a passage's claims are now about, in place of one of the decision's subjects. */
function rewording(
  now: readonly Subject[],
  { subjects, isRejection, isAnyActor }: Watch,
): { from: Subject; to: Subject } | undefined {
  const isNamed = (wanted: Subject): boolean =>
    now.some((subject) => readings(subject, wanted).some((one) => namesAll(one, wanted)))
  const fieldsOf = (subject: Subject): (typeof ENTITY_FIELDS)[number][] =>
    ENTITY_FIELDS.filter((field) => subject[field] !== undefined)
  const actorsOf = ({ noun, verb }: Subject): Set<string | undefined> =>
    new Set(now.filter((one) => one.kind === 'task' && one.noun === noun && one.verb === verb).map(({ role }) => role))
  for (const to of subjects) {
    const fields = fieldsOf(to)
    if (subjects.some((one) => fieldsOf(one).length >= fields.length && isNamed(one))) return undefined
    const fits = (subject: Subject): boolean =>
      fields.every((field) => {
        const [ours, theirs] = [subject[field], to[field] as string]
        if (field === 'role' && isAnyActor) return subject.kind === 'task' && actorsOf(subject).size === 1
        return ours === theirs || (field !== 'verb' && ours !== undefined && mayBeRewording(ours, theirs, isRejection))
      })
    const found = now.flatMap((subject) => readings(subject, to)).find(fits)
    if (found)
      return { from: { kind: to.kind, ...Object.fromEntries(fields.map((field) => [field, found[field]])) }, to }
  }
  return undefined
}

function moved(subject: Subject, { from, to }: { from: Subject; to: Subject }): Subject {
  const asRole = to.kind === 'noun' && subject.role === from.noun ? { ...subject, role: to.noun } : subject
  if (!namesAll(asRole, from)) return asRole
  const fields = ENTITY_FIELDS.flatMap((field) => (to[field] === undefined ? [] : [[field, to[field]]]))
  return { ...asRole, ...Object.fromEntries(fields) }
}

/** A whole Process under a new heading is known by most of its steps. */
function rewordedProcess(claims: readonly Claim[], passages: readonly Passage[], watch: Watch): Claim | undefined {
  const procedures = claims.filter((claim) => claim.kind === 'procedure')
  if (procedures.some(({ subject }) => watch.subjects.some(({ process }) => process === subject.process)))
    return undefined
  const found = watch.passages.map((passage) => recognised(passage, passages))
  const shared = ({ steps }: (typeof procedures)[number]): number =>
    found.filter((numbers) => steps.some(({ passage }) => numbers.includes(passage))).length
  const [best] = procedures.toSorted((a, b) => shared(b) - shared(a))
  return best && shared(best) * 2 > found.length ? best : undefined
}

/** The claims, with those of a reworded passage back under the subject that was decided on. */
export function followed(all: readonly Claim[], passages: readonly Passage[], watch: Watch): readonly Claim[] {
  const process = watch.subjects.find((subject) => subject.process !== undefined)?.process
  if (process !== undefined) {
    const reworded = watch.isMove ? rewordedProcess(all, passages, watch) : undefined
    return all.map((claim) => (claim === reworded ? { ...claim, subject: { ...claim.subject, process } } : claim))
  }
  let claims = all
  for (const number of watch.passages.flatMap((passage) => recognised(passage, passages))) {
    const here = claims
      .filter(isAssertive)
      .flatMap(locatedIn)
      .filter(({ passage }) => passage === number)
    const change = rewording(
      here.map(({ subject }) => subject),
      watch,
    )
    if (!change) continue
    const move = <T extends Located>(one: T): T =>
      one.passage === number ? { ...one, subject: moved(one.subject, change) } : one
    claims = claims.map((claim) =>
      claim.kind === 'procedure' ? { ...claim, steps: claim.steps.map(move) } : move(claim),
    )
  }
  return claims
}

/** The paths at which a rejected Process, or a rejected step, stands under a new heading or in new words. */
export function followedProcesses(claims: readonly Claim[], passages: readonly Passage[], watch: Watch): string[] {
  const [wanted] = watch.subjects
  if (!watch.isRejection || wanted?.process === undefined || wanted.kind === 'trigger') return []
  if (wanted.kind === 'process')
    return [rewordedProcess(claims, passages, watch) ?? []].flat().map(({ subject }) => pathOf(subject))
  const found = watch.passages.map((passage) => recognised(passage, passages))
  const procedures = claims.filter((claim) => claim.kind === 'procedure')
  return procedures.flatMap(({ subject: { process }, steps }) =>
    steps
      .filter(({ passage }) => found.flat().includes(passage))
      .filter(({ subject }) => watch.subjects.some((one) => namesAll(subject, one)) || rewording([subject], watch))
      .map(({ subject }) => pathOf({ ...subject, kind: 'step', process, suffix: wanted.suffix })),
  )
}
