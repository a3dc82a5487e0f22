import type { JsonObject } from '../../base/json.ts'
import type { Located, Origin } from '../../claims/claim.ts'
import type { Activity, Subject } from '../../claims/subject.ts'
import { GRANT } from '../inputs/dispute-inputs.ts'
import {
  type AnnotationInput,
  ATTRIBUTE,
  channelOf,
  DOMAIN,
  type Fragment,
  LINEAGE,
  type PrimitiveClaim,
  unitKey,
} from '../inputs/primitive-inputs.ts'
import { slotOf } from '../model/evidence.ts'
import type { NameTable } from '../names/name-table.ts'
import { memberPathOf, ownerPathOf, primitiveWith } from '../project/paths.ts'
import { type Delivery, delivery, Filing } from '../units/filing.ts'

/** Where a claim stands, and where it comes from if that is a notation. */
export interface Source extends Located {
  readonly origin?: Origin
}

const LINEAGE_FIELDS = ['parent', 'system']

/** Prose that 0.1.0 stored is prose like any other from here on. */
export const notationOf = ({ origin }: Source): { origin?: Origin } => (origin && origin !== 'legacy' ? { origin } : {})

export function toItsUnit(claim: PrimitiveClaim): Delivery {
  const { owner, member = '' } = claim
  if (claim.kind === 'annotation' && owner === 'domain') return delivery(DOMAIN, '', claim)
  if (member.startsWith('.attributes.')) return delivery(ATTRIBUTE, unitKey(owner + member), claim)
  const isLineage = claim.kind === 'fragment' && LINEAGE_FIELDS.some((field) => field in claim.primitive)
  return delivery(isLineage ? LINEAGE : channelOf(owner), unitKey(owner), claim)
}

function addressOf(subject: Subject): { owner: string; member?: string } {
  const [owner, member] = [ownerPathOf(subject), memberPathOf(subject)]
  return member ? { owner, member } : { owner }
}

export const fragmentOf = (source: Source, primitive: JsonObject, more: Partial<Fragment> = {}): Fragment => ({
  kind: 'fragment',
  ...addressOf(source.subject),
  primitive,
  ...notationOf(source),
  ...more,
})

/** Files one document's resolved claims as parts of primitives and annotations, each under the path that cites it. */
export class Projection {
  readonly filing = new Filing()
  readonly names: NameTable
  /** The path of each noun that has been filed. */
  readonly #nouns = new Map<string, string>()

  constructor(names: NameTable) {
    this.names = names
  }

  /** `key` is the path of its subject, unless it has passages of its own. */
  fragment(source: Source, fragment: Fragment, others: readonly Delivery[] = [], key?: string): void {
    const { owner, member = '' } = fragment
    this.filing.file(owner, key ?? owner + member, source.passage, [toItsUnit(fragment), ...others])
  }

  /** A subject that prose names, and says no more of. */
  mention(subject: Subject, passage: number): string {
    const { owner, member = '' } = addressOf(subject)
    this.filing.fileOnce(owner, owner + member, passage, () => [
      toItsUnit(fragmentOf({ subject, passage }, primitiveWith(subject))),
    ])
    return owner
  }

  annotate(
    source: Source,
    name: string,
    value: unknown,
    more: Partial<AnnotationInput> = {},
    others: readonly Delivery[] = [],
  ): void {
    const address = addressOf(source.subject)
    const annotation: AnnotationInput = { kind: 'annotation', ...address, name, value, ...notationOf(source), ...more }
    const slot = slotOf(address.owner + (address.member ?? ''), { kind: name, value })
    this.filing.file(address.owner, slot, source.passage, [toItsUnit(annotation), ...others])
  }

  nounNamed(noun: string, kind: Subject['kind'] = 'noun'): Subject {
    return { kind, collection: this.names.entity(noun)?.collection, noun }
  }

  noun(name: string, passage: number): void {
    const path = this.#nouns.get(name)
    if (path) this.filing.cite(path, passage)
    else this.#nouns.set(name, this.mention(this.nounNamed(name), passage))
  }

  hasNoun(name: string): boolean {
    return this.#nouns.has(name)
  }

  /** An Operation that prose names, with its noun and its entry among that noun's actions. */
  operation({ noun, verb }: Activity, passage: number): void {
    this.noun(noun, passage)
    this.mention({ ...this.nounNamed(noun, 'action'), verb }, passage)
    this.mention({ kind: 'operation', noun, verb }, passage)
  }

  task(source: Source, primitive: JsonObject, qualified?: boolean): void {
    const fragment = fragmentOf(source, primitive)
    const grant = { role: String(primitive.actor), path: fragment.owner, qualified }
    this.fragment(source, fragment, [delivery(GRANT, String(primitive.operation), grant)])
  }
}
