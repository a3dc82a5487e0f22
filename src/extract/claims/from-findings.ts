import { type ProcedureStep, UNASSIGNED } from '../../claims/claim.ts'
import type { Scope } from '../../claims/scope.ts'
import type { Activity, Subject } from '../../claims/subject.ts'
import type { Document, Warning } from '../../document/document.ts'
import { type Passage, quoter, type Span } from '../../document/passage.ts'
import {
  type ActionFinding,
  actorsIn,
  type Finding,
  type Predicate,
  type ProcedureFinding,
  simpleFindings,
  thingsIn,
} from '../findings.ts'
import type { ClaimList } from './claim-list.ts'
import { DataClaims } from './data-claims.ts'
import { DocumentNouns, wordsKey } from './document-nouns.ts'
import { isConcession } from './qualifiers.ts'

/** A name with neither letter nor digit, which no DNA name can be made of. */
function unnameable(finding: Finding): string | undefined {
  const others = simpleFindings(finding).flatMap((one) => {
    if (one.kind === 'action') return [one, one.trigger ?? [], one.precedes ?? []].flat().map(({ verb }) => verb)
    return one.kind === 'involvement' ? one.verb : one.kind === 'field' ? one.name : []
  })
  return [...actorsIn(finding), ...thingsIn(finding), ...others].find((name) => wordsKey(name) === '')
}

const caseOf = (circumstance: string | undefined): Scope | undefined =>
  circumstance && !isConcession(circumstance) ? { case: circumstance } : undefined

class FindingClaims {
  readonly #list: ClaimList
  readonly #nouns: DocumentNouns
  readonly #data: DataClaims
  readonly #passageAt: (span: Span) => number

  constructor(nouns: DocumentNouns, list: ClaimList, quote: (span: Span) => Passage) {
    this.#list = list
    this.#nouns = nouns
    this.#data = new DataClaims(list, this.#nouns)
    this.#passageAt = (span) => list.numberOf(span, quote)
  }

  addAll(findings: readonly Finding[]): void {
    for (const finding of findings) if (finding.kind !== 'alias') this.#add(finding, this.#passageAt(finding.span))
    this.#nouns.addAliases(this.#passageAt)
  }

  #activityOf({ object, verb }: Predicate, passage: number): Activity {
    return { noun: this.#nouns.named(object, passage), verb: verb.toLowerCase() }
  }

