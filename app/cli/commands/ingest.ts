import { join } from 'node:path'
import { modelIn } from '../../../adapters/openai/settings.ts'
import { shortNameOf } from '../../../adapters/sources/sources.ts'
import { openConflictsOf } from '../../../adapters/store/read-model.ts'
import { lapseWords } from '../../../src/generate/words/history-words.ts'
import { coverageWords } from '../../../src/generate/words/requirement-words.ts'
import type { ConflictSummary } from '../../../src/reconcile/model/settled.ts'
import { counted, subjectOf } from '../../../src/reconcile/model/wording.ts'
import { logOf } from '../../setup/log.ts'
import { dryRun } from '../../use-cases/dry-run.ts'
import { type IngestRequest, type IngestSummary, runIngest } from '../../use-cases/run-ingest.ts'
import { type Invocation, stopSignal, suggestion } from '../invocation.ts'
import { progressBar } from '../progress-bar.ts'
import { complain, EXIT, type Lines, print, printJson } from '../terminal.ts'
import { revisionLine, section, troubleLines, usageWords } from '../text/overview-lines.ts'

type IngestInvocation = Invocation<{ out?: string; failOn?: 'conflicts'; dryRun?: boolean; work: boolean }>

const MAX_LISTED = 8

function nextSteps(
  invocation: IngestInvocation,
  { documents, suggestions, requirementCount, revision }: IngestSummary,
  [first]: readonly ConflictSummary[],
): string[] {
  const { out } = invocation.options
  const example = first?.kind === 'scalar' ? subjectOf(first.path).replace(/\.\w+$/, '') : 'NAME'
  const steps = [
    documents.total === 0 ? ['Put Markdown, DOCX or PDF files there, then', suggestion(invocation, 'ingest')] : [],
    out
      ? ['Read the report', join(out, 'report.html')]
      : ['Write the report', suggestion(invocation, 'ingest', '--out', 'out')],
    first ? ['Review the conflicts', suggestion(invocation, 'conflicts')] : [],
    !first && suggestions > 0
      ? [`See ${counted(suggestions, 'suggestion')}`, suggestion(invocation, 'conflicts', '--all')]
      : [],
    revision > 1 && documents.ingested + documents.removed > 0
      ? ['See what changed', suggestion(invocation, 'diff')]
      : [],
    requirementCount > 0 ? ['List the rules', suggestion(invocation, 'requirements')] : [],
    requirementCount > 0 ? ['See a role’s duties', suggestion(invocation, 'duties', 'ROLE')] : [],
    documents.total > 0 ? ['Trace a fact', suggestion(invocation, 'why', example)] : [],
    documents.total > 0 ? ['Open the review app', suggestion(invocation, 'serve', '--open')] : [],
    documents.failed > 0 ? ['Mend the files, then', suggestion(invocation, 'retry')] : [],
  ]
  return steps.flatMap(([label, command]) => (label ? [`${`${label}:`.padEnd(21)} ${command}`] : []))
}

function decisionLines(invocation: IngestInvocation, { lapsedDecisions, dormantDecisions }: IngestSummary): Lines {
  const list = suggestion(invocation, 'decisions')
  const earlier = dormantDecisions - lapsedDecisions.filter(({ state }) => state === 'dormant').length
  return [
    section(
      `${counted(lapsedDecisions.length, 'decision')} to look at again:`,
      lapsedDecisions.map((lapse) => lapseWords(lapse)),
      MAX_LISTED,
      list,
    ),
    earlier > 0 && [
      '',
      `${counted(earlier, 'earlier decision has', 'earlier decisions have')} nothing to apply to: ${list}`,
    ],
  ]
}

function summaryLines(
  invocation: IngestInvocation,
  summary: IngestSummary,
  conflicts: readonly ConflictSummary[],
): Lines {
  const { total, ...counts } = summary.documents
  const parts = Object.entries(counts).filter(([name, count]) => count > 0 || name === 'ingested')
  return [
    `${counted(total, 'document')}: ${parts.map(([name, count]) => `${count} ${name}`).join(', ')}.`,
    revisionLine(summary),
    modelIn(summary.extractor) && `This run used ${usageWords(summary.usage)}.`,
    summary.stopped !== null &&
      `It stopped early: ${summary.stopped}. To go on from here: ${suggestion(invocation, 'ingest')}`,
    conflicts.length === 0 && 'No conflicts were found.',
    section(
      `${counted(conflicts.length, 'open conflict')}:`,
      conflicts.map((conflict) => conflict.summary),
      MAX_LISTED,
      suggestion(invocation, 'conflicts'),
    ),
    total > 0 && [conflicts.length > 0 && '', coverageWords(summary.coverage)],
    decisionLines(invocation, summary),
    troubleLines(invocation, summary, MAX_LISTED),
    section('Next:', nextSteps(invocation, summary, conflicts)),
  ]
}

async function showDryRun({ args, options, settings }: IngestInvocation): Promise<number> {
  const plan = await dryRun(settings, args)
  if (options.json) printJson(plan)
  else {
    print(
      `Would read ${counted(plan.read.length, 'document')}, retract ${plan.remove.length} and skip ${plan.skip.length}; ${plan.unchanged} unchanged.`,
      plan.ignored > 0 && `A .ligaseignore leaves out ${counted(plan.ignored, 'file')}.`,
      modelIn(plan.extractor)
        ? `With ${modelIn(plan.extractor)}, that is about ${usageWords(plan.estimate)}; ${counted(plan.estimate.cached, 'reply', 'replies')} would come from the cache.`
        : 'The rules extractor sends nothing out and costs nothing.',
      'Nothing was changed.',
      section('To read:', plan.read.map(shortNameOf)),
      section('To retract:', plan.remove.map(shortNameOf)),
      section('To skip, for their type:', plan.skip.map(shortNameOf)),
      section(
        'Sources with trouble:',
        plan.sourceErrors.map(({ uri, error }) => `${shortNameOf(uri)} ${error}`),
      ),
    )
  }
  return plan.sourceErrors.length > 0 ? EXIT.someFailed : EXIT.done
}

async function ingest(invocation: IngestInvocation, retry: IngestRequest['retry']): Promise<number> {
  const { args: sources, options, settings } = invocation
  // On a terminal, the summary tells a person all that the warnings would.
  const bar = process.stderr.isTTY && !options.verbose ? progressBar : undefined
  const log = logOf(options.verbose ? 'debug' : bar ? 'error' : 'warn')
  const signal = stopSignal((message) => {
    bar?.clear()
    complain(message)
  })
  const request = { sources, retry, signal, out: options.out, work: options.work, onProgress: bar?.show }
  const finished = await runIngest(settings, log, request, openConflictsOf)
    .catch((error) => (signal.aborted && error === signal.reason ? undefined : Promise.reject(error)))
    .finally(bar?.clear)
  if (!finished) {
    complain(`Stopped. To go on from here: ${suggestion(invocation, 'ingest')}`)
    return signal.reason
  }
  const { summary, result: conflicts } = finished
  if (options.json) printJson(summary)
  else print(summaryLines(invocation, summary, conflicts))
  if (options.failOn === 'conflicts' && summary.openConflicts > 0) return EXIT.checkFailed
  return summary.documents.failed > 0 || summary.stopped !== null || summary.sources.some(({ error }) => error)
    ? EXIT.someFailed
    : EXIT.done
}

export const run = (invocation: IngestInvocation): Promise<number> =>
  invocation.options.dryRun ? showDryRun(invocation) : ingest(invocation, 'passing')

export const retry = (invocation: IngestInvocation): Promise<number> => ingest(invocation, 'all')
