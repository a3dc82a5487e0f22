import type { JsonObject } from '../../base/json.ts'
import { groupBy, sortedBy } from '../../base/lists.ts'
import type { Subject } from '../../claims/subject.ts'
import { subjectOfPrimitive, subjectWithin } from '../../claims/subject-of-dna.ts'
import type { Collection } from '../../dna/collections.ts'
import { objectsAt, type Placed } from '../../dna/paths.ts'
import {
  type Amendment,
  type AnnotationInput,
  type Fragment,
  type PrimitiveClaim,
  type PrimitiveInput,
  pathIn,
} from '../inputs/primitive-inputs.ts'
import { DECIDED, type Decided } from '../model/decided.ts'
import { slotOf } from '../model/evidence.ts'
import { mergedPrimitive } from '../project/entry.ts'
import type { Place } from '../project/paths.ts'
import type { Input } from '../units/unit.ts'

/** After every rank that a document's claim can have. */
export const LAST_RANK = '~~'

export const slotOfClaim = (claim: PrimitiveClaim): string =>
  claim.kind === 'annotation' ? slotOf(pathIn(claim), { kind: claim.name, value: claim.value }) : pathIn(claim)

/** One primitive's claims while they are being settled. Each step leaves out what lost, or sets the value that holds. */
export class Draft {
  /** The path that documents cite it by. */
  readonly path: string
  readonly place: Place
  readonly amendments: readonly Amendment[]
  fragments: readonly Input<Fragment>[]
  annotations: readonly Input<AnnotationInput>[]
  /** The slots that cite other keys than their own name. */
  readonly cites = new Map<string, readonly string[]>()
  /** The paths of the fields that a step has dealt with, so that one disagreement is one conflict. */
  readonly settled = new Set<string>()

  constructor(path: string, inputs: readonly Input<PrimitiveInput>[]) {
    const dot = path.indexOf('.')
    this.path = path
    this.place = { collection: path.slice(0, dot) as Collection, key: path.slice(dot + 1) }
    this.amendments = inputs.flatMap(({ value }) => (value.kind === 'amendment' ? value : []))
    const claims = this.#withAdded(
      inputs.filter((input): input is Input<PrimitiveClaim> => input.value.kind !== 'amendment'),
    )
    const overruled = new Set(this.amendments.flatMap(({ overruled = [] }) => overruled))
    const lifted = this.amendments.flatMap(({ lifted = [] }) => lifted)
    this.fragments = claims.filter((input): input is Input<Fragment> => input.value.kind === 'fragment')
    this.annotations = claims.filter(
      (input): input is Input<AnnotationInput> =>
        input.value.kind === 'annotation' && !overruled.has(input.key) && !lifted.includes(input.value.name),
    )
  }

  /** Those of one unit. Names that differ only in case share it. */
  static allOf(inputs: readonly Input<PrimitiveInput>[]): Draft[] {
    const drafts = Array.from(
      groupBy(inputs, ({ value }) => value.owner),
      ([path, own]) => new Draft(path, own),
    )
    return sortedBy(
      drafts.filter(({ fragments }) => fragments.length > 0),
      ({ fragments }) => fragments[0]?.rank ?? '',
    )
  }

  #withAdded(own: readonly Input<PrimitiveClaim>[]): readonly Input<PrimitiveClaim>[] {
    if (this.amendments.length === 0) return own
    const added = this.amendments.flatMap(({ added = [], rank = LAST_RANK }) =>
      added.map(({ claim, keys, key = '' }) => {
        const slot = slotOfClaim(claim)
        if (keys) this.cites.set(slot, [...new Set([...(this.cites.get(slot) ?? [slot]), ...keys])])
        return { value: claim, key, id: '', documents: 0, rank }
      }),
    )
    return sortedBy([...own, ...added], ({ rank }) => rank)
  }

  /** The first fragment's fields, which identify it. */
  get first(): JsonObject {
    return this.fragments[0]?.value.primitive ?? {}
  }

  get isDeclared(): boolean {
    return this.fragments.some(({ value }) => value.origin)
  }

  /** What the object at `path` is about. */
  subjectAt(path: string): Subject {
    const place = { ...this.place, path: this.path, primitive: this.first } as unknown as Placed
    const subject = subjectOfPrimitive(
      place,
      this.fragments.some(({ value }) => !value.origin),
    )
    return subjectWithin(subject, this.path, path) ?? subject
  }

  annotationsNamed(name: string): Input<AnnotationInput>[] {
    return this.annotations.filter(({ value }) => value.name === name)
  }

  /** Adds an annotation that no document makes. */
  annotate(name: string, value: unknown, path = this.path): void {
    const member = path.slice(this.path.length) || undefined
    const annotation = { kind: 'annotation', owner: this.path, member, name, value } as const
    this.annotations = [...this.annotations, { value: annotation, key: '', id: '', documents: 0, rank: LAST_RANK }]
  }

  /** Names the reviewer behind a value of the object at `path`. */
  credit(decided: Decided, path = this.path): void {
    this.annotate(DECIDED, decided, path)
  }

  dropAnnotations(isDropped: (annotation: Input<AnnotationInput>) => boolean): void {
    this.annotations = this.annotations.filter((annotation) => !isDropped(annotation))
  }

  /** Changes a copy of each fragment. */
  edit<P = JsonObject>(change: (primitive: P, fragment: Fragment) => void): void {
    this.fragments = this.fragments.map((input) => {
      const primitive = structuredClone(input.value.primitive)
      change(primitive as P, input.value)
      return { ...input, value: { ...input.value, primitive } }
    })
  }

  /** Gives a field one value wherever a fragment has it, or with `undefined` takes it out. */
  hold(path: string, field: string, value: unknown): void {
    this.settled.add(`${path}.${field}`)
    const objectIn = (primitive: JsonObject): JsonObject | undefined =>
      objectsAt(this.path, primitive).find(([at]) => at === path)?.[1]
    if (this.fragments.every(({ value: { primitive } }) => [undefined, value].includes(objectIn(primitive)?.[field])))
      return
    this.edit((primitive) => {
      const object = objectIn(primitive)
      if (object?.[field] === undefined) return
      if (value === undefined) delete object[field]
      else object[field] = value
    })
  }

  /** Only once its fragments no longer disagree. */
  merged<P = JsonObject>(): P {
    return mergedPrimitive(
      this.place,
      this.fragments.map(({ value }) => value.primitive),
    ) as P
  }
}
