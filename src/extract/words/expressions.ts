import { wordSet } from '../../base/word-set.ts'

// Multi-word expressions. A "+" joins the words of one.

/** Emphatic forms of "never". */
export const NEGATIVE_ADVERBIALS = wordSet(`under+no+circumstances under+no+circumstance in+no+circumstances at+no+time
  at+no+point in+no+case in+no+event on+no+account`)

/** They only stress a negation: "must not, under any circumstances, sign". */
export const NEGATION_EMPHASES = wordSet('under+any+circumstances under+any+circumstance in+any+circumstances')

/** They introduce an exception: "nobody but the treasurer". */
export const EXCEPTIVES = wordSet('other+than except+for except but apart+from besides save')

/** Before an exceptive, they make it mean "only": "nobody but", "no one other than". */
export const NEGATIVE_SUBJECTS = wordSet('no nobody no-one none')

/** They do the same after a negation: "not by anyone but". */
export const INDEFINITE_PRONOUNS = wordSet('anyone anybody')

/** They join two clauses as "and then" does. */
export const SEQUENCE_CONJUNCTIONS = wordSet('after+which following+which')

/** They open a concession: a case in which the main clause holds all the same. So does "even" before a conjunction. */
export const CONCESSIVES = wordSet('regardless+of regardless irrespective+of no+matter ')

/** An exceptive after one of these leaves someone out: "everyone but the treasurer". */
export const UNIVERSALS = wordSet('all any every each everyone everybody anyone anybody')

/** They do the work of "may". */
export const RESERVED_RIGHTS = wordSet(
  'reserves+the+right+to reserve+the+right+to retains+the+right+to retain+the+right+to',
)
