// A value that a reviewer has set takes the place of all that the documents give for that field.

import { isDeepStrictEqual } from 'node:util'
import type { JsonObject } from '../../base/json.ts'
import { sortedBy } from '../../base/lists.ts'
import { cronOf } from '../../claims/quantities/cron.ts'
import type { Frequency } from '../../claims/values.ts'
import { objectsAt } from '../../dna/paths.ts'
import { type AnnotationInput, type FieldSetting, pathIn } from '../inputs/primitive-inputs.ts'
import { DECIDED } from '../model/decided.ts'
import type { Input } from '../units/unit.ts'
import { type Draft, LAST_RANK } from './draft.ts'

/** The annotations that only make sense of one type. */
export const SHAPES = ['stated-type', 'min-length', 'max-length', 'min', 'max', 'pattern']

type Member = { readonly owner: string; readonly member?: string }

function annotate(draft: Draft, { owner, member }: Member, name: string, value: unknown, role?: string): void {
  const annotation: AnnotationInput = { kind: 'annotation', owner, member, name, value, role }
  draft.annotations = [...draft.annotations, { value: annotation, key: '', id: '', documents: 0, rank: LAST_RANK }]
}

/** A field whose value is undefined is taken out. */
function setFields(draft: Draft, path: string, fields: JsonObject): void {
  draft.edit((primitive) => {
    const object = objectsAt(draft.path, primitive).find(([at]) => at === path)?.[1]
    for (const [field, value] of object ? Object.entries(fields) : [])
      if (value === undefined) delete object?.[field]
      else Object.assign(object ?? {}, { [field]: value })
  })
}

/** The passages that give the very same time go on standing behind it. Returns their keys. */
function setTime(draft: Draft, at: Member, name: string, time: JsonObject | null, role?: string): string[] {
  const isReplaced = ({ value }: Input<AnnotationInput>): boolean =>
    value.name === name && !value.origin && (!role || !value.role || value.role === role)
  const roles = new Set(draft.annotations.filter(isReplaced).map(({ value }) => value.role))
  const bound = role ?? (roles.size === 1 ? [...roles][0] : undefined)
  const value = time && { ...time, ...(bound && { role: bound }) }
  const agreeing = draft.annotations.filter((one) => isReplaced(one) && isDeepStrictEqual(one.value.value, value))
  draft.dropAnnotations((one) => isReplaced(one) && !agreeing.includes(one))
  if (value && agreeing.length === 0) annotate(draft, at, name, value, bound)
  return agreeing.map(({ key }) => key)
}

function setType(draft: Draft, path: string, type: unknown, values?: unknown): void {
  const others = { ...(type !== 'enum' && { values: undefined }), ...(type !== 'reference' && { resource: undefined }) }
  setFields(draft, path, { type, ...others, ...(values !== undefined && { values }) })
  const isOfOtherType = ({ name, type: stated }: AnnotationInput): boolean =>
    stated === undefined ? name === 'stated-type' : stated !== type
  draft.dropAnnotations(({ value }) => SHAPES.includes(value.name) && isOfOtherType(value))
}

function apply(draft: Draft, at: Member, { field, value, decided }: FieldSetting): void {
  const path = pathIn(at)
  const drop = (name: string): void =>
    draft.dropAnnotations((one) => pathIn(one.value) === path && one.value.name === name)
  if (field === 'type') setType(draft, path, value)
  else if (field === 'values') setType(draft, path, 'enum', value)
  else if (field === 'deadline') setTime(draft, at, field, value as JsonObject | null, decided.role)
  else if (field === 'schedule') {
    setFields(draft, path, { schedule: cronOf(value as Frequency) })
    draft.cites.set(path, setTime(draft, at, 'frequency', value as JsonObject))
  } else {
    setFields(draft, path, { [field]: value ?? undefined })
    drop(field === 'required' ? 'required-when' : field)
  }
  annotate(draft, at, DECIDED, decided)
}

/** Before anything is disputed: the documents' values for those fields are then no longer on the table. */
export function applySettings(draft: Draft): void {
  const settings = draft.amendments.flatMap(({ setting, ...at }) => (setting ? { at, setting } : []))
  for (const { at, setting } of sortedBy(settings, ({ setting }) => setting.decided.at)) apply(draft, at, setting)
}
