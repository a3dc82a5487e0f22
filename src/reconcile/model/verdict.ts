/** What a language model said of a possible contradiction. One that is raised is a contradiction. */
export interface Verdict {
  readonly outcome: 'raised' | 'dismissed'
  readonly reason: string
  readonly model: string
}
