import { modelIn } from '../adapters/openai/settings.ts'
import type { Backlog } from '../adapters/store/backlog.ts'
import { isCalling } from '../adapters/store/calls.ts'
import type { WorkspaceRow } from '../adapters/store/tables.ts'
import { workspaceOf } from '../adapters/store/workspace.ts'
import { messageOf } from '../src/document/document-error.ts'
import { dispatch, dispatchQuestions } from './dispatch.ts'
import type { Engine } from './engine.ts'

export interface Progress {
  readonly stage: 'scanning' | 'reading' | 'merging' | 'judging'
  /** Documents. */
  readonly done: number
  readonly total: number
}

export interface CatchUpOptions {
  readonly signal?: AbortSignal
  readonly onProgress?: (progress: Progress) => void
}

const POLL_MS = 100
/** With more documents than this to go, looking less often leaves more of the machine to those who read them. */
const FAR_FROM_DONE = 100
/** How long the database or Redis may be away before a command gives up. */
const PATIENCE_MS = 60_000

/** Keeps the queue fed, and waits for what was asked up to some moment. Later work does not hold it up. */
class CatchUp {
  readonly #engine: Engine
  readonly #options: CatchUpOptions
  #total = 0

  constructor(engine: Engine, options: CatchUpOptions) {
    this.#engine = engine
    this.#options = options
  }

  async run(ticket: number): Promise<void> {
    const read = await this.#until(
      'reading',
      isReadAsOf((await this.#until('scanning', isScannedAsOf(ticket))).workspace.tick),
    )
    // A document that vanished after it was listed has asked for another scan.
    const scanned = await this.#until('reading', isScannedAsOf(read.workspace.tick))
    const { workspace } = await this.#until('reading', isReadAsOf(scanned.workspace.tick))
    if (workspace.halt !== null && !workspace.halted_for_budget) throw new Error(workspace.halt)
    await this.#merge(await this.#afterHalt(workspace))
    await this.#judge()
  }

  /** Has the language model's verdicts merged. A halt leaves the other questions for the next run. */
  async #judge(): Promise<void> {
    const { context, queue } = this.#engine
    const { workspace } = await this.#until(
      'judging',
      async (backlog) => (await dispatchQuestions(context.store, queue, backlog)) === 0,
    )
    // The last verdict may have come since that look at the workspace.
    if (modelIn(workspace.extractor)) await this.#merge(await this.#afterHalt(await context.store.read(workspaceOf)))
  }

  async #merge({ changed }: WorkspaceRow): Promise<void> {
    const { workspace } = await this.#until(
      'merging',
      ({ workspace }) => workspace.merged >= changed || workspace.merge_error !== null,
    )
    if (workspace.merged < changed)
      throw new Error(`the merge failed, and the last model stands: ${workspace.merge_error}`)
  }

  /** A halt lets the calls under way finish, and what they complete counts. */
  async #afterHalt(workspace: WorkspaceRow): Promise<WorkspaceRow> {
    if (workspace.halt === null) return workspace
    const { store } = this.#engine.context
    while (!this.#engine.isIdle || (await store.read(isCalling))) {
      this.#options.signal?.throwIfAborted()
      await this.#engine.rest(POLL_MS, this.#options.signal)
    }
    return store.read(workspaceOf)
  }

  async #until(stage: Progress['stage'], isMet: (backlog: Backlog) => boolean | Promise<boolean>): Promise<Backlog> {
    const { signal, onProgress } = this.#options
    const { context, queue } = this.#engine
    let pause = POLL_MS
    for (let lastSuccess = Date.now(), warned = false; ; await this.#engine.rest(pause, signal)) {
      signal?.throwIfAborted()
      if (this.#engine.fault) throw this.#engine.fault
      try {
        const backlog = await dispatch(context.store, queue)
        if (await isMet(backlog)) return backlog
        if (stage === 'merging') await queue.add([{ kind: 'merge' }])
        pause = backlog.pending > FAR_FROM_DONE ? POLL_MS * 3 : POLL_MS
        this.#total = Math.max(this.#total, backlog.pending)
        onProgress?.({ stage, done: this.#total - backlog.pending, total: this.#total })
        ;[lastSuccess, warned] = [Date.now(), false]
      } catch (error) {
        if (Date.now() - lastSuccess > PATIENCE_MS) throw error
        if (!warned) context.log.warn(`could not queue work, and will keep trying: ${messageOf(error)}`)
        warned = true
      }
    }
  }
}

// A request that is renewed moves `wanted` on, so what counts is that a scan begun since `tick` has ended.
const isScannedAsOf =
  (tick: number) =>
  ({ scans }: Backlog): boolean =>
    scans.every(({ scanned }) => scanned >= tick)

const isReadAsOf =
  (tick: number) =>
  ({ oldest, workspace }: Backlog): boolean =>
    workspace.halt !== null || oldest === null || oldest > tick

/** Resolves when the model reflects the scans that were asked for at `ticket`. */
export const catchUp = (engine: Engine, ticket: number, options: CatchUpOptions = {}): Promise<void> =>
  new CatchUp(engine, options).run(ticket)
