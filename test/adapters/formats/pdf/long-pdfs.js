import { buildPdf, lattice, lines, row, tag, text } from './build-pdf.js'

const PER_PAGE = 30

function paged(count, pageOf) {
  const pages = Array.from({ length: Math.ceil(count / PER_PAGE) }, (_, page) => {
    const first = page * PER_PAGE
    const numbers = Array.from({ length: Math.min(PER_PAGE, count - first) }, (_, index) => first + index + 1)
    return [pageOf(numbers), text(290, 760, `Page ${page + 1}`, { size: 9 })]
  })
  return buildPdf(pages)
}

/** One list of `count` items, over as many pages as it takes. */
export const listPdf = (count, { tagged = false } = {}) =>
  paged(count, (numbers) => {
    const items = numbers.map((number, at) =>
      row([72, 108], 80 + at * 20, [`${number}.`, `The clerk files form ${number}.`]),
    )
    return tagged
      ? tag(
          'L',
          items.map((item) => tag('LI', item)),
        )
      : items
  })

/** One table of `count` rows under a header that is repeated on every page. */
export const tablePdf = (count, { ruled = true, tagged = false } = {}) =>
  paged(count, (numbers) => {
    const cells = [['Field', 'Type', 'Required'], ...numbers.map((number) => [`Field ${number}`, 'Integer', 'Yes'])]
    const rows = cells.map((words, at) => row([76, 236, 396], 94 + at * 20, words, { font: at ? 'plain' : 'bold' }))
    const rules = ruled ? lattice([72, 232, 392, 540], [80, ...rows.map((_, at) => 100 + at * 20)]) : []
    return [
      rules,
      tagged
        ? tag(
            'Table',
            rows.map((all) =>
              tag(
                'TR',
                all.map((cell) => tag('TD', cell)),
              ),
            ),
          )
        : rows,
    ]
  })

/** Each page has a running header and footer, a heading and ten paragraphs of four lines. */
export function handbookPdf(pages) {
  const paragraph = (name) => [
    `The officer who handles case ${name} reviews the file and records the outcome of that review in the`,
    'register of the branch, then sends a copy of the entry to the manager of the branch, who must sign it',
    'within five business days and return it to the officer together with any comments that bear upon the',
    `decision in case ${name}.`,
  ]
  return buildPdf(
    Array.from({ length: pages }, (_, page) => [
      text(72, 44, 'Staff Handbook', { size: 9 }),
      text(72, 86, `Topic ${page * 7 + 3}`, { size: 15, font: 'bold' }),
      Array.from({ length: 10 }, (_, at) =>
        lines(72, 108 + at * 62, paragraph(page * 10 + at), { size: 10, pitch: 13 }),
      ),
      text(290, 760, `${page + 1}`, { size: 9 }),
    ]),
  )
}
