// What the process of a task runs. It has its own connection, and writes its result to standard output.

import { once } from 'node:events'
import { pipeline } from 'node:stream/promises'
import { dnaOfWorkspace } from '../../adapters/store/read-model.ts'
import { requirementChangesBetween } from '../../adapters/store/requirement-changes.ts'
import { Store } from '../../adapters/store/store.ts'
import { messageOf } from '../../src/document/document-error.ts'
import { EXPORTS, type Export } from '../../src/generate/exports.ts'
import { compactJson, jsonPieces } from '../../src/generate/syntax/pieces.ts'
import type { FailureMessage, Task, TaskMessage } from './child-task.ts'
import { exportPieces } from './export-model.ts'
import { gapReview, tablesIn } from './gaps.ts'
import { Refusal } from './review.ts'
import { writeOutput } from './write-output.ts'

const json = (value: unknown): Iterable<string> => jsonPieces(compactJson(value))

async function resultOf(store: Store, task: Task): Promise<Iterable<string>> {
  switch (task.kind) {
    case 'export':
      return exportPieces(store, EXPORTS.find(({ name }) => name === task.format) as Export, task.request)
    case 'dna':
      return json(await store.read(dnaOfWorkspace))
    case 'gaps':
      return json(await store.read((db) => gapReview(db)))
    case 'tables':
      return json(await store.read(tablesIn))
    case 'output':
      await writeOutput(store, task.folder)
      return json(null)
    case 'requirement-changes': {
      const { revision, offset, limit } = task
      const all = await store.read((db) => requirementChangesBetween(db, revision - 1, revision))
      return json({ items: all.slice(offset, offset + limit), total: all.length })
    }
  }
}

// Ctrl-C reaches the whole process group. The server decides what is finished first, and this ends with it.
for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => {})
process.on('disconnect', () => process.exit(1))

try {
  const [{ settings, task }] = (await once(process, 'message')) as [TaskMessage]
  const store = await Store.open(settings)
  // The database is let go first, so that a slow reader holds no transaction.
  await pipeline(await resultOf(store, task).finally(() => store.close()), process.stdout)
  process.exit(0)
} catch (error) {
  const failure: FailureMessage = {
    message: messageOf(error),
    reason: error instanceof Refusal ? error.reason : undefined,
    stack: error instanceof Error ? error.stack : undefined,
  }
  process.send?.(failure, () => process.exit(1))
}
