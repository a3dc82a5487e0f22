import type { BodyLine, Role } from './body-line.ts'
import * as PHRASES from './phrases.ts'

/** What a message is, which decides what the earlier message within it is. */
export type MessageKind = 'new' | 'reply' | 'forward'

/** The phrases are looked for only in lines that are short enough to be one. */
export const MAX_PHRASE_LENGTH = 300

export function kindOf(subject: string, followsAnother = false): MessageKind {
  if (PHRASES.FORWARD_SUBJECT.test(subject)) return 'forward'
  return followsAnother || PHRASES.REPLY_SUBJECT.test(subject) ? 'reply' : 'new'
}

const isField = (text: string): boolean => Object.values(PHRASES.FIELDS).some((field) => field.test(text))

/** Finds where earlier messages begin. One that is answered is quoted; one that is passed on is content. */
export class Thread {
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
