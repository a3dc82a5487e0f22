import { groupBy } from '../../base/lists.ts'
import type { Span } from '../../document/passage.ts'
import type { TermFinding } from '../findings.ts'
import { sentencesOf } from '../language/sentences.ts'
import { GLOSSARY_HEADING } from '../words/headings.ts'
import { PROPERTY_NOUNS } from '../words/nouns.ts'
import { isAcronym, singularName } from './aliases.ts'
import type { BodyBlock } from './body.ts'
import { type EntityIndex, headOf } from './entity-index.ts'

const ENTRY = /^["“]?([\p{L}\d][^:.,;"“”]{1,60}?)["”]?(?::| [-–—]| means| refers to| is defined as) (\S.*)$/su

function termOf(term: string, description: string, span: Span): TermFinding[] {
  const name = singularName(term.replace(/ ?\(.*\)/, '').replace(/^(?:a|an|the) /i, ''))
  const isEntry =
    name !== '' &&
    name.split(' ').length <= 5 &&
    description.includes(' ') &&
    !isAcronym(name) &&
    !/^(?:note|example)$/i.test(name)
  return isEntry && !(PROPERTY_NOUNS.has(headOf(name)) && /^one of\b/i.test(description))
    ? [{ kind: 'term', name, description, span }]
    : []
}

function entryOf({ block, index }: BodyBlock): TermFinding[] {
  const [sentence] = sentencesOf(block.text)
  const [, term, description] = ENTRY.exec(block.text.slice(sentence?.start ?? 0, sentence?.end ?? 0)) ?? []
  return sentence && term && description ? termOf(term, description, { block: index, ...sentence }) : []
}

function rowsOf({ table, headings }: BodyBlock, entities: EntityIndex): TermFinding[] {
  const { columns = [], rows = [] } = table ?? {}
  if (columns.includes('term') || (columns.length === 2 && GLOSSARY_HEADING.test(headings[0] ?? '')))
    return rows.flatMap(({ cells, cell, span }) =>
      termOf(cell('term') || (cells[0] ?? ''), cell('description') || (cells[1] ?? ''), span),
    )
  return rows
    .flatMap(({ cell, span }) => termOf(cell('actor'), cell('description'), span))
    .filter(({ name }) => entities.isActor(name))
}

/**
 * "Borrower: a member who has a loan." under a heading such as Definitions, or in a table of terms. Elsewhere, a list
 * of such entries is a glossary if they read as definitions and the document uses the terms.
 */
export function findTerms(body: readonly BodyBlock[], entities: EntityIndex): TermFinding[] {
  const inGlossary = ({ headings }: BodyBlock): boolean => GLOSSARY_HEADING.test(headings[0] ?? '')
  const lists = groupBy(
    body.filter((bodyBlock) => bodyBlock.block.kind === 'item' && !inGlossary(bodyBlock)),
    ({ parent, section }) => parent ?? section,
  )
  const listed = [...lists.values()].flatMap((list) => {
    const terms = list.flatMap(entryOf).filter(({ description = '' }) => /^(?:an?|any) /i.test(description))
    return terms.length >= Math.max(2, list.length / 2) ? terms.filter(({ name }) => entities.mentions(name) > 1) : []
  })
  const defined = body.flatMap((bodyBlock) =>
    bodyBlock.table ? rowsOf(bodyBlock, entities) : inGlossary(bodyBlock) ? entryOf(bodyBlock) : [],
  )
  return [...defined, ...listed].map((term) => ({ ...term, name: entities.nameOf(term.name) }))
}
