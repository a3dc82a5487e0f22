import * as PHRASES from './phrases.ts'

/** A line of a body, without its quotation marks. */
export interface BodyLine {
  readonly text: string
  /** How many levels of quotation it stands in. */
  readonly depth: number
}

/** Only `content` is read for rules. */
export type Role = 'content' | 'headers' | 'quoted' | 'signature' | 'disclaimer'

/** What a message is, which decides what the earlier message within it is. */
export type MessageKind = 'new' | 'reply' | 'forward'

const MAX_SIGNATURE_LINES = 15
const MAX_SIGNATURE_WORDS = 12
/** The phrases are looked for only in lines that are short enough to be one. */
const MAX_PHRASE_LENGTH = 300

export function kindOf(subject: string, followsAnother = false): MessageKind {
  if (PHRASES.FORWARD_SUBJECT.test(subject)) return 'forward'
  return followsAnother || PHRASES.REPLY_SUBJECT.test(subject) ? 'reply' : 'new'
}

const isField = (text: string): boolean => Object.values(PHRASES.FIELDS).some((field) => field.test(text))

/** Finds where earlier messages begin. One that is answered is quoted; one that is passed on is content. */
class Thread {
  readonly roles: Role[] = []
  readonly #lines: readonly BodyLine[]
  /** By depth, the message that is under way. */
  readonly #kinds: (MessageKind | 'quoted')[]

  /** `lines` has no empty ones. */
  constructor(lines: readonly BodyLine[], kind: MessageKind) {
    this.#lines = lines
    this.#kinds = [kind]
    while (this.roles.length < lines.length) this.#next(this.roles.length)
  }

  #text(at: number): string {
    const text = this.#lines[at]?.text.trim() ?? ''
    return text.length > MAX_PHRASE_LENGTH && !isField(text) ? '' : text.slice(0, MAX_PHRASE_LENGTH)
  }

  #take(count: number, role: Role): void {
    this.roles.push(...Array<Role>(count).fill(role))
  }

  #next(at: number): void {
    const kinds = this.#kinds
    const depth = this.#lines[at]?.depth ?? 0
    while (kinds.length <= depth) kinds.push(kinds.at(-1) === 'reply' || kinds.at(-1) === 'quoted' ? 'quoted' : 'new')
    kinds.length = depth + 1
    const kind = kinds[depth]
    if (kind === 'quoted') this.#take(1, 'quoted')
    else if (PHRASES.FORWARD_MARK.test(this.#text(at))) {
      kinds[depth] = 'forward'
      this.#take(1, 'headers')
    } else if (!this.#headers(at, depth) && !this.#attribution(at, depth)) this.#take(1, 'content')
  }

  /** "From: ...", "Sent: ...", "Subject: ...". A long list of recipients may wrap. */
  #headers(start: number, depth: number): boolean {
    const { FIELDS, ORIGINAL_MARK } = PHRASES
    const isMarked = ORIGINAL_MARK.test(this.#text(start))
    const fields: string[] = []
    let end = isMarked ? start + 1 : start
    for (; end < start + 30; end++) {
      const text = this.#text(end)
      if (isField(text)) fields.push(text)
      else if (fields.length === 0 || !/@|;/.test(text) || fields.some((one) => FIELDS.subject.test(one))) break
    }
    const has = (field: RegExp): boolean => fields.some((text) => field.test(text))
    if (!isMarked && !(has(FIELDS.from) && has(FIELDS.date) && fields.length > 2)) return false
    const subject = fields.find((text) => FIELDS.subject.test(text))?.replace(FIELDS.subject, '') ?? ''
    const isQuoted = this.#kinds[depth] === 'reply'
    this.#kinds[depth] = isQuoted ? 'quoted' : kindOf(subject)
    this.#take(end - start, isQuoted ? 'quoted' : 'headers')
    return true
  }

  /** "On ... wrote:", which may wrap. Where no quotation marks follow it in a reply, all the rest is quoted. */
  #attribution(at: number, depth: number): boolean {
    const { ATTRIBUTION, ATTRIBUTION_START } = PHRASES
    const [first, second] = [this.#text(at), this.#text(at + 1)]
    const wraps = ATTRIBUTION_START.test(first) && !/[.!?]$/.test(first) && ATTRIBUTION.test(`${first} ${second}`)
    const count = ATTRIBUTION.test(first) ? 1 : wraps ? 2 : 0
    if (count === 0) return false
    const kind = this.#kinds[depth]
    const isDeeper = (this.#lines[at + count]?.depth ?? 0) > depth
    const isQuoted = kind === 'reply' || (kind === 'new' && isDeeper)
    if (isQuoted) this.#kinds[depth] = isDeeper ? 'reply' : 'quoted'
    this.#take(count, isQuoted ? 'quoted' : 'headers')
    return true
  }
}

function mayBeSignature(text: string): boolean {
  const words = text.match(/\p{L}{2,}(?=\s|\.?$)/gu)?.length ?? 0
  const isSentence = words > 4 && /\p{Ll}{4}[.!?]$/u.test(text)
  return words <= MAX_SIGNATURE_WORDS && !isSentence && !PHRASES.RULE_WORD.test(text)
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

/** A disclaimer is a paragraph of its own, unless it follows a colon, as in a policy that prescribes its wording. */
function markDisclaimers(paragraphs: readonly (readonly number[])[], texts: readonly string[], roles: Role[]): void {
  const { self, stock } = PHRASES.DISCLAIMER
  for (const paragraph of paragraphs) {
    const own = paragraph.filter((at) => roles[at] === 'content')
    // It may stand right under a signature, and then starts at the line that names the message.
    const first = own.findIndex((at, index) => self.test(`${texts[at]} ${texts[own[index + 1] ?? -1]?.split(' ')[0]}`))
    const lines = first < 0 ? [] : own.slice(first)
    const text = lines.map((at) => texts[at]).join(' ')
    const isPrescribed =
      /:$/.test(texts[(lines[0] ?? 0) - 1] ?? '') && !/^\W*\w+(?: \w+)?:$/.test(texts[(lines[0] ?? 0) - 1] ?? '')
    const opening = text.slice(0, text.search(self))
    if (!stock.test(text) || isPrescribed || /\b(?:must|shall|should)\b|[.!?] /.test(opening)) continue
    if (/\bthis\b/i.test(text)) for (const at of lines) roles[at] = 'disclaimer'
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
