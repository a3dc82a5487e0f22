import type { WorkspaceRow } from '../adapters/store/tables.ts'
import { scheduleOf } from '../adapters/store/workspace.ts'
import { messageOf } from '../src/document/document-error.ts'
import { dispatch, dispatchQuestions, isMergeDue } from './dispatch.ts'
import type { Engine } from './engine.ts'
import { nextRunOf } from './jobs/reingest.ts'
import type { JobQueue } from './queues/job-queue.ts'

const POLL_MS = 250
const QUIET_MS = 500
/** How often the queue's scheduler is checked, and how late it may be before the run counts as missed. */
const SCHEDULER_MS = 5000

async function queueMissedRun(queue: JobQueue, workspace: WorkspaceRow): Promise<void> {
  const due = nextRunOf(workspace)
  if (due !== undefined && Date.now() >= due + (queue.schedule ? SCHEDULER_MS : 0))
    await queue.add([{ kind: 'reingest' }])
}

/** What `serve` and each `worker` do until they are stopped: queue whatever falls due. No one of them is the leader. */
export async function keepUp(engine: Engine, mergeWaitSeconds: number, signal: AbortSignal): Promise<void> {
  const { context, queue } = engine
  const pace = { quietMs: QUIET_MS, longestWaitMs: mergeWaitSeconds * 1000 }
  let schedulerChecked = 0
  let lastFault = ''
  for (; !signal.aborted; await engine.rest(lastFault ? POLL_MS * 4 : POLL_MS, signal)) {
    try {
      const backlog = await dispatch(context.store, queue)
      if (isMergeDue(backlog, pace, Date.now())) await queue.add([{ kind: 'merge' }])
      // While documents are changing, a question may lapse before it is answered.
      if (backlog.pending === 0 && backlog.workspace.merged >= backlog.workspace.changed)
        await dispatchQuestions(context.store, queue, backlog)
      await queueMissedRun(queue, backlog.workspace)
      if (Date.now() - schedulerChecked >= SCHEDULER_MS) {
        await queue.schedule?.(scheduleOf(backlog.workspace))
        schedulerChecked = Date.now()
      }
      lastFault = ''
    } catch (error) {
      if (messageOf(error) !== lastFault)
        context.log.error(`could not queue work, and will keep trying: ${messageOf(error)}`)
      lastFault = messageOf(error)
    }
  }
}
