// 0.1.0 stored a document as DNA with its evidence. Such a chunk stays until its file is read again, which for a file
// that now fails may be never, and is turned into claims each time that it is loaded.

import { canonicalJson } from '../../src/base/json.ts'
import type { Claim, ProcedureStep } from '../../src/claims/claim.ts'
import type { Scope } from '../../src/claims/scope.ts'
import { activityOf, type Subject } from '../../src/claims/subject.ts'
import type { Condition, Duration } from '../../src/claims/values.ts'
import { byPath, type Placed } from '../../src/dna/paths.ts'
import type { Process, Rule } from '../../src/dna/types.ts'
import type { Passage } from '../../src/document/passage.ts'
import { ClaimList } from '../../src/extract/claims/claim-list.ts'
import { scopedClaims } from '../../src/extract/claims/scopes.ts'
import type { Chunk, ChunkAnnotation } from '../notations/shared/chunk.ts'
import { ChunkClaims } from '../notations/shared/chunk-claims.ts'

/** Passages are named by their numbers. */
export interface LegacyChunk extends Omit<Chunk, 'evidence' | 'annotations'> {
  readonly evidence: Readonly<Record<string, readonly number[]>>
  readonly annotations: Readonly<
    Record<string, readonly (Omit<ChunkAnnotation, 'passages'> & { passages: number[] })[]>
  >
  readonly aliases?: readonly { readonly alias: string; readonly name: string }[]
  readonly prose: boolean
  readonly digest?: string
}

type Scoped = Duration & { readonly role?: string; readonly case?: string; readonly operation: string }

const scopeOf = (words: string | undefined): Scope | undefined => (words ? { case: words } : undefined)

/** Reads back the scopes that 0.1.0 wrote into the names, descriptions and annotations of prose. */
class ProseClaims extends ChunkClaims {
  protected override addPrimitive(place: Placed, subject: Subject): void {
    const { collection, path, primitive } = place
    if (collection === 'rules') this.#addRule(path, primitive, subject)
    else if (collection === 'processes') this.#addProcess(path, primitive, subject)
    else if (collection === 'tasks') this.add({ kind: 'mention', subject }, this.passagesAt(path))
    else if (subject.label !== 'schedule') super.addPrimitive(place, subject)
  }

  #addRule(path: string, { operation, allow = [], conditions = [], description }: Rule, { label }: Subject): void {
    const about = (role?: string): Subject => ({ kind: 'operation', ...activityOf(operation), role })
    if (label === 'access')
      for (const { role } of allow)
        this.add({ kind: 'permission', subject: about(role), force: 'may' }, this.passagesAt(`${path}.allow.${role}`))
    // The Rule that a step cites for its "if" comes with the procedure.
    if (/^If[A-Z]/.test(label ?? '')) return
    const [subject, scope] = [about(allow[0]?.role), scopeOf(description?.replace(/^Case: /, ''))]
    for (const value of conditions as Condition[])
      this.add({ kind: 'limit', subject, value, scope }, this.passagesAt(`${path}.conditions.${canonicalJson(value)}`))
  }

  #addProcess(path: string, process: Process, subject: Subject): void {
    const { tasks = [], rules = [] } = this.chunk.dna
    const indexOf = (id?: string): number => process.steps.findIndex((step) => step.id === id)
    const steps = process.steps.map(({ id, task, depends_on = [], conditions = [], else: instead }): ProcedureStep => {
      const { actor, operation = '' } = tasks.find(({ name }) => name === task) ?? {}
      return {
        subject: { kind: 'task', role: actor, ...activityOf(operation) },
        passage: this.numberOf(this.passagesAt(`${path}.steps.${id}`)[0] as Passage),
        after: depends_on.map(indexOf),
        when: rules.find(({ name }) => name && name === conditions[0])?.conditions?.[0] as Condition | undefined,
        otherwise: indexOf(instead),
      }
    })
    this.add({ kind: 'procedure', subject, steps }, this.passagesAt(path).slice(0, 1))
  }

  #recipientIn(passage: Passage, { noun, verb }: Subject): Scope | undefined {
    const told = this.chunk.annotations[`operations.${noun}.${verb}`]?.find(
      ({ kind, passages }) => kind === 'recipient' && passages.includes(passage),
    )
    return told && { recipient: (told.value as Scoped).role }
  }

  protected override addAnnotation(owner: Subject, annotation: ChunkAnnotation): void {
    const { kind, passages } = annotation
    const { role, case: words, operation, ...value } = Object(annotation.value) as Scoped
    const subject: Subject = { kind: 'operation', noun: owner.noun, verb: owner.verb, role }
    const scope = scopeOf(words)
    if (owner.verb === undefined) super.addAnnotation(owner, annotation)
    else if (kind === 'deadline' || kind === 'frequency')
      for (const one of passages)
        this.add({ kind, subject, value, scope: { ...scope, ...this.#recipientIn(one, subject) } }, [one])
    else if (kind === 'prohibited' || kind === 'exclusive')
      this.add({ kind: 'permission', subject, force: kind === 'exclusive' ? 'only' : 'must-not', scope }, passages)
    else if (kind === 'precedes')
      this.add({ kind: 'precedence', subject: { ...subject, other: activityOf(operation) } }, passages)
    else if (kind === 'recipient' || kind === 'accountable' || kind === 'consulted' || kind === 'informed')
      this.add({ kind: 'involvement', subject, how: kind }, passages)
    else super.addAnnotation(owner, annotation)
  }
}

export function claimsOfLegacy(legacy: LegacyChunk, passages: readonly Passage[]): Claim[] {
  const cited = (numbers: readonly number[]): Passage[] => numbers.flatMap((number) => passages[number] ?? [])
  const [evidence, annotations] = [byPath<Passage[]>(), byPath<ChunkAnnotation[]>()]
  for (const [path, numbers] of Object.entries(legacy.evidence)) evidence[path] = cited(numbers)
  for (const [path, own] of Object.entries(legacy.annotations))
    annotations[path] = own.map((annotation) => ({ ...annotation, passages: cited(annotation.passages) }))
  const [chunk, list] = [{ ...legacy, evidence, annotations }, new ClaimList(passages)]
  ;(legacy.prose ? new ProseClaims(chunk, list, 'legacy') : new ChunkClaims(chunk, list)).addAll()
  // Their passages are those of the annotations, which were kept only where the document went on to use the name.
  for (const { alias, name } of legacy.aliases ?? [])
    list.add({ kind: 'alias', subject: { kind: 'noun', noun: name }, alias, passage: -1, origin: 'legacy' })
  return scopedClaims(list)
}
