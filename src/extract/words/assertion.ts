// Words that show a clause to be reported, supposed, past or left to someone else.
import { wordSet } from '../../base/word-set.ts'

/** What follows one of these is somebody's word or thought, and may be untrue: "claims that the buyer pays". */
export const REPORTING_VERBS = wordSet(`claim allege believe think imply suggest suppose imagine assume presume deny
  doubt dispute pretend propose hope wish argue contend suspect fear worry feel complain insinuate speculate predict say`)

/** The same before "that": "the impression that the bank pays", "it is untrue that". */
export const REPORTING_WORDS = wordSet(`myth misconception misunderstanding impression claim allegation accusation
  rumour rumor belief idea notion assumption suggestion proposal suspicion risk danger chance possibility fear hope
  pretence pretense appearance false untrue unlikely doubtful possible impossible alleged rumoured rumored`)

/** A sentence that opens with one of these tells of an invented case. */
export const SUPPOSITIONS = wordSet(`suppose supposing imagine pretend hypothetically what+if let's+say let+us+say
  let's+assume let's+suppose let's+imagine in+theory in+an+ideal+world`)

/** What follows one of these is not done, or not yet: "refuses to sign", "considered letting staff choose". */
export const UNREALISED_VERBS = wordSet(`fail refuse decline forget neglect omit cease threaten pretend hope consider
  contemplate propose prevent stop discourage avoid plan`)

/** What follows one of these is asked for, and may be refused: "may apply to use the hall". */
export const APPLYING_VERBS = wordSet('apply ask request petition seek')

/** Their object is a right that is not held: "lacks the authority to sign". */
export const LACKING_VERBS = wordSet('lack lose forfeit waive surrender relinquish disclaim')

/** After "to", they give the reason for work, and are no work: "to reduce costs". */
export const GOAL_VERBS = wordSet(`reduce improve increase maximise maximize minimise minimize prevent protect promote
  foster enhance strengthen simplify streamline`)

/** A clause that tells more of one of these tells what could befall: "any case in which a clerk lends a key". */
export const OCCASION_NOUNS = wordSet('case instance incident occasion')

/** With a verb in the past tense, they place it in history. */
export const PAST_MARKERS = wordSet(`previously formerly historically originally traditionally ago in+the+past
  last+year last+month last+week last+quarter at+one+time under+the+old under+the+former under+the+previous in+one+case in+one+incident on+one+occasion`)

/** They say that something is as good as never done, or is hearsay or a forecast. */
export const NEAR_NEGATIONS = wordSet(
  'rarely seldom hardly scarcely allegedly supposedly purportedly reportedly probably likely',
)

/** Nobody has these as a task. */
export const MISCONDUCT_VERBS = wordSet('falsify violate misuse abuse steal forge harass bully defraud damage tamper')

/** What they do or can do is a threat, and neither a task nor a right. */
export const WRONGDOERS = wordSet(`attacker adversary intruder hacker thief fraudster scammer spammer criminal offender
  perpetrator harasser impostor imposter`)

/** A list of these tells of what is not to be done. */
export const WRONGDOINGS = wordSet(`misconduct violation violations offence offences offense offenses abuse fraud
  harassment bullying prohibited forbidden banned unacceptable inappropriate`)

/** After one of these, "can" tells of an aim or a case, and grants nothing: "so that the team can plan". */
export const UNGRANTING_OPENERS = wordSet('so if when whenever because since')

/** They make a time a wish or an example: "ideally every week". */
export const TIME_HEDGES = wordSet('not ideally preferably e.g. eg for+example for+instance such+as')

/** They open a sentence with a remark, and name no case: "In general, ...". */
export const REMARKS = wordSet(`example instance addition order general particular fact short summary practice turn most
  a+regular an+ongoing the+avoidance`)

/** In a sentence with one of these, an "if" or a "who" tells of an offence. */
export const SANCTIONS = wordSet(`disciplinary disciplined dismissed dismissal prosecuted prosecution fined expelled
  penalised penalized sanctioned misconduct`)

/** The person after one of these does what follows: "hires a surveyor to inspect", "relies on clerks to check". */
export const DELEGATING_VERBS = wordSet(`hire engage employ retain commission contract get pay trust nominate designate
  delegate depute task need want help train teach leave+to rely+on rely+upon depend+on count+on call+on call+upon arrange+for wait+for ask+for`)

/** They open an exception to a right, or a proviso. */
export const PROVISO_OPENERS = wordSet(`except unless excluding other+than apart+from with+the+exception+of but+not
  but+only subject+to provided+that as+long+as only+with only+after only+for only+during only+in only+on
  in+the+event+of in+the+case+of in+case+of`)

/** They stress a ban, and confine it to no case. */
export const BAN_EMPHASES = wordSet(`under+any+circumstances under+any+circumstance in+any+circumstances at+any+time
  at+all+times at+all for+any+reason in+any+way in+any+form with+anyone+else with+anyone with+anybody with+others
  to+anyone+else to+anyone by+anyone in+addition in+particular for+example as+a+rule in+general`)
