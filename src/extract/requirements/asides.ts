// Statements that are no requirements, whatever their wording.
import { isExample } from '../rules/illustrations.ts'
import { anyOf } from '../words/any-of.ts'
import { METADATA_LABELS } from '../words/requirements.ts'
import type { Statement } from './statements.ts'

const METADATA = new RegExp(`^\\W*${anyOf(METADATA_LABELS)}(?: on| by)?(?::| \\|| (?=\\d|\\w+ \\d))`, 'i')

/** "Last updated: 3 March 2021"; "© 2020 Acme" */
const isMetadata = ({ text }: Statement): boolean => (METADATA.test(text) && text.length < 80) || text.includes('©')

/** "More details can be found in the wiki." */
const isPointer = ({ text }: Statement): boolean =>
  /(?:\bfor |^)(?:more|further|additional) (?:information|info|details)\b/i.test(text) &&
  !/\b(?:must|shall|requir)/.test(text)

/** "This guide will explain how to claim." */
const isAboutDocument = ({ text }: Statement): boolean =>
  /^(?:(?:This|The following|The below) (?:\w+ )?|It )(?:will |is intended to |aims to )?(?:describe|explain|outline|cover|set|provide|document|detail|list|define|show)s?\b/.test(
    text,
  )

/** "Figure 2: Steps for approval" */
const isCaption = ({ text }: Statement): boolean => /^(?:Figure|Fig\.|Table|Diagram) \d+[:.]/.test(text)

/** "Have fun!" An exclamation is a rule only if it is worded as one. */
const isChatter = ({ text }: Statement): boolean =>
  text.endsWith('!') && !/\d|\b(?:must|shall|should|never|always|not|no|requir\w+|please|may|can)\b|n['’]t/i.test(text)

/** "Claims ranged from $20 to $900, with a median of $75." */
const isStatistic = ({ text }: Statement): boolean =>
  /\b(?:ranged|averaged|totall?ed|a median of|ha(?:s|ve) (?:grown|risen|fallen|dropped) by)\b/.test(text)

/** "We believe that trust will follow." */
const isOpinion = ({ text }: Statement): boolean =>
  /^(?:We|I) (?:\w+ly )?(?:believe|think|hope|feel|know|realise|realize)\b/.test(text)

/** "We have answered the ticket and may hear back." tells how things stand. */
const isReport = ({ text }: Statement): boolean =>
  /^(?:We|I)(?:['’]ve| have) (?:not )?\w+ed\b/.test(text) && !/\d|\b(?:must|shall|should|requir)/.test(text)

/** "Total | 1420.75" adds up the rows above it. */
const isSum = ({ row, text }: Statement): boolean =>
  row !== undefined && /^(?:grand |sub-?)?total:? \|\P{L}*$/iu.test(text)

const RULES = [isSum, isReport, isOpinion, isCaption, isChatter, isStatistic, isMetadata, isPointer, isAboutDocument]

export const isAside = (statement: Statement): boolean =>
  isExample(statement.text) || RULES.some((rule) => rule(statement))
