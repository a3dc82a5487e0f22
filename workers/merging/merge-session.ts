import { dropUnusedChunks } from '../../adapters/store/chunks.ts'
import { changeDecisions, decisionsAt, decisionsOf } from '../../adapters/store/decisions.ts'
import { claimingDocuments } from '../../adapters/store/read-claims.ts'
import { citingDocumentsAt } from '../../adapters/store/read-evidence.ts'
import { RevisionWriter } from '../../adapters/store/revision-writer.ts'
import type { Db } from '../../adapters/store/store.ts'
import { clearUnits, takeChanges } from '../../adapters/store/units.ts'
import { markMerged, workspaceOf } from '../../adapters/store/workspace.ts'
import { DnaValidator } from '../../src/dna/validator.ts'
import { aboutOf, applicationOf } from '../../src/reconcile/decisions/about.ts'
import { fileDecision } from '../../src/reconcile/decisions/route.ts'
import {
  type Decision,
  isUntied,
  type Rejection,
  type Resolution,
  targetOf,
} from '../../src/reconcile/model/decision.ts'
import { RECONCILER_VERSION } from '../../src/reconcile/model/model.ts'
import { KIND_NAMES } from '../../src/reconcile/model/wording.ts'
import { fileDomain } from '../../src/reconcile/stages.ts'
import type { Output } from '../../src/reconcile/units/unit.ts'
import { DocumentCorrections } from './document-corrections.ts'
import { DocumentLoader } from './document-loader.ts'
import { DOCUMENT_COST, MergePass, type PassContext, type Seed } from './merge-pass.ts'
import { MergeError, UnitReader } from './unit-reader.ts'
import { verdictSeeds } from './verdict-seeds.ts'

/** A merge would take more work than its caller has time for. Nothing of it is kept. */
export class TooLarge extends Error {}

/** A primitive would fail DNA's schema. */
export class InvalidDna extends MergeError {
  readonly fault: string

  constructor(fault: string) {
    super(`the merged model is not valid DNA: ${fault}`)
    this.fault = fault
  }
}

const validator = new DnaValidator()

function validate(output: Output): void {
  if (output.kind !== 'entry') return
  const { collection, path, primitive } = output.entry
  const [error] = validator.validate(primitive, `operational/${KIND_NAMES[collection]}`).errors
  if (error) throw new InvalidDna(`${path}${error.instancePath} ${error.message}`)
}

export interface DecisionChange extends Pick<PassContext, 'beforeWrite'>, Partial<Pick<PassContext, 'onChanged'>> {
  readonly put?: readonly Decision[]
  /** Targets. */
  readonly undo?: readonly string[]
}

/**
 * Brings the model up to date within one write transaction, in one or more passes that make one revision. Writers take
 * turns, so no merge is ever overtaken, and none waits longer than those ahead of it take.
 */
export class MergeSession {
  readonly #db: Db
  readonly #writer: RevisionWriter
  readonly #corrections: DocumentCorrections
  readonly #loader: DocumentLoader
  readonly #dropped: string[] = []
  /** The targets of the decisions that have come to apply, or whose state has changed. */
  readonly #applying = new Set<string>()
  #budget: number

  private constructor(db: Db, writer: RevisionWriter, budget: number) {
    this.#db = db
    this.#writer = writer
    this.#corrections = new DocumentCorrections(db)
    this.#loader = new DocumentLoader(db, this.#corrections)
    this.#budget = budget
  }

  /** `budget` is in units. */
  static async open(db: Db, budget = Number.POSITIVE_INFINITY): Promise<MergeSession> {
    return new MergeSession(db, await RevisionWriter.open(db), budget)
  }

  #newPass(isFirst: boolean, { beforeWrite, onChanged }: DecisionChange): MergePass {
    const [db, writer, loader] = [this.#db, this.#writer, this.#loader]
    const spend = (units: number): void => {
      this.#budget -= units
      if (this.#budget < 0) throw new TooLarge()
    }
    const hear = (output: Output): void => {
      validate(output)
      if (output.kind === 'decision' && output.decision.state !== 'dormant')
        this.#applying.add(targetOf(output.decision))
      onChanged?.(output)
    }
    return new MergePass({ db, writer, loader, isFirst, spend, beforeWrite, onChanged: hear })
  }

  #seed(pass: MergePass, put: readonly Decision[], undo: readonly string[], domain?: string): Promise<void> {
    const seeds = new Map<string, Seed>()
    if (domain !== undefined) seeds.set('domain', (context) => fileDomain(domain, context))
    for (const target of undo) seeds.set(`decision ${target}`, () => {})
    for (const decision of put)
      seeds.set(`decision ${targetOf(decision)}`, (context) => fileDecision(decision, context))
    return pass.seed(seeds)
  }

