import { verbOfNominalisation } from '../nominalisations.ts'
import { inner, type Restatement, restating, WORDS } from './restatement.ts'

const CAP = '(?:limit|cap|ceiling|maximum)'
const APPROVAL = '(approval|authori[sz]ation|sign-off|signature|review)'

/** Ways of giving a limit or a threshold. */
export const AMOUNTS: readonly Restatement[] = [
  // "The largest discount that an agent may offer is 15%"
  restating(
    `^the (?:largest|biggest|highest|maximum|most) (?:(\\w+(?: [a-z]+)??) )??(?:that |which )?((?:an?|the|any) ${WORDS}) (?:may|can|is (?:allowed|permitted|authori[sz]ed) to) (\\w+(?: off| over)?)(?: (?:for|on|in|as))?( ${WORDS})? is `,
    (thing, who, verb, object) => `${who} may ${verb} ${object.trim() || `the ${thing}`} up to `,
  ),
  // "The manager's approval limit for loans is $5,000"
  restating(
    `^(${WORDS})(?:['’]s?| (?:has|have) an?) (\\w+) (?:limit|authority) (?:for|on) (${WORDS}) (?:is|of) (?:up to )?`,
    (who, noun, thing) => {
      const verb = verbOfNominalisation(noun)
      return verb && `${who} may ${verb} ${thing} up to `
    },
  ),
  restating(
    `^(${WORDS}) (?:has|have) an? (\\w+) limit of (${WORDS}) (?:for|on|per) (${WORDS})$`,
    (who, noun, sum, thing) => {
      const verb = verbOfNominalisation(noun)
      return verb && `${who} may ${verb} ${thing} up to ${sum}`
    },
  ),
  // "There is a limit of $50 on gifts"; "A cap of $50 applies to gifts"
  restating(
    `^(?:there is )?an? (?:\\w+ )?${CAP} of (.{1,40}?) (?:applies to|on|for|per) (${WORDS})$`,
    (sum, thing) => `${thing} must not exceed ${sum}`,
  ),
  // "The cap on gifts is $50"
  restating(
    `^the (?:upper )?${CAP} (?:on|for|per) (${WORDS}) is (?:set at )?(?=\\W?\\w)`,
    (thing) => `${thing} must not exceed `,
  ),
  // "Director approval is required for orders over $500"
  restating(
    `^(?:(?:the )?${APPROVAL} (?:by|from|of) (${WORDS})|(${WORDS})(?:['’]s)? ${APPROVAL}) is (?:only )?(?:required|needed|mandatory) (?:only )?(?:for|on) (.+)$`,
    (noun, who, whose, other, thing) => `${thing} require ${(noun || other).toLowerCase()} by ${inner(who || whose)}`,
  ),
]
