import type { Spelling } from '../../claims/subject.ts'
import { firstIn, type Reader } from '../units/unit.ts'
import { ENTITY, type Entity, MEMBER_SPELLING, WRITTEN_NAMES } from './entities.ts'
import { type MemberList, spellingKey } from './members.ts'
import { nounKey, spelledOut } from './mentions.ts'

/** Gives each noun, attribute and action the one spelling that all documents settle on. */
export class NameTable implements Spelling {
  readonly #reader: Reader
  readonly #keys = new Map<string, string>()
  readonly #entities = new Map<string, Entity | undefined>()

  /** `twins` are nouns that one file tells apart although their names are alike. They stay as they are. */
  constructor(reader: Reader, twins: Iterable<string> = []) {
    this.#reader = reader
    for (const name of twins) this.#entities.set(name, undefined)
  }

  keyOf(name: string): string {
    const key = this.#keys.get(name) ?? nounKey(spelledOut(name, this.#reader))
    this.#keys.set(name, key)
    return key
  }

  /** Undefined for a name that no document declares. */
  entity(name: string): Entity | undefined {
    if (!this.#entities.has(name)) this.#entities.set(name, firstIn(this.#reader, ENTITY, this.keyOf(name)))
    return this.#entities.get(name)
  }

  writtenNames(name: string): readonly string[] {
    return firstIn(this.#reader, WRITTEN_NAMES, this.keyOf(name)) ?? []
  }

  noun(name: string): string {
    return this.entity(name)?.name ?? name
  }

  #member(list: MemberList, name: string, owner: string): string {
    return firstIn(this.#reader, MEMBER_SPELLING, `${this.keyOf(owner)} ${spellingKey(list, name)}`) ?? name
  }

  verb(name: string, owner: string): string {
    return this.#member('actions', name, owner)
  }

  attribute(name: string, owner: string): string {
    return this.#member('attributes', name, owner)
  }

  process(name: string): string {
    return name
  }

  /** A Process may not share its name with a noun: references could not tell them apart. */
  freeProcessName(name: string): string {
    return firstIn(this.#reader, ENTITY, name.toLowerCase()) ? this.freeProcessName(`${name}Flow`) : name
  }
}
