import { audienceOf } from '../rules/audience.ts'
import type { BodyBlock } from '../rules/body.ts'
import { type EntityIndex, namesIn } from '../rules/entity-index.ts'
import type { ParsedDocument } from '../rules/parsed-document.ts'
import type { Statement } from './statements.ts'

const ROLE_WORDS =
  /^(?:role|duties|responsibilities|tasks) of |(?:['’]s?)? (?:role|duties|responsibilities|tasks)(?: include)?$/i

const MAX_LABEL_LENGTH = 60

/** Finds whom a command or "you" is addressed to, where the document says so. */
export class Addressees {
  readonly #entities: EntityIndex
  readonly #audience: readonly string[]
  /** From a table of one row, "Step | When | Who", that heads a section. */
  readonly #bySection = new Map<BodyBlock['section'], readonly string[]>()

  constructor(parsed: ParsedDocument) {
    this.#entities = parsed.entities
    const audience = audienceOf(parsed.sentences, parsed.entities)
    this.#audience = audience ? [audience] : []
    for (const { table, section } of parsed.body)
      if (table?.rows.length === 1) this.#bySection.set(section, namesIn(table.rows[0]?.cell('actor') ?? ''))
  }

  /** The roles that a label consists of: "Branch Manager", "Duties of the auditor"; but not "Inviting a guest". */
  #rolesIn(label = ''): string[] {
    if (label === '' || label.length > MAX_LABEL_LENGTH) return []
    const bare = label.replace(/:$/, '').replace(ROLE_WORDS, '')
    if (/\b(?:for|to|an?|by|with|your|our|as|on|in)\b|^\w+ing |[:?]|management$/i.test(bare)) return []
    const names = namesIn(bare)
    return names.every((name) => this.#entities.isActor(name)) ? names : []
  }

  /** "As the reviewer, you sign."; "Reviewer: Sign the form." */
  #namedBy({ text }: Statement): string[] {
    const [, as, label] = /(?:^As|, as) (?:the|an?) ([^,]{2,40}?)(?:,| you\b)|^([^:]{2,40}): /.exec(text) ?? []
    return as || label ? this.#rolesIn(as ?? label) : []
  }

  /** A heading names who obeys a command. "You" under it may be anyone who deals with that role. */
  of(statement: Statement, { isCommand }: { isCommand: boolean }): readonly string[] {
    const { leadIn, bodyBlock } = statement
    const sources = [
      () => this.#namedBy(statement),
      () => this.#rolesIn(leadIn?.text),
      () => this.#bySection.get(bodyBlock.section) ?? [],
      () => (isCommand ? this.#rolesIn(bodyBlock.headings[0]) : []),
    ]
    for (const source of sources) {
      const names = source()
      if (names.length > 0) return names
    }
    return this.#audience
  }
}
