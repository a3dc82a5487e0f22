import { wordClasses, wordSet } from '../../base/word-set.ts'

/** Verbs that describe a state, a wish or a relation: nobody performs them as work. */
export const STATE_VERBS = wordSet(`be have do include contain consist comprise mean refer seem appear become remain
  exist occur happen depend result involve need require want wish like know believe think feel expect hope understand
  allow enable permit let help describe outline represent constitute concern relate pertain belong correspond differ
  vary lack cover affect impact cause lead tend base locate intend suppose consider deem regard go come arise fail
  exceed reflect imply illustrate characterize compose equal last matter act face experience encourage
  associate ensure assure meet satisfy follow comply adhere see limit design aim strive entail reach expire
  inspire achieve arrive lose partake own possess reside stay live prefer assume recognize recognise say suffer benefit learn
  trigger repeat end proceed continue try attempt oblige work mention name call+for focus rely trust avoid`)

/** Verbs that only people, organisations and systems do: whatever is their subject can act. */
export const AGENT_VERBS = wordSet(`approve reject accept review check verify send submit sign inform notify receive
  prepare examine inspect confirm request forward assign issue decide authorize authorise assess evaluate order
  investigate audit register deliver pay ship contact ask process transmit collect create complete report conduct
  perform file draft hire interview enter select choose view edit cancel grant deny decline reserve book invoice
  handle`)

/** Nouns too, but before a plural more often verbs: "and log incidents". */
export const CLERICAL_VERBS = wordSet(
  'log track post print schedule monitor update store scan label document plan move count answer close',
)

/** Words that give a modality to the verb after them: "is required to sign", "is barred from signing". */
export const VERB_LINKS = wordClasses({
  must: `have has had need needs ought required expected obliged obligated supposed responsible accountable charged
    tasked responsibility duty is are`,
  may: `allowed permitted authorized authorised entitled able empowered eligible right authority ability option
    permission power authorization authorisation chance opportunity free`,
  'must-not': 'prohibited forbidden barred banned unable ineligible precluded disqualified refrain abstain',
  plain: `choose chooses chose chosen want wants wish wishes like decide decides try tries attempt attempts begin begins
    start starts continue continues agree agrees elect elects select selects assigned asked prompted requested going
    proceed proceeds remember sure meet meets advised instructed directed told reminded urged encouraged invited ordered`,
})

/** Before "not to", they forbid: "agrees not to copy it", "is told never to sign". */
export const BINDING_LINKS = wordSet(`agree agrees asked requested advised instructed directed told reminded urged
  ordered required expected obliged obligated sure remember ought`)

/** Verbs whose object does what follows: "requires the clerk to sign". */
export const CAUSATIVES = wordClasses({
  must: 'require ask instruct direct expect oblige request',
  may: 'allow permit enable authorize authorise entitle',
  'must-not': 'forbid',
})

/** The same where the object is a person: "orders the guard to lock the gate", but "orders paint to coat the gate". */
export const URGING_VERBS = wordSet(
  'tell remind prompt urge invite encourage advise order assign appoint notify alert persuade force compel',
)

/** Verbs that take a particle or a preposition before their object: "fills out a form", "applies for a loan". */
export const PHRASAL_VERBS = wordSet(`fill+out fill+in set+up sign+off back+up carry+out pick+up follow+up write+off
  look+up take+down hand+over hand+in hand+out pay+off pay+back pay+out check+out check+in shut+down send+back send+out
  draw+up turn+off turn+on lock+out roll+back pass+on print+out write+down carry+over
  carry+forward type+in key+in log+into sign+into take+care+of`)

export const PREPOSITIONAL_VERBS =
  wordSet(`apply+for ask+for pay+for register+for search+for look+for check+for wait+for
  respond+to reply+to subscribe+to agree+to agree+on agree+upon decide+on decide+upon vote+on comment+on report+on
  dispose+of consult+with enroll+in enrol+in participate+in withdraw+from
  select+from choose+from insert+into write+to read+from sign+off+on follow+up+on look+at click+on
  deal+with`)

/** "informs the client of the outcome": the object is who is told. */
export const TELLING_VERBS = wordSet('inform notify tell advise alert apprise remind warn brief')

/** Their "them" is people, and not the things last spoken of. */
export const CALLING_VERBS = wordSet('contact call telephone phone ring consult ask')

/** How someone asks a system for something. */
export const ASKING_VERBS = wordSet(
  'select choose click enter view request open search log read see sort type input confirm',
)

/** What a system does for someone who looks at something. The right to it is that person's. */
export const SHOWING_VERBS = wordSet('present display show')

export const REFUSING_VERBS = wordSet('reject deny decline refuse cancel')

/** In the passive, they say how something is laid out. */
export const ARRANGING_VERBS = wordSet('list sort group rank arrange format highlight indicate')

/** What follows "to" is who gets it. */
export const SENDING_VERBS = wordSet(`send send+out send+back submit forward report give provide deliver return transmit
  hand hand+over pass pass+on issue assign distribute communicate escalate ship mail email e-mail post present offer
  refer route pay move confirm transfer dispatch`)

