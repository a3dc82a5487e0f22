// Words that tell the work of a business from advice, chat and directions for a screen. A "+" joins the words of one entry.
import { wordSet } from '../../base/word-set.ts'

/** What a hand does to a screen or a keyboard. */
export const GESTURE_VERBS = wordSet(
  'click click+on double-click right-click tap scroll hover swipe toggle tick untick uncheck',
)

/** Parts of a screen, whatever is done to them. */
export const CONTROLS = wordSet(`button checkbox icon sub-menu submenu dropdown drop-down pop-up popup toolbar sidebar
  tab hyperlink link url homepage cursor click dialog pane`)

/** Parts of a screen only after a verb of `SCREEN_VERBS`: "opens the menu", but "prints the menu". */
export const POSSIBLE_CONTROLS = wordSet(
  'menu page screen row column field header window option dashboard mark key section',
)

export const SCREEN_VERBS = wordSet(`select choose press hit open close check fill fill+in fill+out visit enter
  leave refresh drag skip expand put use`)

/** Verbs whose object is a tool, and so nobody: "install Dropbox". */
export const TOOL_VERBS = wordSet(
  'use install uninstall configure download launch unlock enable disable plug insert log+into',
)

/** Prepositions before the tool in which work is done: "in Jira". */
export const TOOL_PREPOSITIONS = wordSet('in into on via using')

/** After a name, they make it a product's: "the Jira plugin", "Drupal users". */
export const PRODUCT_PARTS = wordSet('module plugin plug-in extension instance token version installation user')

/** What a company does, and its software does not. */
export const EMPLOYER_VERBS = wordSet('pay reimburse hire employ reserve expect prohibit approve')

/** Software, devices and protocols whose names look like a person's or a body's. */
export const TOOL_NAMES = wordSet(`password+manager package+manager file+manager window+manager task+manager
  screen+reader card+reader pdf+reader text+editor email+client mail+client user+agent ad+blocker password+generator microsoft+team
  google+group sms vpn tls ssl mfa sso api pdf usb dns gpg ssh layer+security factor+authentication`)

/** A verb and a head noun that do not mean what their parts do. */
export const IDIOMATIC_PAIRS =
  wordSet(`reserve+right keep+eye keep+mind bear+mind keep+track keep+pace take+place take+form support+right respect+right take+part
  take+action take+step take+advantage take+note take+ownership take+initiative take+lead take+risk take+precaution
  take+measure take+responsibility make+sense make+difference make+use make+room make+mistake make+progress
  make+judgement make+judgment make+attempt play+role play+part pay+attention give+thought give+try lend+ear lend+hand
  raise+hand raise+awareness raise+bar set+tone set+stage set+example set+expectation draw+line drop+line break+ice
  save+money spread+word build+trust build+relationship add+value open+door close+loop touch+base`)

/** Verbs of attitude, perception and effect, which name no piece of work. */
export const IDLE_VERBS = wordSet(`trust love enjoy appreciate embrace empower foster nurture inspire
  stimulate strengthen simplify enhance maximize maximise minimize minimise distort respect tolerate cultivate thrive
  gain feel imagine wonder worry forget remember realize realise struggle celebrate champion leverage boost
  supersede construe govern entitle deserve admire hate fear disclaim`)

/** They take no object, so one that they seem to have is the next verb's: "will confer and give a ruling". */
export const OBJECTLESS_VERBS = wordSet(
  'confer deliberate collaborate cooperate liaise listen talk speak chat sleep shower relax',
)

/** They tell the means of some work, and are none. */
export const USING_VERBS = wordSet('use utilize utilise')

/** Their subject gets something, and does nothing. */
export const RECEIVING_VERBS = wordSet('receive accrue earn')

/** Before a participle they say how it is done, and name no thing: "peer reviewed", "self managed". */
export const MANNER_NOUNS = wordSet('peer self')

