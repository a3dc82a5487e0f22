import { Parser } from 'htmlparser2'
import { plainText } from '../../../src/document/block-text.ts'
import { parseDate } from '../../../src/document/dates.ts'
import type { Reading } from '../../../src/document/document.ts'
import { bufferOf } from '../containers/bytes.ts'
import type { Limits } from '../limits.ts'
import { blocksOf } from '../structure/blocks-of.ts'
import { decode } from '../text/decode.ts'
import { lineCounter } from '../text/line-counter.ts'
import { StorageFormat } from './confluence.ts'
import { Page } from './page.ts'

const DATE_NAME = /^(?:(?:dc|dcterms)\.)?(?:date|modified|last-modified|changed|revised|article:modified_time)$/i
const CHARSET = /<meta\b[^<>]*charset\s*=\s*["']?([\w-]+)|<\?xml[^<>]*encoding=["']([\w-]+)/i

/** A parser of HTML ends a DOCTYPE at the first `>`, which in XML may be that of an entity declared in it. Lines stay. */
const withoutEntityList = (html: string): string =>
  html.replace(
    /^([^<]*(?:<\?xml[^<>]*>\s*)?)(<!DOCTYPE[^<>[]*\[[^\]]*\]\s*>)/i,
    (_, before, doctype) => before + doctype.replace(/./g, ''),
  )

/** `hasLines` is false for HTML that was made from, or unpacked out of, a file with other lines. */
export function readHtmlText(html: string, limits: Limits, { hasLines } = { hasLines: true }): Reading {
  const page = new Page(limits)
  const tags = new StorageFormat(page)
  const lineAt = hasLines ? lineCounter(html) : () => undefined
  const raw = { title: '', style: '' }
  let within: keyof typeof raw | undefined
  let date: string | undefined
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        within = name === 'style' || (name === 'title' && raw.title === '') ? name : undefined
        if (
          name === 'meta' &&
          DATE_NAME.test(attributes.name ?? attributes.property ?? attributes['http-equiv'] ?? '')
        ) {
          date ??= parseDate(attributes.content ?? '')
        }
        tags.open(name, attributes, lineAt(parser.startIndex))
      },
      ontext(text) {
        if (within) raw[within] += text
        else tags.text(text, lineAt(parser.startIndex))
      },
      onclosetag(name) {
        if (within === 'style') {
          page.looks.addStyleSheet(raw.style)
          raw.style = ''
        }
        within = undefined
        tags.close(name, lineAt(parser.startIndex))
      },
    },
    { recognizeSelfClosing: true, recognizeCDATA: true },
  )
  parser.end(withoutEntityList(html))
  page.endParagraph()
  return { blocks: blocksOf(page.pieces), title: plainText(raw.title) || undefined, date, warnings: tags.warnings }
}

export function readHtml(bytes: Uint8Array, limits: Limits): Reading {
  const [, inMeta, inProlog] = CHARSET.exec(bufferOf(bytes).toString('latin1', 0, 4096)) ?? []
  const { text, warnings } = decode(bytes, inMeta ?? inProlog)
  const reading = readHtmlText(text, limits)
  return { ...reading, warnings: [...warnings, ...(reading.warnings ?? [])] }
}
