import { isCommand } from '../lexicon.ts'
import { inner, type Restatement, restating, WORDS } from './restatement.ts'

const MAY =
  '(?:may|can|shall|must|should|will|(?:(?:is|are) )?(?:allowed|permitted|authori[sz]ed|able|entitled|empowered) to)'
const EXCEPT = '(?:other than|except(?: for)?|but|apart from|besides|save)'
const RIGHT = '(?:authority|right|power|permission|ability|authori[sz]ation)'
const SOLE = '(?:sole|exclusive)'

const only = (who: string): string => `Only ${inner(who)} may `

/** Ways of saying "only" and "must not". */
export const RIGHTS: readonly Restatement[] = [
  // "No one other than the treasurer may"
  restating(`^(?:nobody|no[ -]one|none|no \\w+(?: \\w+)?),? ${EXCEPT} (${WORDS}),? ${MAY} `, only),
  // "The treasurer may sign cheques; nobody else may"
  restating(`^(?!only)(${WORDS}) ${MAY} (?=${WORDS}[;,]? (?:and |but )?(?:nobody|no[ -]one) else\\b)`, (who) =>
    /\bby\b/.test(who) ? undefined : only(who),
  ),
  // "Cheques must not be signed by anyone but the treasurer"
  restating(
    `\\b(?:cannot|(?:must|may|shall|should) (?:not|never)) be (${WORDS}) (?:by any ?(?:one|body) ${EXCEPT}|except by) `,
    (done) => `may be ${done} only by `,
  ),
  // "are signed by the treasurer alone", "exclusively by the treasurer"
  restating(
    `\\bby (${WORDS})(?: alone| only| exclusively|,? and (?:by )?(?:nobody|no[ -]one) else)$`,
    (who) => `only by ${who}`,
  ),
  restating('\\b(?:solely|exclusively) by ', () => 'only by '),
  // "The treasurer alone may"; "It is the treasurer, and only the treasurer, who may"
  restating(
    `^(?:it is )?(${WORDS})(?: alone|,? and (?:only (?!then|after|once|when|if)${WORDS}(?=,| ${MAY} )|(?:nobody|no[ -]one) else),?)(?: who)? (?:${MAY} |(?=\\w+s ))`,
    only,
  ),
  // "The treasurer is the only person who can"
  restating(
    `^(${WORDS}) (?:is|are) the (?:only|sole) \\w+(?: \\w+)??(?: who| that)? (?:${MAY}|with (?:the )?${RIGHT} to) `,
    only,
  ),
  // "The only person allowed to sign cheques is the treasurer"
  restating(
    `^the (?:only|sole) \\w+(?: \\w+)??(?: who| that)? ${MAY} (${WORDS}) (?:is|are) (${WORDS})$`,
    (deed, who) => only(who) + deed,
  ),
  // "The treasurer has sole authority to"
  restating(`^(${WORDS}) (?:has|have|holds?|retains?) (?:the )?${SOLE} ${RIGHT} to `, only),
  // "The right to sign cheques rests solely with the treasurer"
  restating(
    `^(?:the )?(${SOLE} )?${RIGHT} to (${WORDS}) (?:rests|lies|belongs|is (reserved|restricted|limited|confined)|is (?:held|given|granted|vested))( solely| exclusively| only)? (?:with|to|for|by|in) (${WORDS})( alone| only)?$`,
    (sole, deed, reserved, solely, who, alone) =>
      (sole || reserved || solely || alone ? only(who) : `${who} may `) + deed,
  ),
  // "Access to the ledger is restricted to auditors"
  restating(
    `^access to (${WORDS}) (?:is|(?:must|shall|will) be) (?:strictly )?(?:(?:restricted|limited|confined|reserved|(?:granted|given) only) (?:to|for)) (${WORDS})(?: only)?$`,
    (thing, who) => `${only(who)}access ${thing}`,
  ),
  // "Cheques are not to be signed by tellers"
  restating('\\b(?:is|are) (?:not|never) to (?=\\w)', () => 'must not '),
  // "Refunds are approved by the manager and may not be approved by anyone else"
  restating(
    `\\bby (${WORDS}),? and (?:cannot|(?:may|must|shall) not) be \\w+ by any ?(?:one|body) else$`,
    (who) => `only by ${who}`,
  ),
  // "Under no circumstances may a teller sign"
  restating(
    '^(?:under no circumstances?|at no (?:time|point)|in no (?:case|event)|on no account),? (?:may|can|shall|must|should|will) (?:(?:an?|the|any) )?(.+)',
    (rest) => {
      const words = rest.split(' ')
      const at = words.findIndex((word, index) => index > 0 && isCommand(word))
      return at > 0 && words.toSpliced(at, 0, 'must not').join(' ')
    },
  ),
  restating('\\b(may|can|shall|must|should) (?:under no circumstances|at no time|on no account)\\b', () => 'must not'),
  restating('(?<=\\b(?:not|never|cannot)),? under any circumstances,?', () => ' '),
  // "Tellers have no authority to"; "It is forbidden for tellers to"
  restating(`\\b(?:(?:has|have) no|lacks?(?: the)?|(?:is|are) denied(?: the)?) ${RIGHT} to `, () => 'must not '),
  restating(
    `^it is (?:strictly )?(?:forbidden|prohibited|not (?:permitted|allowed)) for (${WORDS}) to `,
    (who) => `${who} must not `,
  ),
]
