import { expect, test } from 'vitest'
import { quoter } from '../../../src/document/passage.ts'
import { blocksIn, linesIn, open } from './files.ts'

test.each([
  ['a short bold paragraph is a heading', '# A\n\n**Fees**\n\nText.', ['# A', '## Fees', 'Text.']],
  ['typed labels on their own lines are items', 'Do:\n(h) one;\n(i) two.', ['Do:', '(h) one;', '(i) two.']],
  ['numerals nest under letters', '(a) One:\n\n(i) two\n\n(b) Three', ['(a) One:', '    (i) two', '(b) Three']],
  ['a wrapped number is no label', 'Pay in five\n(5) days.', ['Pay in five (5) days.']],
  ['template tags go', '{% if\n a %}See [it]({{ site.url }}/x).{% endif %}', ['See it.']],
  ['struck text and the marks of notes go', 'Pay ~~5~~ 9[^1].\n\n[^1]: Net.', ['Pay 9.', 'Net.']],
  [
    'bold numbered items with text under each are headings',
    '1. **Ask**\n   - x\n2. **Pay**\n   - y',
    ['# 1. Ask', '- x', '# 2. Pay', '- y'],
  ],
  ['a link may be defined after its use', 'See [it].\n\n[it]: /x', ['See it.']],
  ['a pattern is no note', 'Use `[^0-9]`.', ['Use [^0-9].']],
  ['a placeholder stays', 'Dear <name>, hello', ['Dear \\<name>, hello']],
  ['a table of contents goes', '## Contents\n\n- [Fees](#fees)\n\n## Fees', ['## Fees']],
  ['an HTML table may hold Markdown', '<table><tr><td>\n\n*A*\n\n</td><td>B</td></tr></table>', ['| A | B |']],
])('in Markdown, %s', async (_, markdown, expected) => {
  expect(await linesIn('a.md', markdown)).toEqual(expected)
})

test.each([
  [
    'lists are numbered as a browser does',
    '<ol type=a start=2><li>X<ul><li>Y</ul><li>Z</ol>',
    ['b. X', '    - Y', 'c. Z'],
  ],
  [
    'what surrounds a page goes',
    '<nav>Home</nav><script>x</script><p hidden>No</p><p>Yes.<div id=footer>By</div>',
    ['Yes.'],
  ],
  ['a merged cell holds for its rows', '<table><tr><td rowspan=2>A<td>B<tr><td>C</table>', ['| A | B |', '| A | C |']],
  [
    'a class can make a heading',
    '<style>.c1{font-weight:700}</style><p class=c1>Fees</p><p>9 m<sup>2</sup>',
    ['# Fees', '9 m²'],
  ],
])('in HTML, %s', async (_, html, expected) => {
  expect(await linesIn('a.html', html)).toEqual(expected)
})

test('numbers of headings and items are labels, but a leading quantity is not', async () => {
  const blocks = await blocksIn('a.md', '# 4.2 Fees\n\nBR-7: Pay it.\n\n2.5 million is due.\n\n# 30 Day Notice')
  expect(blocks.map(({ label }) => label)).toEqual(['4.2', 'BR-7:', undefined, undefined])
})

test('every word keeps its line, past front matter, accents, code and links that wrap', async () => {
  const { document } = await open(
    'a.md',
    '---\ntitle: T\n---\r\n\r\nCafe\u0301 😀 `a\nsix` [b](\nx) seven\neight\n\n|A|B|\n|-|-|\n|twelve|c|',
  )
  const lineOf = (word) => {
    const block = document.blocks.findIndex(({ text }) => text.includes(word))
    const start = document.blocks[block].text.indexOf(word)
    return quoter(document.blocks)({ block, start, end: start + 1 }).location.line
  }
  expect(['Café', 'six', 'seven', 'eight', 'twelve'].map(lineOf)).toEqual([5, 6, 7, 8, 12])
  expect(document.title).toBe('T')
})

test('a very long paragraph keeps its words and lines', async () => {
  const [{ text, breaks }] = await blocksIn('a.md', 'Pay *it* now.\n'.repeat(5000))
  expect(text).toBe('Pay it now. '.repeat(5000).trim())
  expect(breaks.at(-1).line).toBe(5000)
})

test('indented clauses are prose, each on its line, and indented commands stay code', async () => {
  const markdown = `The treasurer shall:

    (a) keep the books of the club in good order;
    (b) present the **accounts** at each
        general meeting.

Then run:

    1. backup --all the books > file
`
  const blocks = await blocksIn('a.md', markdown)
  expect(blocks.map(({ kind, line, text }) => [kind === 'code', line, text])).toEqual([
    [false, 1, 'The treasurer shall:'],
    [false, 3, expect.stringContaining('keep the books of the club in good order;')],
    [false, 4, expect.stringContaining('present the accounts at each general meeting.')],
    [false, 7, 'Then run:'],
    [true, 9, '1. backup --all the books > file'],
  ])
})

test('an old page has its headings in <font>, and parts its paragraphs by an empty line', async () => {
  const page = `<font size="+3"><b>Fees</b></font><br><br>Pay<br>now.<br>
    <br><font size="5">Late fee</font><br><br>It is added to the next bill.<ul><li>One<br><br>item</ul>`
  const blocks = await blocksIn('old.html', page)
  expect(blocks.map(({ kind, level, text }) => [level ?? kind, text])).toEqual([
    [1, 'Fees'],
    ['paragraph', 'Pay\nnow.'],
    [2, 'Late fee'],
    ['paragraph', 'It is added to the next bill.'],
    ['item', 'One\nitem'],
  ])
})
