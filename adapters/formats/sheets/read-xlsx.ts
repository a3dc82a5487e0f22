import { plainText } from '../../../src/document/block-text.ts'
import type { Reading, Warning } from '../../../src/document/document.ts'
import { damaged } from '../containers/faults.ts'
import { OfficePackage } from '../containers/office-package.ts'
import { attribute, child, children } from '../containers/xml.ts'
import type { Limits } from '../limits.ts'
import { type CellString, CellText, stringOf } from './cell-text.ts'
import { type SheetRow, sheetBlocks } from './sheet-blocks.ts'
import { rowsOf } from './sheet-rows.ts'

const DEFAULT_NAME = /^(?:Sheet|Tabelle|Feuil(?:le)?|Hoja|Foglio|Blad|Planilha) ?\d+$/i

async function readWorkbook(file: OfficePackage, limits: Limits): Promise<Reading> {
  const main = file.linked('', 'officeDocument') ?? 'xl/workbook.xml'
  const workbook = file.xml(main)
  if (workbook?.name !== 'workbook') throw new Error('its list of sheets is missing')
  const strings: CellString[] = []
  file.xml(file.linked(main, 'sharedStrings'), (item) => item.name === 'si' && strings.push(stringOf(item)) > 0)
  const isFrom1904 = /^(?:1|true)$/.test(attribute(child(workbook, 'workbookPr'), 'date1904') ?? '')
  const cellText = new CellText(strings, file.xml(file.linked(main, 'styles')), isFrom1904)
  const parts = new Map(file.linksOf(main).map(({ id, part }) => [id, part]))
  const warnings: Warning[] = []
  const sheets: { name: string; rows: SheetRow[] }[] = []
  for (const sheet of children(child(workbook, 'sheets'), 'sheet')) {
    const name = plainText(attribute(sheet, 'name') ?? '')
    const isHidden = /hidden/i.test(attribute(sheet, 'state') ?? '')
    if (isHidden) warnings.push({ message: `has a hidden sheet, "${name}", which was not read` })
    const rows = isHidden ? [] : await rowsOf(file, parts.get(attribute(sheet, 'id') ?? ''), cellText, limits)
    if (rows.length > 0) sheets.push({ name, rows })
  }
  // The file's name says more of a lone "Sheet1" than its own does.
  const blocks = sheets.flatMap(({ name, rows }) =>
    sheetBlocks(rows, sheets.length === 1 && DEFAULT_NAME.test(name) ? undefined : name, limits),
  )
  return { blocks, ...file.properties(), warnings }
}

export async function readXlsx(bytes: Uint8Array, limits: Limits): Promise<Reading> {
  try {
    return await readWorkbook(new OfficePackage(bytes, limits, 'an Excel file'), limits)
  } catch (error) {
    throw damaged(error, 'Excel')
  }
}
