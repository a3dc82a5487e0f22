// Words with which documents say what their things have and are.
import { wordSet } from '../../base/word-set.ts'

/** A description of data uses them about itself, not about the business. */
export const MODELLING_NOUNS = wordSet('information data database detail model attribute object diagram string use')

/** They share the head of the next noun: "start and end date". */
export const PAIRED_MODIFIERS = wordSet(`start beginning end arrival departure pickup pick-up opening closing home
  work minimum maximum`)

/** "A permit specifies a start date and a fee" */
export const STATING_VERBS = wordSet('include specify record list show state carry')

/** Parts of a layout, which show fields but have none. */
export const LAYOUT_NOUNS = wordSet('row column cell line screen content')

/** They link an object to a second thing: "assigns a driver to a route". */
export const LINK_PREPOSITIONS = wordSet('to for from in at on of with')

/** They say that one thing is a kind of another. */
export const KIND_WORDS = wordSet(`kind kinds type types sort sorts subtype subtypes special specialised specialized
  categories variant variants variation variations`)

/** Their "of" phrase names the parent: "a special case of a loan". */
export const KIND_NOUNS = wordSet('type kind case form category subtype variant')
