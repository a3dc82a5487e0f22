import { matchesIn } from '../../base/matches.ts'
import { NUMBER_WORDS, ORDINAL_WORDS } from '../../base/number-words.ts'
import type { AliasFinding } from '../findings.ts'
import { singular } from '../language/lexicon.ts'
import { sentencesOf } from '../language/sentences.ts'
import { FIXED_TAGS, MINOR_WORDS } from '../words/function-words.ts'
import type { BodyBlock } from './body.ts'

const BRACKETED = /(?:\((?:the |or )?|, or )["“]?(\d?\p{Lu}[\p{L}\d&]{1,9})["”]?(?:\)|[,.]|$)/gu
const SPELLED_OUT =
  /\b(\d?\p{Lu}[\p{L}\d&]{1,9})["”]?(?: \(|: | [-–—=] | (?:stands for|is short for|means|refers to) )(?:the |an? )?(\p{L}[\p{L} &-]{3,80}?)(?=[).,;]|$| (?:who|which|that)\b)/gu
const CALLING =
  '(?:(?:also|otherwise|sometimes|commonly) (?:known as|called|referred to as)|here(?:in)?after(?: called| referred to as)?|referred to (?:here(?:in)?|below) as|a\\.?k\\.?a\\.?|abbreviated(?: as| to)?)'
const CALLED = new RegExp(
  `(?:,| \\(| is| are) ?${CALLING},? (?:the |an? )?["“]?(?:the )?((?:[\\p{L}-]+ ){0,3}?[\\p{L}-]+)(?=["”,.;)]|$)| \\((?:the ["“]|["“]the |or ["“])(\\p{Lu}[\\p{L} -]{1,40})["”]\\)`,
  'gu',
)
/** The name that a text ends with: in capitals, or a few words that open the sentence. */
const LAST_NAME =
  /(?:^(?:The|An?|Each|Every) )?((?:\p{Lu}[\p{L}-]+ (?:of )?){0,4}\p{Lu}[\p{L}-]+)$|^(?:The|An?|Each|Every) ((?:[\p{L}-]+ ){0,2}[\p{L}-]+)$/u
/** A cheap test that skips the patterns for most blocks. */
const DEFINES =
  /\(|, or \p{Lu}|\p{Lu}s?["”]?(?::| [-–—=] | stands| is short| means| refers)|known as|called|referred|here(?:in)?after|a\.?k\.?a|abbreviated/u

export const isAcronym = (word: string): boolean => /^[\d+]*\p{Lu}[\p{L}\d&+]*\p{Lu}\d*s?$/u.test(word)

export const singularName = (name: string): string => name.replace(/[\p{L}\d-]+$/u, singular)

function initialOf(word: string): string {
  const number = Math.max(NUMBER_WORDS.indexOf(word), ORDINAL_WORDS.indexOf(word))
  return number > 0 ? String(number) : word.charAt(0)
}

/** The last words of `text` whose initials spell the acronym. Minor words may give a letter or not. */
function expansionOf(acronym: string, text: string): string | undefined {
  const letters = [...acronym.replace(/[^\p{Lu}\d]/gu, '').toLowerCase()]
  const words = [...(/[\p{L}\d &-]*$/u.exec(text.slice(-120))?.[0] ?? '').matchAll(/[\p{L}\d]+/gu)].reverse()
  for (const { 0: found, index, input } of words) {
    const word = found.toLowerCase()
    if (initialOf(word) === letters.at(-1) || word.charAt(0) === letters.at(-1)) letters.pop()
    else if (!MINOR_WORDS.has(word)) return undefined
    if (letters.length === 0) return input.slice(index).trim()
  }
  return undefined
}

type Naming = Pick<AliasFinding, 'alias' | 'name'>

/** "Quality Manager (QM)"; "Quality Manager, or QM,". "Acquisition Division (AcqDiv)" is read by its capitals too. */
const bracketed = (text: string): Naming[] =>
  matchesIn(text, BRACKETED).flatMap(({ 1: alias = '', index }) => {
    const name = /\p{Lu}.*\p{Lu}/u.test(alias) && expansionOf(alias, text.slice(0, index))
    return name ? [{ alias, name }] : []
  })

/** "QM (Quality Manager)"; "QM stands for Quality Manager"; "QM: Quality Manager" */
const spelledOut = (text: string): Naming[] =>
  matchesIn(text, SPELLED_OUT).flatMap(({ 1: alias = '', 2: words = '' }) => {
    const name = words.trim()
    return isAcronym(alias) && expansionOf(alias, name) === name ? [{ alias, name }] : []
  })

/** 'The Service Desk, also known as the Help Desk,'; 'the Lending Officer (the "Officer")' */
function otherNames(text: string): Naming[] {
  return matchesIn(text, CALLED).flatMap(({ 1: called, 2: quoted, index }) => {
    const before = text.slice(Math.max(0, index - 120), index)
    const alias = (called ?? quoted ?? '').trim()
    const name = (isAcronym(alias) && expansionOf(alias, before)) || LAST_NAME.exec(before)?.slice(1).find(Boolean)
    const isName = alias
      .split(' ')
      .every((word) => word === 'of' || !FIXED_TAGS.has(word.toLowerCase()) || isAcronym(word))
    return name && isName && singularName(name).toLowerCase() !== singularName(alias).toLowerCase()
      ? [{ alias, name }]
      : []
  })
}

/** A row "QM | Quality Manager" in a table of abbreviations. */
function listedIn(table: BodyBlock['table']): (Naming & Pick<AliasFinding, 'span'>)[] {
  return (table?.columns.includes('term') ? table.rows : []).flatMap((row) => {
    const [alias, name] = [row.cell('term'), row.cells.find((cell) => cell !== row.cell('term')) ?? '']
    // "DAC | Data Access Committee, which reviews requests"
    const [opening = ''] = name.split(/[,(]| [-–—] /)
    const isName = /^[^.;:]+$/.test(opening) && opening.split(' ').length <= 7
    return isAcronym(alias) && isName ? [{ alias, name: opening.trim(), span: row.span }] : []
  })
}

/** The acronyms and other names that a block defines. */
export function findAliases({ block: { text }, index: block, table }: BodyBlock): AliasFinding[] {
  const spans = !DEFINES.test(text)
    ? []
    : (table?.rows.map(({ span }) => span) ?? sentencesOf(text).map((sentence) => ({ block, ...sentence })))
  const told = spans.flatMap((span) =>
    [bracketed, spelledOut, otherNames]
      .flatMap((rule) => rule(text.slice(span.start, span.end)))
      .map((naming) => ({ ...naming, span })),
  )
  return [...listedIn(table), ...told].map(({ alias, name, span }) => ({
    kind: 'alias',
    alias: singularName(alias),
    name: singularName(name),
    span,
  }))
}
