import { shortNameOf } from '../../../adapters/sources/sources.ts'
import { lookUp } from '../../../adapters/store/find-entries.ts'
import { appliedDecisions } from '../../../adapters/store/read-model.ts'
import { decisionWords } from '../../../src/generate/words/history-words.ts'
import { type AppliedDecision, isOnDocuments, targetOf } from '../../../src/reconcile/model/decision.ts'
import { searchKey } from '../../../src/reconcile/model/search.ts'
import { counted, listed, subjectOf } from '../../../src/reconcile/model/wording.ts'
import { type Corrected, correct, undoDecisions } from '../../use-cases/corrections/correct.ts'
import { type DecisionQuery, decisionsMeant } from '../../use-cases/corrections/find-decisions.ts'
import { CorrectionRequest, type FactForm } from '../../use-cases/corrections/requests.ts'
import type { ReviewContext } from '../../use-cases/review.ts'
import { type Invocation, suggestion } from '../invocation.ts'
import { type ReviewOptions, reviewerOf, withReviewContext } from '../review-context.ts'
import { EXIT, indented, type Lines, print, printJson } from '../terminal.ts'
import { effectLines, effectsJson } from '../text/effect-lines.ts'

export interface Options extends ReviewOptions, Partial<Omit<FactForm, 'force' | 'many'>> {
  readonly dryRun?: boolean
  readonly document?: string
  readonly quote?: string
  readonly may?: boolean
  readonly only?: boolean
  readonly mustNot?: boolean
  readonly optional?: boolean
  readonly hasMany?: string
}

/** `gaps` makes the decisions on a schema. */
export type Action = Exclude<CorrectionRequest['action'], 'part' | 'key'>

const MAX_LISTED = 20

function additionIn(options: Options): DecisionQuery {
  const { document, quote, object, actor, verb, deadline, schedule, limit, when, field, type, values } = options
  const force = options.mustNot ? 'must-not' : options.only ? 'only' : options.may ? 'may' : undefined
  const required = options.optional ? false : options.required
  const link = options.hasMany === undefined ? { has: options.has } : { has: options.hasMany, many: true }
  const work = { actor, verb, force, deadline, schedule, limit, when } as const
  return { action: 'add', document, quote, object, ...work, field, type, values, required, ...link }
}

/** Several words are one name if the model has such a name, or with `undo` a decision has: `reject loan officer`. */
export async function pathsAmong(
  { store }: ReviewContext,
  words: readonly string[],
  undo = false,
): Promise<readonly string[]> {
  const whole = words.join(' ')
  if (words.length < 2 || /[*.]/.test(whole)) return words
  const isName = await store.read(async (db) => {
    const decided = undo
      ? (await appliedDecisions(db)).flatMap((one) => [one.path, ...('removed' in one ? one.removed : [])])
      : []
    return (
      decided.some((path) => searchKey(subjectOf(path)) === searchKey(whole)) || (await lookUp(db, whole)).length > 0
    )
  })
  return isName ? [whole] : words
}

async function queriesOf(
  context: ReviewContext,
  action: Action,
  { args, options }: Invocation<Options>,
): Promise<DecisionQuery[]> {
  const [path, second] = args
  const from = (at: number): string | undefined => (args.length > at ? args.slice(at).join(' ') : undefined)
  const one = {
    rename: { path, name: from(1) },
    join: { path, into: second },
    actor: { path, role: from(1) },
    kind: { path, kind: second },
    set: { path, field: second, value: from(2) },
    exclude: { pattern: path },
    supersede: { document: path, successor: second },
  }
  if (action === 'add') return [additionIn(options)]
  if (action !== 'confirm' && action !== 'reject') return [{ action, ...one[action] } as DecisionQuery]
  return (await pathsAmong(context, args, options.undo)).map((each) => ({ action, path: each }))
}

function requestOf(query: DecisionQuery): CorrectionRequest {
  const { data, error } = CorrectionRequest.safeParse(query)
  if (data) return data
  const names = error.issues.map(({ path }) => String(path[0]))
  const shown = (name: string): string =>
    query.action === 'add' ? `--${name}` : `the ${name === 'into' ? 'path to join it into' : name}`
  const missing = names.filter((name) => Object(query)[name] === undefined)
  if (missing.length > 0) throw new Error(`give ${listed(missing.map(shown), 'and')} too`)
  throw new Error(`${shown(names[0] ?? '')} is not valid: ${error.issues[0]?.message.toLowerCase()}`)
}

function decisionLines(decision: AppliedDecision): Lines {
  const quote = decision.action === 'add' && decision.document.passages[0]?.quote
  const out = isOnDocuments(decision) && !quote && 'paths' in decision ? decision.paths : []
  return [
    decisionWords(decision),
    indented([
      quote && `“${quote}”`,
      out.slice(0, MAX_LISTED).map(shortNameOf),
      out.length > MAX_LISTED && `and ${counted(out.length - MAX_LISTED, 'more document')}`,
    ]),
  ]
}

export const correctedJson = ({ revision, decisions, effects }: Corrected, dryRun: boolean): object => ({
  ...{ revision, dryRun },
  decisions: decisions.map((decision) => ({ id: targetOf(decision), ...decision })),
  changes: effects.changes.map(({ change, entry: { path } }) => ({ change, path })),
  ...effectsJson(effects),
})

export function printCorrected(
  invocation: Invocation<Pick<Options, 'dryRun' | 'undo'>>,
  { revision, decisions, effects }: Corrected,
): void {
  const { json, dryRun = false, undo } = invocation.options
  const ids = decisions.map(targetOf)
  const how = undo ? (dryRun ? 'Would undo:' : 'Undone:') : dryRun ? 'Would decide:' : 'Decided:'
  const back = !undo && ids.length < 4 ? ` To take it back: ${suggestion(invocation, 'decisions', 'undo', ...ids)}` : ''
  if (json) printJson(correctedJson({ revision, decisions, effects }, dryRun))
  else
    print(
      how,
      indented(decisions.map(decisionLines)),
      effectLines(effects, []),
      dryRun ? 'Nothing was changed.' : `The model is at revision ${revision}.${back}`,
    )
}

export const runner =
  (action: Action) =>
  (invocation: Invocation<Options>): Promise<number> =>
    withReviewContext(invocation, async (context) => {
      const { options } = invocation
      const queries = await queriesOf(context, action, invocation)
      const ids: string[] = []
      for (const query of options.undo ? queries : [])
        ids.push(...(await context.store.read((db) => decisionsMeant(db, query))))
      const [reviewer, how] = [reviewerOf(options), { dryRun: options.dryRun }]
      printCorrected(
        invocation,
        await (options.undo
          ? undoDecisions(context, ids, reviewer, how)
          : correct(context, queries.map(requestOf), reviewer, how)),
      )
      return EXIT.done
    })

/** `decisions undo ID...` */
export function undoById(invocation: Invocation<ReviewOptions & { dryRun?: boolean }>): Promise<number> {
  const { args, options } = invocation
  return withReviewContext(invocation, async (context) => {
    const undone = await undoDecisions(context, args, reviewerOf(options), { dryRun: options.dryRun })
    printCorrected({ ...invocation, options: { ...options, undo: true } }, undone)
    return EXIT.done
  })
}
