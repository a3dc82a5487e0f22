import { memoize } from '../../base/memoize.ts'
import { unambiguous } from '../../claims/meanings.ts'
import { losesSpelling, pascalName } from '../../dna/names.ts'
import type { Span } from '../../document/passage.ts'
import type { AliasFinding, Finding } from '../findings.ts'
import type { ClaimList } from './claim-list.ts'

/** Equal for "user ID" and "User-id". Empty for words with neither letter nor digit. */
export const wordsKey = memoize((words): string => pascalName(words).toLowerCase())

/** Gives each noun of a document one wording: with the document's own aliases spelled out, and as it is first written. */
export class DocumentNouns {
  readonly #list: ClaimList
  readonly #defined: readonly AliasFinding[]
  readonly #aliases = new Map<string, AliasFinding>()
  readonly #wordings = new Map<string, string>()

  constructor(findings: readonly Finding[], list: ClaimList) {
    this.#list = list
    this.#defined = findings.flatMap((finding) => (finding.kind === 'alias' && wordsKey(finding.name) ? finding : []))
    for (const finding of unambiguous(this.#defined).reverse()) this.#aliases.set(wordsKey(finding.alias), finding)
  }

  #spelledOut(words: string): string {
    return this.#aliases.get(wordsKey(words))?.name ?? words
  }

  #wordingOf(words: string): string {
    const wording = this.#wordings.get(wordsKey(words)) ?? words
    this.#wordings.set(wordsKey(words), wording)
    return wording
  }

  /** The wording that `named` gives, without a claim. */
  spelled(words: string): string {
    return this.#wordingOf(this.#spelledOut(words))
  }

  /** The noun that a passage names. A spelling that DNA has no room for, such as "W2 form", is kept as an alias. */
  named(words: string, passage: number): string {
    const value = this.#spelledOut(words)
    const noun = this.#wordingOf(value)
    if (losesSpelling(value))
      this.#list.add({ kind: 'annotation', subject: { kind: 'noun', noun }, passage, name: 'alias', value })
    return noun
  }

  /** With those that have two meanings here, so that no other document's definition is taken for the only one. */
  addAliases(passageAt: (span: Span) => number): void {
    const ambiguous = this.#defined.filter(({ alias }) => !this.#aliases.has(wordsKey(alias)))
    for (const finding of [...this.#aliases.values(), ...ambiguous]) {
      const { alias, name, span } = finding
      const subject = { kind: 'noun', noun: this.#wordingOf(name) } as const
      const doubt = ambiguous.includes(finding) && { ambiguous: true }
      this.#list.add({ kind: 'alias', subject, passage: passageAt(span), alias, ...doubt })
    }
  }
}
