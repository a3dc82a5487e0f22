import { expect, test } from 'vitest'
import { modelOf } from '../../../adapters/store/read-model.ts'
import { modelOf as freshModel } from '../../support/chunks.ts'
import { openClaimStore } from '../../support/claim-store.ts'

const ROLES = ['clerk', 'auditor', 'manager', 'inspector', 'buyer']
const VERBS = ['approve', 'review', 'sign', 'archive', 'check', 'submit']
const THINGS = ['invoice', 'order', 'contract', 'claim', 'permit', 'report', 'budget']

/** Enough of them give more rows than are held in memory, so that they go through the temporary tables. */
function documents(from, to, days) {
  const rule = (at, line) =>
    `The ${ROLES[(at + line) % 5]} must ${VERBS[line % 6]} each ${THINGS[(at * line) % 7]} within ${days + (at % 2)} days.`
  const text = (at) => `# Desk ${at}\n\n${Array.from({ length: 24 }, (_, line) => rule(at, line)).join('\n\n')}`
  return Object.fromEntries(Array.from({ length: to - from }, (_, at) => [`${from + at}.md`, text(from + at)]))
}

test.each(['sqlite', 'postgres'])('%s: large merges give the model that settling in memory does', async (kind) => {
  const { store, hold } = await openClaimStore(kind)
  for (const files of [documents(0, 40, 3), { ...documents(5, 15, 3), ...documents(15, 50, 7) }]) {
    await hold(files)
    expect(await store.read(modelOf)).toEqual(freshModel(files))
  }
})
