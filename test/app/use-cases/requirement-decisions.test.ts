import { describe, expect, test } from 'vitest'
import { decisionsOf } from '../../../adapters/store/decisions.ts'
import { historyOf } from '../../../adapters/store/history.ts'
import { modelOf } from '../../../adapters/store/read-model.ts'
import { resolve, undoResolution } from '../../../app/use-cases/review.ts'
import { annotationsOf } from '../../../src/reconcile/model/model.ts'
import { modelOf as freshModel } from '../../support/chunks.ts'
import { openClaimStore } from '../../support/claim-store.ts'

const reviewer = { by: 'Review team' }

const rules = (line) => `# Allotment rules

## Rent

Plots are let from April, and the tenancy renews unless the committee ends it. Water from the standpipe is included.
${line} Sheds must stay under two metres.
`
const rent = (sum) => rules(`The yearly rent for a full plot is ${sum}.`)

describe.each(['sqlite', 'postgres'])('%s', (kind) => {
  async function open(documents) {
    const context = await openClaimStore(kind)
    const model = () => context.store.read(modelOf)
    let files = {}
    /** The stored model must be the one that a fresh workspace gives with the same decisions. */
    async function write(changed) {
      files = JSON.parse(JSON.stringify({ ...files, ...changed }))
      await context.hold(files)
      expect(await model()).toEqual(freshModel(files, await context.store.read(decisionsOf)))
      return model()
    }
    async function choose(words) {
      const [{ id, values }] = (await model()).conflicts
      await resolve(context, id, { pick: 1 + values.findIndex((value) => value.words === words) }, reviewer)
      return write({})
    }
    await write(documents)
    return { context, write, choose }
  }

  /** Without the suggestion that one of the two supersedes the other. */
  const outcome = ({ conflicts }) =>
    conflicts.filter(({ topic }) => topic !== 'versions').map(({ status, held }) => `${status} ${held?.words}`)

  test('a decision on requirements overrules the other side, follows a rewording, and reopens for a new value', async () => {
    const { context, write, choose } = await open({ 'a.md': rent('£40'), 'b.md': rent('£55') })
    const { requirements } = await choose('£40')
    const overruled = requirements.filter(({ conflicts }) => conflicts.some((one) => one.overruled))
    expect(overruled.map(({ values }) => values.at(-1).text)).toEqual(['£55'])

    expect(outcome(await write({ 'b.md': rules('The yearly rent for a plot is £55.') }))).toEqual(['resolved £40'])
    expect(outcome(await write({ 'b.md': rent('£60') }))).toEqual(['open £40'])
    expect(outcome(await write({ 'b.md': undefined }))).toEqual([])
    expect((await context.store.read((db) => historyOf(db, 1)))[0].lapsed).toMatchObject([{ state: 'dormant' }])
  })

  test('one decision settles every Operation that the same passages differ on, and one undoing reopens them', async () => {
    const rule = (days) => `The warden must inspect and certify each plot within ${days} days.`
    const { context, write, choose } = await open({ 'a.md': rule(3), 'b.md': rule(5) })
    const days = (model) =>
      Object.values(annotationsOf(model)).flatMap((own) => own.flatMap(({ value }) => value.amount ?? []))
    for (const amount of [5, 3]) {
      const model = await choose(`${amount} days`)
      expect([outcome(model), days(model)]).toEqual([[`resolved ${amount} days`], [amount, amount]])
    }
    await undoResolution(context, (await write({})).conflicts[0].id, reviewer)
    const { conflicts, decisions } = await write({})
    expect([conflicts.map(({ status }) => status), decisions]).toEqual([['open'], []])
  })

  test('a key that too many sections share is passed over alike in a workspace and afresh, as they come and go', async () => {
    const notes = (count) =>
      Object.fromEntries(
        Array.from({ length: count }, (_, at) => [`n${at}.md`, `The gate code changes every ${at + 2} weeks.`]),
      )
    const { write } = await open(notes(50))
    expect((await write({})).coverage.compared).toBe(50)
    expect((await write(notes(51))).coverage.compared).toBe(0)
    expect((await write({ 'n0.md': undefined })).coverage.compared).toBe(50)
  })
})
