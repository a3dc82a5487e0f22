import type { Block, Warning } from '../../../../src/document/document.ts'

/** What OCR makes of a tick or a cross, which it does not know: "v", "x", "J", "/". */
const MISREAD_TICK = /^(?:[vVxX×¥J√/]|[vV][/yY]|[xX]{2})$/

/** A warning for each table on a scanned page that seems to have ticks, since OCR may lose a tick or take it for an x. */
export function tickWarnings(blocks: readonly Block[], isScanned: (page: number) => boolean): Warning[] {
  const message = 'has a scanned table of ticks or crosses, which OCR may misread or miss; check them against the page'
  return blocks
    .filter((block) => block.kind === 'table' && block.rows.some((row) => row.some((cell) => MISREAD_TICK.test(cell))))
    .flatMap(({ page = 1 }) => (isScanned(page) ? { message, page } : []))
}
