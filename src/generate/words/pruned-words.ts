/** Says that the first `count` revisions are gone. */
export const prunedWords = (count: number): string =>
  count === 1 ? 'Revision 1 was pruned.' : `Revisions 1 to ${count} were pruned.`
