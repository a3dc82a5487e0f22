// What the readers of SQL and YAML make of a comment, which the exports must know too.

export const HINT = /^dna:\s*(?=\{)/

/** The banners of dump programs, and definitions that were commented out. */
const NO_DESCRIPTION = /^(?:Name: .*; Type: |Table structure for |M?!)|[,;(]$/

export const isCitation = (comment: string): boolean => comment.startsWith('Source:')

/** Hints and the citations of an export describe nothing. */
export const isRemark = (comment: string): boolean =>
  /\p{L}/u.test(comment) && !HINT.test(comment) && !isCitation(comment)

export const isSqlRemark = (comment: string): boolean => isRemark(comment) && !NO_DESCRIPTION.test(comment)
