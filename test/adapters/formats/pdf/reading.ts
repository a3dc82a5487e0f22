import { DEFAULT_LIMITS } from '../../../../adapters/formats/limits.ts'
import { withEngine } from '../../../../adapters/formats/pdf/pdfium/engine.ts'
import { PdfFile } from '../../../../adapters/formats/pdf/pdfium/pdf-file.ts'
import { readPdf } from '../../../../adapters/formats/pdf/read-pdf.ts'
import { buildPdf } from './build-pdf.js'

export const read = (bytes, limits = {}) => readPdf(bytes, { ...DEFAULT_LIMITS, ...limits })

/** A block in short: "## 4.2 Limits", "  - item", or the rows of a table. */
export function brief({ kind, level, depth, label, text, rows }) {
  if (kind === 'heading') return ['#'.repeat(level), label, text].filter(Boolean).join(' ')
  return kind === 'item' ? `${'  '.repeat(depth)}[${label ?? '-'}] ${text}` : (rows ?? text)
}

export const briefly = async (...pages) => (await read(buildPdf(pages))).blocks.map(brief)

export const scanOf = (content) =>
  withEngine(async (engine) => {
    const file = PdfFile.open(engine, buildPdf([content]))
    const picture = file.render(1)
    file.close()
    return picture
  })
