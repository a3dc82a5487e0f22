import { anyOf } from '../../words/any-of.ts'
import { NUMBERED_THINGS, TIME_UNITS } from '../../words/values.ts'

/** "https://example.org/2021/03"; "help24@example.org" */
const ADDRESS = /\b(?:https?:\/\/|www\.)\S+|(?<![\w.+-])[\w.+-]+@[\w.-]+/g

/** "(555) 010-2345"; "+44 20 7946 0000" */
const PHONE_NUMBER = /(?:\b1[ .-])?\(?\b\d{3}\)?[ .-]\d{3}[ .-]\d{4}\b|\+\d[\d ()-]{7,}\d|\b\d{3}-\d{4}\b/g

/** "Section 4.2", "steps 3 and 4", "§ 12"; but not "schedule 2 days", which is a verb and a time. */
const REFERENCE = new RegExp(
  String.raw`(?:\b${anyOf(NUMBERED_THINGS)}s? |[§#] ?)\d+(?:[.-]\d+)*\b(?![,.:]\d| ?%| (?:business |working )?${anyOf(TIME_UNITS.keys())}s?\b)(?:(?:,| and| or| to| through) \d+(?:\.\d+)*\b(?= ?[,.;)]|$| (?:of|and|above|below)\b))*`,
  'gi',
)

/** "4.2.1"; "AC-2"; "PCI 3.2"; "401(k)"; "24/7" */
const IDENTIFIER =
  /\b(?!\d\d?\.\d\d?\.(?:19|20)\d\d\b)\d+(?:\.\d+){2,}\b|\b\p{Lu}+-\d+(?:[-.]\d+)*\b|\b(?!USD|EUR|GBP|CAD|AUD)\p{Lu}{2,} \d+(?:[-.]\d+)+\b|\b40[13] ?\(?[kb]\b\)?|\b\d+\(\p{L}\)(?:\(\d+\))?|\b24[/x]7(?:[/x]365)?\b|\b1[:-]1s?\b/gu

/** "(3)" or "3)" that numbers a clause; not the digits of "three (3)", which are read with their word. */
const ENUMERATOR =
  /(?<=^|[:;,.] |\b(?:and|or) )\(?\d{1,2}\)|^\d+(?:\.\d+)*\.(?= )|(?<=^|^\p{Lu}\p{L}+ )\d+\.\d+(?= \p{Lu}\p{Ll})|\[\d+\]/gu

/** Stands for a character that is taken, so that no reader joins the words on either side of it. */
export const TAKEN = '\uFFFC'

/** The text, of the same length, without the digits that name something and measure nothing. */
export function withoutNonValues(text: string): string {
  if (!/\d|\/\//.test(text)) return text
  return [ADDRESS, PHONE_NUMBER, REFERENCE, IDENTIFIER, ENUMERATOR].reduce(
    (rest, pattern) => rest.replace(pattern, (found) => TAKEN.repeat(found.length)),
    text,
  )
}
