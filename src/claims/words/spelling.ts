/** A lower-case word in American spelling: "authorised", "centre", "cancelled". */
export const american = (word: string): string =>
  word
    .replace(/(?<=\w{3}e)ll(?=ed$|ing$)/, 'l')
    .replace(
      /(?<=\w{3})(?:is(?=e|ation)|our(?=$|ite)|(?<=t)re$|ence$|ogue$|mme$)/,
      (ending) => ({ is: 'iz', our: 'or', re: 'er', ence: 'ense', ogue: 'og' })[ending] ?? 'm',
    )
