import { expect, test } from 'vitest'
import { readMarkdown } from '../../../adapters/formats/markdown/read-markdown.ts'
import { legacyReplies } from '../../../adapters/openai/legacy.ts'
import { planOf } from '../../../adapters/openai/plan.ts'
import { documentOf } from '../../../src/document/document-of.ts'

const LONG = Array.from({ length: 120 }, (_, n) =>
  n % 12 ? `${n % 3 ? '' : '1. '}The clerk must file claim ${n} in the cabinet by the window.` : `## Part ${n}`,
).join('\n\n')
const plan = planOf(documentOf(readMarkdown(Buffer.from(LONG)), 'a.md'))

/** How the keys of this document's sections began under the request of 0.1.0. */
const KEYS = ['12f48960', 'af195ff6', '84277fa0', 'd7c524b5']
const EMPTY = {
  ending: 'whole',
  content: '{"terms":[],"actions":[],"procedures":[],"limits":[],"fields":[],"links":[]}',
}

const repliesWith = (answerTo) => legacyReplies(plan, 'any', async (key) => answerTo(KEYS.indexOf(key.slice(0, 8))))

test('a long document is found in the sections that 0.1.0 cut', async () => {
  expect(await repliesWith((at) => (at < 0 ? undefined : EMPTY))).toHaveLength(4)
})

test('a reply that was cut is found in its halves, and an invalid one in its repair', async () => {
  const setbacks = [
    { ending: 'cut', content: '' },
    { ending: 'whole', content: 'Sure!' },
  ]
  expect(await repliesWith((at) => setbacks[at] ?? EMPTY)).toHaveLength(5)
})

test.each([undefined, { ending: 'refused', content: 'no' }])('one section with %j leaves none to use', async (last) => {
  expect(await repliesWith((at) => (at === 3 ? last : EMPTY))).toBeUndefined()
})

test('a table that the rules now read may have been sent', async () => {
  const text = '## Claim\n\nThe clerk files it.\n\n| Field | Type |\n|---|---|\n| amount | number |'
  const answers = [undefined, EMPTY]
  const own = planOf(documentOf(readMarkdown(Buffer.from(text)), 'a.md'))
  const [{ units }] = await legacyReplies(own, 'any', async () => answers.shift())
  expect([own.units, units].map((all) => all.at(-1).block.kind)).toEqual(['paragraph', 'table'])
})
