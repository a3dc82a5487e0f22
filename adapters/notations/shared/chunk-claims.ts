import type { JsonObject } from '../../../src/base/json.ts'
import type { Claim, Origin } from '../../../src/claims/claim.ts'
import { activityOf, type Subject } from '../../../src/claims/subject.ts'
import { subjectOfMember, subjectOfPrimitive, subjectWithin } from '../../../src/claims/subject-of-dna.ts'
import { isNounCollection } from '../../../src/dna/collections.ts'
import { type Placed, placesOf, prefixesOf } from '../../../src/dna/paths.ts'
import type { Passage } from '../../../src/document/passage.ts'
import type { ClaimList } from '../../../src/extract/claims/claim-list.ts'
import { type Chunk, type ChunkAnnotation, RIVAL } from './chunk.ts'

type Unlocated<C> = C extends unknown ? Omit<C, 'passage'> : never

/** One Deepthought file may annotate what another declares, so its chunk has only the path. */
function subjectOfPath(path: string): Subject | undefined {
  if (path === 'domain') return { kind: 'domain' }
  const [head = '', collection = '', name = ''] = /^(\w+)\.((?<=operations\.)\w+\.\w+|\w+)/.exec(path) ?? []
  if (collection === 'operations') return { kind: 'operation', ...activityOf(name) }
  if (collection === 'processes') return { kind: 'process', process: name }
  return isNounCollection(collection) ? subjectWithin({ kind: 'noun', collection, noun: name }, head, path) : undefined
}

/** Turns a chunk into claims: one for each primitive, and for each field of a noun or an attribute. */
export class ChunkClaims {
  protected readonly chunk: Chunk
  readonly #list: ClaimList
  readonly #origin: Origin
  readonly #guessed: ReadonlySet<string>
  readonly #subjects = new Map<string, Subject>()

  constructor(chunk: Chunk, list: ClaimList, origin?: Origin) {
    this.chunk = chunk
    this.#list = list
    this.#origin = origin ?? (chunk.annotations.domain?.some(({ kind }) => kind === 'domain') ? 'dna' : 'schema')
    this.#guessed = new Set(chunk.guessed)
  }

  addAll(): void {
    for (const place of placesOf(this.chunk.dna)) {
      const subject = subjectOfPrimitive(place, this.#origin === 'legacy')
      this.#subjects.set(place.path, subject)
      this.addPrimitive(place, subject)
    }
    for (const [path, annotations] of Object.entries(this.chunk.annotations)) {
      const subject = this.#subjects.get(path) ?? subjectOfPath(path)
      if (subject) for (const annotation of annotations) this.addAnnotation(subject, annotation)
    }
  }

  /** What the chunk cites for a path: its own passages, else those of the nearest object around it. */
  protected passagesAt(path: string): readonly Passage[] {
    const { evidence } = this.chunk
    for (const prefix of prefixesOf(path)) if (Object.hasOwn(evidence, prefix)) return evidence[prefix] ?? []
    return []
  }

  protected numberOf(passage: Passage): number {
    return this.#list.numberOf(passage.location, () => passage)
  }

  protected add(claim: Unlocated<Claim>, passages: readonly Passage[]): void {
    for (const passage of passages) this.#list.add({ ...claim, passage: this.numberOf(passage), origin: this.#origin })
  }

  protected addAnnotation(subject: Subject, { kind, value, passages }: ChunkAnnotation): void {
    if (kind.startsWith(RIVAL))
      this.add({ kind: 'property', subject, field: kind.slice(RIVAL.length), value }, passages)
    else this.add({ kind: 'annotation', subject, name: kind, value }, passages)
  }

  protected addPrimitive({ path, primitive }: Placed, subject: Subject): void {
    const object = primitive as unknown as JsonObject
    if (subject.kind === 'noun') this.#addByField(path, object, subject)
    else {
      this.#addWhole(path, object, subject)
      for (const [list, keyField] of Object.entries({ changes: 'attribute', steps: 'id' })) {
        for (const member of (object[list] ?? []) as JsonObject[]) {
          const key = String(member[keyField])
          this.#addWhole(`${path}.${list}.${key}`, member, subjectOfMember(subject, list, key) as Subject)
        }
      }
    }
  }

  /** A field with a passage of its own is a claim too, so that a conflict on it quotes that one. */
  #addWhole(path: string, fields: JsonObject, subject: Subject): void {
    this.#subjects.set(path, subject)
    const guessed = Object.keys(fields).filter((field) => this.#guessed.has(`${path}.${field}`))
    this.add({ kind: 'mention', subject, fields, ...(guessed.length > 0 && { guessed }) }, this.passagesAt(path))
    for (const [field, value] of Object.entries(fields))
      this.add({ kind: 'property', subject, field, value }, this.chunk.evidence[`${path}.${field}`] ?? [])
  }

  #addByField(path: string, { name: _name, ...fields }: JsonObject, subject: Subject): void {
    this.#subjects.set(path, subject)
    this.add({ kind: 'mention', subject }, this.passagesAt(path))
    for (const [field, value] of Object.entries(fields)) {
      const members = (field === 'attributes' || field === 'actions' ? value : []) as (JsonObject & { name: string })[]
      for (const member of members) {
        const [inner, own] = [
          `${path}.${field}.${member.name}`,
          subjectOfMember(subject, field, member.name) as Subject,
        ]
        if (field === 'attributes') this.#addByField(inner, member, own)
        else this.#addWhole(inner, member, own)
      }
      if (members.length > 0 || value === undefined) continue
      const guess = this.#guessed.has(`${path}.${field}`) && { guessed: true }
      this.add({ kind: 'property', subject, field, value, ...guess }, this.passagesAt(`${path}.${field}`))
    }
  }
}
