import { plainText } from '../../../src/document/block-text.ts'
import type { Reading, Warning } from '../../../src/document/document.ts'
import { damaged } from '../containers/faults.ts'
import { OfficePackage } from '../containers/office-package.ts'
import { attribute, child, children, numberOf } from '../containers/xml.ts'
import { checkLimit, type Limits } from '../limits.ts'
import { CellText, stringOf } from './cell-text.ts'
import { type SheetRow, sheetBlocks } from './sheet-blocks.ts'

const DEFAULT_NAME = /^(?:Sheet|Tabelle|Feuil(?:le)?|Hoja|Foglio|Blad|Planilha) ?\d+$/i

/** From "AB12", 27. */
function columnOf(reference: string | undefined): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference ?? '')?.[0]
  return letters ? [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1 : undefined
}

/** Only cells that hold something are kept, so the range that a sheet claims costs nothing. */
function rowsOf(file: OfficePackage, part: string | undefined, cellText: CellText, limits: Limits): SheetRow[] {
  const rows: SheetRow[] = []
  let [line, cells] = [0, 0]
  const sheet = file.xml(part, (row) => {
    if (row.name !== 'row') return false
    line = numberOf(row.attributes.r) ?? line + 1
    const [columns, texts]: [number[], string[]] = [[], []]
    let column = -1
    for (const cell of children(row, 'c')) {
      column = columnOf(cell.attributes.r) ?? column + 1
      const text = cellText.of(cell)
      if (text === '') continue
      columns.push(column)
      texts.push(text)
    }
    cells += texts.length
    checkLimit(limits, 'cells', cells)
    if (texts.length > 0) rows.push({ line, columns, texts, afterGap: line > (rows.at(-1)?.line ?? 0) + 1 })
    return true
  })
  if (!sheet) throw new Error('one of its sheets is missing')
  return rows
}

function readWorkbook(file: OfficePackage, limits: Limits): Reading {
  const main = file.linked('', 'officeDocument') ?? 'xl/workbook.xml'
  const workbook = file.xml(main)
  if (workbook?.name !== 'workbook') throw new Error('its list of sheets is missing')
  const strings: string[] = []
  file.xml(file.linked(main, 'sharedStrings'), (item) => item.name === 'si' && strings.push(stringOf(item)) > 0)
  const isFrom1904 = /^(?:1|true)$/.test(attribute(child(workbook, 'workbookPr'), 'date1904') ?? '')
  const cellText = new CellText(strings, file.xml(file.linked(main, 'styles')), isFrom1904)
  const parts = new Map(file.linksOf(main).map(({ id, part }) => [id, part]))
  const warnings: Warning[] = []
  const sheets = children(child(workbook, 'sheets'), 'sheet').flatMap((sheet) => {
    const name = plainText(attribute(sheet, 'name') ?? '')
    const isHidden = /hidden/i.test(attribute(sheet, 'state') ?? '')
    if (isHidden) warnings.push({ message: `has a hidden sheet, "${name}", which was not read` })
    const rows = isHidden ? [] : rowsOf(file, parts.get(attribute(sheet, 'id') ?? ''), cellText, limits)
    return rows.length > 0 ? { name, rows } : []
  })
  // The file's name says more of a lone "Sheet1" than its own does.
  const blocks = sheets.flatMap(({ name, rows }) =>
    sheetBlocks(rows, sheets.length === 1 && DEFAULT_NAME.test(name) ? undefined : name, limits),
  )
  return { blocks, ...file.properties(), warnings }
}

export function readXlsx(bytes: Uint8Array, limits: Limits): Reading {
  try {
    return readWorkbook(new OfficePackage(bytes, limits, 'an Excel file'), limits)
  } catch (error) {
    throw damaged(error, 'Excel')
  }
}
