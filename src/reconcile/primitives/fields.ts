import { canonicalJson, isObject } from '../../base/json.ts'
import { append } from '../../base/lists.ts'
import { objectsAt } from '../../dna/paths.ts'
import { type Assertion, assertionOf } from '../conflicts/dispute.ts'
import type { Judge } from '../conflicts/judge.ts'
import { recommended, sidesOf } from '../conflicts/recommendation.ts'
import { fieldTopic } from '../conflicts/topics.ts'
import type { Fragment } from '../inputs/primitive-inputs.ts'
import { spaced, subjectOf } from '../model/wording.ts'
import type { Reader } from '../units/unit.ts'
import type { Draft } from './draft.ts'

export interface FieldValue<V = unknown> extends Assertion<V> {
  readonly fragment: Fragment
  readonly isGuess: boolean
}

/** By the path of an object, then by field. */
export function fieldValuesOf(draft: Draft): Map<string, Map<string, FieldValue[]>> {
  const objects = new Map<string, Map<string, FieldValue[]>>()
  for (const input of draft.fragments) {
    const { value: fragment, key } = input
    for (const [path, object] of objectsAt(draft.path, fragment.primitive)) {
      const fields = objects.get(path) ?? new Map<string, FieldValue[]>()
      objects.set(path, fields)
      for (const [field, value] of Object.entries(object)) {
        // A field may have passages of its own; else it has its object's.
        const keys = key.startsWith(`${path}.${field}`)
          ? [key]
          : [`${path}.${field}`, key.startsWith(path) ? key : path, key]
        append(fields, field, {
          ...assertionOf(input, value, [...new Set(keys)]),
          fragment,
          isGuess: fragment.guessed?.includes(field) ?? false,
        })
      }
    }
  }
  return objects
}

/** The value that the policy prefers, where a difference is not worth a conflict. */
export function preferred<V>(values: readonly Assertion<V>[], reader: Reader): V | undefined {
  const first = values[0]?.value
  if (values.every(({ value }) => value === first)) return first
  const sides = sidesOf(values, canonicalJson, reader)
  return sides.length > 0 ? recommended(sides).value : first
}

/** `merge()` unites lists and objects. Only other values can disagree. */
function disagree(all: readonly FieldValue[]): boolean {
  const values = all.map(({ value }) => value)
  return values.some((value) => value !== values[0]) && !values.every(Array.isArray) && !values.every(isObject)
}

/**
 * The fields to which documents give different values, and which no earlier step has explained better. A guess gives
 * way to what is stated, and disputes nothing; nor do the `quiet` fields.
 */
export function settleFields(draft: Draft, judge: Judge, quiet: readonly string[] = []): void {
  for (const [object, fields] of draft.fragments.length > 1 ? fieldValuesOf(draft) : []) {
    for (const [field, all] of fields) {
      const path = `${object}.${field}`
      if (draft.settled.has(path) || !disagree(all)) continue
      const assertions = quiet.includes(field) ? [] : all.filter(({ isGuess }) => !isGuess)
      const isWording = field === 'description'
      const held = judge.settle({
        kind: isWording ? 'wording' : 'scalar',
        path,
        owner: draft.path,
        name: path,
        point: { subject: draft.subjectAt(object), topic: field },
        topic: fieldTopic(field),
        assertions,
        onChosen: (decided) => draft.credit(decided, object),
        question: isWording
          ? `${subjectOf(object)} is described in different words.`
          : `the ${spaced(field).toLowerCase()} of ${subjectOf(object)}`,
      })
      draft.hold(object, field, held ?? (assertions[0] ? assertions[0].value : preferred(all, judge.context)))
    }
  }
}
