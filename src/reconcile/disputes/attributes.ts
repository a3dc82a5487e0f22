import { append, groupBy } from '../../base/lists.ts'
import { american } from '../../claims/words/spelling.ts'
import { NOUN_COLLECTIONS, primitivesOf } from '../../dna/collections.ts'
import type { Attribute, AttributeType } from '../../dna/types.ts'
import { isDnaFile } from '../../document/chunk.ts'
import { passagesAt } from '../evidence.ts'
import type { Merged } from '../merged.ts'
import type { Contribution } from '../model.ts'
import { subjectOf } from '../wording.ts'
import { against, type Claim, claimOf, type Topic } from './dispute.ts'
import { secondThoughts } from './fields.ts'
import { type Judge, recommended } from './judge.ts'

const TYPES: readonly string[] = ['string', 'text', 'number', 'boolean', 'date', 'datetime', 'enum', 'reference']
const SHAPES = ['stated-type', 'min-length', 'max-length', 'min', 'max', 'pattern']

const EXACT_TYPE: Topic<string> = {
  name: 'type',
  meaning: (type) => type,
  words: (type) => type,
  parse: (given, like) =>
    (TYPES.includes(like) ? TYPES : ['integer', 'decimal']).includes(given as string) ? (given as string) : undefined,
}

const TYPE: Topic<string> = { ...EXACT_TYPE, meaning: (type) => (type === 'text' ? 'string' : type) }

const REQUIRED: Topic<boolean> = {
  name: 'required',
  meaning: String,
  words: (required) => (required ? 'required' : 'optional'),
  parse: (given) =>
    typeof given === 'boolean'
      ? given
      : given === 'required' || given === 'optional'
        ? given === 'required'
        : undefined,
}

const VALUES: Topic<readonly string[]> = {
  name: 'values',
  meaning: (values) =>
    [
      ...new Set(
        values.map((value) =>
          value
            .toLowerCase()
            .replace(/\p{L}+/gu, american)
            .replace(/(?<=[\p{L}])[\s_-]+/gu, ''),
        ),
      ),
    ]
      .sort()
      .join('\n'),
  words: (values) => values.join(', '),
  parse: (given) =>
    Array.isArray(given) && given.length > 0 && given.every((value) => typeof value === 'string') ? given : undefined,
}

function precisionOf(stated: string): string | undefined {
  if (
    /\b(?:(?:tiny|small|medium|big)?(?:int(?:eger)?|serial)\d*|whole number)\b|\b(?:decimal|numeric|number) ?\(\d+(?:, ?0)?\)/i.test(
      stated,
    )
  )
    return 'integer'
  return /\b(?:decimal|float\d*|double|real|fractional)\b|\(\d+, ?\d+\)/i.test(stated) ? 'decimal' : undefined
}

/** What the documents say of one attribute. */
class Accounts {
  readonly #path: string
  readonly #attribute: Attribute
  readonly #accounts: readonly { source: Contribution; attribute: Attribute }[]
  readonly #merged: Merged
  readonly #judge: Judge

  constructor(
    path: string,
    accounts: readonly { source: Contribution; attribute: Attribute }[],
    merged: Merged,
    judge: Judge,
  ) {
    this.#path = path
    this.#attribute = merged.objectAt(path) as unknown as Attribute
    this.#accounts = accounts
    this.#merged = merged
    this.#judge = judge
  }

