// Prints how many times longer each reader takes for ten times the input. Run it with `npm run bench:scaling`.
import { strToU8, zipSync } from 'fflate'
import { read } from '../dist/workers/analysis/analyse.js'
import { BUILT_IN } from '../dist/workers/analysis/toolkit.js'
import { handbookPdf, listPdf, tablePdf } from '../test/adapters/formats/pdf/long-pdfs.js'
import { body, cell, line, pptx, table, title } from '../test/adapters/formats/slides.js'

const SMALL = 2000
const ROUNDS = 5
const TARGET = 12

const sentence = (n) => `The clerk must check claim ${n} within five days.`
const times = (count, make, between = '') => Array.from({ length: count }, (_, n) => make(n)).join(between)
const cells = (n) => [`Field ${n}`, 'String', sentence(n)]
const tagged = (tag, texts) => texts.map((text) => `<${tag}>${text}</${tag}>`).join('')
const zip = (parts) => zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])))

const run = (text) => `<r><t>${text} </t></r>`
const docx = (body) =>
  zip({
    'word/document.xml': `<document><body>${body}</body></document>`,
    'word/numbering.xml': `<numbering><abstractNum abstractNumId="0"><lvl ilvl="0"><start val="1"/><lvlText val="%1."/></lvl>
      </abstractNum><num numId="1"><abstractNumId val="0"/></num></numbering>`,
  })
const rtf = (text) => `{\\rtf1\\ansi ${text}}`
const odt = (text) =>
  zip({
    mimetype: 'application/vnd.oasis.opendocument.text',
    'content.xml': `<content><styles><list-style name="L"><list-level-style-number level="1" num-format="1"/></list-style>
      </styles><body><text>${text}</text></body></content>`,
  })
