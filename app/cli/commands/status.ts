import { backlogOf } from '../../../adapters/store/backlog.ts'
import { usageBetween } from '../../../adapters/store/calls.ts'
import { scheduleOf } from '../../../adapters/store/workspace.ts'
import { coverageWords } from '../../../src/generate/words/requirement-words.ts'
import { counted } from '../../../src/reconcile/model/wording.ts'
import { nextRunOf } from '../../../workers/jobs/reingest.ts'
import { overviewOf } from '../../use-cases/overview.ts'
import { type Invocation, readStore, suggestion } from '../invocation.ts'
import { EXIT, print, printJson } from '../terminal.ts'
import { revisionLine, troubleLines, usageWords } from '../text/overview-lines.ts'

export async function run(invocation: Invocation): Promise<number> {
  const {
    overview,
    documents: all,
    backlog,
  } = await readStore(invocation, async (db) => ({ ...(await overviewOf(db)), backlog: await backlogOf(db) }))
  const { workspace, pending, scans } = backlog
  const ingested = all.filter(({ state }) => state === 'ingested').length
  const documents = {
    total: all.length,
    ingested,
    failed: overview.failures.length,
    skipped: overview.skipped.length,
    pending,
  }
  const upToDate = pending + scans.length === 0 && workspace.merged >= workspace.changed
  const next = nextRunOf(workspace)
  const schedule = next === undefined ? null : { ...scheduleOf(workspace), nextRun: new Date(next).toISOString() }
  const { extractor, merge_error: mergeError } = workspace
  const usage = usageBetween(undefined, workspace)
  const counts = Object.entries(documents).filter(([name, count]) => name !== 'total' && count > 0)
  if (invocation.options.json) printJson({ ...overview, documents, usage, upToDate, mergeError, schedule })
  else {
    print(
      revisionLine(overview),
      `${counted(overview.openConflicts, 'open conflict')}, ${counted(overview.suggestions, 'suggestion')}. Extractor: ${extractor}.`,
      all.length > 0 && coverageWords(overview.coverage),
      `${counted(all.length, 'document')} from ${counted(overview.sources.length, 'source')}${counts.map(([name, count]) => `, ${count} ${name}`).join('')}.`,
      usage.calls > 0 && `In all, it has used ${usageWords(usage)}.`,
      overview.stopped !== null && `Reading has stopped until the next run: ${overview.stopped}.`,
      overview.sources.length === 0
        ? `Add a source with: ${suggestion(invocation, 'ingest', 'FOLDER')}`
        : !upToDate &&
            `There is work in hand. Unless a server or worker is running, finish it with: ${suggestion(invocation, 'ingest')}`,
      mergeError !== null && `The last merge failed: ${mergeError}`,
      schedule !== null &&
        `Re-ingest on "${schedule.cron}" in ${schedule.timeZone}; the next is due at ${schedule.nextRun}.`,
      troubleLines(invocation, overview),
      documents.failed > 0 && [
        '',
        `A failed document is read again when it changes, or with: ${suggestion(invocation, 'retry')}`,
      ],
    )
  }
  return EXIT.done
}
