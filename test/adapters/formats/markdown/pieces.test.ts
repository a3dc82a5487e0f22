import fc from 'fast-check'
import { expect, test } from 'vitest'
import { DEFAULT_LIMITS } from '../../../../adapters/formats/limits.ts'
import { parseInPieces, WINDOW_SIZES } from '../../../../adapters/formats/markdown/pieces.ts'
import { pluginsFor, processorOf } from '../../../../adapters/formats/markdown/processor.ts'
import { withMdx } from '../../../../adapters/formats/markdown/read-mdx.ts'
import { toHtml } from '../../../../adapters/formats/markdown/to-html.ts'

const WHOLE = { usual: 1e9, paragraph: 1e9 }
const RUNS = { seed: 19, numRuns: 30, endOnFailure: true }

const htmlOf = (text, sizes, extend = (options) => options) =>
  toHtml(text, extend({ plugins: pluginsFor(text), limits: DEFAULT_LIMITS, sizes }))

const some = (arbitrary, maxLength) => fc.array(arbitrary, { minLength: 1, maxLength })
const under = (first, rest, text) => first + text.replaceAll('\n', `\n${rest}`)

const phrase = fc.constantFrom(
  ...['Pay it.', '*so* it', '**Due:** now', '`a b`', '[fee]', '[it][Late  Fee]', '[none]', 'net[^1]', '~~old~~'],
  ...['a \\* b', 'R&amp;D', '10:30', '[x] done', '(a) one;', '[to](#a)', '<b>bold</b>', 'two  \nlines', 'a\nb'],
)
const words = some(phrase, 3).map((phrases) => phrases.join(' '))
const cell = words.map((text) => text.replaceAll('\n', ' '))

const LEAVES = [
  '# Fees',
  'Fees\n---',
  '***',
  '```yaml\na: 1\n\n- b\n[none]: /x\n```',
  '~~~\n```\n\n\n| a |\n~~~',
  '[fee]: #fee',
  '[late fee]:\n  /late\n  "Title"',
]
const PLAIN_LEAVES = [
  '    code\n\n      more',
  '    (a) keep the books of the club;\n    (b) show *them* to\n    the board.',
  '<div>\n*a*\n- b\n</div>',
  '<!-- a\n\n- b\n\n-->',
  '```\nnever closed',
]
const MDX_LEAVES = [
  '<Card\n  title="Fees"\n\n  wide\n/>',
  '{/* a\n\n- b */}',
  '<Note>Pay {limit}.</Note>',
  '<A /><B />',
]

function documents(leaves, between, wrappers = []) {
  const { blocks } = fc.letrec((tie) => ({
    blocks: some(fc.tuple(tie('block'), between), 4).map((parts) => parts.flat().slice(0, -1).join('')),
    block: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(words, fc.constantFrom(...leaves)),
      some(fc.tuple(cell, cell), 5).map((rows) => `| A | B |\n|-|-|\n${rows.map((row) => row.join(' | ')).join('\n')}`),
      fc
        .tuple(fc.constantFrom('- ', '*   ', '1. ', '7) ', ' 10. ', '-\t'), some(tie('blocks'), 3), between)
        .map(([mark, items, gap]) => items.map((item) => under(mark, mark.replace(/\S/g, ' '), item)).join(gap)),
      fc
        .tuple(
          fc.constantFrom((text) => under('> ', '> ', text), ...wrappers),
          tie('blocks'),
        )
        .map(([wrap, text]) => wrap(text)),
    ),
  }))
  return fc.tuple(blocks, words).map(([text, note]) => `${text}\n\n[^1]: ${note}\n\n    - a\n    - b\n\nEnd.`)
}

const sizes = fc.integer({ min: 1, max: 30 }).map((usual) => ({ ...WHOLE, usual }))

test('Markdown in pieces reads as it does whole', () => {
  const directive = (text) => `:::note[Mind]\n${text}\n:::`
  const markdown = documents([...LEAVES, ...PLAIN_LEAVES], fc.constantFrom('\n\n', '\n', '\n\n\n'), [directive])
  fc.assert(
    fc.property(markdown, sizes, (text, small) => {
      expect(htmlOf(text, small)).toBe(htmlOf(text, WHOLE))
    }),
    RUNS,
  )
})

test('MDX in pieces reads as it does whole', () => {
  const component = (text) => `<Step title="Ask">\n\n${text}\n\n</Step>`
  fc.assert(
    fc.property(documents([...LEAVES, ...MDX_LEAVES], fc.constant('\n\n'), [component]), sizes, (text, small) => {
      expect(htmlOf(text, small, withMdx)).toBe(htmlOf(text, WHOLE, withMdx))
    }),
    RUNS,
  )
})

test('a paragraph in pieces reads as it does whole', () => {
  const paragraph = fc.array(fc.tuple(phrase, fc.constantFrom(' ', '\n')), { minLength: 40, maxLength: 80 })
  const container = fc.constantFrom(['', ''], ['> ', '> '], ['1. > ', '   > '], ['- ', ''])
  fc.assert(
    fc.property(paragraph, container, (parts, [first, rest]) => {
      const text = `${under(first, rest, parts.flat().join('').trim())}\n\n[fee]: #fee\n\n[^1]: Net.`
      expect(htmlOf(text, { usual: 10, paragraph: 40 })).toBe(htmlOf(text, WHOLE))
    }),
    { ...RUNS, numRuns: 20 },
  )
})

test.each([
  ['a list', '', '1. Pay it.\n'],
  ['a list within an item', '- All:\n', '  - Pay it.\n'],
  ['a table', '|A|B|\n|-|-|\n', '|a|b|\n'],
  ['a quote', '', '> Pay it.\n>\n'],
  ['a directive', ':::note\n', '- Pay it.\n'],
  ['a fence', '```\n', 'pay it\n'],
  ['a paragraph', '', 'Pay it\n'],
  ['a line', '', 'Pay *it*. '],
])('%s is never parsed whole, however long', (_, head, unit) => {
  const text = head + unit.repeat(2000)
  const options = { processor: processorOf(pluginsFor(text)), definitions: new Map(), sizes: WINDOW_SIZES }
  const lengths = Array.from(parseInPieces(text, options), ({ source }) => source.length)
  expect(Math.max(...lengths)).toBeLessThan(text.length / 2)
})