const xlsx = (rows) =>
  zip({
    'xl/workbook.xml': '<workbook><sheets><sheet name="Fields" id="1"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels': '<Relationships><Relationship Id="1" Target="sheet.xml"/></Relationships>',
    'xl/sheet.xml': `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
  })

/** By extension and shape, what makes a file of `count` units. A new format is one more entry. */
const INPUTS = {
  md: {
    paragraphs: (count) => times(count, sentence, '\n\n'),
    list: (count) => times(count, (n) => `- **Note** ${sentence(n)}\n`),
    table: (count) => `| A | B | C |\n|-|-|-|\n${times(count, (n) => `| ${cells(n).join(' | ')} |\n`)}`,
    'one paragraph': (count) => times(count, (n) => `*So* ${sentence(n)}\n`),
    'nested list': (count) => `1. All\n${times(count, (n) => `${'   '.repeat(1 + (n % 3))}- ${sentence(n)}\n`)}`,
    quote: (count) => times(count, (n) => `> ${sentence(n)}\n>\n`),
  },
  mdx: {
    list: (count) => `<Steps>\n${times(count, (n) => `- <b>Note</b> ${sentence(n)}\n`)}\n</Steps>`,
  },
  txt: {
    paragraphs: (count) => times(count, sentence, '\n\n'),
    list: (count) => times(count, (n) => `- ${sentence(n)}\n`),
    table: (count) => times(count, (n) => `${cells(n).join('\t')}\n`),
    'one paragraph': (count) => times(count, (n) => `${sentence(n)} And\n`),
  },
  html: {
    paragraphs: (count) => times(count, (n) => `<p>${sentence(n)}</p>\n`),
    list: (count) => `<ol>${times(count, (n) => `<li>${sentence(n)}</li>\n`)}</ol>`,
    table: (count) => `<table>${times(count, (n) => `<tr>${tagged('td', cells(n))}</tr>\n`)}</table>`,
    'one paragraph': (count) => times(count, (n) => `<i>So</i> ${sentence(n)}\n`),
  },
  docx: {
    paragraphs: (count) => docx(times(count, (n) => `<p>${run(sentence(n))}</p>`)),
    list: (count) => docx(times(count, (n) => `<p><pPr><numPr><numId val="1"/></numPr></pPr>${run(sentence(n))}</p>`)),
    table: (count) =>
      docx(
        `<tbl>${times(
          count,
          (n) =>
            `<tr>${cells(n)
              .map((text) => `<tc><p>${run(text)}</p></tc>`)
              .join('')}</tr>`,
        )}</tbl>`,
      ),
    'one paragraph': (count) => docx(`<p>${times(count, (n) => run(sentence(n)))}</p>`),
  },
  rtf: {
    paragraphs: (count) => rtf(times(count, (n) => `\\pard\\fs22 ${sentence(n)}\\par\n`)),
    list: (count) => rtf(times(count, (n) => `{\\pntext ${n}.\\tab}${sentence(n)}\\par\n`)),
    table: (count) =>
      rtf(
        times(count, (n) => `\\trowd\\cellx900\\cellx1800\\cellx2700\\intbl ${cells(n).join('\\cell ')}\\cell\\row\n`),
      ),
    'one paragraph': (count) => rtf(times(count, (n) => `{\\i So} ${sentence(n)} `)),
  },
  odt: {
    paragraphs: (count) => odt(times(count, (n) => `<p>${sentence(n)}</p>`)),
    list: (count) =>
      odt(`<list style-name="L">${times(count, (n) => `<list-item><p>${sentence(n)}</p></list-item>`)}</list>`),
    table: (count) => {
      const row = (n) =>
        tagged(
          'table-cell',
          cells(n).map((text) => `<p>${text}</p>`),
        )
      return odt(`<table>${times(count, (n) => `<table-row>${row(n)}</table-row>`)}</table>`)
    },
    'one paragraph': (count) => odt(`<p>${times(count, (n) => `<span>So</span> ${sentence(n)} `)}</p>`),
  },
  pptx: {
    paragraphs: (count) =>
      pptx(
        Array.from(
          { length: count / 10 },
          (_, slide) => title(`Part ${slide}`) + body(times(10, (n) => line(sentence(n)))),
        ),
      ),
    list: (count) => pptx([body(times(count, (n) => line(sentence(n), '<pPr><buAutoNum/></pPr>')))]),
    table: (count) => pptx([table(Array.from({ length: count }, (_, n) => cells(n).map((text) => cell(text))))]),
    'one paragraph': (count) => pptx([body(`<p>${times(count, (n) => run(sentence(n)))}</p>`)]),
  },
  pdf: {
    paragraphs: (count) => handbookPdf(count / 40),
    list: (count) => listPdf(count),
    table: (count) => tablePdf(count),
  },
  csv: { table: (count) => times(count, (n) => `${cells(n).join(',')}\n`) },
  xlsx: {
    table: (count) =>
      xlsx(
        times(
          count,
          (n) =>
            `<row>${cells(n)
              .map((text) => `<c t="str"><v>${text}</v></c>`)
              .join('')}</row>`,
        ),
      ),
  },
}

/** Milliseconds of processor time for each read, which other programs on the machine disturb less than the clock. */
async function timeOf(name, content, repeats) {
  const file = { name, bytes: Buffer.from(content) }
  const [start, kept] = [process.cpuUsage(), []]
  // Ten small results are kept as one large one is, so that the collector has as much to do for both.
  for (let count = 0; count < repeats; count++) kept.push(await read(BUILT_IN, file))
  const { user, system } = process.cpuUsage(start)
  return (user + system) / 1000 / kept.length
}

const wanted = process.argv.slice(2)
const ratios = {}
for (const [extension, shapes] of Object.entries(INPUTS)) {
  if (wanted.length > 0 && !wanted.includes(extension)) continue
  ratios[extension] = {}
  for (const [shape, make] of Object.entries(shapes)) {
    const [small, large] = [await make(SMALL), await make(SMALL * 10)]
    const best = { small: Number.POSITIVE_INFINITY, large: Number.POSITIVE_INFINITY }
    for (let round = 0; round < ROUNDS; round++) {
      best.small = Math.min(best.small, await timeOf(`bench.${extension}`, small, 10))
      best.large = Math.min(best.large, await timeOf(`bench.${extension}`, large, 1))
    }
    ratios[extension][shape] = Number((best.large / best.small).toFixed(1))
  }
}
console.log(`Time for ten times the input, as a ratio. The target is at most ${TARGET}.`)
console.table(ratios)
