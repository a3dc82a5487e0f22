import { nounName, plainName } from '../../../src/dna/identifiers.ts'
import { statedDate } from '../../../src/document/dates.ts'
import type { Code } from '../../../src/document/document.ts'
import { isCitation } from '../../../src/generate/syntax/remarks.ts'
import { declareNoun, type Hint, hinted, hintedName, hintIn } from '../shared/hints.ts'
import { drafted, type NotationFile, type NotationReading, sourceText } from '../shared/notation-file.ts'
import type { SchemaDraft } from '../shared/schema-draft.ts'
import { Catalog, columnNamed, type Table } from './catalog.ts'
import { Comments } from './comments.ts'
import { Cursor, SqlFault } from './cursor.ts'
import { dialectOf } from './dialect.ts'
import { reportEmbedded, reportUndone } from './lost-tables.ts'
import { tokensWithin, withQuoted } from './quoted-sql.ts'
import { addRoutines, defineRoutine } from './routines.ts'
import { opening, runStatement } from './run-statement.ts'
import { statementsOf } from './statements.ts'
import { descriptionIn, fieldsOf } from './table-fields.ts'

/** How the other statements of the dialects start. What starts otherwise is a mistake. */
const VERBS = /^(?:CREATE|ALTER|COMMENT|DO|CALL|WITH|RENAME|EXEC(?:UTE)?|PREPARE|SECURITY|ATTACH|AUDIT|VALUES|SP_\w+)$/

function catalogOf(block: Code, draft: SchemaDraft): Catalog {
  const dialect = dialectOf(block.text)
  const catalog = new Catalog(dialect.name)
  for (const statement of statementsOf(block, dialect)) {
    for (const { tokens, comments } of withQuoted(statement, block, dialect)) {
      const cursor = new Cursor(tokens, block.text)
      reportEmbedded(tokens, block.text, draft)
      try {
        if (defineRoutine(cursor, catalog, (quoted) => tokensWithin(quoted, block, dialect))) continue
        if (runStatement(cursor, { catalog, comments: new Comments(comments, block.text), draft })) continue
        const report = VERBS.test(tokens[0]?.key ?? '') ? 'warn' : 'fault'
        draft[report](`has a statement that is not understood and was left out: ${opening(cursor)}`, cursor.span)
      } catch (error) {
        if (!(error instanceof SqlFault)) throw error
        draft.fault(`has a statement that ${error.message}: ${opening(cursor)}`, error.span)
      }
    }
  }
  reportUndone(catalog, draft)
  return catalog
}

/** Tables that would share a noun are told apart by their schema, else by their plural, else by a number. */
function namesOf(hints: ReadonlyMap<Table, Hint | undefined>, draft: SchemaDraft): Map<Table, string> {
  const names = new Map<Table, string>()
  const taken = new Set(Array.from(hints.values(), hintedName))
  const homes = new Map<string, Table>()
  for (const table of hints.keys())
    if (table.schema === 'public' || !homes.has(nounName(table.name))) homes.set(nounName(table.name), table)
  for (const [table, hint] of hints) {
    const [own, plural] = [nounName(table.name), plainName(table.name)]
    const home = homes.get(own)
    const choices = [
      home === table ? own : home?.schema === table.schema ? plural : plainName(table.schema ?? '') + own,
    ]
    for (let count = 2; taken.has(choices.at(-1)); count++) choices.push(own + plainName(String(count)))
    const name = hintedName(hint) ?? (own && choices.at(-1))
    if (name) taken.add(name)
    if (name) names.set(table, name)
    else draft.warn(`has "${table.name}" where a name should be; that table was left out`, table.span)
  }
  return names
}

function addSchema(block: Code, draft: SchemaDraft): void {
  const catalog = catalogOf(block, draft)
  const all = catalog.tables.map((table) => [table, hintIn(table.comments, 'noun', draft)] as const)
  const hints = new Map(all.filter(([, hint]) => !hint?.value.omit))
  const names = namesOf(hints, draft)
  const nounOf = (path: readonly string[], { schema }: Pick<Table, 'schema'>): string | undefined => {
    const table = catalog.find(path, schema)
    if (table) return names.get(table)
    return catalog.isIgnored(path) ? undefined : nounName(path.at(-1) ?? '')
  }
  const owners = Array.from(names, ([table, name]) => {
    const inherited = table.parent && nounOf(table.parent.value, table)
    const facts = {
      name,
      label: { value: table.name, span: table.span },
      description: table.description ?? descriptionIn(table.comments),
      parent: table.parent && inherited ? { ...table.parent, value: inherited } : undefined,
      hint: hints.get(table),
    }
    return [table, declareNoun(facts, draft)] as const
  })
  for (const [table, owner] of owners) {
    const { fields, notes } = fieldsOf(table, catalog, (path) => nounOf(path, table))
    draft.note(owner.path, [{ kind: 'table', value: table.name, span: table.span }, ...notes])
    const parent = table.parent && catalog.find(table.parent.value, table.schema)
    for (const [{ name, type, comments }, read] of fields) {
      // A dump sets the default of an inherited column again, which does not make it the child's own.
      if (!type && parent && columnNamed(parent, name)) continue
      const field = hinted(read, hintIn(comments, 'field', draft))
      if (field) draft.field(owner, field)
    }
  }
  const pathOf = (table: readonly string[]): string | undefined => {
    const noun = nounOf(table, catalog)
    return noun ? `${draft.kindOf(noun) ?? 'resources'}.${noun}` : undefined
  }
  addRoutines(catalog, block.text, pathOf, draft)
}

/** As the comments at its top state it: `-- Last modified: 12 June 2021`. */
function dateOf({ text }: Code): string | undefined {
  const lines = text.split('\n', 25).map((line) => line.trim())
  const end = lines.findIndex((line) => !/^(?:--|#|\/?\*|$)/.test(line))
  const comments = lines.slice(0, end < 0 ? undefined : end).map((line) => line.replace(/^[-#/* ]+/, ''))
  // The citations of an export quote the dates of other documents.
  return statedDate(comments.flatMap((line) => (isCitation(line) ? [] : { kind: 'paragraph', text: line })))
}

/** Runs a file's DDL, and takes the tables that it leaves as Resources. */
export function readSql({ bytes }: NotationFile): NotationReading {
  const source = sourceText(bytes, 'sql')
  const read = drafted(source, (draft) => addSchema(source.block, draft))
  return { ...read, chunk: { ...read.chunk, date: dateOf(source.block) } }
}
