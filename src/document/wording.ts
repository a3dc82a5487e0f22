const TOKEN = /\p{L}+|\d+(?:[.,:]\d+)*|[\p{Sc}%<>≤≥]/gu

/** The same for a text in any format: without its case, spacing and punctuation, other than that of numbers. */
export const wordingOf = (text: string): string =>
  (text.normalize('NFKC').toLowerCase().match(TOKEN) ?? [])
    .map((token) => (token < 'a' ? ` ${token} ` : token))
    .join('')