  #mentionNoun(words: string, passage: number, isActor = false): Subject {
    const noun = this.#nouns.named(words, passage)
    const subject: Subject = { kind: 'noun', noun, ...(isActor && { collection: 'roles' }) }
    this.#list.add({ kind: 'mention', subject, passage })
    return subject
  }

  #add(finding: Exclude<Finding, { kind: 'alias' }>, passage: number): unknown {
    const [list, data] = [this.#list, this.#data]
    switch (finding.kind) {
      case 'action':
        return finding.tentative ? this.#addTentative(finding, passage) : this.#addAction(finding, passage)
      case 'procedure':
        return this.#addProcedure(finding, passage)
      case 'field':
        return data.addField(finding, passage)
      case 'link':
        return data.addLink(finding, passage)
      case 'actor':
        return data.addProperties(this.#mentionNoun(finding.name, passage, true), { system: finding.system }, passage)
      case 'term':
        return data.addProperties(
          this.#mentionNoun(finding.name, passage),
          { description: finding.description },
          passage,
        )
      case 'kind-of': {
        const subject = this.#mentionNoun(finding.name, passage)
        return data.addProperties(subject, { parent: this.#mentionNoun(finding.parent, passage).noun }, passage)
      }
      case 'involvement': {
        const activity = this.#activityOf(finding, passage)
        const subject: Subject = { kind: 'operation', ...activity, role: this.#nouns.named(finding.actor, passage) }
        return list.add({ kind: 'involvement', subject, passage, how: finding.how })
      }
      case 'limit': {
        // A Rule needs an Operation, and a bound on the thing itself holds from when it is made.
        const subject: Subject = { kind: 'operation', noun: this.#nouns.named(finding.owner, passage), verb: 'create' }
        return list.add({
          kind: 'limit',
          subject,
          passage,
          value: finding.condition,
          scope: caseOf(finding.circumstance),
        })
      }
    }
  }

  /** Returns its operation, with its role if it names one. */
  #addAction(action: ActionFinding, passage: number): Subject {
    const { actor, modality, exclusive, limits } = action
    const activity = this.#activityOf(action, passage)
    const role = actor === undefined ? undefined : this.#nouns.named(actor, passage)
    const subject: Subject = { kind: 'operation', ...activity, ...(role && { role }) }
    const scope = caseOf(action.circumstance)
    if (modality === 'must-not') {
      this.#list.add({ kind: 'permission', subject, passage, force: modality, scope })
      return subject
    }
    const isTask = role && modality === 'does'
    this.#list.add({ kind: 'mention', subject: isTask ? { ...subject, kind: 'task' } : subject, passage })
    this.#addCircumstances(action, subject, passage, scope)
    if (isTask && action.oneOf) this.#list.add({ kind: 'involvement', subject, passage, how: 'one-of' })
    // "Only directors may approve loans over $1m" does not reserve all loans.
    if (role && (modality === 'may' || exclusive))
      this.#list.add({ kind: 'permission', subject, passage, force: exclusive && !limits ? 'only' : 'may', scope })
    return subject
  }

  #addTentative(action: ActionFinding, passage: number): void {
    const list = this.#list
    const first = list.claims.length
    this.#addAction(action, passage)
    for (let at = first; at < list.claims.length; at++) list.replace(at, (claim) => ({ ...claim, tentative: true }))
  }

  /** When, how soon, to whom and with what effect. */
  #addCircumstances(action: ActionFinding, subject: Subject, passage: number, scope: Scope | undefined): void {
    const { deadline, frequency, limits = [], status, trigger, precedes = [] } = action
    const list = this.#list
    const activity = this.#activityOf(action, passage)
    const recipients = (action.recipients ?? []).map((words) => this.#nouns.named(words, passage))
    const timed = { subject, passage, scope: recipients[0] ? { ...scope, recipient: recipients[0] } : scope }
    if (deadline) list.add({ kind: 'deadline', ...timed, value: deadline })
    if (frequency) list.add({ kind: 'frequency', ...timed, value: frequency })
    for (const value of limits) list.add({ kind: 'limit', subject, passage, value, scope })
    if (status) this.#data.addStatus(activity, status, passage)
    for (const role of recipients)
      list.add({ kind: 'involvement', subject: { ...subject, role }, passage, how: 'recipient' })
    for (const later of precedes) {
      const other = this.#activityOf(later, passage)
      list.add({ kind: 'precedence', subject: { kind: 'operation', ...activity, other }, passage })
    }
    if (trigger) {
      const other = this.#activityOf(trigger, passage)
      list.add({ kind: 'mention', subject: { kind: 'trigger', ...activity, label: 'operation', other }, passage })
    }
  }

  #addProcedure({ name, steps: told, flow }: ProcedureFinding, passage: number): void {
    const steps = told.map(({ action, after, when, guard, otherwise }): ProcedureStep => {
      const own = this.#passageAt(action.span)
      // Within a process, the order of steps says what a trigger would.
      const modality = action.modality === 'may' ? 'may' : 'does'
      const subject = this.#addAction({ ...action, modality, trigger: undefined, precedes: [] }, own)
      return { subject: { role: UNASSIGNED, ...subject, kind: 'task' }, passage: own, after, when, guard, otherwise }
    })
    if (steps.length === 0) return
    const drawn = flow && { nodes: flow.nodes, passages: [...new Set(flow.spans.map(this.#passageAt))] }
    this.#list.add({ kind: 'procedure', subject: { kind: 'process', process: name }, passage, steps, flow: drawn })
  }
}

/** Adds the claims that any extractor's findings make. Returns their nouns, and a warning for each finding that makes none. */
export function addFindings(
  document: Document,
  findings: readonly Finding[],
  list: ClaimList,
): { nouns: DocumentNouns; warnings: Warning[] } {
  const quote = quoter(document.blocks)
  const warnings: Warning[] = []
  const usable = findings.filter((finding) => {
    const name = unnameable(finding)
    if (name === undefined) return true
    const { line, page } = quote(finding.span).location
    warnings.push({ message: `has "${name}" where a name should be; that statement was left out`, line, page })
    return false
  })
  const nouns = new DocumentNouns(usable, list)
  new FindingClaims(nouns, list, quote).addAll(usable)
  return { nouns, warnings }
}
