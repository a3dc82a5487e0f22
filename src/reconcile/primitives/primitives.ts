// Every primitive but Rules and Processes, which have stages of their own, and the domain.

import { isNounCollection } from '../../dna/collections.ts'
import { keysOf } from '../../dna/identity.ts'
import type { Operation } from '../../dna/types.ts'
import { Judge } from '../conflicts/judge.ts'
import { REMOVED } from '../inputs/decision-inputs.ts'
import { DOMAIN, PRIMITIVE } from '../inputs/primitive-inputs.ts'
import { type RejectedBy, Rejections } from '../inputs/rejections.ts'
import { slotOf } from '../model/evidence.ts'
import { unitedAnnotations } from '../project/entry.ts'
import type { Place } from '../project/paths.ts'
import { firstIn, type Reader, stage, valuesIn } from '../units/unit.ts'
import { Draft, slotOfClaim } from './draft.ts'
import { settleFields } from './fields.ts'
import { completeActions, demoteParent, pruneNoun } from './nouns.ts'
import { isRemoved, pruneAnnotations, publish } from './publish.ts'
import { applySettings } from './settings.ts'
import { settleDeadlines, settleSchedule } from './times.ts'

/** The rejection of something that the primitive cannot stand without. */
function causeOf({ place, first }: Draft, rejections: Rejections, reader: Reader): RejectedBy {
  const {
    person,
    role,
    group,
    target,
    action,
    from = '',
    to,
    attribute = '',
    actor,
    operation,
    after,
    process,
  } = first as Record<string, string | undefined>
  switch (place.collection) {
    case 'memberships':
      return rejections.noun(person, role, group)
    case 'operations':
      return rejections.operation(`${target}.${action}`)
    case 'relationships':
      return rejections.noun(from, to) ?? rejections.attribute(from, attribute)
    case 'tasks':
      return rejections.noun(actor) ?? rejections.operation(operation)
    case 'triggers':
      return (
        rejections.operation(operation) ??
        rejections.operation(after) ??
        (process && firstIn(reader, REMOVED, `processes.${process}`))
      )
    default:
      return undefined
  }
}

function pruneChanges(draft: Draft, rejections: Rejections): void {
  const attributes = draft.fragments
    .flatMap(({ value }) => (value.primitive as unknown as Operation).changes ?? [])
    .map(({ attribute }) => attribute)
  const gone = [...new Set(attributes)].filter((attribute) => {
    const path = `${draft.path}.changes.${attribute}`
    const cause = rejections.attribute(String(draft.first.target), attribute)
    return rejections.removes(path, cause, () => ({ point: { subject: draft.subjectAt(path) }, keys: [path] }))
  })
  if (gone.length === 0) return
  draft.edit<Operation>((operation) => {
    operation.changes &&= operation.changes.filter(({ attribute }) => !gone.includes(attribute))
    if (operation.changes?.length === 0) delete operation.changes
  })
}

/** A webhook's key has its event only where the Operation has another webhook. Documents cite it with its event. */
function placesOf(drafts: readonly Draft[]): Place[] {
  if (drafts[0]?.first.source !== 'webhook') return drafts.map(({ place }) => place)
  return keysOf(
    'triggers',
    drafts.map(({ first }) => first),
  ).map((key = '', at) => {
    const { cites, path, annotations } = drafts[at] as Draft
    cites.set(`triggers.${key}`, [path])
    for (const { value } of annotations)
      cites.set(slotOf(`triggers.${key}`, { kind: value.name, value: value.value }), [slotOfClaim(value)])
    return { collection: 'triggers', key }
  })
}

export const settlePrimitive = stage(PRIMITIVE, (inputs, context) => {
  const [rejections, judge] = [new Rejections(context), new Judge(context)]
  const drafts = Draft.allOf(inputs)
  for (const [at, place] of placesOf(drafts).entries()) {
    const draft = drafts[at] as Draft
    const { collection, key } = place
    const path = rejections.at(draft.path) ? draft.path : `${collection}.${key}`
    if (
      isRemoved(draft, rejections, causeOf(draft, rejections, context), path) ||
      draft.amendments.some(({ withdrawn }) => withdrawn)
    )
      continue
    applySettings(draft)
    pruneAnnotations(draft, rejections)
    if (isNounCollection(collection)) {
      completeActions(draft)
      pruneNoun(draft, rejections)
      demoteParent(draft, context)
    } else if (collection === 'operations') {
      pruneChanges(draft, rejections)
      settleDeadlines(draft, judge)
    } else if (collection === 'triggers') settleSchedule(draft, judge)
    if (draft.fragments.length === 0) continue
    settleFields(draft, judge)
    publish(draft, judge, draft.merged(), place)
  }
})

export const settleDomain = stage(DOMAIN, (inputs, context) => {
  const all = valuesIn(inputs)
  const name = all.find(({ kind }) => kind === 'name')?.name ?? ''
  const annotations = all.flatMap((one) => (one.kind === 'annotation' ? { ...one, path: 'domain' } : []))
  context.put({ kind: 'domain', domain: { name, annotations: unitedAnnotations(annotations).get('domain') ?? [] } })
})
