// Views, triggers, procedures, functions and packages: each is an annotation of the tables that it touches.
import { groupBy } from '../../../src/base/lists.ts'
import type { Span } from '../../../src/document/passage.ts'
import type { SchemaDraft } from '../shared/schema-draft.ts'
import type { Catalog, Routine } from './catalog.ts'
import { type Cursor, spanOf } from './cursor.ts'
import { ROUTINE_KINDS, routineHead } from './routine-head.ts'
import { type TableUse, tableUsesIn } from './table-uses.ts'
import type { Token } from './tokens.ts'

/** A longer routine is cited by its opening, and by the first places where it names the table. */
const MAX_WHOLE_LENGTH = 2500
const EXCERPT_LENGTH = 500
const MAX_EXCERPTS = 4
const MAX_DEPTH = 50

const EVENTS = /^(?:INSERT|UPDATE|DELETE|TRUNCATE)$/

/** `before insert or update`, and the table, whether it stands after the events or, in T-SQL, before them. */
function readFiring(cursor: Cursor): Pick<Routine, 'firing' | 'calls'> {
  const [events, called] = [new Set<string>(), cursor.tokens.findLastIndex(({ key }) => key === 'EXECUTE')]
  let [time, path]: [string, string[] | undefined] = ['', undefined]
  while (!cursor.isDone && !cursor.takeOne('AS', 'BEGIN', 'DECLARE', 'EACH', 'REFERENCING', 'WHEN', 'EXECUTE')) {
    const key = cursor.peek()?.key ?? ''
    cursor.skip()
    if (key === 'ON' && !path) path = cursor.path()
    else if (EVENTS.test(key)) events.add(key.toLowerCase())
    else if (/^(?:BEFORE|AFTER|INSTEAD)$/.test(key)) time = key === 'INSTEAD' ? 'instead of' : key.toLowerCase()
  }
  cursor.at = called + 1
  const calls = called > 0 && cursor.takeOne('FUNCTION', 'PROCEDURE') ? cursor.path().at(-1) : undefined
  return {
    calls,
    firing: path && events.size > 0 ? { path, words: `${time || 'on'} ${[...events].join(' or ')}` } : undefined,
  }
}

/** Keeps the view or routine that a statement defines. False if it defines none. `bodyOf` scans a quoted body. */
export function defineRoutine(cursor: Cursor, catalog: Catalog, bodyOf: (quoted: Token) => Token[]): boolean {
  const head = routineHead(cursor.tokens)
  if (!head) return false
  const { kind } = head
  cursor.at = head.at
  cursor.take('IF', 'NOT', 'EXISTS')
  const name = cursor.path().at(-1) ?? ''
  // Any other ALTER only compiles it, enables it or gives it an owner.
  if (cursor.tokens[0]?.key === 'ALTER' && !cursor.tokens.some(({ key }) => key === 'AS')) return true
  if (kind === 'view') catalog.ignored.add(name.toLowerCase())
  const tokens = cursor.tokens.flatMap((token, at) =>
    token.kind === 'string' && cursor.tokens[at - 1]?.key === 'AS' && /\s/.test(token.text) ? bodyOf(token) : token,
  )
  const signature = kind === 'function' && cursor.sees('(') ? cursor.group().list().length : ''
  const routine = { kind, name, tokens, span: cursor.span, ...(kind === 'trigger' && readFiring(cursor)) }
  // Functions may be overloaded, and PostgreSQL lets each table have a trigger of the same name.
  catalog.routines.set([kind, name, signature, routine.firing?.path.at(-1)].join(' ').toLowerCase(), routine)
  return true
}

export function dropRoutine(cursor: Cursor, catalog: Catalog): void {
  cursor.take('MATERIALIZED')
  const kind = ROUTINE_KINDS.get(cursor.takeOne(...ROUTINE_KINDS.keys()) ?? '')
  if (!kind) return
  cursor.take('IF', 'EXISTS')
  const name = cursor.path().at(-1)
  const table = cursor.take('ON') ? cursor.path().at(-1) : undefined
  const prefix = `${kind} ${name} `.toLowerCase()
  for (const key of catalog.routines.keys())
    if (key.startsWith(prefix) && key.endsWith(table ? ` ${table.toLowerCase()}` : '')) catalog.routines.delete(key)
}

