import { wordSet } from '../../base/word-set.ts'

/** Words that policies use for one thing. The first of a line stands for all. Verbs and nouns are in their base forms. */
export const SYNONYMS: readonly ReadonlySet<string>[] =
  `approve authorize authorise signoff ratify endorse permission consent
  review check inspect audit examine verify assess evaluate reassess
  submit file lodge
  notify inform tell alert notice
  change alter modify amend edit correct adjust revise update fix rotate replace renew reset
  delete erase destroy purge dispose wipe discard shred
  remove revoke disable deactivate withdraw
  keep retain store preserve archive retention
  expire lapse forfeit
  pay reimburse refund repay compensate payout
  buy purchase procure
  spend expense cost expenditure
  fee charge due price
  allowance stipend budget entitlement
  salary wage
  leave vacation holiday pto timeoff
  sick sickness illness ill
  start begin commence
  end finish close conclude
  terminate dismiss expel
  resign quit depart
  hire recruit
  elect election vote ballot choose select pick
  nominate nomination candidate nominee candidacy
  meet meeting
  answer respond reply acknowledge response
  resolve remediate repair patch mitigate
  allow permit
  request ask apply application
  get obtain receive
  give provide grant supply issue
  earn accrue accumulate
  share disclose
  show display
  post publish announce
  record log
  test drill exercise
  train training course
  travel trip
  flight fly airfare plane
  hotel lodging accommodation
  meal food lunch dinner
  car vehicle mileage
  laptop computer device workstation
  password passphrase passcode
  incident breach
  outage downtime disruption
  vulnerability flaw weakness
  bug defect
  employee staff personnel worker colleague teammate workforce
  person people individual
  manager supervisor boss
  customer client
  vendor supplier
  administrator admin
  chair chairperson chairman
  board director trustee
  company employer firm
  organization organisation association society club
  guest visitor
  contract agreement
  invoice bill
  complaint grievance
  probation probationary trial
  certificate cert
  character char letter
  length long
  repository repo
  information info data
  doctor physician gp
  lawyer attorney solicitor
  phone telephone mobile
  email mail
  quorum quorate
  absence absent
  consecutive successive
  backup snapshot
  enroll enrol register signup
  speak talk`
    .split('\n')
    .map(wordSet)

/** Nouns that look as if made from a verb, and name a thing of their own. */
export const THING_NOUNS: ReadonlySet<string> = wordSet(`receipt mission position department equipment document balance
  conference government organization association foundation production corporation commission session`)

/** Several words for what one word says. */
export const PHRASE_SYNONYMS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'sign off': 'signoff',
    'signs off': 'signoff',
    'signed off': 'signoff',
    'time off': 'timeoff',
    'full time': 'fulltime',
    'full timers': 'fulltime',
    'part time': 'parttime',
    'part timers': 'parttime',
    'non exempt': 'nonexempt',
    'non production': 'nonproduction',
    'on site': 'onsite',
    'in person': 'inperson',
    'on call': 'oncall',
    'e mail': 'email',
    'united states': 'usa',
    'united kingdom': 'uk',
    'pull request': 'pr',
    'pull requests': 'pr',
    'team member': 'employee',
    'team members': 'employee',
    'carry over': 'carryover',
    'carried over': 'carryover',
    'carry forward': 'carryover',
    'carried into': 'carryover',
    'rolls over': 'carryover',
    'carries over': 'carryover',
    'sign up': 'enroll',
    'carried forward': 'carryover',
    'roll over': 'carryover',
    'rolled over': 'carryover',
    'hand in': 'submit',
    'switch off': 'remove',
    'turn off': 'remove',
    'take part': 'participate',
    'go ahead': 'approval',
    'without pay': 'unpaid',
    'turn in': 'submit',
    'back up': 'backup',
    'backed up': 'backup',
    'log in': 'login',
    'sign in': 'login',
    'multi factor': 'mfa',
    'two factor': 'mfa',
  }),
)

/** Words that say nothing of a rule's subject: grammar, force, and the words around a number. */
export const STOP_WORDS: ReadonlySet<string> = wordSet(`a an the and or nor but of to in on at by for from with without
  into onto upon as is are was were be been being am has have had having do does did done doing it its they them their
  theirs he she him his her hers you your yours we us our ours i me my this that these those there here which who whom
  whose what when whenever where wherever while why how if unless until except than then so such not no never none
  neither either cannot can could may might must shall should will would ought need needs needed require required
  requires mandatory optional permitted allowed prohibited forbidden expected encouraged recommended entitled eligible
  responsible please always also only just still even yet very too more most less least fewer up down over under above
  below within before after prior during between through throughout per each every any all both some one ones about
  around via out off again once yes ok etc eg ie however therefore otherwise whether anymore longer ever already
  anyone anybody someone somebody everyone everybody nobody anything something everything nothing yourself themselves
  itself else later earlier ahead exceed exceeds exceeding approximately roughly typically usually normally generally
  currently now because since as instead rather alone want wants wish wishes prefer shouldn mustn don doesn isn aren won needn ll re ve let lets`)

/** A title with one of these retells other documents, so its other words name its readers more than its subject. */
export const SUMMARY_WORDS: ReadonlySet<string> = wordSet(`faq faqs checklist guide guidance notes summary glance card
  cheat sheet cheatsheet crib quick tips reference calendar overview primer briefing questions answers handout essentials
  basics recap digest wiki onboarding explained questionnaire reminder reminders memo handover induction`)

/** So does a title that speaks to its reader, or for them. */
export const READER_WORDS: ReadonlySet<string> = wordSet('? my you your how what when who if')

/** Words for a kind of document or a part of one, which say nothing of its subject. */
export const GENRE_WORDS: ReadonlySet<string> = wordSet(`policy policies procedure procedures standard standards manual
  handbook guideline guidelines rules instruction instructions section article part chapter appendix introduction
  background purpose scope general details version draft revised new old copy final document sop`)

export const NUMBERED_DOCUMENTS: ReadonlySet<string> = wordSet(
  'policy procedure standard instruction sop form no number',
)

export const APPROVAL_WORDS: ReadonlySet<string> = wordSet(`approve approves approved approval approvals authorize
  authorizes authorized authorization authorise authorises authorised authorisation signoff ratify ratified ratification
  permission consent countersigned`)

/** With one of these, a list gives some of its members and not all. */
export const OPEN_LIST = /\b(?:includ\w+|such as|e\.g|for example|examples?|etc|among|like|some of)\b/i
