import { wordClasses, wordSet } from './word-set.ts'

/** Verbs that describe a state, a wish or a relation: nobody performs them as work. */
export const STATE_VERBS = wordSet(`be have do include contain consist comprise mean refer seem appear become remain
  exist occur happen depend result involve need require want wish like know believe think feel expect hope understand
  allow enable permit let help describe outline represent constitute concern relate pertain belong correspond differ
  vary lack cover affect impact cause lead tend base locate intend suppose consider deem regard go come arise fail
  exceed reflect imply illustrate characterize compose equal last matter serve act face experience encourage note
  associate ensure assure meet satisfy follow comply adhere see limit design aim strive entail reach expire`)

/** Words that lend a modality to the verb after them: "is required to sign", "is barred from signing". */
export const VERB_LINKS = wordClasses({
  must: `have has had need needs ought required expected obliged obligated supposed responsible accountable charged
    tasked responsibility duty`,
  may: `allowed permitted authorized authorised entitled able empowered eligible right authority ability option
    permission`,
  'must-not': 'prohibited forbidden barred banned',
  plain: `choose chooses chose want wants wish wishes decide decides try tries attempt attempts begin begins start
    starts continue continues agree agrees elect elects select selects assigned asked prompted requested going
    proceed proceeds remember sure`,
})

/** Verbs whose object does what follows: "requires the clerk to sign". */
export const CAUSATIVES = wordClasses({
  must: 'require ask instruct direct expect oblige',
  may: 'allow permit enable authorize authorise entitle',
})

/** Verbs that take a particle or a preposition before their object: "fills out a form", "applies for a loan". */
export const PHRASAL_VERBS = wordSet(`fill+out fill+in set+up sign+off back+up carry+out pick+up follow+up write+off
  look+up take+down hand+over hand+in pay+off pay+back check+out check+in shut+down send+back send+out draw+up
  turn+off turn+on lock+out roll+back`)

export const PREPOSITIONAL_VERBS = wordSet(`apply+for ask+for pay+for register+for search+for look+for check+for
  respond+to reply+to subscribe+to agree+to agree+on decide+on decide+upon vote+on comment+on report+on dispose+of
  consult+with coordinate+with communicate+with log+into enroll+in enrol+in participate+in`)

/** "A loan has a term"; "a course consists of lessons". */
export const HAVING_VERBS = wordSet('have contain include comprise consist+of compose+of')

/** "A loan belongs to a borrower". */
export const BELONGING_VERBS = wordSet(`belong+to associate+with link+to relate+to assign+to locate+in attach+to
  connect+to divide+into divide+in`)

/** "A product is identified by its code". */
export const DESCRIBING_VERBS = wordSet('identify characterize characterise describe define')
