import type { BodyLine, Role } from './body-line.ts'
import * as PHRASES from './phrases.ts'
import { MAX_PHRASE_LENGTH, type MessageKind, Thread } from './thread.ts'

const MAX_SIGNATURE_LINES = 15
const MAX_SIGNATURE_WORDS = 12

function mayBeSignature(text: string): boolean {
  if (text.length > MAX_PHRASE_LENGTH) return false
  const words = text.match(/\p{L}{2,}(?=\s|\.?$)/gu)?.length ?? 0
  const isSentence = words > 4 && /\p{Ll}{4}[.!?]$/u.test(text)
  return (
    words <= MAX_SIGNATURE_WORDS && !isSentence && !PHRASES.RULE_WORD.test(text) && !PHRASES.ITEM_OR_VALUE.test(text)
  )
}

/** A signature runs from a sign-off to the end of its message, or to a sentence such as a postscript. */
function markSignatures(texts: readonly string[], roles: Role[]): void {
  for (const [start, text] of texts.entries()) {
    if (roles[start] !== 'content' || text.length > MAX_PHRASE_LENGTH) continue
    if (PHRASES.DEVICE_NOTE.test(text) && !PHRASES.RULE_WORD.test(text)) roles[start] = 'signature'
    if (!PHRASES.SIGN_OFF.test(text)) continue
    let end = start + 1
    while (roles[end] === 'content' && end - start <= MAX_SIGNATURE_LINES && mayBeSignature(texts[end] ?? '')) end++
    // "Thanks!" may as well open a message, and "--" part two lists: then more follows than a signature's end.
    const isLast = roles[end] !== 'content' || /^P\.? ?S\b/i.test(texts[end] ?? '')
    const isOpening = roles[start - 1] === undefined && text !== '--'
    if (isLast && !isOpening) roles.fill('signature', start, end)
  }
}

/** "Every message must end with:" leads in to wording that a policy prescribes. "Legal notice:" is only a label. */
const isLeadIn = (text = ''): boolean => text.endsWith(':') && text.split(' ').length > 3

/** A disclaimer runs to the end of its paragraph, from the line that names the message: a signature may be above it. */
function markDisclaimers(paragraphs: readonly (readonly number[])[], texts: readonly string[], roles: Role[]): void {
  const { self, stock } = PHRASES.DISCLAIMER
  for (const paragraph of paragraphs) {
    const own = paragraph.filter((at) => roles[at] === 'content')
    const first = own.find((at) => self.test(texts[at] ?? ''))
    if (first === undefined || isLeadIn(texts[first - 1])) continue
    const lines = own.filter((at) => at >= first)
    const text = lines.map((at) => texts[at]).join(' ')
    // "The deadline is Friday. This message is intended for managers." begins with content.
    const startsOtherwise = /\b(?:must|shall|should)\b|\p{Ll}[.!?] /u.test(text.slice(0, text.search(self)))
    if (stock.test(text) && !startsOtherwise) for (const at of lines) roles[at] = 'disclaimer'
  }
}

/** The role of each line. An empty line has that of the line above it. */
export function rolesOf(lines: readonly BodyLine[], kind: MessageKind): Role[] {
  const filled: BodyLine[] = []
  const paragraphs: number[][] = [[]]
  for (const line of lines) {
    if (line.text.trim() === '') paragraphs.push([])
    else paragraphs.at(-1)?.push(filled.push(line) - 1)
  }
  const { roles } = new Thread(filled, kind)
  const texts = filled.map(({ text }) => text.trim())
  markDisclaimers(paragraphs, texts, roles)
  markSignatures(texts, roles)
  let at = -1
  return lines.map(({ text }) => roles[text.trim() === '' ? Math.max(at, 0) : ++at] ?? 'content')
}
