import pluralize from 'pluralize'
import type { Activity, Subject } from '../../claims/subject.ts'
import { pascalName, snakeName } from '../../dna/names.ts'
import type { AttributeType } from '../../dna/types.ts'
import type { FieldFinding, LinkFinding } from '../findings.ts'
import { PROPERTY_NOUNS } from '../words/nouns.ts'
import type { ClaimList } from './claim-list.ts'
import { type DocumentNouns, wordsKey } from './document-nouns.ts'

const ANNOTATED = [
  ['minLength', 'min-length'],
  ['maxLength', 'max-length'],
  ['min', 'min'],
  ['max', 'max'],
  ['pattern', 'pattern'],
  ['unit', 'unit'],
  ['statedType', 'stated-type'],
  ['requiredWhen', 'required-when'],
  ['list', 'list'],
] as const

/** What the document has said of a noun or an attribute so far. */
interface Known {
  type?: AttributeType
  guess?: AttributeType
  values?: readonly string[]
  statuses?: readonly string[]
  description?: string
}

/** Turns what a document says of its records into claims. */
export class DataClaims {
  readonly #list: ClaimList
  readonly #nouns: DocumentNouns
  readonly #known = new Map<string, Known>()
  /** The first status that each operation sets. */
  readonly #changes = new Map<string, string>()

  constructor(list: ClaimList, nouns: DocumentNouns) {
    this.#list = list
    this.#nouns = nouns
  }

  #knownOf({ noun, attribute = '' }: Subject): Known {
    const key = `${noun}.${snakeName(attribute)}`
    const known = this.#known.get(key) ?? {}
    this.#known.set(key, known)
    return known
  }

  /** A second description adds to the first. A second value of any other field contradicts it. */
  addProperties(subject: Subject, stated: Known & Record<string, unknown>, passage: number): void {
    const known = this.#knownOf(subject)
    known.type ??= stated.type
    known.values ??= stated.values
    known.description ??= stated.description
    for (const [field, value] of Object.entries(stated)) {
      if (value === undefined) continue
      const isFurther = field === 'description' && value !== known.description
      this.#list.add(
        isFurther
          ? { kind: 'annotation', subject, passage, name: field, value }
          : { kind: 'property', subject, passage, field, value },
      )
    }
  }

  /** DNA demands a type, so the first mention guesses one unless it states one. Returns the type so far. */
  #mention(subject: Subject, guess: AttributeType | undefined, passage: number): AttributeType | undefined {
    const known = this.#knownOf(subject)
    const isGuessed = guess !== undefined && !known.type && !known.guess
    if (isGuessed) known.guess = guess
    this.#list.add({
      kind: 'mention',
      subject,
      passage,
      ...(isGuessed && { fields: { type: guess }, guessed: ['type'] }),
    })
    return known.type ?? known.guess
  }

  addField(field: FieldFinding, passage: number): void {
    const { owner, name, type, required, values, description } = field
    const subject: Subject = { kind: 'attribute', noun: this.#nouns.named(owner, passage), attribute: name }
    const words = snakeName(name).split('_')
    const guess = PROPERTY_NOUNS.get((words[1] === 'of' ? words[0] : words.at(-1)) ?? '') ?? 'string'
    this.#mention(subject, type ? undefined : guess, passage)
    this.addProperties(subject, { type, required, values, description }, passage)
    for (const [fact, kind] of ANNOTATED)
      if (field[fact] !== undefined)
        this.#list.add({ kind: 'annotation', subject, passage, name: kind, value: field[fact] })
    if (field.resource) this.#addReference(subject, field.resource, field.list ?? false, passage)
  }

  /** "marks the loan as approved". The values so found are some of the status's, not all, so they count as a guess. */
  addStatus(activity: Activity, status: string, passage: number): void {
    const subject: Subject = { kind: 'attribute', noun: activity.noun, attribute: 'status' }
    const type = this.#mention(subject, 'enum', passage)
    const known = this.#knownOf(subject)
    const listed = (known.values ?? known.statuses)?.find((value) => value.toLowerCase() === status.toLowerCase())
    if (type === 'enum' && !known.values && !listed) {
      known.statuses = [...(known.statuses ?? []), status]
      this.#list.add({ kind: 'property', subject, passage, field: 'values', value: [status], guessed: true })
    }
    const [key, set] = [`${activity.noun}.${wordsKey(activity.verb)}`, listed ?? status]
    if (!this.#changes.has(key)) this.#changes.set(key, set)
    const change: Subject = { kind: 'change', ...activity, attribute: 'status' }
    // One verb may set several statuses: "marks it as paid", "marks it as void". DNA's `changes` has room for one.
    this.#list.add(
      this.#changes.get(key) === set
        ? { kind: 'mention', subject: change, passage, fields: { set }, guessed: ['set'] }
        : { kind: 'annotation', subject: { kind: 'operation', ...activity }, passage, name: 'sets-status', value: set },
    )
  }

  addLink({ from, to: words, many }: LinkFinding, passage: number): void {
    const [noun, to] = [this.#nouns.named(from, passage), this.#nouns.named(words, passage)]
    const one = snakeName(pascalName(to))
    const subject: Subject = { kind: 'attribute', noun, attribute: many ? pluralize.plural(one) : one }
    this.#addReference(subject, words, many, passage)
  }

  #addReference(subject: Subject, words: string, many: boolean, passage: number): void {
    const to = this.#nouns.named(words, passage)
    const type = this.#mention(subject, 'reference', passage)
    this.#list.add({ kind: 'mention', subject: { kind: 'noun', noun: to }, passage })
    if (type === 'reference') this.addProperties(subject, { resource: to }, passage)
    // A sentence gives one side of a cardinality, and DNA wants both.
    const fields = { to, cardinality: many ? 'one-to-many' : 'many-to-one' }
    this.#list.add({
      kind: 'mention',
      subject: { ...subject, kind: 'relationship' },
      passage,
      fields,
      guessed: ['cardinality'],
    })
  }
}