/** A package is listed by its procedures and functions. */
function partsOf(routine: Routine): Routine[] {
  if (routine.kind !== 'package') return [routine]
  const starts = routine.tokens.flatMap(({ key }, at) => (key === 'PROCEDURE' || key === 'FUNCTION' ? at : []))
  return [0, ...starts].map((from, index) => {
    const tokens = routine.tokens.slice(from, starts[index])
    const [first, second] = tokens as [Token, Token?]
    const name = from === 0 ? routine.name : `${routine.name}.${second?.text}`
    return { kind: ROUTINE_KINDS.get(first.key) ?? 'package', name, tokens, span: spanOf(first, tokens.at(-1)) }
  })
}

const isLong = ({ span }: Routine): boolean => span.end - span.start > MAX_WHOLE_LENGTH

function citationsOf(routine: Routine, uses: readonly TableUse[], text: string): Span[] {
  const { span, tokens } = routine
  if (!isLong(routine)) return [span]
  const excerpts: Span[] = []
  for (const place of [span.start, ...uses.map(({ at }) => tokens[at]?.start ?? span.start)]) {
    const last = excerpts.at(-1)?.end ?? span.start
    if (place < last || excerpts.length > MAX_EXCERPTS) continue
    const start = Math.max(last, text.lastIndexOf('\n', place) + 1, place - EXCERPT_LENGTH / 5)
    const most = Math.min(
      span.end,
      start + (excerpts.length === 0 && uses.length === 0 ? MAX_WHOLE_LENGTH : EXCERPT_LENGTH),
    )
    const lineEnd = text.lastIndexOf('\n', most)
    excerpts.push({ ...span, start, end: lineEnd > place && most < span.end ? lineEnd : most })
  }
  return excerpts
}

/** Finds the tables of a routine: those that it names, those under the views that it names, else those of what it calls. */
function usesAmong(catalog: Catalog): (routine: Routine) => readonly TableUse[] {
  const byName = groupBy(
    [...catalog.routines.values()].filter(({ kind }) => kind !== 'trigger'),
    ({ name }) => name.toLowerCase(),
  )
  const known = new Map<Routine, readonly TableUse[]>()
  const behind = (name: string, at: number, depth: number): TableUse[] => {
    const all = (byName.get(name.toLowerCase()) ?? []).flatMap((other) => usesOf(other, depth + 1))
    return [...new Map(all.map((use) => [`${use.verb} ${use.path.join('.')}`, { ...use, at }])).values()]
  }
  function usesOf(routine: Routine, depth = 0): readonly TableUse[] {
    const { tokens } = routine
    if (known.has(routine) || depth > MAX_DEPTH) return known.get(routine) ?? []
    known.set(routine, [])
    const own = tableUsesIn(tokens).flatMap(({ path, verb, at }) =>
      catalog.isIgnored(path)
        ? behind(path.at(-1) ?? '', at, depth).map((use) => ({ ...use, verb }))
        : { path, verb, at },
    )
    const isCall = (at: number): boolean =>
      tokens[at + 1]?.key === '(' || tokens.slice(Math.max(0, at - 3), at).some(({ key }) => /^EXEC/.test(key))
    const uses = own.length > 0 ? own : tokens.flatMap(({ text }, at) => (isCall(at) ? behind(text, at, depth) : []))
    known.set(routine, uses)
    return uses
  }
  return usesOf
}

/** `pathOf` gives the path of a table's noun, which another file may declare; nothing for a view. */
export function addRoutines(
  catalog: Catalog,
  text: string,
  pathOf: (table: readonly string[]) => string | undefined,
  draft: SchemaDraft,
): void {
  const routines = [...catalog.routines.values()]
  const usesOf = usesAmong(catalog)
  const callers = groupBy(routines, ({ calls }) => calls?.toLowerCase())
  for (const whole of routines) {
    const firings = [whole, ...(callers.get(whole.name.toLowerCase()) ?? [])].flatMap(({ firing }) => firing ?? [])
    const fired = groupBy(firings, ({ path }) => pathOf(path))
    let isListed = false
    for (const routine of partsOf(whole)) {
      const used = groupBy(usesOf(routine), ({ path }) => pathOf(path))
      for (const path of new Set([...fired.keys(), ...used.keys()])) {
        if (!path) continue
        const [uses = [], own = []] = [used.get(path), fired.get(path)]
        const words = new Set([...own.map((firing) => `runs ${firing.words}`), ...uses.map(({ verb }) => verb)])
        const extent = isLong(routine) ? '; quoted in part' : ''
        for (const span of citationsOf(routine, own.length > 0 ? [] : uses, text))
          draft.annotate(path, routine.kind, `${routine.name} (${[...words].join(', ')}${extent})`, span)
        isListed = true
      }
    }
    if (!isListed) draft.warn(`has the ${whole.kind} ${whole.name}, which names no table and was left out`, whole.span)
  }
}
