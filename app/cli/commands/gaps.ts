import { GAP_TITLES, gapCountWords, NO_SCHEMA } from '../../../src/generate/words/gap-words.ts'
import { type GapReview, gapsOf, type Match, type TableGap } from '../../../src/reconcile/gaps/gaps.ts'
import { schemaPath } from '../../../src/reconcile/model/schema-decisions.ts'
import { counted } from '../../../src/reconcile/model/wording.ts'
import { gapReview } from '../../use-cases/gaps.ts'
import { type Invocation, readStore, suggestion } from '../invocation.ts'
import { EXIT, indented, type Lines, print, printJson } from '../terminal.ts'
import { evidenceLines } from '../text/evidence-lines.ts'
import { linesOf, lineWidth } from '../text/table.ts'

function matchLines(name: string, match: Match, isCited: boolean): Lines {
  const line = `${name} ${match.status === 'joined' ? '=' : '?'} ${match.name}`
  return [line, isCited && indented(indented(evidenceLines([match.source])))]
}

function tableLines({ table, match, columns }: TableGap, isCited: boolean): Lines {
  const lone = columns.flatMap(({ column, match }) => (match ? [] : column))
  const width = Math.max(...columns.map(({ column, match }) => (match ? column.length : 0)))
  return [
    match && matchLines(table, match, isCited),
    indented([
      columns.map(({ column, match }) => match && matchLines(column.padEnd(width), match, isCited)),
      lone.length > 0 && linesOf(`only in the database: ${lone.join(', ')}`, lineWidth() - 4),
    ]),
  ]
}

const section = (title: string, lines: Lines): Lines => (lines.length > 0 ? ['', `${title}:`, indented(lines)] : [])

function narrowed({ tables, keys, unstored }: GapReview, name: string): GapReview {
  const own = tables.find(({ table }) => table.toLowerCase() === name.toLowerCase())
  if (!own) throw new Error(`no schema has a table "${name}"`)
  const owners = [own.path, own.match?.into]
  return {
    tables: [own],
    keys: keys.filter(({ table }) => table === own.table),
    unstored: unstored.filter((path) => owners.some((owner) => path.startsWith(`${owner}.`))),
  }
}

function nextLines(invocation: Invocation, { tables, keys }: GapReview): Lines {
  const [suggested] = tables.flatMap(({ table, match, columns }) =>
    [{ match, column: undefined }, ...columns].flatMap(({ match, column }) =>
      match?.status === 'suggested' ? schemaPath({ table, column }) : [],
    ),
  )
  return [
    suggested ? [`Accept a match, or refuse it: ${suggestion(invocation, 'gaps', 'accept', suggested)}`] : [],
    keys
      .slice(0, 1)
      .map(
        (key) => `Accept a key, or refuse it:   ${suggestion(invocation, 'gaps', 'accept', '--key', schemaPath(key))}`,
      ),
  ].flat()
}

export async function run(invocation: Invocation<{ table?: string }>): Promise<number> {
  const { json, table: only } = invocation.options
  const all = await readStore(invocation, (db) => gapReview(db))
  const review = only === undefined ? all : narrowed(all, only)
  const { tables, keys, unstored } = review
  if (json) printJson(gapsOf(review))
  else if (tables.length === 0) print(NO_SCHEMA)
  else
    print(
      gapCountWords(tables),
      section(
        `${GAP_TITLES.both} (= joined, ? suggested)`,
        tables.filter(({ match }) => match).map((table) => tableLines(table, only !== undefined)),
      ),
      section(
        GAP_TITLES.database,
        tables.flatMap(({ table, match, columns }) => (match ? [] : `${table} (${counted(columns.length, 'column')})`)),
      ),
      section(GAP_TITLES.documents, unstored),
      section(
        GAP_TITLES.keys,
        keys.map((key) => `${schemaPath(key)} -> ${key.references}: ${key.reason}`),
      ),
      section('Next', nextLines(invocation, review)),
    )
  return EXIT.done
}
