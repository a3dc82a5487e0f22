import { partCounts } from '../../../adapters/store/read-model.ts'
import { decisionWords } from '../../../src/generate/words/history-words.ts'
import { readBack, verdictWords } from '../../../src/generate/words/sides.ts'
import type { Conflict } from '../../../src/reconcile/model/model.ts'
import { counted, listed } from '../../../src/reconcile/model/wording.ts'
import { Refusal, type ReviewContext, type Ruling, resolve, undoResolution } from '../../use-cases/review.ts'
import { caseAt } from '../../views/conflicts.ts'
import type { ValueForm } from '../../views/shapes/review.ts'
import { type Invocation, suggestion } from '../invocation.ts'
import { type ReviewOptions, reviewerOf, withReviewContext } from '../review-context.ts'
import { EXIT, print, printJson } from '../terminal.ts'

interface Options extends ReviewOptions, Pick<Ruling, 'same' | 'distinct' | 'dryRun'> {
  readonly pick?: string
  readonly value?: string
}

/** A shell strips the quotes from "text", so words that are plainly not meant as JSON are taken as text. */
function parsed(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    if (/^\s*(?:[[{]|"[^"]*$)/.test(text)) throw new Error(`--value takes JSON, and ${text} is not valid JSON`)
    return text
  }
}

function rulingOf({ pick, value, same, distinct, dryRun }: Options): Ruling {
  if (pick === undefined && value === undefined && !same && !distinct)
    throw new Error('say how to resolve it: --pick N, --value VALUE, --same, --distinct or --undo')
  if (pick !== undefined && !/^\d+$/.test(pick)) throw new Error(`--pick takes the number of a value, not "${pick}"`)
  return {
    pick: pick === undefined ? pick : Number(pick),
    value: value === undefined ? value : parsed(value),
    same,
    distinct,
    dryRun,
  }
}

function formWords({ kind, hint, options = [] }: ValueForm): string {
  const choices = options.map(({ value }) => value)
  const what = { choice: listed(choices, 'or'), number: 'a number', text: 'text', list: 'a list' }[kind]
  return `--value takes ${what} here. ${hint}`.trim()
}

/** The error, with what to type instead where that is known. */
async function withAdvice(error: unknown, invocation: Invocation<Options>, { store }: ReviewContext): Promise<unknown> {
  if (!(error instanceof Refusal)) return error
  if (error.reason === 'missing')
    return new Error(`${error.message}; each one's id is in: ${suggestion(invocation, 'conflicts', '--all')}`)
  if (error.reason !== 'invalid' || invocation.options.value === undefined) return error
  const { form } = await store.read((db) => caseAt(db, invocation.args[0] ?? ''))
  return form ? new Error(`${error.message}\n${formWords(form)}`) : error
}

const outcomeWords = ({ held }: Conflict): string => (held ? `Would hold: ${held.words}.` : 'All sides would stand.')

export function run(invocation: Invocation<Options>): Promise<number> {
  const {
    args: [id = ''],
    options,
  } = invocation
  const ruling = options.undo ? undefined : rulingOf(options)
  return withReviewContext(invocation, async (context) => {
    const reviewer = reviewerOf(options)
    const decided: ReturnType<typeof resolve> = ruling
      ? resolve(context, id, ruling, reviewer)
      : undoResolution(context, id, reviewer, undefined, options.dryRun)
    const { revision, conflict, replaced, decisions } = await decided.catch(async (error) => {
      throw await withAdvice(error, invocation, context)
    })
    const openConflicts = (await context.store.read(partCounts)).get('conflict') ?? 0
    const understood = conflict && options.value !== undefined && `Understood as ${readBack(conflict)}.`
    const superseded = decisions.filter(({ action }) => action === 'supersede').map((one) => `${decisionWords(one)}.`)
    if (options.json) printJson({ revision, openConflicts, conflict: conflict ?? null })
    else if (options.dryRun)
      print(
        conflict?.summary ?? superseded,
        understood || (ruling ? conflict && outcomeWords(conflict) : 'The decision would be undone.'),
        replaced && `This would replace the decision that ${replaced.by} made on ${replaced.at.slice(0, 10)}.`,
        'Nothing was changed.',
      )
    else
      print(
        conflict?.summary ?? superseded,
        understood,
        ruling ? conflict && verdictWords(conflict) : 'The decision is undone.',
        replaced && `This replaces the decision that ${replaced.by} made on ${replaced.at.slice(0, 10)}.`,
        `Revision ${revision} has ${counted(openConflicts, 'open conflict')}.`,
      )
    return EXIT.done
  })
}