/** In a plain passive, they say what a thing is called or thought to be: "is defined as". */
export const CHARACTERISING_VERBS = wordSet('define call term recommend suggest')

/** Verbs that say too little to be a task unless a rule binds someone to them. */
export const WEAK_VERBS =
  wordSet(`use utilize utilise get find see put bring start begin leave look+at look+for check+out
  read try turn+on turn+off choose select share offer receive take make give keep set add run open include spend reduce
  increase improve support promote build participate`)

/** What people in an organisation are given to do. */
export const WORK_VERBS =
  wordSet(`accept access acknowledge activate adjust administer advise allocate amend analyse analyze
  announce answer appeal apply appoint approve archive arrange assess assign attach attend audit authorise authorize award
  back+up ban bill book borrow buy calculate cancel certify charge check claim classify close collect complete conduct
  configure confirm consult contact coordinate correct create deactivate decide declare decline deduct delegate delete deliver
  deny deploy deposit designate destroy determine develop disable disallow disapprove disburse discipline disclose dismiss dispose
  distribute document draft edit elect email encrypt enforce enrol enroll erase escalate establish evaluate examine expense
  export extend file fill fill+in fill+out finalise finalize forward fund grant handle hire implement import inform
  initiate inspect install interview investigate invite invoice issue lend lock log maintain manage moderate modify monitor
  negotiate nominate notify obtain order organise organize oversee pay perform post prepare print process procure provide
  publish purchase raise reassign reconcile record recommend recruit redeem refer refund refuse register reimburse reject release
  remove renew repair repay replace report request reschedule reserve reset resolve respond restore retain return review
  revise revoke scan schedule send settle ship shred sign sign+off store submit supervise suspend terminate test track train
  transfer triage update upload validate verify vote waive wipe withdraw write`)

/** What a business keeps, pays or hands out, besides the papers of `RECORD_NOUNS`. */
export const BUSINESS_NOUNS =
  wordSet(`timesheet expense cost fee fine salary wage pay payroll bonus stipend allowance grant
  reimbursement refund loan fund benefit pension insurance purchase voucher card leave holiday vacation absence sickness
  overtime shift training course exam interview appraisal review evaluation audit inspection investigation incident accident
  injury breach violation complaint grievance concern appeal issue defect risk vulnerability policy procedure licence license
  clearance consent waiver declaration questionnaire survey evidence proof documentation minute agenda password credential
  access badge equipment laptop device asset vehicle backup trip travel flight booking reservation appointment gift donation
  membership subscription transaction shipment delivery decision recommendation adjustment correction product item stock resignation`)

/** What people have in mind or between them. Nobody files it. */
export const INTANGIBLE_NOUNS =
  wordSet(`culture trust confidence judgement judgment thought opinion view belief feeling mind
  life conversation environment atmosphere spirit passion empathy respect courtesy perspective insight clarity context
  focus energy mindset habit growth wellbeing well-being overhead flexibility transparency integrity diversity creativity
  productivity efficiency effectiveness ownership discretion caution freedom privacy understanding chance gap difference
  tip trick stuff bit load plenty peek future world`)

/** Amounts, which measure a thing and are none. */
export const MEASURE_NOUNS = wordSet(
  'usd eur gbp cad aud dollar euro pound percent week month morning afternoon evening winter summer max',
)

/** They make advice of a command or a statement. */
export const HEDGES =
  wordSet(`consider feel+free try+to ideally perhaps maybe hopefully probably might may+want may+wish
  may+need recommend recommended suggest suggested encourage encouraged good+idea helpful welcome+to like+to aim aims strive strives`)

/** They open a remark beside the text: "Tip: ...". */
export const TIP_LABELS = wordSet('tip tips pro+tip protip pro-tip top+tip hint fun+fact')

/** They show that a document talks to its reader. */
export const PERSONAL_WORDS = wordSet('you your yours yourself please')

/** They show that an organisation talks of itself. */
export const OWN_WORDS = wordSet('we our us')
