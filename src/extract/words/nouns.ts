import { wordClasses, wordSet } from '../../base/word-set.ts'

/** Organisations and groups of people. */
export const ORGANISATIONS = wordSet(`department team committee board office agency organization organisation company
  division council authority staff personnel bank firm commission panel bureau workforce crew party helpdesk desk
  institution insurer supplier government ministry secretariat leadership squad regulator police management vendor
  manufacturer`)

/** Places and units that are actors in a document that shows them at work: "the warehouse packs the order". */
export const WORKPLACES = wordSet(`service unit group center centre desk registry kitchen warehouse store shop
  lab laboratory pharmacy hospital clinic court branch plant factory workshop school university hotel
  library garage business club airline section function program programme point node entity resource subject
  facility city state`)

/** Of those, the ones that are actors even where they are only sent something: "sends the order to the warehouse". */
export const RECEIVING_WORKPLACES = wordSet('kitchen warehouse desk lab laboratory')

/** They name a department only when they stand alone: "Finance pays the invoice". */
export const BUSINESS_FUNCTIONS = wordSet(`finance legal hr it procurement purchasing payroll accounting compliance
  marketing sales engineering operations security management administration logistics reception support treasury
  payable receivable facilities dispatch`)

/** Software, which is an actor when a sentence has it act. */
export const SYSTEMS = wordSet('system software platform portal server engine scheduler app bot')

/** People, although the lexicon also knows these words as things. */
export const PEOPLE = wordSet(`client guest member head lead host agent operator driver owner holder principal official
  director representative rep admin approver reviewer requester requestor user analyst developer author carrier
  candidate individual person people resident professional assistant associate controller processor broker counsel
  contact subscriber tenant passenger pilot coach patient doctor nurse buyer seller dealer sender receiver player
  editor reader cashier teller chair guard judge volunteer sponsor partner parent child worker consumer assessor
  customer student officer manager engineer master actor tutor trainer accountant applicant attendant agent executive technician
  superior subordinate supervisor consultant participant recipient expert specialist mechanic chief orderly graduate
  ceo cfo cio ciso coo cto dba dpo gp vp`)

/** Things, although the lexicon also knows these words as people. */
export const NOT_PEOPLE = wordSet(`computer printer scanner server router monitor folder container number identifier
  case control subject source type name value model image figure life self object party power support resource
  reference process backup charge draft test best major minor national local regular original standard deficiency
  indicator counter header trigger marker calculator browser tracker recorder adapter meter transfer
  reminder register summary dictionary quarter premium cover agenda factor sector filter
  parameter character matter offender remainder border error advance content precedent equivalent constant letter offer order voucher waiver ledger`)

/** "A copy of the contract" is about the contract. */
export const PARTITIVES =
  wordSet(`list listing set number copy type kind sort variety range series piece part portion rest
  majority couple pair lot percent percentage total one each all any some both most none member instance collection
  group subset combination`)

/** Too vague to be a thing that a business keeps. */
export const VAGUE_NOUNS = wordSet(`thing way everything anything something nothing one other others example following
  part lot kind type sort number time day week month year hour minute second date period manner fact purpose reason
  need use ability opportunity care place basis effort matter aspect detail step point end means order+of addition
  effect extent degree level idea sense situation circumstance approach possibility same latter former first last
  rest none much more most less few yes no etc itself himself herself themselves yourself above below advantage
  attention responsibility knowledge understanding awareness importance success help overview section figure appendix
  paragraph chapter process case track move maximum minimum method look go instance activity top`)

/** What a document calls itself and its parts. */
export const DOCUMENT_NOUNS = wordSet(`document policy procedure sop guide guideline manual section chapter appendix
  table figure page specification standard handbook charter template paragraph diagram`)

/** Modifiers that do not tell one kind of thing from another. */
export const WEAK_MODIFIERS = wordSet(`new old appropriate applicable relevant necessary required specific particular
  certain different same other such additional further own existing current previous next following above
  below respective corresponding proper complete completed full entire whole single first second third last
  possible potential available important sufficient adequate accurate timely detailed given said associated related
  affected requested selected specified designated assigned approved submitted received identified updated signed
  pertinent suitable correct valid good best more most few less least similar original actual initial overall key
  main separate unique special regular formal brief short small large subsequent remaining individual prior latest
  recent successful acceptable reasonable basic only numeric alphanumeric so-called invalid upcoming pending past 
  optional mandatory desired ordinary prospective great many much very entire immediate final preventative
  allowable unauthorized suspicious direct routine periodic prompt`)

/** Properties of a thing rather than things, each with the type that it most likely has. */
export const PROPERTY_NOUNS = wordClasses({
  string: `name id identifier number code title address email e-mail phone status state type colour color location
    city country gender password username url label version nationality language currency brand position category
    surname postcode zip model nickname firstname lastname isbn designation genre sex
    license licence plate street abbreviation signature specialty speciality key login website format material`,
  text: 'description comment note summary text reason remark purpose',
  number: `amount price cost fee rate salary balance total quantity count age size weight height width length
    capacity duration term score rating limit value percentage year distance speed level grade budget volume
    priority point income floor rank factor mileage depth temperature wage`,
  date: 'date birthday birthdate deadline day',
  datetime: 'time timestamp',
})

/** Properties that take one of a few values. */
export const CHOICE_NOUNS = wordSet(`status state type category priority tier level rating severity method class grade
  kind mode band stage classification outcome channel`)

/** Papers and records, which matter to a business even where a document names them once. */
export const RECORD_NOUNS = wordSet(`form report letter plan request application order invoice contract agreement record
  log certificate receipt claim ticket account notice notification quote statement schedule register justification
  assessment package template checklist permit budget proposal file document authorization approval payment`)

/** Parts of a screen or a page. */
export const WIDGETS = wordSet(
  'button link page screen menu box row column tab field header label icon window option dashboard',
)

/** Qualities and matters, which a business speaks of but does not keep. */
export const ABSTRACT_NOUNS = wordSet(`progress compliance impact quality harm independence security support assistance
  supervision attempt scope expectation guidance information data content input choice selection experience status
  implementation initiation relationship resource task right action value result increase frequency functionality
  identification suggestion principle criterion requirement possibility`)

/** "Filing is the duty of the clerk" */
export const DUTY_NOUNS = wordSet('responsibility duty job role task')

/** "has the authority to sign" */
export const RIGHT_NOUNS = wordSet('authority right power permission ability authorization authorisation')

/** "makes changes to the roster" */
export const CHANGE_NOUNS = wordSet('change update amendment adjustment correction modification revision alteration')

/** "gives approval for the purchase" */
export const VERDICT_NOUNS = wordSet('approval authorization authorisation decision')

/** They end in "s" and have no singular. Capitals count: "Operations" is a department. */
export const INVARIANT_NOUNS = wordSet('sales Sales Operations Facilities means news premises series')

/** Subjects that say that something is done, but not by which role. */
export const UNSPECIFIC_SUBJECTS = wordSet('we i nobody everyone step')

/** Events whose frequency is that of the work: "attends the monthly meeting". */
export const RECURRING_NOUNS = wordSet('review audit inspection check test training assessment scan meeting backup')

/** A definition of a role starts from one of these: "Notary: a person who". */
export const GENERAL_PERSON_NOUNS = wordSet('person individual worker employee professional member official user')