  #stated<Field extends keyof Attribute>(field: Field): Claim<NonNullable<Attribute[Field]>>[] {
    const path = `${this.#path}.${field}`
    this.#merged.settled.add(path)
    const firsts = this.#accounts.flatMap(({ source, attribute: { [field]: value } }) =>
      value === undefined || source.chunk.guessed.includes(path)
        ? []
        : [{ value: value as NonNullable<Attribute[Field]>, source, passages: passagesAt(path, source.chunk) }],
    )
    return [...firsts, ...secondThoughts<NonNullable<Attribute[Field]>>(this.#path, field, this.#merged)]
  }

  #settle<V>(
    topic: Topic<V>,
    claims: readonly Claim<V>[],
    question: string,
    kind: 'scalar' | 'contradiction' = 'scalar',
  ): V | undefined {
    const path = `${this.#path}.${topic.name}`
    return this.#judge.settle({ kind, path, subject: path, topic, claims, question })
  }

  /** The lengths and ranges of a type that lost would only be the same disagreement over again. */
  #dropShapes(lost: readonly Claim<string>[], kinds: readonly string[]): void {
    const starts = new Set(
      lost.flatMap(({ source, passages }) =>
        passages.map(({ location }) => `${location.block} ${location.start} ${source.uri}`),
      ),
    )
    this.#merged.dropNotes(
      this.#path,
      ({ kind, evidence }) =>
        kinds.includes(kind) &&
        evidence.every(
          ({ source, passage: { location } }) =>
            starts.has(`${location.block} ${location.start} ${source.uri}`) ||
            (!source.chunk.prose && lost.some((claim) => claim.source === source)),
        ),
    )
  }

  /** A list of values, or a reference, says more than "text" or "number" does and contradicts neither. */
  type(): void {
    const claims = this.#stated('type')
    const isExact = claims.every(({ source }) => isDnaFile(source.chunk))
    const isWords = this.#attribute.values?.some((value) => Number.isNaN(Number(value)))
    const clashes = claims.some(({ value }) => value.startsWith('date') || (value === 'number' && isWords))
    const plain = claims.filter(({ value }) => isExact || (value !== 'reference' && (value !== 'enum' || clashes)))
    const question = `the type of ${subjectOf(this.#path)}`
    const topic = isExact ? EXACT_TYPE : TYPE
    const held = this.#settle(topic, plain, question)
    const finer = ['enum', 'reference'].find((type) => claims.some(({ value }) => value === type))
    const commonest = (): string | undefined =>
      claims[0] && recommended([...groupBy(claims, ({ value }) => value).values()]).value
    this.#attribute.type = (held ?? finer ?? commonest() ?? this.#attribute.type) as AttributeType
    if (held) this.#dropShapes(against(held, plain, topic), SHAPES)
    else if (this.#attribute.type === 'number') this.#precision(question)
  }

  #precision(question: string): void {
    const claims = this.#merged.notesOn(this.#path, 'stated-type').flatMap((note) => {
      const precision = precisionOf(String(note.value))
      return precision ? [claimOf(note, precision)] : []
    })
    const held = this.#settle(EXACT_TYPE, claims, question, 'contradiction')
    if (held) this.#dropShapes(against(held, claims, EXACT_TYPE), ['stated-type'])
  }

  required(): void {
    const claims = this.#stated('required')
    if (claims[0])
      this.#attribute.required =
        this.#settle(REQUIRED, claims, `whether ${subjectOf(this.#path)} is required`) ?? claims[0].value
  }

  values(): void {
    const claims = this.#stated('values').filter(({ value }) => value.length > 0)
    const attribute = this.#attribute
    if (attribute.type === 'enum')
      attribute.values = [
        ...(this.#settle(VALUES, claims, `the values of ${subjectOf(this.#path)}`, 'contradiction') ??
          claims[0]?.value ??
          attribute.values ??
          []),
      ]
    else if (this.#accounts.some((account) => account.attribute.type === 'enum')) delete attribute.values
  }
}

/** Types, required or optional, and closed lists of values. */
export function settleAttributes(merged: Merged, judge: Judge): void {
  const all = new Map<string, { source: Contribution; attribute: Attribute }[]>()
  for (const source of merged.contributions) {
    for (const collection of NOUN_COLLECTIONS) {
      for (const { name, attributes = [] } of primitivesOf(source.chunk.dna, collection))
        for (const attribute of attributes)
          append(all, `${collection}.${name}.attributes.${attribute.name}`, { source, attribute })
    }
  }
  for (const [path, own] of all) {
    if (!merged.objectAt(path) || (own.length < 2 && !merged.notes.has(path))) continue
    const accounts = new Accounts(path, own, merged, judge)
    accounts.type()
    accounts.required()
    accounts.values()
  }
}
