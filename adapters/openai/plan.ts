import { groupBy } from '../../src/base/lists.ts'
import type { Document } from '../../src/document/document.ts'
import type { Finding } from '../../src/extract/findings.ts'
import { findAliases } from '../../src/extract/rules/aliases.ts'
import { bodyOf, withoutLabel } from '../../src/extract/rules/body.ts'
import { findTableFields } from '../../src/extract/rules/data/field-tables.ts'
import { EntityIndex } from '../../src/extract/rules/entity-index.ts'
import { findTerms } from '../../src/extract/rules/glossary.ts'
import { findMatrix } from '../../src/extract/rules/work/matrices.ts'
import { participantsOf } from './participants.ts'
import type { Participants } from './prompt.ts'
import { sectionsOf, type TextUnit, unitsOf } from './sections.ts'

export interface Plan {
  /** What the rules read exactly, and so needs no call: field tables, matrices and acronyms. */
  readonly exact: readonly Finding[]
  /** What to show the model for each defined word, by that word in lower case. Definitions stay out, so that editing one repeats few calls. */
  readonly terms: ReadonlyMap<string, string>
  readonly participants: Participants
  /** All the text that the model is to read, and the same in one part for each call. */
  readonly units: readonly TextUnit[]
  readonly sections: readonly TextUnit[][]
  /** The same text with the tables that the rules read: with all of them, and with those of each header. */
  unitsWithTables(): TextUnit[][]
}

const MAX_HEADERS = 8

export function planOf(document: Document): Plan {
  const body = bodyOf(document)
  const aliases = body.flatMap(findAliases)
  const tables = [...findTableFields(body, withoutLabel(document.title)), ...body.flatMap(findMatrix)]
  const read = new Set(tables.map(({ span }) => span.block))
  const defined = findTerms(body, new EntityIndex([], aliases)).map(({ name }) => [name.toLowerCase(), name] as const)
  const unitsWith = (shown: readonly number[]): TextUnit[] =>
    unitsOf(document, new Set([...body.map(({ index }) => index).filter((index) => !read.has(index)), ...shown]))
  const units = unitsWith([])
  return {
    exact: [...aliases, ...tables],
    terms: new Map([
      ...defined,
      ...aliases.map(({ alias, name }) => [alias.toLowerCase(), `${name} (${alias})`] as const),
    ]),
    participants: participantsOf(units),
    units,
    sections: sectionsOf(units),
    unitsWithTables() {
      const byHeader = [...groupBy([...read], (index) => document.blocks[index]?.text.split('\n')[0]).values()]
      return [...(byHeader.length > 1 ? [[...read]] : []), ...byHeader.slice(0, MAX_HEADERS)].map(unitsWith)
    },
  }
}
