// Work on the whole model is done in a process of its own. Unlike a thread, it cannot take the server with it when
// its heap is exhausted, it can be stopped in the middle of a query, and all its memory goes back to the system.

import { fork } from 'node:child_process'
import type { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import type { StoreSettings } from '../../adapters/store/store.ts'
import type { JobContext } from '../../workers/jobs/job.ts'
import type { ExportRequest } from './export-model.ts'
import { Refusal } from './review.ts'

export type Task =
  | { readonly kind: 'export'; readonly format: string; readonly request: ExportRequest }
  | { readonly kind: 'dna' | 'gaps' | 'tables' }
  | { readonly kind: 'output'; readonly folder: string }
  | { readonly kind: 'requirement-changes'; readonly revision: number; readonly offset: number; readonly limit: number }

export interface TaskMessage {
  readonly settings: StoreSettings
  readonly task: Task
}

export interface FailureMessage {
  readonly message: string
  /** Of a refusal. */
  readonly reason?: Refusal['reason']
  readonly stack?: string
}

export type TaskContext = Pick<JobContext, 'store' | 'threads'>

/** The process ended before its work did. The message holds nothing that a client may not see. */
export class TaskDied extends Error {}

const WORDS: Record<Task['kind'], string> = {
  export: 'the export',
  dna: 'the export',
  gaps: 'finding the gaps',
  tables: 'reading the tables',
  output: 'writing the output files',
  'requirement-changes': 'comparing the requirements',
}

const MAX_STDERR_LENGTH = 20_000

/**
 * What the task writes. It starts at the first read, waits while nothing is read, and is stopped by `signal`.
 * @throws what the task threw, or TaskDied.
 */
export async function* taskOutput(context: TaskContext, task: Task, signal?: AbortSignal): AsyncGenerator<Buffer> {
  signal?.throwIfAborted()
  const { memoryMb } = context.threads.settings
  const child = fork(new URL('./child-task-main.js', import.meta.url), {
    execArgv: [`--max-old-space-size=${memoryMb}`],
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  })
  let failure: Error | undefined
  let stderr = ''
  const ended = new Promise<string | number | null>((resolve) =>
    child.once('close', (code, killedBy) => resolve(killedBy ?? code)),
  )
  child.on('error', (error) => {
    failure ??= error
  })
  child.on('message', ({ message, reason, stack }: FailureMessage) => {
    failure = reason ? new Refusal(reason, message) : Object.assign(new Error(message), { stack })
  })
  child.stderr?.on('data', (data) => {
    stderr = (stderr + data).slice(-MAX_STDERR_LENGTH)
  })
  const stop = (): void => {
    child.kill('SIGKILL')
    child.stdout?.destroy()
  }
  signal?.addEventListener('abort', stop)
  try {
    // Without free file descriptors, a process has no pipes, and its error comes a moment later.
    if (child.connected) {
      child.send({ settings: context.store.settings, task } satisfies TaskMessage)
      yield* child.stdout as Readable
    }
    const ending = await ended
    if (ending === 0) return
    if (failure) throw failure
    const why = stderr.includes('heap out of memory')
      ? `took over ${memoryMb} MB of memory; raise LIGASE_MEMORY_MB`
      : `was ended by ${typeof ending === 'string' ? ending : `exit code ${ending}`}; the machine may be short of memory`
    throw new TaskDied(`${WORDS[task.kind]} ${why}`, { cause: stderr })
  } finally {
    signal?.removeEventListener('abort', stop)
    stop()
  }
}

/** For a task whose result is a small JSON value. */
export async function taskResult<T>(context: TaskContext, task: Task): Promise<T> {
  return JSON.parse(await text(taskOutput(context, task)))
}
