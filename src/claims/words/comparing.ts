import { NUMBER_WORDS, TENS_WORDS } from '../../base/number-words.ts'
import { wordSet } from '../../base/word-set.ts'
import { CURRENCIES, MEASURE_UNITS, PERIOD_WORDS } from './measures.ts'

/** Words that never tell one case from another. */
export const FILLER_WORDS: ReadonlySet<string> = new Set([
  ...wordSet(`the and for with from into that this these those their its his her our your any all each every per are was
    were been being has have had must shall should may can will would cannot not only also always than more less most
    least over under within later after following exceed exceeds exceeding maximum minimum limit limited total amount
    business working calendar once twice times basis required allowed permitted authorised authorized responsible
    hundred thousand million receipt receiving when where`),
  ...NUMBER_WORDS,
  ...TENS_WORDS,
  ...PERIOD_WORDS.keys(),
  ...[...MEASURE_UNITS.keys(), ...CURRENCIES.keys()].flatMap((unit) => [unit, `${unit}s`]),
])

/** Words that businesses often use for one thing. Sharing a line only ever makes two names a suggestion. */
export const NEAR_SYNONYMS: readonly ReadonlySet<string>[] = `customer client
  supplier vendor
  employee staff personnel worker
  administrator admin
  doctor physician
  lawyer attorney solicitor
  buyer purchaser
  tenant lessee renter
  landlord lessor
  teacher instructor
  student pupil learner
  applicant candidate
  chair chairperson chairman
  invoice bill
  contract agreement
  shipment consignment
  inventory stock
  complaint grievance
  defect bug
  salary wage
  vacation holiday
  phone telephone
  photo photograph
  medicine medication drug
  organization organisation org
  application app
  repository repo
  document doc
  specification spec
  configuration config
  information info
  identifier id
  department dept
  representative rep
  laboratory lab`
  .split('\n')
  .map(wordSet)

/** Modifiers that a name leaves out, but that tell cases apart when they are set against each other. */
export const CONTRASTS: readonly ReadonlySet<string>[] = `initial preliminary interim final
  first second third subsequent
  new existing
  small large
  full partial
  routine regular ordinary special
  approved rejected
  valid invalid`
  .split('\n')
  .map(wordSet)

/** Words for finding out, which are one event for a time that counts from it. */
export const NOTICING_WORDS: ReadonlySet<string> = wordSet(`discovery discovering discovered aware awareness detection
  detecting detected learning identification identifying identified`)

/** Words for the matter in hand, which name no event of their own. */
export const EVENT_WORDS = 'becoming event incident occurrence happening date time'
