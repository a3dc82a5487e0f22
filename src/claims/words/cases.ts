import { wordSet } from '../../base/word-set.ts'

/** By axis, the cases that a rule may be confined to, with `|` between cases. The words of one case mean the same. */
const AXES: Readonly<Record<string, string>> = {
  country: `usa american | uk british britain | canada canadian | australia australian | ireland irish | india indian |
    germany german | france french | spain spanish | italy italian | netherlands dutch | belgium | switzerland swiss |
    austria | sweden | norway | denmark | finland | poland | portugal | japan japanese | china chinese | korea |
    singapore | brazil | mexico | israel | england | scotland | wales | zealand | eu europe european emea | apac asia`,
  reach: 'domestic | international overseas abroad foreign',
  hours: 'fulltime fulltimer | parttime parttimer',
  pay: 'salaried | hourly | nonexempt',
  tenure: 'permanent | temporary temp | contractor | intern | volunteer',
  severity: 'critical | high major serious | medium moderate | low minor | informational',
  urgency: 'urgent emergency expedited | routine regular ordinary normal standard | special extraordinary',
  side: 'internal | external',
  direction: 'incoming inbound | outgoing outbound',
  stage: 'initial preliminary | interim | final',
  order: 'first | second | third | subsequent',
  age: 'new | existing returning',
  size: 'small | large',
  rank: 'junior | senior',
  role: 'primary | secondary',
  presence: 'remote virtual | onsite inperson',
  week: 'weekday | weekend',
  openness: 'public | private confidential',
  wage: 'paid | unpaid',
  parent: 'maternity | paternity | adoption',
  environment: 'production | nonproduction sandbox',
}

/** For each word that names a case: its axis, and the case's first word. */
export const CASE_WORDS: ReadonlyMap<string, readonly [axis: string, name: string]> = new Map(
  Object.entries(AXES).flatMap(([axis, cases]) =>
    cases.split('|').flatMap((words) => {
      const [name = '', ...others] = wordSet(words)
      return [name, ...others].map((word) => [word, [axis, name]] as const)
    }),
  ),
)

/** A number or a letter after one of these names a case: "Tier 2", "Class B". */
export const NUMBERED_CASES: ReadonlySet<string> = wordSet(`tier level class category severity sev priority grade band
  stage phase type zone round`)
