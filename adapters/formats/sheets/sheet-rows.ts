import { markOf } from '../../../src/document/marks.ts'
import type { OfficePackage } from '../containers/office-package.ts'
import { children, descendants, type Element, numberOf } from '../containers/xml.ts'
import { checkLimit, type Limits } from '../limits.ts'
import { costOfCopy } from '../structure/grid.ts'
import type { CellText } from './cell-text.ts'
import type { SheetRow } from './sheet-blocks.ts'

interface Row {
  readonly line: number
  readonly columns: number[]
  readonly texts: string[]
}

/** From "AB12", 27. */
function columnOf(reference: string | undefined): number | undefined {
  const letters = /^[A-Z]{1,3}/.exec(reference ?? '')?.[0]
  return letters ? [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1 : undefined
}

const lineOf = (reference: string): number => Number(/\d+$/.exec(reference)?.[0])

/** Only cells that hold something are kept, so the range that a sheet claims costs nothing. */
class Cells {
  readonly #rows = new Map<number, Row>()
  readonly #limits: Limits
  #count = 0

  constructor(limits: Limits) {
    this.#limits = limits
  }

  #spend(cells: number): void {
    this.#count += cells
    checkLimit(this.#limits, 'cells', this.#count)
  }

  textAt(line: number, column: number): string {
    const row = this.#rows.get(line)
    return row?.texts[row.columns.indexOf(column)] ?? ''
  }

  set(line: number, column: number, text: string): void {
    const row = this.#rows.get(line) ?? { line, columns: [], texts: [] }
    this.#rows.set(line, row)
    const before = row.columns.findLastIndex((other) => other <= column)
    if (row.columns[before] === column) row.texts[before] = text
    else {
      row.columns.splice(before + 1, 0, column)
      row.texts.splice(before + 1, 0, text)
    }
    this.#spend(1)
  }

  /** A merged cell holds for each row in it that has something else. A tick also holds for each column. */
  merge(range: string): void {
    const [from = '', to = from] = range.split(':')
    const [top, left = 0, right = 0] = [lineOf(from), columnOf(from), columnOf(to)]
    const text = this.textAt(top, left)
    if (text === '') return
    const [bottom, last] = [lineOf(to), markOf(text) ? right : left]
    for (let line = top; line <= bottom; line++) {
      if (!this.#rows.has(line)) this.#spend(1)
      else
        for (let column = line === top ? left + 1 : left; column <= last; column++) {
          this.set(line, column, text)
          this.#spend(costOfCopy(text))
        }
    }
  }

  get rows(): SheetRow[] {
    return [...this.#rows.values()]
      .sort((a, b) => a.line - b.line)
      .map((row, index, all) => ({ ...row, afterGap: row.line > (all[index - 1]?.line ?? 0) + 1 }))
  }
}

async function addCheckBoxes(cells: Cells, vml: string | undefined, sheet: Element): Promise<void> {
  if (!vml) return
  const { checkBoxesIn } = await import('./check-boxes.ts')
  for (const { line, column, text } of checkBoxesIn(vml, sheet)) {
    // The cell under a box often holds the value that is linked to it.
    const under = cells.textAt(line, column).replace(/^(?:TRUE|FALSE)$/, '')
    cells.set(line, column, (markOf(text) ? `${text} ${under}` : `${under} ${text}`).trim())
  }
}

export async function rowsOf(
  file: OfficePackage,
  part: string | undefined,
  cellText: CellText,
  limits: Limits,
): Promise<SheetRow[]> {
  const cells = new Cells(limits)
  let line = 0
  const sheet = file.xml(part, (row) => {
    if (row.name !== 'row') return false
    line = numberOf(row.attributes.r) ?? line + 1
    let column = -1
    for (const cell of children(row, 'c')) {
      column = columnOf(cell.attributes.r) ?? column + 1
      const text = cellText.of(cell)
      if (text !== '') cells.set(line, column, text)
    }
    return true
  })
  if (!sheet || part === undefined) throw new Error('one of its sheets is missing')
  await addCheckBoxes(cells, file.bytes(file.linked(part, 'vmlDrawing'))?.toString(), sheet)
  for (const { attributes } of descendants(sheet, 'mergeCell')) cells.merge(attributes.ref ?? '')
  return cells.rows
}
