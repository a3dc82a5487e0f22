// The words with which a manual names a field, at the start of an entry or in an instruction.

import { wordsOf } from '../linking/word-forms.ts'

export interface LabelWords {
  readonly name: string
  readonly gloss?: string
  /** Of its passage in the text. */
  readonly start: number
  readonly end: number
}

const MAX_LABEL_WORDS = 12
const MAX_NAME_WORDS = 5
const LABEL_END = /[.:](?:\s|$)|\s[-–—=]\s|\n/
/** A label in bold may run into its sentence: "Donor The person who gave it". */
const RUN_IN = /(?<=\S)\s(?=(?:The|This|These|An?|If|It|When|Used?|Enter|Select|Choose|Type in|Your?)\s\p{Ll}|This\s)/u
const PREDICATE = /\s(?:is|are|can|must|may|should|will|shall)\s/
const INSTRUCTION = /^(?:Enter|Type in|Fill in|Specify|Set|Select|Choose|Check|Tick)\s+(?!up\b)/
const FIELD_PLACE =
  /\b[Tt]he ["“']?(\p{Lu}[\p{L}\d-]*(?: [\p{L}\d-]+){0,3}?)["”']? (?:field|box|check ?box|drop-?down)\b/gu
const CLAUSE = /\s(?:for|to|if|from|in|on|when|that|which|so|then)\s.*|\s*[(;—].*/s

const isName = (name: string, most: number): boolean =>
  wordsOf(name).length > 0 && wordsOf(name).length <= most && !PREDICATE.test(name)

/** "Enter the shared Address, City and ZIP" names three. Where some words have capitals, those are the labels. */
function instructed(sentence: string): string[] {
  const objects = sentence
    .replace(INSTRUCTION, '')
    .replace(CLAUSE, '')
    .split(/,\s*(?:and\s+|or\s+)?|\s+(?:and|or)\s+/)
  return objects.map((words) =>
    (/\p{Lu}.*/u.exec(words)?.[0] ?? words.replace(/^(?:the|an?|your) /, '')).replace(/["“”]/g, ''),
  )
}

/** "Due date: when it must be back" and "The due date can be changed" both give "due date". */
export function labelsIn(text: string): LabelWords[] {
  const [opening = '', second = ''] = text.split(LABEL_END, 2)
  if (INSTRUCTION.test(opening) && !/^(?::|\s[-–—=]\s)/.test(text.slice(opening.length)))
    return instructed(opening).flatMap((name) =>
      isName(name, MAX_NAME_WORDS) ? { name, start: 0, end: opening.length } : [],
    )
  const first = opening.split(RUN_IN, 1)[0] ?? ''
  const words = /^(?:The|An?) /.test(first) ? (first.split(PREDICATE, 1)[0] ?? '').replace(/^\w+ /, '') : first
  const name = words.replace(/[\s*]+$/, '').trim()
  const gloss = first === opening && isName(second, MAX_NAME_WORDS) ? second.trim() : undefined
  return isName(name, MAX_LABEL_WORDS) ? [{ name, gloss, start: 0, end: first.length }] : []
}

/** "Put a figure in the Credit Limit field." */
export const fieldsNamedIn = (text: string): LabelWords[] =>
  Array.from(text.matchAll(FIELD_PLACE), ({ 0: whole, 1: name = '', index }) => ({
    name,
    start: index,
    end: index + whole.length,
  }))

/** Whether a paragraph is a label and no more, has one before a colon, a dash or its sentence, or is an instruction. */
export const isLabelled = (text: string): boolean =>
  /^[^.:\n]{2,50}(?:$|:\s+\S|\s[-–—]\s)/.test(text) ||
  INSTRUCTION.test(text) ||
  (RUN_IN.test(text) && /^[^.:,\n]{2,40}$/.test(text.split(RUN_IN, 1)[0] ?? ''))
