import { distinct } from '../../../base/lists.ts'
import type { Span } from '../../../document/passage.ts'
import type { Finding } from '../../findings.ts'
import type { NounPhrase } from '../../language/noun-phrases.ts'
import { LINK_PREPOSITIONS } from '../../words/data.ts'
import { TYPE_WORDS } from '../../words/field-types.ts'
import type { EntityIndex } from '../entity-index.ts'
import { nounsOf, type ParsedSentence } from '../parsed-sentences.ts'
import { describesData } from './genre.ts'
import { type HasRelation, HasRelationReader, isCounted, isKind, isProperty, isThing } from './has-relations.ts'
import { type KindRelation, kindRelationsIn } from './kinds.ts'
import { listedProperties } from './property-lists.ts'

/** What a document says of its things' fields, links and kinds. A description of data is read more liberally than a policy. */
export class Structure {
  /** Whether the document describes data rather than work. */
  readonly describesData: boolean
  readonly #entities: EntityIndex
  readonly #sentences: readonly ParsedSentence[]
  readonly #hasRelations: readonly HasRelation[]
  readonly #kindRelations: readonly KindRelation[]
  /** The things that are spoken of in their own right, by their names in lower case. */
  readonly #entityNames = new Map<string, string>()

  /** Where a document `declaresFields` in tables or lists, those are its data, and its prose only comments on them. */
  constructor(
    sentences: readonly ParsedSentence[],
    entities: EntityIndex,
    { declaresFields }: { declaresFields: boolean },
  ) {
    const reader = new HasRelationReader()
    this.#entities = entities
    this.#sentences = sentences
    const readings = sentences.map((sentence) => ({ sentence, held: reader.read(sentence), topic: reader.topic }))
    const kindRelations = sentences.flatMap(kindRelationsIn)
    const isSure = ({ owner, held, how }: HasRelation): boolean => (how === 'kept' ? isProperty(held) : isKind(owner))
    const listsOf = (options: { describesData: boolean }): HasRelation[] =>
      readings.flatMap(({ sentence, topic, held }) =>
        listedProperties(sentence, topic, options).filter(
          (one) => !held.some((other) => other.held.at === one.held.at),
        ),
      )
    const hasRelations = readings.flatMap(({ held }) => held)
    const sure = [...hasRelations.filter(isSure), ...listsOf({ describesData: false })]
    this.describesData =
      !declaresFields &&
      describesData(
        sentences,
        new Set([...sure, ...kindRelations.filter(({ explicit }) => explicit)].map(({ sentence }) => sentence)),
      )
    this.#hasRelations = this.describesData
      ? [...hasRelations, ...listsOf({ describesData: true })]
      : sure.filter(
          ({ owner, held, explicit }) =>
            explicit &&
            (isKind(owner) || entities.isActor(owner.name)) &&
            (isProperty(held) || isCounted(held) || /^an?$/.test(held.determiner ?? '')),
        )
    if (this.describesData) entities.joinShortForms(sentences)
    this.#kindRelations = kindRelations.filter(
      ({ explicit, sentence }) => this.describesData || (explicit && !sentence.text.includes(':')),
    )
    this.#findEntities()
  }

  #keyOf({ name }: NounPhrase): string {
    return this.#entities.nameOf(name).toLowerCase()
  }

  #findEntities(): void {
    const add = (noun: NounPhrase): unknown =>
      this.#entityNames.set(
        this.#keyOf(noun),
        this.#entityNames.get(this.#keyOf(noun)) ?? this.#entities.nameOf(noun.name),
      )
    const isName = ({ proper, determiner, plural, name }: NounPhrase): boolean =>
      !determiner && (proper || /^\p{Lu}/u.test(name)) && !plural
    for (const { owner } of this.#hasRelations) if (!isName(owner) && (!isProperty(owner) || isKind(owner))) add(owner)
    for (const { child, parent, explicit } of this.#kindRelations)
      if (explicit && !child.proper) for (const noun of [child, parent]) add(noun)
    if (!this.describesData) return
    const kept = new Set(
      this.#hasRelations.filter(({ how, held }) => how === 'kept' && !held.plural).map(({ held }) => this.#keyOf(held)),
    )
    for (const noun of this.#sentences.flatMap(nounsOf)) {
      const mentions = this.#entities.mentions(noun.name)
      const isSalient = mentions > 2 || (mentions > 1 && isKind(noun)) || (isCounted(noun) && noun.plural)
      // "several seat categories" are things, though one category is a property.
      const isMany = isCounted(noun) && noun.plural && noun.name.includes(' ') && mentions > 1
      if (
        isThing(noun) &&
        (!isProperty(noun) || isMany) &&
        isSalient &&
        !(kept.has(this.#keyOf(noun)) && mentions <= 2 && noun.determiner !== 'each') &&
        !isName(noun) &&
        !(noun.proper && !noun.determiner) &&
        !this.#entities.isSystem(noun.name)
      )
        add(noun)
    }
  }

  /** Whether the document speaks of it as a thing in its own right. */
  isEntity(name: string): boolean {
    return this.#entityNames.has(this.#entities.nameOf(name).toLowerCase())
  }

  #entityOf(noun: NounPhrase): string | undefined {
    return this.#entityNames.get(this.#keyOf(noun))
  }

  #fromHasRelation({ owner: holder, held, how, sentence }: HasRelation): Finding[] {
    const { span, text } = sentence
    const owner = this.#entityOf(holder)
    if (!owner) return []
    if (how === 'flag') return [{ kind: 'field', owner, name: held.name, type: 'boolean', span }]
    const isListed = this.#hasRelations.some(
      (other) => other.sentence === sentence && other.owner === holder && isProperty(other.held),
    )
    const isCountable = held.plural || held.determiner !== undefined
    // "a home airport" is an airport.
    const entity = this.#entityOf(held) ?? (isProperty(held) ? undefined : this.#entityNames.get(held.head))
    const isEntity =
      entity !== undefined ||
      (!isProperty(held) &&
        isThing(held) &&
        how !== 'kept' &&
        isCountable &&
        (isCounted(held) ||
          how === 'related' ||
          (!isListed &&
            (this.#entities.isActor(held.name) || this.#entities.mentions(held.name) > 1 || this.describesData))))
    if (isEntity)
      return [{ kind: 'link', from: owner, to: entity ?? this.#entities.nameOf(held.name), many: held.plural, span }]
    const type = TYPE_WORDS.get(/^[^,]*? of type (\w+)/i.exec(text.slice(held.at))?.[1]?.toLowerCase() ?? '')
    const isField =
      isProperty(held) || (isThing(held) && how !== 'related' && (isListed || (this.describesData && how === 'kept')))
    return isField ? [{ kind: 'field', owner, name: held.name, type, span }] : []
  }

  /** Where data is described, "the title of the film", "ticket number" and "drivers with names" are fields too. */
  #mentionedFields(sentence: ParsedSentence): Finding[] {
    const { phrases, span } = sentence
    return phrases.flatMap((noun, index): Finding[] => {
      if (noun.kind !== 'noun' || !isProperty(noun) || this.#entityOf(noun)) return []
      const list = phrases.slice(0, index).findLastIndex((phrase) => phrase.kind === 'prep' || phrase.kind === 'verb')
      const [holder, connective] = [phrases[list - 1], phrases[list]]
      const isWith = connective?.kind === 'prep' && connective.word === 'with' && holder?.kind === 'noun'
      const compound = this.#entityNames.get(noun.name.toLowerCase().replace(/ ?\S+$/, ''))
      const owner =
        (noun.owner && this.#entityOf(noun.owner)) ?? (isWith ? this.#entityOf(holder) : undefined) ?? compound
      return owner ? [{ kind: 'field', owner, name: noun.name, span }] : []
    })
  }

  /** Where data is described, any verb between two of its things links them: "Several pilots work on a flight". */
  #verbLinks({ clauses, span }: ParsedSentence): Finding[] {
    return clauses.flatMap(({ subjects, objects, adjuncts, verb, role }) => {
      if (verb.negated || role === 'nonfinite' || (verb.lemma === 'be' && objects.length > 0)) return []
      const others = [...objects, ...adjuncts.slice(0, objects.length > 0 ? 0 : 1).flatMap(({ nouns }) => nouns)]
      const beside =
        objects.length > 0 && LINK_PREPOSITIONS.has(adjuncts[0]?.preposition ?? '') ? (adjuncts[0]?.nouns ?? []) : []
      return [...this.#links(subjects, others, span), ...this.#links(objects, beside, span)]
    })
  }

  /** Where data is described, "the customer's orders" and "the rooms of a center" are links. */
  #ownedLinks(sentence: ParsedSentence): Finding[] {
    return nounsOf(sentence).flatMap((noun) => (noun.owner ? this.#links([noun.owner], [noun], sentence.span) : []))
  }

  #links(owners: readonly NounPhrase[], others: readonly NounPhrase[], span: Span): Finding[] {
    return owners.flatMap((owner) =>
      others.flatMap((other): Finding[] => {
        const [from, to] = [this.#entityOf(owner), this.#entityOf(other)]
        return from && to && from !== to ? [{ kind: 'link', from, to, many: other.plural, span }] : []
      }),
    )
  }

  /** Where data is described, a "group session" is a kind of "session". */
  #compoundKinds({ phrases, span }: ParsedSentence): Finding[] {
    return phrases.flatMap((noun): Finding[] => {
      const [name, parent] =
        noun.kind === 'noun' && !noun.short
          ? [this.#entityOf(noun), this.#entityNames.get(this.#keyOf(noun).replace(/^\S+ ?/, ''))]
          : []
      return name && parent ? [{ kind: 'kind-of', name, parent, span }] : []
    })
  }

  findings(): Finding[] {
    const kinds = this.#kindRelations.flatMap(({ child, parent, sentence: { span } }): Finding[] => {
      const [name, over] = [this.#entityOf(child), this.#entityOf(parent)]
      return name && over ? [{ kind: 'kind-of', name, parent: over, span }] : []
    })
    const stated = [...kinds, ...this.#hasRelations.flatMap((relation) => this.#fromHasRelation(relation))]
    const implied = this.describesData
      ? this.#sentences.flatMap((one) => [
          ...this.#mentionedFields(one),
          ...this.#verbLinks(one),
          ...this.#ownedLinks(one),
          ...this.#compoundKinds(one),
        ])
      : []
    // What is only implied adds nothing where the like has been stated: "number" and "ticket number" are one field.
    const keyOf = (finding: Finding): string =>
      finding.kind === 'link'
        ? [finding.from, finding.to].sort().join()
        : finding.kind === 'kind-of'
          ? finding.name
          : finding.kind === 'field'
            ? `${finding.owner}.${finding.name.toLowerCase().replace(`${finding.owner.toLowerCase()} `, '')}`
            : ''
    const known = new Set(stated.map(keyOf))
    return [...stated, ...distinct(implied, keyOf).filter((finding) => !known.has(keyOf(finding)))]
  }
}
