import type { JsonObject } from '../../base/json.ts'
import type { Judge } from '../conflicts/judge.ts'
import { DECLARED } from '../inputs/primitive-inputs.ts'
import type { Rejections } from '../inputs/rejections.ts'
import { labelledEntry } from '../names/labels.ts'
import { entryOf } from '../project/entry.ts'
import type { Place } from '../project/paths.ts'
import type { Draft } from './draft.ts'
import { CHECK } from './references.ts'

/** An annotation goes with the role or the Operation that it names. */
export function pruneAnnotations(draft: Draft, rejections: Rejections): void {
  draft.dropAnnotations(({ value }) => Boolean(rejections.noun(value.role) ?? rejections.operation(value.operation)))
}

/** Whether the primitive goes, because it is rejected itself or for `cause`. */
export const isRemoved = (
  draft: Draft,
  rejections: Rejections,
  cause?: string,
  path = draft.path,
  keys = [draft.path],
): boolean => rejections.removes(path, cause, () => ({ point: { subject: draft.subjectAt(draft.path) }, keys }))

/** Puts a settled primitive in the model. */
export function publish(
  draft: Draft,
  judge: Judge,
  primitive: JsonObject = draft.merged(),
  place: Place = draft.place,
): void {
  const { context } = judge
  const path = `${place.collection}.${place.key}`
  const annotations = draft.annotations.map(({ value }) => ({
    path: path + (value.member ?? ''),
    name: value.name,
    value: value.value,
  }))
  const keys = draft.cites.get(path)
  const documents = keys
    ? new Set(keys.flatMap((key) => context.supportOf(key).map(({ uri }) => uri))).size
    : draft.fragments.reduce((sum, input) => sum + (input.key === path ? input.documents : 0), 0)
  const entry = labelledEntry(entryOf(place, primitive, annotations, draft.cites), context)
  context.put({ kind: 'entry', entry, documents })
  // DNA takes a model that has no actor, or no named Rule, to keep them elsewhere. One that is rejected does not count.
  if (/^(?:roles|persons)\./.test(path)) context.emit(DECLARED, 'actors', true)
  else if (/^rules\.\w+$/.test(path)) context.emit(DECLARED, 'rules', true)
  // Prose names only what it also declares. A notation, or a value that a reviewer entered, may name anything.
  if (draft.isDeclared || judge.hasConflicts || draft.amendments.some(({ allowed }) => allowed))
    context.emit(CHECK, path, path)
}
