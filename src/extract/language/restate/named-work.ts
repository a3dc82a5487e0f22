import { PERIOD_WORDS } from '../../../claims/words/measures.ts'
import { isCommand, singular, verbOf } from '../lexicon.ts'
import { compoundPredicate, verbOfNominalisation } from '../nominalisations.ts'
import { inner, type Restatement, restating, WORDS } from './restatement.ts'

/** "the review of the plan", "reviewing the plan" and "plan review" all give "review the plan". */
export function commandFor(named: string): string | undefined {
  const [, determiner, first = '', of, rest = ''] =
    /^((?:the|an?|each) )?(?:[\w-]+ (?=\w+ of ))??([\w-]+) (of )(.+)$/i.exec(named) ??
    /^((?:the|an?|each) )?([\w-]+) ()(.+)$/i.exec(named) ??
    []
  const noun = singular(first.toLowerCase())
  const verb = of
    ? verbOfNominalisation(noun)
    : !determiner && verbOf(noun)?.form === 'ing'
      ? verbOf(noun)?.lemma
      : undefined
  if (verb) return `${verb} ${rest}`
  const deed = of ? undefined : compoundPredicate(inner(`${first} ${rest}`))
  return deed && `${deed.verb} the ${deed.object}`
}

const PERIOD = [...PERIOD_WORDS.keys()].join('|')

/** Work that is named by a noun, and its deadline or interval. */
export const NAMED_WORK: readonly Restatement[] = [
  // "Overriding prices is reserved for managers"
  restating(
    `^(\\w+ing) (?!of )(?=(?:(?:the|an?) ${WORDS}|${WORDS}s) (?:is (?:reserved|restricted|limited to (?!\\W?\\d)|prohibited|forbidden|due|done|the (?:sole |exclusive )?(?:responsibility|job))|(?:must|may|can) (?:only )?be (?:done|performed|carried out)|(?:must )?(?:takes? place|happens?|occurs?)))`,
    (doing) => verbOf(doing.toLowerCase())?.form === 'ing' && `${doing} of `,
  ),
  // "The deadline for returning the deposit is 28 days"
  restating(
    `^(?:the )?(?:deadline|time ?(?:limit|frame|allowed)|(?:maximum|target) time|window) (for|to) (${WORDS}) is (?:within )?(?=\\w)`,
    (link, named) => {
      const command = link === 'to' ? named : commandFor(named)
      return command && `We must ${command} within `
    },
  ),
  // "The time allowed for the officer to decide a claim is ten days"
  restating(
    `^the (?:deadline|time ?(?:limit|frame|allowed)) for ((?:the|an?) ${WORDS}) to (${WORDS}) is (?:within )?(?=\\w)`,
    (who, deed) => `${who} must ${deed} within `,
  ),
  // "Rotation of the keys is an annual task"
  restating(
    `^(${WORDS}) is an? (${PERIOD}) (?:task|duty|exercise|activity|requirement|job|event)$`,
    (named, period) => {
      const command = commandFor(named)
      return command && `We must ${command} on a ${period} basis`
    },
  ),
  // "A ten-day deadline applies to the assessment of claims"
  restating(
    `^(?:there is )?an? (?:(${WORDS}) (?:deadline|time limit)|(?:deadline|time limit) of (${WORDS})) (?:applies to|for|on) (${WORDS})$`,
    (span, stated, named) => {
      const command = commandFor(named)
      return command && `We must ${command} within ${span || stated}`
    },
  ),
  // "The Audit Committee meets quarterly"
  restating(
    `^the ((?:[\\w-]+ ){1,4}?)(?:(?:must|shall|will|should) )?meets? (?=(?:at least )?(?:every|each|once|twice|\\w+ times|on an? \\w+ basis|${PERIOD})\\b)`,
    (body) => `The ${body}convenes the ${body}meeting `,
  ),
  // "The review interval for contracts is six months"; "The frequency of stock counts is monthly"
  restating(
    `^(?:the )?(?:(\\w+) (?:frequency|interval|cycle) (?:for|of)|(?:frequency of|interval (?:between|for))) (${WORDS}) is (.+)$`,
    (noun, named, time) => {
      const command = commandFor(noun ? `${noun} of ${named}` : named)
      const isAdverb = new RegExp(`^(?:${PERIOD}|every|each|once|twice|\\w+ times)\\b`, 'i').test(time)
      return command && `We must ${command} ${isAdverb ? '' : 'every '}${time.replace(/^annual$/, 'annually')}`
    },
  ),
  // "The register is subject to a quarterly review by the board"
  restating(
    `^(${WORDS}) (?:must |shall )?(?:(?:is|are|be) (?:subject to|given|due for)|undergo(?:es)?|receives?|gets?|requires?|needs?) (?:an? )?(?:(${PERIOD}) (\\w+)|(\\w+)(?= every| each| once| twice))(?: by (${WORDS}))?( (?:every|each|once|twice) .*)?$`,
    (thing, period, noun, bare, who, time) => {
      const verb = verbOfNominalisation(singular(noun || bare))
      return verb && `${who || 'We'} must ${verb} ${inner(thing)}${period ? ` on a ${period} basis` : time}`
    },
  ),
  // "Claims are filed by the clerk; the time limit is five days"
  restating('[;,] (?:and )?the (?:deadline|time limit) (?:for (?:this|doing so) )?is (?:within )?', () => ' within '),
  // "Expense reports are due within 30 days"
  restating(
    `^(?!.* of .* due )(${WORDS}) (?:is|are|falls?) (due|payable) (?=within|no later|not later|\\w+ (?:\\w+ )?(?:hour|day|week|month))`,
    (thing, how) =>
      !commandFor(thing) &&
      `${thing} must be ${how === 'payable' || /\b(?:invoice|bill|fee|rent|premium|balance|deposit)s?$/i.test(thing) ? 'paid' : 'submitted'} `,
  ),
  // "Disputes: investigate within 45 days"; "Fire doors: checked weekly"
  restating(
    `^([\\w -]{3,40})(?::| [–—-]) (?:to be )?(\\w+) (?=within |every |once |twice |by |(?:${PERIOD})\\b)`,
    (thing, word) =>
      isCommand(word.toLowerCase())
        ? `We must ${word.toLowerCase()} ${inner(thing)} `
        : verbOf(word.toLowerCase())?.form === 'ed' && `${thing} must be ${word.toLowerCase()} `,
  ),
  // "Approval of refunds falls to the manager"
  restating(`^(${WORDS}) (?:falls to|rests with) (${WORDS})$`, (named, who) => {
    const command = commandFor(named)
    return command && `${who} must ${command}`
  }),
  // "is responsible for the review and approval of timesheets"
  restating('\\b(?:is|are) responsible for (?:the )?((?:\\w+, ){0,4}\\w+,? and \\w+) of ', (nouns) => {
    const verbs = nouns.split(/,? and |, /).map((noun) => verbOfNominalisation(singular(noun.toLowerCase())))
    return verbs.every(Boolean) && `must ${verbs.join(' and ')} `
  }),
  // "Tutors are allowed ten days for marking essays"
  restating(
    `\\b(?:(?:is|are) (?:allowed|given)) (${WORDS} (?:hour|day|week|month)s?) for (\\w+ing ${WORDS})$`,
    (span, named) => {
      const command = commandFor(named)
      return command && `must ${command} within ${span}`
    },
  ),
  // "Plans get updated"
  restating('(?<=s) get (?=\\w+ed\\b(?! \\w+s\\b))', () => ' are '),
]
