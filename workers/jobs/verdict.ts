import { Halt, modelIn } from '../../adapters/openai/settings.ts'
import { askForVerdict } from '../../adapters/openai/verdict.ts'
import { quotedQuestion } from '../../adapters/store/read-question.ts'
import { dueQuestions, saveVerdict } from '../../adapters/store/verdicts.ts'
import { workspaceOf } from '../../adapters/store/workspace.ts'
import { DocumentError } from '../../src/document/document-error.ts'
import type { JobContext, Outcome } from './job.ts'

/** Puts one possible contradiction to the language model. The next merge takes the verdict in. */
export async function verdict({ store, caller, log }: JobContext, key: string): Promise<Outcome> {
  const due = await store.read(async (db) => {
    const { extractor, halt } = await workspaceOf(db)
    const model = modelIn(extractor)
    const [question] = model && halt === null ? await dueQuestions(db, model, key) : []
    return model && question ? { model, id: question.conflict, ...(await quotedQuestion(db, question)) } : undefined
  })
  if (!due) return 'stale'
  const { model, id, passages } = due
  try {
    const answer = await askForVerdict(model, due, await caller())
    await store.write((db, tick) => saveVerdict(db, tick, { model, key }, answer))
    return 'done'
  } catch (error) {
    if (error instanceof Halt) return 'postponed'
    if (!(error instanceof DocumentError)) throw error
    const { uri = '', line, page } = passages[0] ?? {}
    const message = `has a possible contradiction (${id}) that stays a suggestion, since it ${error.message}`
    log.warn({ document: uri }, `document ${message}`)
    await store.write((db, tick) => saveVerdict(db, tick, { model, key }, { uri, message, line, page }))
    return 'failed'
  }
}
