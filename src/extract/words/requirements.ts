// Words that make a sentence a requirement, or keep it from being one. A "+" is a space.
import { wordClasses, wordSet } from '../../base/word-set.ts'

/** Phrases that give a sentence its force. Contractions are spelled out, and "be" and "are" are "is" too. */
export const FORCE_CUES = wordClasses({
  must: `must shall will have+to has+to need+to needs+to is+to+is required+to is+required requires require is+mandatory
    is+compulsory is+obligatory is+necessary is+needed need+approval needs+approval need+permission needs+permission is+essential is+a+requirement obliged+to obligated+to bound+to
    is+responsible is+accountable responsibility in+charge+of tasked+with charged+with duty+to agree+to agrees+to
    undertakes+to pledge+to pledges+to commit+to commits+to is+due is+subject+to rests+with lies+with falls+to`,
  should: `should ought+to is+expected expected+to we+expect encouraged we+encourage recommended recommend recommends our+recommendation please
    advised+to is+advisable we+advise we+suggest is+suggested we+ask asked+to is+requested urged+to is+preferred
    is+preferable we+prefer is+best best+practice good+practice good+idea is+important we+aim we+strive we+endeavour we+endeavor we+try`,
  may: `may can is+allowed allowed+to is+permitted permitted+to is+permissible is+acceptable authorized+to authorised+to
    authorizes authorises empowered+to the+right+to a+right+to the+authority+to authority+to the+power+to the+option+to
    the+option+of the+discretion+to free+to welcome+to is+able+to is+fine is+ok is+okay is+willing+to allows+you allow+you
    entitled+to eligible+to is+eligible is+restricted+to is+reserved+for is+reserved+to`,
  'must-not': `must+not shall+not will+not may+not can+not is+not+to not+allowed not+permitted not+authorized
    not+authorised not+acceptable not+accepted not+tolerated not+eligible not+entitled is+not+able+to is+unable+to
    is+ineligible is+unacceptable prohibited prohibits forbidden forbids is+banned is+barred disallowed not+allow
    not+permit not+tolerate not+accept not+reimburse not+reimbursed not+reimbursable not+covered not+cover no+right+to
    no+authority+to not+included will+is+no shall+is+no not+available not+transferable non-transferable not+refundable non-refundable`,
  'should-not': `should+not ought+not discouraged not+recommended not+recommend not+advised not+advisable not+encouraged
    should+avoid is+avoided should+is+avoided`,
  'need-not': `need+not not+need not+have+to not+required not+require not+needed not+necessary not+mandatory
    not+compulsory not+obliged not+obligated not+expected not+expect no+need no+obligation no+requirement is+optional
    is+voluntary is+exempt is+exempted is+waived is+excused not+responsible not+apply not+applicable not+subject+to`,
})

/** They lend their force to a cue that follows at once: "will be allowed to", "may be required to". */
export const AUXILIARY_CUES = wordSet('will shall')

/** They may stand inside a cue without changing it: "must also not", "is strictly prohibited". */
export const CUE_ADVERBS = wordSet(`also always therefore however then still only generally normally usually typically
  strictly strongly highly expressly explicitly absolutely currently primarily ultimately solely fully entirely completely
  jointly personally automatically necessarily ordinarily otherwise both all each very really ever now hereby`)

/** After "may", "can" or "will", they tell what could happen and not what is allowed or done. */
export const HAPPENING_VERBS =
  wordSet(`vary differ happen occur arise seem appear look feel find notice see cause lead mean
  help depend become affect impact save improve benefit hurt sound tend want wish like know learn understand experience
  encounter exist expect imagine think recognize recognise probably likely hopefully often sometimes`)

/** As a command, they point the reader somewhere or to a screen, and ask for no work. */
export const POINTING_VERBS = wordSet(`see refer learn visit click scroll tap press note imagine suppose say let
  thank welcome enjoy congratulate look watch find think`)

/** As a command, they work a screen if the sentence names a part of one. */
export const SCREEN_VERBS = wordSet('select open locate choose go navigate hit check uncheck toggle drag hover')

