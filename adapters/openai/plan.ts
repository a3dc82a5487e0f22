import type { Document } from '../../src/document/document.ts'
import type { Finding } from '../../src/extract/findings.ts'
import { findAliases } from '../../src/extract/rules/aliases.ts'
import { bodyOf, withoutLabel } from '../../src/extract/rules/body.ts'
import { findTableFields } from '../../src/extract/rules/data/field-tables.ts'
import { EntityIndex } from '../../src/extract/rules/entity-index.ts'
import { findTerms } from '../../src/extract/rules/glossary.ts'
import { findMatrix } from '../../src/extract/rules/work/matrices.ts'
import { sectionsOf, type TextUnit, unitsOf } from './sections.ts'

export interface Plan {
  /** What the rules read exactly, and so needs no call: field tables, matrices and acronyms. */
  readonly exact: readonly Finding[]
  /** What to show the model for each defined word, by that word in lower case. Definitions stay out, so that editing one repeats few calls. */
  readonly terms: ReadonlyMap<string, string>
  readonly sections: readonly TextUnit[][]
}

export function planOf(document: Document): Plan {
  const body = bodyOf(document)
  const aliases = body.flatMap(findAliases)
  const tables = [...findTableFields(body, withoutLabel(document.title)), ...body.flatMap(findMatrix)]
  const read = new Set(tables.map(({ span }) => span.block))
  const defined = findTerms(body, new EntityIndex([], aliases)).map(({ name }) => [name.toLowerCase(), name] as const)
  return {
    exact: [...aliases, ...tables],
    terms: new Map([
      ...defined,
      ...aliases.map(({ alias, name }) => [alias.toLowerCase(), `${name} (${alias})`] as const),
    ]),
    sections: sectionsOf(
      unitsOf(document, new Set(body.map(({ index }) => index).filter((index) => !read.has(index)))),
    ),
  }
}
