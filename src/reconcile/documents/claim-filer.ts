// Files each of a document's resolved claims as the fragments and annotations that it gives.

import { isObject } from '../../base/json.ts'
import { groupBy } from '../../base/lists.ts'
import {
  type AnnotationClaim,
  type Claim,
  type DeadlineClaim,
  type FrequencyClaim,
  isProse,
  type MentionClaim,
  type PropertyClaim,
} from '../../claims/claim.ts'
import { cronOf } from '../../claims/quantities/cron.ts'
import { type Activity, operationOf, type Subject } from '../../claims/subject.ts'
import type { Ordering } from '../inputs/dispute-inputs.ts'
import type { Work } from '../inputs/primitive-inputs.ts'
import { keyWithin } from '../model/evidence.ts'
import { ownerPathOf, pathOf, primitiveWith } from '../project/paths.ts'
import { idOf } from '../units/filing.ts'
import type { Reader } from '../units/unit.ts'
import { isAssertive } from './document.ts'
import { fileCorrected } from './file-outcomes.ts'
import { fileDeclaredProcess, fileProcedure } from './file-processes.ts'
import { confinement, fileDeclaredRule, fileLimit, filePermission, fileReservations } from './file-rules.ts'
import { fragmentOf, type Projection } from './projection.ts'

/** The fields that a noun cannot take along when it becomes one of this kind. */
const FOREIGN: Readonly<Record<string, readonly string[]>> = {
  roles: ['examples'],
  persons: ['scope', 'system', 'cardinality', 'required', 'excludes'],
}

/** "the plan is reviewed when the plan is reviewed" says nothing. */
const waitsForItself = ({ other, ...subject }: Subject): boolean =>
  other !== undefined && operationOf(other) === operationOf(subject)

export class ClaimFiler {
  readonly orderings: Ordering[] = []
  readonly #claims: readonly Claim[]
  readonly #projection: Projection
  readonly #reader: Reader
  readonly #ofAttributes: Map<string, Claim[]>
  readonly #declared: readonly MentionClaim[]
  #tasks: Map<string, Work> | undefined
  #nounsWithActions: Set<string | undefined> | undefined

