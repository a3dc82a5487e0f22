import { stripVTControlCharacters } from 'node:util'
import { plainText } from '../../../src/document/block-text.ts'
import { datedBy } from '../../../src/document/dates.ts'
import type { Block, Reading, Warning } from '../../../src/document/document.ts'
import { labelled } from '../../../src/document/passage.ts'
import { isBoilerplate } from '../../../src/extract/rules/body.ts'
import { checkLimit, type Limits } from '../limits.ts'
import { blocksFromLines } from '../text/blocks-from-lines.ts'
import { type BodyLine, type Role, withoutQuoteMarks } from './body-line.ts'
import { blocksOfHtmlLines, htmlLines } from './html-body.ts'
import { rolesOf } from './line-roles.ts'
import type { Message } from './message.ts'
import { messageIn } from './parse-message.ts'
import { GREETING } from './phrases.ts'
import { kindOf, type MessageKind } from './thread.ts'

/** An inline picture of more bytes than this is more likely a screenshot or a scan than a logo. */
const MAX_LOGO_BYTES = 50_000

/** A code block is shown with its document, and no extractor reads it. */
const aside = (role: Role, text: string): Block[] => (text ? [{ kind: 'code', language: role, text }] : [])

/** A short line with nothing under it, such as a name or a brief answer, only looks like a heading. */
function blocksOfTextLines(lines: readonly BodyLine[]): Block[] {
  const blocks = blocksFromLines(lines.map(({ text }) => ({ text })))
  const last = blocks.findLastIndex(({ kind }) => kind !== 'heading')
  return blocks.map((block, at) =>
    block.kind === 'heading' && (at > last || GREETING.test(block.text))
      ? { kind: 'paragraph', text: labelled(block) }
      : block,
  )
}

function blocksByRole<L extends BodyLine>(
  marked: readonly L[],
  kind: MessageKind,
  limits: Limits,
  blocksOfContent: (lines: readonly L[]) => Block[],
): Block[] {
  const lines = withoutQuoteMarks(marked)
  for (const { depth } of lines) checkLimit(limits, 'nesting', depth)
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
function bodyOf({ html, text = '' }: Message, kind: MessageKind, limits: Limits): Block[] {
  const lines = html ? htmlLines(stripVTControlCharacters(html), limits) : []
  if (lines.length > 0) return blocksByRole(lines, kind, limits, blocksOfHtmlLines)
  const textLines = stripVTControlCharacters(text)
    .replaceAll('\0', '')
    .split(/\r*\n|\r/)
    .map((line) => ({ text: line, depth: 0 }))
  return blocksByRole(textLines, kind, limits, blocksOfTextLines)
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

/**
 * A heading gives no rule, and the text under one such as "References" is passed over, so those subjects are paragraphs.
 * A reply's subject only repeats the earlier message's.
 */
function subjectBlock(text: string, kind: MessageKind): Block {
  const isProse = isBoilerplate(text) || (kind !== 'reply' && /\b(?:must|shall|should|may not|cannot)\b/i.test(text))
  return isProse ? { kind: 'paragraph', text } : { kind: 'heading', level: 1, text }
}

/** The message itself, under its subject. Each attachment is a document of its own. */
export async function readMail(bytes: Uint8Array, limits: Limits): Promise<Reading> {
  const message = await messageIn(bytes)
  const title = plainText(message.subject)
  const kind = kindOf(title, message.followsAnother)
  const body = bodyOf(message, kind, limits)
  const files = message.attachments.filter(({ isInlinePicture }) => !isInlinePicture).map(({ name }) => name)
  const headers = Object.entries({ From: message.from, To: message.to, Attachments: files.join(', ') })
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}: ${plainText(value)}`)
  const shift = title && body.some((block) => block.kind === 'heading' && block.level === 1) ? 1 : 0
  return {
    blocks: [
      ...(title ? [subjectBlock(title, kind)] : []),
      ...aside('headers', headers.join('\n')),
      ...body.map((block) => (block.kind === 'heading' ? { ...block, level: block.level + shift } : block)),
    ],
    title: title || undefined,
    ...datedBy(message.date),
    warnings: warningsOf(message, body),
  }
}
