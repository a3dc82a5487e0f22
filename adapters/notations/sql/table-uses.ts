import type { Token } from './tokens.ts'

export interface TableUse {
  readonly path: readonly string[]
  readonly verb: 'reads' | 'inserts' | 'updates' | 'deletes'
  /** The number of the token that introduces it. */
  readonly at: number
}

/** What ends the tables of a FROM, and so is no alias. */
const CLAUSES = new Set(
  `WHERE GROUP ORDER HAVING UNION INTERSECT EXCEPT MINUS LIMIT FETCH FOR SELECT SET INTO VALUES RETURNING CONNECT START
  END IF ELSE BEGIN LOOP INSERT UPDATE DELETE EXEC EXECUTE RETURN DECLARE PRINT RAISERROR WINDOW OPTION ;`.split(/\s+/),
)
/** These follow a verb that has no table: `FOR UPDATE OF`, `AFTER INSERT ON`, `FROM TABLE(...)`. */
const NO_TABLES = new Set(
  'OF ON OR AS FROM TABLE LATERAL NOWAIT SKIP DUAL INSERTED DELETED OLD NEW NESTED STATISTICS'.split(' '),
)
/** Before these, FROM has no table: `EXTRACT(YEAR FROM due)`, `IS DISTINCT FROM`, `FETCH NEXT FROM`. */
const NO_QUERIES = new Set(['EXTRACT', 'TRIM', 'SUBSTRING', 'OVERLAY'])
const VERBS = new Map<string, TableUse['verb']>([
  ['INSERT', 'inserts'],
  ['UPDATE', 'updates'],
  ['MERGE', 'updates'],
  ['DELETE', 'deletes'],
  ['TRUNCATE', 'deletes'],
])

const isName = (token: Token | undefined): token is Token =>
  token?.kind === 'name' || (token?.kind === 'word' && !CLAUSES.has(token.key) && !NO_TABLES.has(token.key))

/** The table that is named at a token, and the alias that follows it. Variables and temporary tables are none. */
function tableAt(tokens: readonly Token[], from: number): { path: string[]; alias?: string; isCall: boolean } {
  const path: string[] = []
  let at = from
  while (isName(tokens[at])) {
    path.push(tokens[at++]?.text ?? '')
    if (tokens[at]?.key !== '.') break
    while (tokens[at]?.key === '.') at++
  }
  const alias = tokens[at + Number(tokens[at]?.key === 'AS')]
  const isOwn =
    /^[#@]/.test(path[0] ?? '') || /^(?:sys|sysibm|syscat|information_schema|pg_catalog)$/i.test(path.at(-2) ?? '')
  return { path: isOwn ? [] : path, alias: isName(alias) ? alias.text : undefined, isCall: tokens[at]?.key === '(' }
}

/** The names that WITH gives to queries. */
const queryNamesIn = (tokens: readonly Token[]): string[] =>
  tokens.flatMap(({ text }, at) => {
    if (!/^(?:WITH|RECURSIVE|,)$/.test(tokens[at - 1]?.key ?? '')) return []
    let next = at + 1
    if (tokens[next]?.key === '(') while (next < Math.min(tokens.length, at + 200) && tokens[next++]?.key !== ')');
    return tokens[next]?.key === 'AS' && tokens[next + 1]?.key === '(' ? text.toLowerCase() : []
  })

/** The tables that the queries and changes in a body name. */
export function tableUsesIn(tokens: readonly Token[]): TableUse[] {
  const uses: TableUse[] = []
  const aliases = new Map<string, string[]>()
  /** For each open bracket: whether it is within the tables of a FROM, or is a function that takes a FROM. */
  const levels: ('from' | 'function' | undefined)[] = [undefined]
  const add = (verb: TableUse['verb'], at: number, from: number): void => {
    const { path, alias, isCall } = tableAt(tokens, from)
    if (path.length === 0 || (isCall && verb !== 'inserts')) return
    uses.push({ path, verb, at })
    if (alias && verb === 'reads') aliases.set(alias.toLowerCase(), path)
  }
  for (const [at, { key }] of tokens.entries()) {
    const [before = '', level, verb] = [tokens[at - 1]?.key, levels.at(-1), VERBS.get(key)]
    if (key === '(') {
      const isJoin = level === 'from' && /^(?:FROM|JOIN|[(,])$/.test(before)
      levels.push(isJoin ? 'from' : NO_QUERIES.has(before) ? 'function' : undefined)
      if (isJoin) add('reads', at, at + 1)
    } else if (key === ')') levels.length = Math.max(1, levels.length - 1)
    else if (key === 'FROM') {
      const isFetch = tokens.slice(Math.max(0, at - 2), at).some((token) => token.key === 'FETCH')
      if (level === 'function' || before === 'DISTINCT' || isFetch) continue
      levels[levels.length - 1] = 'from'
      if (before !== 'DELETE') add('reads', at, at + 1)
    } else if (key === 'JOIN' || (key === ',' && level === 'from')) add('reads', at, at + 1)
    else if (key === 'USING' && tokens[uses.at(-1)?.at ?? at]?.key === 'MERGE') add('reads', at, at + 1)
    else if (CLAUSES.has(key)) levels[levels.length - 1] = undefined
    if (verb && !/^(?:FOR|KEY|ON|OR|BEFORE|AFTER|OF|,)$/.test(before)) {
      let from = at + 1
      while (/^(?:INTO|FROM|TABLE|ONLY|IGNORE|OR|REPLACE)$/.test(tokens[from]?.key ?? '')) from++
      add(verb, at, from)
    }
  }
  const queries = new Set(queryNamesIn(tokens))
  // T-SQL updates a table by its alias: `UPDATE l SET ... FROM loans l`.
  return uses
    .map((use) => ({ ...use, path: (use.verb !== 'reads' && aliases.get(use.path.join().toLowerCase())) || use.path }))
    .filter(({ path }) => !queries.has(path.join().toLowerCase()))
}
