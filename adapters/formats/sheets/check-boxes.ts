import { DomUtils, parseDocument } from 'htmlparser2'
import { plainText } from '../../../src/document/block-text.ts'
import { boxOf } from '../../../src/document/marks.ts'
import { children, descendants, type Element } from '../containers/xml.ts'

/** A check box or an option button with its label, and the cell that it lies over. */
export interface CheckBox {
  readonly line: number
  readonly column: number
  readonly text: string
}

/** In pixels, at Excel's default font. */
const SIZES = { character: 7, column: 64, row: 20, toMiddleOfBox: 10 }

function widthOf(sheet: Element, column: number): number {
  const own = children(descendants(sheet, 'cols')[0], 'col').find(
    ({ attributes: { min, max } }) => Number(min) <= column + 1 && column + 1 <= Number(max),
  )
  return Number(own?.attributes.width) * SIZES.character || SIZES.column
}

/** Excel keeps form controls in a VML drawing, which is often not well-formed XML. */
export function checkBoxesIn(vml: string, sheet: Element): CheckBox[] {
  const shapes = DomUtils.getElementsByTagName('v:shape', parseDocument(vml, { recognizeSelfClosing: true }))
  return shapes.flatMap((shape) => {
    const part = (name: string) => DomUtils.getElementsByTagName(name, shape, true, 1)
    if (!/^(?:Checkbox|Radio)$/.test(part('x:clientdata')[0]?.attribs.objecttype ?? '')) return []
    const anchor = DomUtils.textContent(part('x:anchor')).split(',').map(Number)
    if (anchor.length < 8 || !anchor.every(Number.isInteger)) return []
    const [left = 0, fromLeft = 0, top = 0, fromTop = 0, , , bottom = 0, fromBottom = 0] = anchor
    const rowAt = (row: number, pixels: number): number => row + Math.min(pixels / SIZES.row, 0.95)
    const box = boxOf(DomUtils.textContent(part('x:checked')).trim() === '1')
    return {
      // The box is drawn at the left of its frame, half way down.
      line: Math.floor((rowAt(top, fromTop) + rowAt(bottom, fromBottom)) / 2) + 1,
      column: fromLeft + SIZES.toMiddleOfBox > widthOf(sheet, left) ? left + 1 : left,
      text: plainText(`${box} ${DomUtils.textContent(part('v:textbox'))}`),
    }
  })
}
