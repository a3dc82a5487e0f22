import type { Span } from '../../document/passage.ts'
import type { TermFinding } from '../findings.ts'
import { sentencesOf } from '../language/sentences.ts'
import { GLOSSARY_HEADING } from '../words/headings.ts'
import { isAcronym, singularName } from './aliases.ts'
import type { Part } from './body.ts'

const ENTRY = /^["“]?([\p{L}\d][^:.,;"“”]{1,60}?)["”]?(?::| [-–—]| means| refers to) (\S.*)$/su

function termOf(term: string, description: string, span: Span): TermFinding[] {
  const name = singularName(term.replace(/ ?\(.*\)/, '').replace(/^(?:a|an|the) /i, ''))
  const isEntry = name !== '' && name.split(' ').length <= 5 && description.includes(' ') && !isAcronym(name)
  return isEntry ? [{ kind: 'term', name, description, span }] : []
}

/** "Borrower: a member who has a loan." under a heading such as Definitions, or a row of a table of terms. */
export function findTerms({ block, index, headings, table }: Part): TermFinding[] {
  if (table) {
    const rows = table.columns.includes('term') ? table.rows : []
    return rows.flatMap((row) => termOf(row.cell('term'), row.cell('description'), row.span))
  }
  const [sentence] = GLOSSARY_HEADING.test(headings[0] ?? '') ? sentencesOf(block.text) : []
  const [, term, description] = ENTRY.exec(block.text.slice(sentence?.start ?? 0, sentence?.end ?? 0)) ?? []
  return sentence && term && description ? termOf(term, description, { block: index, ...sentence }) : []
}