  constructor(claims: readonly Claim[], projection: Projection, reader: Reader) {
    this.#claims = claims
    this.#projection = projection
    this.#reader = reader
    this.#ofAttributes = groupBy(
      claims.filter(({ subject }) => subject.kind === 'attribute'),
      ({ subject }) => pathOf(subject),
    )
    this.#declared = claims.filter((claim): claim is MentionClaim => claim.kind === 'mention' && !isProse(claim))
  }

  fileAll(): void {
    for (const claim of this.#claims) {
      if (isProse(claim) && isAssertive(claim)) this.#fileImplied(claim)
      if (!isProse(claim) || !waitsForItself(claim.subject)) this.#file(claim)
    }
    const permissions = this.#claims.filter((claim) => claim.kind === 'permission')
    fileReservations(permissions, this.#declaredIn('rules'), this.#projection)
  }

  #declaredIn(collection: string): MentionClaim[] {
    return this.#declared.filter(({ subject }) => ownerPathOf(subject).startsWith(`${collection}.`))
  }

  #fileImplied({ subject, passage }: Claim): void {
    const projection = this.#projection
    if (subject.kind === 'action' || subject.verb === undefined) {
      if (subject.noun !== undefined) projection.noun(subject.noun, passage)
    } else projection.operation(subject as Activity, passage)
    if (subject.role !== undefined) projection.noun(subject.role, passage)
    if (subject.other) projection.operation(subject.other, passage)
  }

  #file(claim: Claim): unknown {
    const projection = this.#projection
    const { subject } = claim
    switch (claim.kind) {
      case 'mention':
        return isProse(claim) ? this.#fileMention(claim) : this.#fileDeclaration(claim)
      case 'property':
        return this.#fileProperty(claim)
      case 'annotation':
        return this.#fileAnnotation(claim)
      case 'alias':
        return (
          !claim.ambiguous &&
          !claim.origin &&
          projection.hasNoun(subject.noun ?? '') &&
          projection.annotate(claim, 'alias', claim.alias)
        )
      case 'permission':
        return filePermission(claim, projection)
      case 'limit':
        return fileLimit(claim, projection)
      case 'deadline':
      case 'frequency':
        return this.#fileTime(claim)
      case 'involvement':
        return projection.annotate(claim, claim.how, { role: subject.role }, { role: subject.role })
      case 'precedence': {
        const operation = operationOf(subject.other as Activity)
        this.orderings.push({
          kind: 'sentence',
          first: operationOf(subject),
          second: operation,
          explicit: claim.explicit,
        })
        return projection.annotate(claim, 'precedes', { operation }, { operation })
      }
      case 'procedure':
        return this.orderings.push(fileProcedure(claim, projection))
    }
  }

  #fileMention(claim: MentionClaim): void {
    const { subject, passage, fields, guessed, scope } = claim
    const projection = this.#projection
    if (subject.kind === 'task') projection.task(claim, primitiveWith(subject), scope?.qualified)
    else if (fields) projection.fragment(claim, fragmentOf(claim, primitiveWith(subject, fields), { guessed }))
    else projection.mention(subject, passage)
  }

  /** A step or a change is part of its primitive's claim, and only has its passages filed here. */
  #fileDeclaration(claim: MentionClaim): void {
    const { subject, passage, fields, guessed } = claim
    const projection = this.#projection
    const owner = ownerPathOf(subject)
    const isOfNoun = subject.kind === 'noun' || subject.kind === 'attribute' || subject.kind === 'action'
    if (subject.kind === 'step' || subject.kind === 'change') projection.filing.cite(pathOf(subject), passage)
    else if (isOfNoun || !fields)
      projection.fragment(claim, fragmentOf(claim, primitiveWith(subject, fields), { guessed }))
    else if (owner.startsWith('tasks.')) projection.task(claim, fields)
    else if (subject.kind === 'process') {
      this.#tasks ??= new Map(
        this.#declaredIn('tasks').map(({ fields: { name, actor, operation } = {} }) => [
          String(name),
          { actor, operation } as Work,
        ]),
      )
      this.orderings.push(fileDeclaredProcess(claim, this.#tasks, projection, this.#reader))
    } else projection.fragment(claim, fragmentOf(claim, fields, { guessed }))
    if (owner.startsWith('rules.')) fileDeclaredRule(claim, projection)
    if (subject.kind === 'operation') this.#fileImpliedAction(claim)
    if (subject.kind === 'trigger' && fields?.schedule)
      projection.filing.cite(keyWithin(owner, String(fields.schedule)), passage)
  }

  /** Where a file lists a noun's actions and leaves out that of its own Operation, that is its fault and is reported. */
  #fileImpliedAction({ fields, passage, origin }: MentionClaim): void {
    const noun = String(fields?.target)
    this.#nounsWithActions ??= new Set(
      this.#claims.flatMap(({ subject }) => (subject.kind === 'action' ? subject.noun : [])),
    )
    if (this.#nounsWithActions.has(noun) || !this.#projection.names.entity(noun)) return
    const source = {
      subject: { ...this.#projection.nounNamed(noun, 'action'), verb: String(fields?.action) },
      passage,
      origin,
    }
    const path = pathOf(source.subject)
    this.#projection.fragment(
      source,
      fragmentOf(source, primitiveWith(source.subject), { implied: true }),
      [],
      keyWithin(path, 'implied'),
    )
  }

  #fileProperty(claim: PropertyClaim): void {
    const { subject, passage, field, value, guessed } = claim
    const path = `${pathOf(subject)}.${field}`
    if (subject.kind !== 'noun' && subject.kind !== 'attribute') this.#projection.filing.cite(path, passage)
    else if (subject.kind === 'attribute' || !FOREIGN[subject.collection ?? '']?.includes(field)) {
      const fragment = fragmentOf(
        claim,
        primitiveWith(subject, { [field]: value }),
        guessed ? { guessed: [field] } : {},
      )
      this.#projection.fragment(claim, fragment, [], keyWithin(path, idOf(JSON.stringify(value))))
    }
  }

  /** A length or a range goes with the type that is stated beside it. A notation gives its bounds in their field's unit. */
  #fileAnnotation(claim: AnnotationClaim): void {
    const { subject, name, scope, precision } = claim
    // A minimum time names its role, as a deadline does.
    const role = isProse(claim) && isObject(claim.value) && 'role' in claim.value ? subject.role : undefined
    const value = role ? { ...(claim.value as object), role } : claim.value
    const ofAttribute = subject.kind === 'attribute' ? (this.#ofAttributes.get(pathOf(subject)) ?? []) : []
    const beside = ofAttribute.filter((other) => (isProse(claim) ? other.passage === claim.passage : !isProse(other)))
    const [type] = beside.flatMap((other) =>
      other.kind === 'property' && other.field === 'type' && !other.guessed ? [other.value] : [],
    )
    const [unit] = beside.flatMap((other) =>
      other.kind === 'annotation' && other.name === 'unit' && !isProse(claim) ? [other.value] : [],
    )
    if (claim.correction) fileCorrected(claim.correction, pathOf(subject), this.#projection.filing)
    this.#projection.annotate(claim, name, value, {
      role,
      scope,
      precision,
      type: type as string | undefined,
      unit: typeof unit === 'string' ? unit : undefined,
    })
  }

  /**
   * Cron cannot say "every 90 days" or "every two years", so the document's own interval is kept beside it.
   * DNA gives an Operation one schedule, so intervals that differ by tier annotate the Operation and give no trigger.
   */
  #fileTime(claim: DeadlineClaim | FrequencyClaim): void {
    const { kind, passage, value, scope } = claim
    const { noun, verb, role } = claim.subject
    const isSchedule = kind === 'frequency' && !scope?.tier
    const subject: Subject = !isSchedule ? claim.subject : { kind: 'trigger', noun, verb, label: 'schedule' }
    const source = { subject, passage }
    if (isSchedule)
      this.#projection.fragment(
        source,
        fragmentOf(source, primitiveWith(subject, { schedule: cronOf(value) }), { guessed: ['schedule'] }),
      )
    const tier = kind === 'frequency' && scope?.tier ? { case: scope.modifier?.word, ...scope } : scope
    this.#projection.annotate(source, kind, { ...value, ...confinement(claim.subject, tier) }, { role, scope })
  }
}
