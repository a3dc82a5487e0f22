import { expect, test } from 'vitest'
import { blocksIn, linesIn, open, xlsx } from './files.ts'

test.each([',', ';', '\t', '|'])(
  'a CSV file with %j has its title, then its header and rows on their lines',
  async (separator) => {
    const csv = 'Loan fields\n\nField~Type~Note\nSum~Decimal~"a, b;\nc"\n~~\nDue~Date~\n'.replaceAll('~', separator)
    const [heading, table] = await blocksIn('a.csv', csv)
    expect(heading).toMatchObject({ kind: 'heading', text: 'Loan fields' })
    expect(table.rows.map((row) => row.join('~'))).toEqual(['Field~Type~Note', 'Sum~Decimal~a, b;\nc', 'Due~Date~'])
    expect([table.line, ...table.breaks.map(({ line }) => line)]).toEqual([3, 4, 7])
  },
)

test('tables below each other keep their own titles', async () => {
  expect(await linesIn('a.csv', 'Loan\nField,Type\nSum,Int\n\nFee\nField,Type\nDue,Date')).toEqual([
    '# Loan',
    '| Field | Type |',
    '| Sum | Int |',
    '# Fee',
    '| Field | Type |',
    '| Due | Date |',
  ])
})

test('a sheet is read as Excel shows it, however far apart its cells are, and a hidden one is only named', async () => {
  const file = xlsx('<sheet name="Limits" id="one"/><sheet name="Old" id="one" state="hidden"/>', {
    sharedStrings: '<si><t>Due</t></si><si><r><t>Ra</t></r><r><t>te</t></r></si>',
    styles: '<cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="9"/></cellXfs>',
    one: `<row r="1"><c r="A1" t="s"><v>0</v></c><c r="XFD1" t="s"><v>1</v></c></row>
      <row r="1048576"><c r="A1048576" s="1"><v>45717</v></c><c r="XFD1048576" s="2"><v>0.05</v></c></row>`,
  })
  expect(await linesIn('a.xlsx', file)).toEqual(['# Limits', '| Due | Rate |', '| 2025-03-01 | 5% |'])
  expect((await open('a.xlsx', file)).warnings).toMatchObject([{ message: expect.stringContaining('"Old"') }])
})
