import { plainText } from '../../../src/document/block-text.ts'
import { datedBy } from '../../../src/document/dates.ts'
import type { Block, Reading, Warning } from '../../../src/document/document.ts'
import { checkLimit, type Limits } from '../limits.ts'
import { blocksFromLines } from '../text/blocks-from-lines.ts'
import { blocksOfHtmlLines, htmlLines } from './html-body.ts'
import { type BodyLine, kindOf, type MessageKind, type Role, rolesOf } from './line-roles.ts'
import type { Message } from './message.ts'
import { messageIn } from './parse-message.ts'

/** An inline picture of more bytes than this is more likely a screenshot or a scan than a logo. */
const MAX_LOGO_BYTES = 50_000

/** A code block is shown with its document, and no extractor reads it. */
const aside = (role: Role, text: string): Block[] => (text ? [{ kind: 'code', language: role, text }] : [])

/** "> 500 euros" on its own is a comparison. */
function textLines(text: string, limits: Limits): BodyLine[] {
  const lines = text.replaceAll('\0', '').split(/\r*\n|\r/)
  return lines.map((line, at) => {
    const isAlone = !lines[at - 1]?.startsWith('>') && !lines[at + 1]?.startsWith('>')
    const marks = isAlone && /^>=? ?[\p{Sc}\d]/u.test(line) ? '' : (/^(?:> ?)*/.exec(line)?.[0] ?? '')
    const depth = marks.replaceAll(' ', '').length
    checkLimit(limits, 'nesting', depth)
    return { text: line.slice(marks.length), depth }
  })
}

function blocksByRole<L extends BodyLine>(
  lines: readonly L[],
  kind: MessageKind,
  blocksOfContent: (lines: readonly L[]) => Block[],
): Block[] {
  const runs: { role: Role; lines: L[] }[] = []
  for (const [at, role] of rolesOf(lines, kind).entries()) {
    if (runs.at(-1)?.role !== role) runs.push({ role, lines: [] })
    runs.at(-1)?.lines.push(lines[at] as L)
  }
  return runs.flatMap(({ role, lines: own }) => {
    if (role === 'content') return blocksOfContent(own)
    const text = own.map((line) => line.text.trimEnd()).join('\n')
    return aside(role, text.replace(/\n{2,}/g, role === 'quoted' ? '\n\n' : '\n').trim())
  })
}

/** The HTML is preferred, for its tables and lists. */
function bodyOf({ html, text = '', subject, followsAnother }: Message, limits: Limits): Block[] {
  const kind = kindOf(subject, followsAnother)
  const lines = html ? htmlLines(html, limits) : []
  return lines.length > 0
    ? blocksByRole(lines, kind, blocksOfHtmlLines)
    : blocksByRole(textLines(text, limits), kind, (own) => blocksFromLines(own.map((line) => ({ text: line.text }))))
}

function warningsOf({ warnings, isCutShort, attachments }: Message, body: readonly Block[]): Warning[] {
  const pictures = attachments.filter(
    (one) => !isCutShort && one.isInlinePicture && one.content().length > MAX_LOGO_BYTES,
  )
  const messages = [
    isCutShort && 'is cut short, so text or attachments may be missing; save it again',
    body.some((block) => block.kind === 'code' && block.language === 'quoted') &&
      'quotes an earlier message, which is shown but not read for rules; if it counts, add that message itself',
    pictures.length > 0 &&
      `shows pictures that were not read (${pictures.map(({ name }) => name).join(', ')}); if they hold text, save them as files`,
  ]
  return [...warnings, ...messages.flatMap((message) => (message ? { message } : []))]
}

/** The message itself, under its subject. Each attachment is a document of its own. */
export async function readMail(bytes: Uint8Array, limits: Limits): Promise<Reading> {
  const message = await messageIn(bytes)
  const title = plainText(message.subject)
  const body = bodyOf(message, limits)
  const files = message.attachments.filter(({ isInlinePicture }) => !isInlinePicture).map(({ name }) => name)
  const headers = Object.entries({ From: message.from, To: message.to, Attachments: files.join(', ') })
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}: ${plainText(value)}`)
  const shift = title && body.some((block) => block.kind === 'heading' && block.level === 1) ? 1 : 0
  return {
    blocks: [
      ...(title ? [{ kind: 'heading', level: 1, text: title } as const] : []),
      ...aside('headers', headers.join('\n')),
      ...body.map((block) => (block.kind === 'heading' ? { ...block, level: block.level + shift } : block)),
    ],
    title: title || undefined,
    ...datedBy(message.date),
    warnings: warningsOf(message, body),
  }
}
