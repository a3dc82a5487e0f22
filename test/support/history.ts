import { onTestFinished } from 'vitest'
import { diffOf, historyOf } from '../../dist/adapters/store/history.js'
import { modelOf } from '../../dist/adapters/store/read-model.js'
import { Store } from '../../dist/adapters/store/store.js'
import { correcting } from './correcting.ts'

const policy = (days) =>
  `# Loans\n\nThe Manager must approve each Loan within ${days} days.\n\nA Clerk files each Claim.\n`

/** A workspace of six revisions: edits, a decision that stands, and two that are made together. */
export async function workspaceWithHistory(store) {
  const workspace = await correcting(
    { 'a.md': policy(1), 'b é\u2028.md': 'An Auditor must review each Claim.\n' },
    store,
  )
  await workspace.write({ 'a.md': policy(2) })
  await workspace.correct({ action: 'rename', path: 'Loan', name: 'Credit' })
  await workspace.write({ 'a.md': policy(3) })
  await workspace.correct(['Auditor', 'Clerk'].map((path) => ({ action: 'confirm', path })))
  await workspace.write({ 'a.md': policy(4) })
  return workspace
}

/** Newest first, each revision with its model and what it changed. */
export const pastOf = (store) =>
  store.read(async (db) => {
    const past = []
    for (const one of await historyOf(db, 100))
      past.push({
        ...one,
        model: await modelOf(db, one.revision),
        diff: await diffOf(db, one.revision - 1, one.revision),
      })
    return past
  })

export async function openStore(settings) {
  const store = await Store.open(settings)
  onTestFinished(() => store.close())
  return store
}
