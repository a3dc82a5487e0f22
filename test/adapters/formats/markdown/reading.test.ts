import { expect, test } from 'vitest'
import { blocksIn, linesIn, open } from '../files.ts'

const textsIn = async (name, content) => (await blocksIn(name, content)).map(({ text }) => text)

test.each([
  ['a task keeps its box', '- [ ] Ask\n- [x] Pay\n\n[X] Sign\n[ ] File', ['☐ Ask', '☒ Pay', '☒ Sign', '☐ File']],
  ['colons in text are no directives', ':::a\nAt 10:30, a:b, :c and x:y[z].\n:::', ['At 10:30, a:b, :c and x:y[z].']],
  ['signs of MDX are text', 'import it if a < b, or {c} <5\n\n{', ['import it if a < b, or {c} <5', '{']],
  [
    'a directive gives its label',
    '::note[Pay *it*]{a=b}\n\nThe :abbr[CFO]{title=x} signs.',
    ['Pay it', 'The CFO signs.'],
  ],
  ['a container keeps its title', '::: tip For [new] staff\nAsk.\n:::\n\nPay.', ['For [new] staff', 'Ask.', 'Pay.']],
  ['a container may have its name in braces', ':::{tip} Keys\nAsk.\n:::', ['Keys', 'Ask.']],
  ['fences that do not pair go', ':::a\n:::b\nAsk.\n:::\n:::\nPay.', ['Ask.', 'Pay.']],
  ['an admonition keeps its title', '!!! warning "Never share keys"\n    Ask.', ['Never share keys', 'Ask.']],
  ['one tilde strikes nothing out', 'In ~5 days~ or ~~6~~ 7.', ['In ~5 days~ or 7.']],
  [
    'each note is a block, with all its text',
    'A[^a].\n\n[^a]: One.\n\n    Two.\n[^b]: Three.',
    ['A.', 'One.', 'Two.', 'Three.'],
  ],
  ['a definition in code defines nothing', 'See [it].\n\n```\n[it]: /x\n```', ['See [it].', '[it]: /x']],
  ['front matter may end with dots', '\n---\ntitle: T\n...\nPay.', ['Pay.']],
  ['text between rules is no front matter', '---\nPay it.\n\n---\nAsk.', ['Pay it.', 'Ask.']],
])('in Markdown, %s', async (_, markdown, expected) => {
  expect(await textsIn('a.md', markdown)).toEqual(expected)
})

test('a list may start at any number after indented code', async () => {
  expect((await blocksIn('a.md', '    run()\n\n3. Ask\n1. Pay')).map(({ label }) => label)).toEqual([
    undefined,
    '3.',
    '4.',
  ])
})

test('a table keeps its boxes, and text beyond its last column', async () => {
  expect(await linesIn('a.md', '|Task|Clerk|\n|-|-|\n|Ask|[x]|\n|Pay|[ ]|on Fridays|')).toEqual([
    '| Task | Clerk |  |',
    '| Ask | ☒ |  |',
    '| Pay | ☐ | on Fridays |',
  ])
})

test('a long list keeps its numbers and lines, and a link that is defined after it', async () => {
  const blocks = await blocksIn('a.md', `${'5) Pay [it].\n'.repeat(600)}\n[it]: /x`)
  expect(blocks.map(({ label, text, line }) => [label, text, line])).toEqual(
    Array.from({ length: 600 }, (_, index) => [`${index + 5})`, 'Pay it.', index + 1]),
  )
})

const MDX = `---
title: Refunds
---
import { Note } from './note'
export const limit = 500

{/* Clerks may not. */}

<Note
  title="Large refunds"
  open={true}>
    The **manager** must approve{' '}refunds over {limit}.

    - Ask <Badge>first</Badge>.
</Note>

<table><tr><td colSpan={2}>A</td></tr><tr><td>B</td><td>C</td></tr></table>
`

test('MDX gives the text of its components, on its lines, and none of its code', async () => {
  const { document, warnings } = await open('a.mdx', MDX)
  expect(warnings).toEqual([])
  expect(document.title).toBe('Refunds')
  expect(document.blocks.slice(0, 3).map(({ line, text }) => [line, text])).toEqual([
    [9, 'Large refunds'],
    [12, 'The manager must approve refunds over {limit}.'],
    [14, 'Ask first.'],
  ])
  expect(document.blocks.at(-1).rows.at(-1)).toEqual(['B', 'C'])
})

test.each([
  ['Pay if a <5 days.', 'Pay if a <5 days.', 'Unexpected character `5`'],
  ['Pay {the fee}.', 'Pay {the fee}.', 'Could not parse expression'],
  ['Pay <Name> now.', 'Pay <Name> now.', '<Name> has no end tag'],
  ['Pay</b> now.', 'Pay now.', '</b> has no start tag'],
])('MDX with "%s" is read as Markdown, with a warning', async (faulty, text, cause) => {
  const { document, warnings } = await open(
    'a.mdx',
    `import A from 'a'\n\n<A title="Fees">\n    *Ask*.\n</A>\n\n${faulty}`,
  )
  expect(document.blocks.map((block) => block.text)).toEqual(['Fees\nAsk.', text])
  expect(warnings).toEqual([{ message: expect.stringContaining(`is not valid MDX (${cause}`), line: 7 }])
})

test.each([
  ['emphasis', `${'*a '.repeat(300)}b${' a*'.repeat(300)}`],
  ['indented lists', Array.from({ length: 30 }, (_, depth) => `${'  '.repeat(depth)}- a`).join('\n')],
  ['directives', ':::a\n'.repeat(30)],
])('nested %s count against the limit', async (_, markdown) => {
  await expect(open('a.md', markdown, { nesting: 20 })).rejects.toThrow('raise LIGASE_MAX_NESTING')
})
