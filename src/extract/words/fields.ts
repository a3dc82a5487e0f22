// Words with which documents describe the fields of a record.
import { wordSet } from '../../base/word-set.ts'

/** They are no part of a field's name: "the allowed statuses". */
export const NON_NAME_MODIFIERS = wordSet(`following valid possible allowed allowable permitted permissible only
  available accepted acceptable supported maximum minimum`)

/** They follow a name and add nothing to it: "the Patient record". */
export const CONTAINER_NOUNS = wordSet('record field entity table form column attribute')

/** "Every invoice must quote an order number" */
export const RECORD_HAS_VERBS = wordSet(`have include carry contain state show specify quote record list come+with
  bear be+given`)

/** "The clerk must fill in the postcode" */
export const ENTERING_VERBS = wordSet('enter provide supply give fill+in record specify complete add')

/** "A Lead cannot be saved without a phone number" */
export const RECORD_MADE_PARTICIPLES = wordSet(`saved created submitted raised opened accepted entered registered
  logged recorded set+up added`)

/** Function words that the name of a field or record does not run across. */
export const NAME_BREAKS = wordSet('and or to for on in with that be been by at from as is a an the')

/** "Entering a phone number for a Lead is optional" */
export const ENTERING_GERUNDS = wordSet('entering providing supplying giving adding recording')

/** A sentence with none of these does not say whether a record needs a field. */
export const REQUIREDNESS_CUES = wordSet(`must shall without need needs require requires required has+to have+to
  optional optionally leave skip omit always lacks missing obliged mandatory compulsory obligatory necessary
  requirement obligation unless until`)

/** "The barcode is stored as text" */
export const STORED_PARTICIPLES = wordSet(`held stored recorded entered kept captured saved defined typed represented
  treated expressed declared given sent`)

/** "The postcode must be provided for each order" */
export const FILLED_PARTICIPLES = wordSet(`provided entered filled+in filled+out filled supplied completed recorded
  given specified present populated captured set stated`)

/** They narrow a type: "a whole number". */
export const TYPE_MODIFIERS = wordSet(`whole decimal free free-form plain calendar positive simple true/false yes/no
  alphanumeric floating-point character text`)

/** The names of types that prose uses. Tables use more. */
export const PROSE_TYPES = wordSet(`number numeric integer int decimal float text string alphanumeric date timestamp
  boolean flag checkbox char nchar varchar nvarchar`)

/** "The field holds a whole number" */
export const FIELD_HOLDS_VERBS = wordSet('hold accept take contain store')

/** "The system stores the date as a string" */
export const STORING_VERBS = wordSet('store hold keep record treat save enter')

/** What may follow a type. After any other word, it is a modifier: "is a text message". */
export const AFTER_TYPE_WORDS = wordSet('of with and up between from in no at only that limited rather on for to')

/** "The nickname may be left blank" */
export const BLANK_WORDS = wordSet('blank empty omitted null skipped')

/** With one of these, a list does not give all the values of a field. */
export const OPEN_LIST_CUES = wordSet(`such+as for+example for+instance among e.g etc common commonly typical
  typically usual usually often some most example examples so+on not+be cannot`)

/** "Incidents are classified as Minor or Major" */
export const CLASSIFYING_PARTICIPLES = wordSet('classified classed rated graded categorised categorized')

/** "The statuses are: ..." */
export const VALUE_LIST_NOUNS = wordSet('statuses states values categories priorities options')

/** Besides a type, what a list says of a field starts with one of these: "amount (required)". */
export const FIELD_FACT_OPENINGS = wordSet(`required mandatory optional one+of whole+number free+text yes/no not+null
  nullable`)