/** "checks whether the form is complete" is about the form. */
export const CHECKING_VERBS = wordSet(
  'check verify determine validate confirm decide assess evaluate test examine review',
)

/** "carries out an inspection of the site" says "inspects the site". */
export const LIGHT_VERBS = wordSet('perform conduct carry+out make do undertake give facilitate execute')

/** They are light verbs in a sentence that states a time: "completes the review of the plan within a week". */
export const TIMED_LIGHT_VERBS = wordSet('complete finish run hold schedule take')

/** "If you notice a leak, report it": such a clause introduces its object, and is no condition. */
export const NOTICING_VERBS = wordSet(
  'receive witness see notice discover find identify detect spot occur happen arrive',
)

/** "marks the loan as approved" */
export const MARKING_VERBS = wordSet('mark flag set register record change update move')

/** "A loan has a term"; "a course consists of lessons". */
export const HAVING_VERBS = wordSet('have contain include comprise consist+of compose+of own possess hold')

/** "A loan belongs to a borrower". */
export const BELONGING_VERBS =
  wordSet(`belong+to refer+to associate+with link+to relate+to assign+to locate+in locate+at attach+to
  connect+to base+on divide+into`)

/** "A product is identified by its code". */
export const DESCRIBING_VERBS = wordSet('identify characterize characterise describe define')

/** "The name is stored for each pilot". */
export const KEEPING_VERBS = wordSet('store record know note save track keep capture register')

/** "The applicant provides a name": what is given is a field. */
export const GIVING_VERBS = wordSet('provide enter indicate specify give supply state need get log')

/** Nominalisations that no suffix rule leads back from, each with its verb. */
export const IRREGULAR_NOMINALISATIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    receipt: 'receive',
    maintenance: 'maintain',
    analysis: 'analyse',
    'sign-off': 'sign off',
    signature: 'sign',
    application: 'apply',
    resolution: 'resolve',
    comparison: 'compare',
    acquisition: 'acquire',
    destruction: 'destroy',
    retention: 'retain',
    publication: 'publish',
    backup: 'back up',
    storage: 'store',
    revocation: 'revoke',
    suspension: 'suspend',
    dispatch: 'dispatch',
    removal: 'remove',
    disposal: 'dispose',
    closure: 'close',
    deletion: 'delete',
    issuance: 'issue',
    notification: 'notify',
    reconciliation: 'reconcile',
    installation: 'install',
    registration: 'register',
    acknowledgment: 'acknowledge',
    extension: 'extend',
    conversion: 'convert',
    referral: 'refer',
    reduction: 'reduce',
    administration: 'administer',
  }),
)

/** Nominalisations that are spelled as their verb is. */
export const ZERO_NOMINALISATIONS = wordSet(
  'review audit check test update release transfer count use change refresh scan repair return refund upgrade purge reset export',
)

/** They name only the act, and no record of it: "Refund approval" and "Price override" are done to the first word. */
export const ACT_NOUNS = wordSet('approval override management creation deletion cancellation')

/** Those verbs that may be nouns too, and yet take an act as their object: "Request approval". */
export const ACT_GOVERNING_VERBS = wordSet(`request grant give get record log view review check process schedule
  delegate confirm reject refuse start force skip bypass access`)

/** After a word that may be a noun, these are done to it: "order review" is no order for a review. */
export const CHECKING_NOUNS = wordSet('review audit check test count approval inspection planning testing')

/** An event does this, and nobody does it to the event: "stock counts occur monthly". */
export const OCCURRING_VERBS = wordSet('occur happen')

/** In the passive, they keep something for those named after "to" or "for". */
export const RESTRICTING_VERBS = wordSet('restrict limit reserve confine')

export const FORBIDDING_VERBS = wordSet('prohibit forbid')

/** They place their subject in time against their object: "testing precedes approval". */
export const ORDERING_VERBS = wordClasses({ before: 'precede', after: 'follow' })

/** They give the work that their subject names to someone: "approval rests with the controller". */
export const ASSIGNING_VERBS = wordSet('rest+with lie+with fall+to')

/** "maintains a list of suppliers" */
export const LIST_KEEPING_VERBS = wordSet('maintain keep compile draw+up')

/** In the passive, their subject is who gets something: "is provided with a badge". */
export const SUPPLYING_VERBS = wordSet('present show provide issue supply')

/** Verbs whose past participle is their base form: "is reset". */
export const INVARIANT_PARTICIPLES = wordSet('put set reset read cut shut split run input')

/** Participles without "-ed" that often stand before a noun: "written notice". */
export const IRREGULAR_PARTICIPLES = wordSet('written given known chosen sent')

/** After a noun, they make an adjective of it: "security related incidents". */
export const COMPOUNDING_PARTICIPLES = wordSet('related based')

/** Their noun names a sign-off, which is given by or got from someone: "requires approval from the director". */
export const SIGNING_VERBS = wordSet('approve authorise authorize sign sign+off confirm review endorse certify verify')

/** Without an object, they act on what was last spoken of: "The manager approves". */
export const VERDICT_VERBS = wordSet('approve reject sign decline accept')
