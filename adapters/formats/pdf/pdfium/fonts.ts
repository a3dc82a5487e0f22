import type { Style } from '../page.ts'
import type { Engine } from './engine.ts'

export interface Font extends Omit<Style, 'size'> {
  /** Its family, if its letters are pictures: Wingdings draws a bullet for "l" or "§". */
  readonly dingbats: string | undefined
  /** Whether it is the Symbol font, whose signs share their codes with those of Wingdings. */
  readonly greek: boolean
  /** TeX's fonts keep their ligatures among the control codes. */
  readonly tex: boolean
}

const BOLD = /bold|black|heavy|demi|[-,](?:bd|medi$|mediital)|^(?:cm|sf|ec)(?:ss)?bx|^cmb\d/i
const ITALIC = /ital|oblique|[-,](?:bold)?it$|^(?:cm|sf|ec)(?:bx)?ti/i
const MONO = /mono(?!type)|courier|consol|menlo|monaco|typewriter|lettergothic|sourcecode|nimbusmon|^(?:cm|sf|ec)tt/i
const TEX = /^(?:cm|sf|ec)(?:r|b|ti|sl|ss)/i
const DINGBATS = Object.entries({
  'Wingdings 2': /wingdings\W?2/i,
  Webdings: /webdings/i,
  ZapfDingbats: /zapf\W?dingbats|^dingbats$|^ZaDb$|monotype\W?sorts/i,
  Wingdings: /wingdings(?!\W?3)/i,
  other: /dings|dingbats/i,
})
/** "CIDFont+F2" and the like, as printer drivers write. */
const NAMELESS = /^(?:CIDFont\+)?(?:[A-Z]{1,3}[\d_]+\w*)?$/
const ITALIC_FLAG = 1 << 6
const FORCE_BOLD_FLAG = 1 << 18

export function fontOf(engine: Engine, handle: number): Font {
  const { call } = engine
  const name = engine
    .text((buffer, size) => call.FPDFFont_GetBaseFontName(handle, buffer, size), 'latin1')
    .replace(/^[A-Z]{6}\+/, '')
  const flags = Math.max(0, call.FPDFFont_GetFlags(handle))
  // PDFium guesses the weight from the width of the stems, which many writers make up; a name is surer.
  const heavy = NAMELESS.test(name) && call.FPDFFont_GetWeight(handle) >= 600
  return {
    bold: BOLD.test(name) || heavy || (flags & FORCE_BOLD_FLAG) !== 0,
    italic: ITALIC.test(name) || (flags & ITALIC_FLAG) !== 0,
    mono: MONO.test(name),
    dingbats: DINGBATS.find(([, pattern]) => pattern.test(name))?.[0],
    greek: /^symbol/i.test(name),
    tex: TEX.test(name),
  }
}
