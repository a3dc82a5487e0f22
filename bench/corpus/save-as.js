// Saves composed blocks in each format. They hold no character that needs escaping in Markdown or XML.
import { strToU8, zipSync } from 'fflate'
import { buildPdf, lattice, lines, row, text } from '../../test/adapters/formats/pdf/build-pdf.js'

function markdown(blocks) {
  const line = (cells) => `| ${cells.join(' | ')} |`
  const parts = blocks.map(({ heading, level, text, items, ordered, rows }) => {
    if (heading) return `${'#'.repeat(level)} ${heading}`
    if (items) return items.map((item, at) => `${ordered ? `${at + 1}.` : '-'} ${item}`).join('\n')
    return rows ? [rows[0], rows[0].map(() => '---'), ...rows.slice(1)].map(line).join('\n') : text
  })
  return `${parts.join('\n\n')}\n`
}

const OFFICE = 'http://schemas.openxmlformats.org'
const part = (root, body) =>
  `<?xml version="1.0" encoding="UTF-8"?><w:${root} xmlns:w="${OFFICE}/wordprocessingml/2006/main">${body}</w:${root}>`
const relations = (targets) =>
  `<Relationships xmlns="${OFFICE}/package/2006/relationships">${Object.entries(targets)
    .map(
      ([type, target]) =>
        `<Relationship Id="${type}" Type="${OFFICE}/officeDocument/2006/relationships/${type}" Target="${target}"/>`,
    )
    .join('')}</Relationships>`
const WORD_TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml'
const LISTS = [
  ['bullet', '•'],
  ['decimal', '%1.'],
]
const DOCX_PARTS = {
  '[Content_Types].xml': `<Types xmlns="${OFFICE}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/word/document.xml" ContentType="${WORD_TYPE}.document.main+xml"/><Override PartName="/word/styles.xml" ContentType="${WORD_TYPE}.styles+xml"/><Override PartName="/word/numbering.xml" ContentType="${WORD_TYPE}.numbering+xml"/></Types>`,
  '_rels/.rels': relations({ officeDocument: 'word/document.xml' }),
  'word/_rels/document.xml.rels': relations({ styles: 'styles.xml', numbering: 'numbering.xml' }),
  'word/styles.xml': part(
    'styles',
    [1, 2, 3]
      .map((n) => `<w:style w:type="paragraph" w:styleId="Heading${n}"><w:name w:val="heading ${n}"/></w:style>`)
      .join(''),
  ),
  'word/numbering.xml': part(
    'numbering',
    LISTS.map(
      ([format, label], id) =>
        `<w:abstractNum w:abstractNumId="${id}"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${label}"/></w:lvl></w:abstractNum>`,
    ).join('') + LISTS.map((_, id) => `<w:num w:numId="${id + 1}"><w:abstractNumId w:val="${id}"/></w:num>`).join(''),
  ),
}

function docx(blocks) {
  // Word splits text into runs, each with its properties; here, one a sentence.
  const run = (words) =>
    `<w:r><w:rPr><w:rFonts w:ascii="Calibri" w:hAnsi="Calibri"/><w:lang w:val="en-GB"/></w:rPr><w:t xml:space="preserve">${words}</w:t></w:r>`
  const paragraph = (words, style = '') =>
    `<w:p><w:pPr>${style}<w:spacing w:after="120"/></w:pPr>${words
      .split(/(?<=\. )/)
      .map(run)
      .join('')}</w:p>`
  const cell = (words) => `<w:tc><w:tcPr><w:tcW w:w="2300" w:type="dxa"/></w:tcPr>${paragraph(words)}</w:tc>`
  const body = blocks.map(({ heading, level, text, items, ordered, rows }) => {
    if (heading) return paragraph(heading, `<w:pStyle w:val="Heading${level}"/>`)
    const numbering = `<w:numPr><w:ilvl w:val="0"/><w:numId w:val="${ordered ? 2 : 1}"/></w:numPr>`
    if (items) return items.map((item) => paragraph(item, numbering)).join('')
    return rows
      ? `<w:tbl>${rows.map((all) => `<w:tr>${all.map(cell).join('')}</w:tr>`).join('')}</w:tbl>`
      : paragraph(text)
  })
  const parts = { ...DOCX_PARTS, 'word/document.xml': part('document', `<w:body>${body.join('')}</w:body>`) }
  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])
  return zipSync(Object.fromEntries(files), { mtime: '2026-01-01' })
}

const [TOP, BOTTOM, PITCH, COLUMNS] = [80, 720, 14, [72, 182, 282, 342, 560]]

function pdf(blocks) {
  const pages = []
  let y = BOTTOM
  const place = (height, draw, room = height) => {
    if (y + room > BOTTOM) {
      pages.push([text(290, 760, `Page ${pages.length + 1}`, { size: 9 })])
      y = TOP
    }
    pages.at(-1).push(draw(y))
    y += height
  }
  const wrapped = (words) => words.match(/\S.{0,88}(?= |$)/g)
  for (const { heading, level, text: words, items, ordered, rows } of blocks) {
    if (heading) place(22, (top) => text(72, top + 8, heading, { size: 20 - level * 2.5, font: 'bold' }), 220)
    if (words) place(wrapped(words).length * PITCH, (top) => lines(72, top, wrapped(words)))
    for (const [at, item] of items?.entries() ?? [])
      place(16, (top) => row([84, 104], top, [ordered ? `${at + 1}.` : '•', item]))
    for (const [at, cells] of rows?.entries() ?? []) {
      const xs = COLUMNS.slice(0, cells.length + 1).with(-1, COLUMNS.at(-1))
      const inside = xs.map((x) => x + 4)
      place(18, (top) => [
        lattice(xs, [top, top + 18]),
        row(inside, top + 13, cells, { size: 9, font: at ? 'plain' : 'bold' }),
      ])
    }
    y += 12
  }
  return buildPdf(pages)
}

export const SAVE_AS = { md: markdown, docx, pdf }