  /** Returns the documents that have other corrections than before. With `targets`, only those decisions have changed. */
  async #reassign(pass: MergePass, targets?: readonly string[]): Promise<string[]> {
    const uris = await this.#corrections.update(targets)
    if (uris.length > 0) await pass.seed(new Map([['assigned', (context) => this.#corrections.file(context)]]))
    return uris
  }

  /** Merges the documents that have changed, and takes back the decisions with these targets. */
  async catchUp(undo: readonly string[] = []): Promise<void> {
    const db = this.#db
    const { domain, reconciler } = await workspaceOf(db)
    const changes = await takeChanges(db)
    for (const { chunk_key } of changes) if (chunk_key !== null) this.#dropped.push(chunk_key)
    await changeDecisions(db, [], undo)
    if (reconciler !== RECONCILER_VERSION) return this.#rebuild(domain)
    const pass = this.#newPass(false, {})
    await this.#seed(pass, [], undo, domain)
    await pass.seed(await verdictSeeds(db, 'new'))
    const corrected = await this.#reassign(pass, changes.length > 0 ? undefined : undo)
    await pass.run([...changes.map(({ uri }) => uri), ...corrected])
  }

  /** What another version settled is of no use. Its parts stay in the model where this one gives the same. */
  async #rebuild(domain: string): Promise<void> {
    const db = this.#db
    const [uris, decisions] = [await claimingDocuments(db), await decisionsOf(db)]
    if (uris.length * DOCUMENT_COST > this.#budget) throw new TooLarge()
    await clearUnits(db)
    const pass = this.#newPass(true, {})
    await this.#seed(pass, decisions, [], domain)
    await pass.seed(await verdictSeeds(db, 'all'))
    await this.#reassign(pass)
    await pass.run(uris)
    for (const decision of decisions) this.#applying.add(targetOf(decision))
    await this.#writer.removeAllBut(pass.produced)
  }

  /** Only after `catchUp`. */
  async decide(change: DecisionChange): Promise<void> {
    const { put = [], undo = [] } = change
    await changeDecisions(this.#db, put, undo)
    const pass = this.#newPass(false, change)
    await this.#seed(pass, put, undo)
    await pass.run(await this.#reassign(pass, [...put.map(targetOf), ...undo]))
    for (const decision of put) this.#applying.add(targetOf(decision))
  }

  /** A decision that is known only by a path or an id is tied to its subject and its passages as soon as it applies. */
  async #tieDecisions(completed: readonly Decision[]): Promise<void> {
    const db = this.#db
    const put = new Map(completed.map((decision) => [targetOf(decision), decision]))
    const stored = await decisionsAt(db, [...this.#applying])
    const loose = stored.filter(isUntied).map((decision) => put.get(targetOf(decision)) ?? decision)
    const reader = new UnitReader(db, loose.length)
    const applications = await reader.runAll(loose.map((decision) => () => applicationOf(targetOf(decision), reader)))
    for (const [at, { value: application }] of applications.entries()) {
      if (!application) continue
      const uris = [...new Set(application.citations.map(({ uri }) => uri))].sort()
      const [documents, citing] = [await this.#loader.load(uris), await citingDocumentsAt(db, uris)]
      const decision = loose[at] as Resolution | Rejection
      put.set(targetOf(decision), {
        ...decision,
        about: aboutOf(
          application,
          uris.flatMap((uri) => documents.get(uri) ?? []),
          citing,
        ),
      })
    }
    if (put.size > 0) await this.decide({ put: [...put.values()] })
  }

  /**
   * Returns the revision that the model is now at. A change that nothing cites makes no new one. `completed` are
   * decisions that have been applied, in the fuller form that is to be kept.
   */
  async finish(tick: number, by?: string, completed: readonly Decision[] = []): Promise<number> {
    await this.#tieDecisions(completed)
    const revision = await this.#writer.finish(by)
    await dropUnusedChunks(this.#db, [...new Set(this.#dropped)])
    await markMerged(this.#db, tick, RECONCILER_VERSION)
    return revision
  }
}