/** As a command, they advise. */
export const ADVISING_VERBS = wordSet('try consider aim prefer strive')

/** As a command, they advise against. */
export const DISSUADING_VERBS = wordSet('avoid refrain')

/** Their subject is given something: "Staff receive 25 days of leave". */
export const ENTITLING_VERBS =
  wordSet(`receive get earn accrue offer provide cover pay reimburse grant give match qualify
  allocate observe`)

/** Their object is who is bound or entitled: "The regulator requires banks to report". */
export const BINDING_VERBS =
  wordSet(`require expect oblige allow permit authorize authorise entitle exempt prohibit forbid
  encourage urge`)

/** They set a value or a rule's reach, and are nobody's work: "Leave expires after a year". */
export const STATING_VERBS =
  wordSet(`be have expire lapse last cost start begin end close open run constitute count apply
  consist comprise compose include take equal total range vest reset renew remain stay become consider deem entitle limit
  cap restrict exceed`)

/** Sections that explain, and lay down nothing unless they say so outright. */
export const EXPLAINING_HEADINGS =
  /^(?:introduction|background|history|overview|purpose|motivation|rationale|context|about\b.*|why\b.*|examples?\b.*|(?:\w+ )?(?:resources|links|reading)|see also|definitions|glossary|credits|attribution)$/i

/** A heading or label with one of these gives its force to the list below it: "Prohibited items". */
export const LIST_FORCES = wordClasses({
  must: 'responsibilities duties obligations requirements rules checklist mandatory required prerequisites criteria eligibility',
  should: 'guidelines recommendations recommended best+practices expectations',
  may: 'permitted allowed allowable acceptable eligible reimbursable rights',
  'must-not': `prohibited prohibitions forbidden banned unacceptable ineligible non-reimbursable not+allowed not+permitted
    not+covered not+eligible don'ts don't do+not never`,
  'need-not': 'exemptions',
})

/** They label a policy value that is no number: "Approver: Finance Director". */
export const POLICY_LABELS = wordSet(
  'approver approvers approval sign-off reviewer eligibility deadline frequency retention',
)

/** They say what often happens, which is no rule: "Most customers write by email". */
export const HEDGES = wordSet('most many some often sometimes occasionally historically increasingly')

/** Labels of facts about the document itself: "Version: 3". */
export const METADATA_LABELS = wordSet(`version revision rev date updated last+updated last+modified last+reviewed
  last+revised last+update effective effective+date published created adopted approved amended revised reviewed author
  authors owner status page copyright phone tel telephone fax address issued issue+date document+number
  exported generated printed downloaded saved export+date report+date as+of`)

/** A sentence that opens with one of these illustrates another. */
export const EXAMPLE_OPENERS = wordSet(
  'for+example for+instance e.g. eg example examples as+an+example imagine suppose say',
)

/** They open the words that confine a rule. */
export const CONDITION_OPENERS =
  wordSet(`if only+if when only+when whenever provided+that providing+that providing+they providing+you providing+it provided+they provided+you provided+it as+long+as
  so+long+as on+condition+that in+the+event in+case in+the+case+of in+cases subject+to until only+after only+with only+for
  to+the+extent assuming depending+on depending+upon where wherever once while whilst upon`)

/** They open a condition only at the start of a sentence: "For urgent orders, ...". */
export const FRONTED_OPENERS = wordSet('for during after before prior+to should on in without outside following')

/** Fronted phrases that confine nothing. */
export const DISCOURSE_PHRASES =
  wordSet(`for+example for+instance for+this+reason for+more for+further for+now for+clarity
  for+reference for+details for+the+avoidance in+addition in+general in+particular in+short in+summary in+other+words
  in+this in+that in+these in+some in+the in+our in+most on+the on+this on+occasion for+this for+that in+fact in+practice in+order in+turn in+all in+any in+doing in+accordance in+line in+return after+all`)

/** They open an exception. */
export const EXCEPTION_OPENERS = wordSet(
  'unless except excepting excluding other+than apart+from with+the+exception+of save+for barring',
)
