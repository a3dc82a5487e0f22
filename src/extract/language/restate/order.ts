import { verbOf } from '../lexicon.ts'
import { commandFor } from './named-work.ts'
import { type Restatement, restating, WORDS } from './restatement.ts'

/** With "we" for a performer who goes unnamed. */
function inTurn(first: string, second: string): string | undefined {
  // "Testing of the release precedes its approval"
  const thing = / of (.+)$/.exec(first)?.[1] ?? ''
  const [earlier, later] = [first, second.replace(/^(?:its|their) (\w+)$/, `$1 of ${thing}`)].map(commandFor)
  return earlier && later && `we will ${earlier} before we will ${later}`
}

const ALWAYS = '(?:(?:must|shall|should|will|always|has to|needs to) ){0,2}'
const HAPPENS = '(?:comes?|happens?|occurs?|takes? place|(?:is|be) (?:done|completed|finished|carried out|performed))'
/** Ways of saying that one thing is done before another. */
export const ORDER: readonly Restatement[] = [
  // "Verification of identity precedes opening the account"
  restating(
    `^(${WORDS}) ${ALWAYS}(?:precedes?|${HAPPENS} (?:before|prior to|ahead of)|(?:is|be) (?:followed by|a (?:prerequisite|precondition) (?:for|of|to))) (${WORDS})$`,
    inTurn,
  ),
  restating(
    `^(${WORDS}) ${ALWAYS}(?:follows?|${HAPPENS} (?:only )?(?:after|following)|(?:is|be) preceded by) (${WORDS})$`,
    (later, earlier) => inTurn(earlier, later),
  ),
  // "The router is installed only after activation of the line"
  restating(
    `(?<!\\b(?:minute|hour|day|week|month|year)s?\\)?) (before|prior to|after|following) ((?:the )?\\w+ of (?:the|an?) [\\w -]{1,30})$`,
    (when, named) => {
      const command = commandFor(named)
      return command && ` ${/^[bp]/i.test(when) ? 'before' : 'after'} we will ${command}`
    },
  ),
  // "Goods are not picked until the card is charged"
  restating(
    `\\b(?:(is|are|will)|(do|does)|must|may|shall|should|can) ?(?:not|never) (?!to\\b)(${WORDS}) (?:until|before) (?=${WORDS} (?:is|are|has|have) )`,
    (being, doing, deed) => `${being || (doing ? 'will' : 'may')} ${deed} after `,
  ),
  // "Following approval of the loan, the clerk books it"
  restating(`^(before|prior to|after|following) ((?:the )?\\w+ of (?:the|an?) [\\w -]{1,30}), `, (when, named) => {
    const command = commandFor(named)
    return command && `${/^[bp]/i.test(when) ? 'Before' : 'After'} we will ${command}, `
  }),
  // "The nurse checks the dose, after which the doctor signs the chart"
  restating(', (?:after|following) which,? |,? and (?:only )?after (?:that|this),? ', () => ' and then '),
  // "The auditor counts the stock; only then does the clerk post it"
  restating(
    '[;,] (?:and )?only (?:then|afterwards?|after that) (?:does|do|may|can|will) ((?:the|an?) (?:[\\w-]+ ){1,3}?)(\\w+) (?=(?:the|an?|it|them)\\b)',
    (who, verb) => ` and then ${who}will ${verb} `,
  ),
  // "Having checked the form, the clerk signs it"
  restating(
    `^having (?:first )?(\\w+) (?=${WORDS}, )`,
    (done) => verbOf(done)?.form === 'ed' && `After we have ${done} `,
  ),
]
