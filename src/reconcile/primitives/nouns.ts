import type { Role } from '../../dna/types.ts'
import { Judge } from '../conflicts/judge.ts'
import { LINEAGE, PARENT, pathIn } from '../inputs/primitive-inputs.ts'
import { Rejections } from '../inputs/rejections.ts'
import { slotOf } from '../model/evidence.ts'
import { NameTable } from '../names/name-table.ts'
import { componentOf, firstIn, stage, type UnitContext } from '../units/unit.ts'
import { passOn } from './attributes.ts'
import { Draft, LAST_RANK } from './draft.ts'
import { settleFields } from './fields.ts'

export const settleLineage = stage(LINEAGE, (inputs, context) => {
  const [rejections, judge] = [new Rejections(context), new Judge(context)]
  for (const draft of Draft.allOf(inputs)) {
    draft.fragments = draft.fragments.filter(
      ({ value }) => !rejections.noun(draft.place.key, value.primitive.parent as string | undefined),
    )
    if (draft.fragments.length === 0) continue
    settleFields(draft, judge)
    const { parent, system } = draft.merged<Role>()
    const told = draft.fragments.filter(({ value }) => value.origin !== 'dna' && value.primitive.parent !== undefined)
    context.emit(PARENT, draft.place.key, { parent, system, keys: [...new Set(told.map(({ key }) => key))] })
    passOn(draft, draft.merged(), context)
  }
})

/** Prose may make a Role a kind of Resource, or two nouns each a kind of the other. DNA allows neither. */
export function demoteParent(draft: Draft, context: UnitContext): void {
  const { collection, key: name } = draft.place
  if (!draft.fragments.some(({ value }) => value.primitive.parent)) return
  const { parent, keys = [] } = firstIn(context, PARENT, name) ?? {}
  if (parent === undefined || keys.length === 0) return
  const names = new NameTable(context)
  const isOfKind = (noun: string): boolean => names.entity(noun)?.collection === collection
  const ancestors = componentOf(parent, (noun) =>
    isOfKind(noun) ? [firstIn(context, PARENT, noun)?.parent ?? noun] : [],
  )
  if (isOfKind(parent) && !ancestors?.has(name)) return
  draft.hold(draft.path, 'parent', undefined)
  const value = { kind: 'annotation', owner: draft.path, name: 'kind-of', value: parent } as const
  draft.annotations = [...draft.annotations, { value, key: '', id: '', documents: 0, rank: LAST_RANK }]
  draft.cites.set(slotOf(draft.path, { kind: 'kind-of', value: parent }), keys)
}

/** A noun that lists any action must list all. One file may list them where another only has the Operations. */
export function completeActions(draft: Draft): void {
  const implied = draft.fragments.filter(({ value }) => value.implied)
  if (implied.length === 0) return
  const own = draft.fragments.filter(({ value }) => !value.implied)
  const listed = new Set(own.flatMap(({ value }) => (value.member?.startsWith('.actions.') ? value.member : [])))
  const missing = listed.size > 0 ? implied.filter(({ value }) => !listed.has(value.member ?? '')) : []
  for (const { value, key } of missing) draft.cites.set(pathIn(value), [key])
  draft.fragments = [...own, ...missing]
}

/** Takes a noun's rejected actions out, and its references to rejected nouns. */
export function pruneNoun(draft: Draft, rejections: Rejections): void {
  const actions = new Set(
    draft.fragments.flatMap(({ value }) => (value.member?.startsWith('.actions.') ? pathIn(value) : [])),
  )
  const gone = [...actions].filter((path) =>
    rejections.removes(path, undefined, () => ({ point: { subject: draft.subjectAt(path) }, keys: [path] })),
  )
  draft.fragments = draft.fragments.filter(({ value }) => !gone.includes(pathIn(value)))
  if (!draft.isDeclared) return
  draft.edit<Role>((noun) => {
    if (noun.excludes?.length) noun.excludes = noun.excludes.filter((role) => !rejections.noun(role))
    if (noun.excludes?.length === 0) delete noun.excludes
    for (const field of ['resource', 'scope'] as const) if (rejections.noun(...[noun[field]].flat())) delete noun[field]
  })
}
