import { boxOf } from '../../../../src/document/marks.ts'
import { type Box, centreOf, middleOf } from '../page.ts'

/** What a form holds in one place: a value, with a line feed between its lines, or the state of a box. */
export interface Field extends Box {
  readonly text: string
}

export const TICKED = boxOf(true)
export const UNTICKED = boxOf(false)

export const isCheckBox = (text: string): boolean => text === TICKED || text === UNTICKED || text === '☑'

export const checkBoxAt = ({ left, top, right, bottom }: Box, isTicked: boolean): Field => ({
  left,
  top,
  right,
  bottom,
  text: boxOf(isTicked),
})

/** Whether the centre of `inner` lies within `outer`. */
export const surrounds = (outer: Box, inner: Box): boolean =>
  centreOf(inner) > outer.left &&
  centreOf(inner) < outer.right &&
  middleOf(inner) > outer.top &&
  middleOf(inner) < outer.bottom
