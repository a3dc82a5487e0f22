import { strToU8, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { blocksIn, docx, linesIn, open, p } from './files.ts'

describe('Google Docs', () => {
  const list = (name, start, ...items) =>
    `<ol class="lst-kix_${name}" start="${start}">${items.map((item) => `<li>${item}</li>`).join('')}</ol>`

  test('lists nest by their classes or indents, and are numbered by the style sheet', async () => {
    const css = `.lst-kix_a-0>li:before{content:"" counter(lst-ctn-kix_a-0,decimal) ". "}.c2{margin-left:72pt}
      .lst-kix_a-1>li:before{content:"" counter(lst-ctn-kix_a-0,decimal) "." counter(lst-ctn-kix_a-1,lower-latin) "\\0029  "}`
    const bullets = '<ul class="lst-kix_b-0 start"><li class="c2">E</li></ul>'
    const html = `<style>${css}</style>${list('a-0', 1, 'A', 'B')}${list('a-1', 1, 'C')}${list('a-0', 3, 'D')}${bullets}`
    expect(await linesIn('a.html', html)).toEqual(['1. A', '2. B', '    2.a) C', '3. D', '    - E'])
  })

  test('comments go from plain text too', async () => {
    expect(await linesIn('a.txt', 'Pay it.[a] File [c] too.[b]\n\n[a]Really?\nI doubt it.\n[b]no')).toEqual([
      'Pay it. File [c] too.',
    ])
  })

  test('a comment goes with all its paragraphs, and a footnote stays without its mark', async () => {
    const html = `<p>Pay.<a href="#cmnt1">[a]</a><sup><a href="#ftnt1">[1]</a></sup></p>
      <div><p><a href="#cmnt_ref1" id="cmnt1">[a]</a>Really?</p><p>I doubt it.</p></div>
      <div><p><a href="#ftnt_ref1" id="ftnt1">[1]</a> Net.</p></div>`
    expect(await linesIn('a.html', html)).toEqual(['Pay.', 'Net.'])
  })
})

describe('Confluence', () => {
  const macro = (name, parameters, body = '') =>
    `<ac:structured-macro ac:name="${name}">${Object.entries(parameters)
      .map(([key, value]) => `<ac:parameter ac:name="${key}">${value}</ac:parameter>`)
      .join('')}${body}</ac:structured-macro>`
  const link = (inner = '') => `<ac:link>\n<ri:page ri:content-title="Leave Form"/>${inner}</ac:link>`
  const task = (status, body) =>
    `<ac:task><ac:task-id>1</ac:task-id><ac:task-status>${status}</ac:task-status><ac:task-body>${body}</ac:task-body></ac:task>`

  test.each([
    [`<p>File the ${link()}.</p>`, ['File the Leave Form.']],
    [`<p>File ${link('<ac:plain-text-link-body><![CDATA[it]]></ac:plain-text-link-body>')}.</p>`, ['File it.']],
    [`<p>File ${link('<ac:link-body><b>it</b></ac:link-body>')}.</p>`, ['File it.']],
    [`<p>It is ${macro('status', { colour: 'Green', title: 'Approved' })}.</p>`, ['It is Approved.']],
    ['<p>Due <time datetime="2025-03-01"/>.<ac:placeholder>Type here</ac:placeholder></p>', ['Due 2025-03-01.']],
    ['<p>Pay <ac:inline-comment-marker ac:ref="1">now</ac:inline-comment-marker>.</p>', ['Pay now.']],
    [
      macro('toc', { maxLevel: 2 }) + macro('expand', { title: 'Fees' }, '<ac:rich-text-body>Pay.</ac:rich-text-body>'),
      ['Fees', 'Pay.'],
    ],
    [
      macro('code', { language: 'sql' }, '<ac:plain-text-body><![CDATA[a <b> c]]></ac:plain-text-body>'),
      ['```sql', 'a <b> c', '```'],
    ],
    [
      `<ac:task-list>${task('complete', '<p>Ask.</p>') + task('incomplete', 'Pay.')}</ac:task-list>`,
      ['- ☒ Ask.', '- ☐ Pay.'],
    ],
    [
      `<ac:adf-extension><ac:adf-node><ac:adf-attribute key="type">note</ac:adf-attribute><ac:adf-content><p>Pay.</p></ac:adf-content></ac:adf-node><ac:adf-fallback><p>Pay.</p></ac:adf-fallback></ac:adf-extension>`,
      ['Pay.'],
    ],
  ])('the storage format %#', async (xhtml, expected) => {
    expect(await linesIn('a.xhtml', xhtml)).toEqual(expected)
  })

  test('an included page is named in a warning', async () => {
    expect(await open('a.xhtml', `<p>Pay.</p>${macro('include', { '': link() })}`)).toMatchObject({
      document: { blocks: [{ text: 'Pay.' }] },
      warnings: [{ message: expect.stringContaining('"Leave Form"') }],
    })
  })

  test("an export's comments and attachments are left out", async () => {
    const section = (id) =>
      `<div class="pageSection group"><div class="pageSectionHeader"><h2 id="${id}" class="pageSectionTitle">Title:</h2></div><table><tr><td>Staff may not.</table></div>`
    const html = `<div><div id="main-content"><p>Pay.</p></div>${section('attachments') + section('comments')}<p>End.</p></div>`
    expect(await linesIn('a.html', html)).toEqual(['Pay.', 'End.'])
  })
})

describe('a file within a Word file', () => {
  const holding = (name, content) =>
    zipSync({
      'word/document.xml': strToU8(`<document><body>${p('Before.')}<altChunk id="c"/>${p('After.')}</body></document>`),
      'word/_rels/document.xml.rels': strToU8(`<a><Relationship Id="c" Type="x/aFChunk" Target="/${name}"/></a>`),
      [name]: Buffer.from(content),
    })
  const mime =
    'MIME-Version: 1.0\nContent-Type: multipart/related; boundary=b\n\n--b\nContent-Type: text/html\n\n<ol><li>Pay it.</ol>\n--b--'

  test.each([
    ['a.htm', '<ol><li>Pay it.</ol>'],
    ['chunk.dat', '<ol><li>Pay it.</ol>'],
    ['a.mht', mime],
    ['a.rtf', '{\\rtf1 1. Pay it.\\par}'],
    ['a.txt', '1. Pay it.'],
    ['a.docx', docx(p('1. Pay it.'))],
  ])('%s is read in its place, without lines of its own', async (name, content) => {
    expect(await blocksIn('a.docx', holding(name, content))).toEqual([
      { kind: 'paragraph', text: 'Before.' },
      { kind: 'item', depth: 0, label: '1.', text: 'Pay it.' },
      { kind: 'paragraph', text: 'After.' },
    ])
  })

  test('one that is damaged, or too deep, is named in a warning, and the rest is read', async () => {
    const deep = [1, 2, 3, 4, 5].reduce((inner) => holding('b.docx', inner), docx(p('Deep.')))
    for (const file of [holding('b.docx', docx('<p>')), deep]) {
      const { document, warnings } = await open('a.docx', file)
      expect(document.blocks.at(-1).text).toBe('After.')
      expect(warnings).toEqual([{ message: expect.stringContaining('holds the file b.docx, which') }])
    }
  })
})
