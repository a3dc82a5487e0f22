// Each CREATE TABLE that gave no table is reported.
import type { Span } from '../../../src/document/passage.ts'
import type { SchemaDraft } from '../shared/schema-draft.ts'
import type { Catalog } from './catalog.ts'
import { spanOf } from './cursor.ts'
import type { Token } from './tokens.ts'

/** Where the words name a right, or are part of a description. */
const MENTIONING = /^(?:GRANT|REVOKE|DENY|AUDIT|NOAUDIT|SHOW|COMMENT|PRINT|RAISERROR)$/
/** Not a temporary table of T-SQL, whose name starts with `#`. */
const CREATION = /\bcreate\s+table\s+(?!\[?#)(?:if\s+not\s+exists\s+)?([^\s(']*)/gi

export function reportLost(name: string, cause: string, span: Span, draft: SchemaDraft): void {
  draft.warn(`has a CREATE TABLE ${name && `${name} `}that gave no table: ${cause}`, span)
}

/** Those within a statement that is something else, such as a procedure. */
export function reportEmbedded(tokens: readonly Token[], text: string, draft: SchemaDraft): void {
  if (MENTIONING.test(tokens[0]?.key ?? '')) return
  for (const [at, token] of tokens.entries()) {
    const isBare = at > 0 && token.key === 'CREATE' && tokens[at + 1]?.key === 'TABLE'
    const isText = /^(?:COMMENT|DEFAULT)$/.test(tokens[at - 1]?.key ?? '') && !token.text.includes('\n')
    if (!isBare && (token.kind !== 'string' || isText)) continue
    const { start, end } = spanOf(token, isBare ? (tokens[at + 4] ?? tokens.at(-1)) : token)
    for (const { 1: name = '', index } of text.slice(start, end).matchAll(CREATION)) {
      const span = { block: 0, start: start + index, end: start + index + 1 }
      reportLost(name, `it stands within ${isBare ? 'another statement' : 'a quotation'}`, span, draft)
    }
  }
}

/** Those whose table a later statement has dropped or replaced. A dump's stand-in for a view is no loss. */
export function reportUndone(catalog: Catalog, draft: SchemaDraft): void {
  const left = new Set(catalog.tables)
  for (const table of catalog.created) {
    if (left.has(table) || catalog.ignored.has(table.name.toLowerCase())) continue
    const cause = catalog.find([table.name]) ? 'the file creates it again' : 'the file drops it again'
    reportLost(table.name, cause, table.span, draft)
  }
}
