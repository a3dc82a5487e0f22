// Statements that are no requirements, whatever their wording.
import { anyOf } from '../words/any-of.ts'
import { EXAMPLE_OPENERS, METADATA_LABELS } from '../words/requirements.ts'
import type { Statement } from './statements.ts'

const EXAMPLE = new RegExp(`^\\W*${anyOf(EXAMPLE_OPENERS)}(?![\\w-])`, 'i')
const METADATA = new RegExp(`^\\W*${anyOf(METADATA_LABELS)}(?: on| by)?(?::| \\|| (?=\\d|\\w+ \\d))`, 'i')

/** "For example, a clerk may claim $40." */
const isExample = ({ text }: Statement): boolean => EXAMPLE.test(text)

/** "Last updated: 3 March 2021"; "© 2020 Acme" */
const isMetadata = ({ text }: Statement): boolean => (METADATA.test(text) && text.length < 80) || text.includes('©')

/** "More details can be found in the wiki." */
const isPointer = ({ text }: Statement): boolean =>
  /\b(?:for|more|further) (?:more |further |additional )?(?:information|info|details)\b/i.test(text) &&
  !/\b(?:must|shall|requir)/.test(text)

/** "This guide will explain how to claim." */
const isAboutDocument = ({ text }: Statement): boolean =>
  /^(?:This|The following) (?:\w+ )?(?:will |is intended to |aims to )?(?:describe|explain|outline|cover|set|provide|document|detail|list|define|show)s?\b/.test(
    text,
  )

const RULES = [isExample, isMetadata, isPointer, isAboutDocument]

export const isAside = (statement: Statement): boolean => RULES.some((rule) => rule(statement))
