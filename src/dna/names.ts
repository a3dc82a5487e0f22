import anyAscii from 'any-ascii'
import { memoize } from '../base/memoize.ts'
import { NUMBER_WORDS } from '../base/number-words.ts'

const wordsOf = (text: string): string[] => anyAscii(text.replace(/['’]s\b|['’®™©]/g, '')).match(/[A-Za-z]+|\d+/g) ?? []

const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

/** References to an Operation may hold no digit, so no name does: "W2 form" gives `WTwoForm`. */
function spell(digits: string): string[] {
  return (NUMBER_WORDS[Number(digits)] ? [digits] : [...digits]).map((number) => NUMBER_WORDS[Number(number)] ?? '')
}

/** Whether it is in capitals throughout, and more than acronyms. */
export const isShouted = (text: string): boolean => !/\p{Ll}/u.test(text) && /\p{L}{6}/u.test(text)

/** "loan officer" gives `LoanOfficer`. Acronyms keep their capitals, but not words in a name that is all capitals. */
export const pascalName = memoize((text): string => {
  return wordsOf(isShouted(text) ? text.toLowerCase() : text)
    .flatMap((word) => (/^\d/.test(word) ? spell(word) : word))
    .map(capitalise)
    .join('')
})

const lowerWords = memoize((text): readonly string[] => {
  const spaced = anyAscii(text.replace(/['’]/g, '')).replace(
    /(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2}|Of[A-Z])/g,
    ' ',
  )
  return spaced.toLowerCase().match(/[a-z\d]+/g) ?? []
})

const kebabName = memoize((text): string => lowerWords(text).join('-'))
const verbFirst = memoize((operation): string => operation.split('.').reverse().flatMap(lowerWords).join('-'))

/** `Underwriter` and `Loan.Approve` give `underwriter-approve-loan`. */
export const taskName = (actor: string, operation: string): string =>
  [kebabName(actor), verbFirst(operation)].filter(Boolean).join('-')

export const snakeName = (text: string): string => lowerWords(text).join('_')

/** Whether making a legal name lost digits or letters that a reader would look for. */
export const losesSpelling = (text: string): boolean => /\d|[^\P{L}a-zA-Z]/u.test(text)

/** "LoanOfficer" gives "Loan Officer". */
export const spaced = (name: string): string => name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, ' ')
