// The baseline: parses every Markdown, DOCX and PDF file under a folder, in one process, and keeps nothing.
import { readdirSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import mammoth from 'mammoth'
import { PDFParse } from 'pdf-parse'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import { unified } from 'unified'

const remark = unified().use(remarkParse).use(remarkGfm)
const PARSERS = {
  '.md': (buffer) => remark.parse(buffer.toString()),
  '.docx': (buffer) => mammoth.extractRawText({ buffer }),
  '.pdf': (data) => {
    const parser = new PDFParse({ data })
    return parser.getText().finally(() => parser.destroy())
  },
}

const [folder] = process.argv.slice(2)
for (const name of readdirSync(folder, { recursive: true }))
  await PARSERS[extname(name).toLowerCase()]?.(readFileSync(join(folder, name)))
