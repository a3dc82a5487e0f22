import { type RoutineKind, routineHead } from './routine-head.ts'
import type { Scanner, Token } from './tokens.ts'

const DATA = new Set(['INSERT', 'REPLACE'])
/** After END, these close what no BEGIN or CASE has opened. */
const UNCOUNTED = new Set(['IF', 'LOOP', 'WHILE', 'REPEAT', 'FOR'])
/** SQL*Plus and DB2's processor end these with their line. */
const ONE_LINE = new Set(
  `WHENEVER DEFINE DEF UNDEFINE ACCEPT COLUMN COL VARIABLE VAR SHOW DESC DESCRIBE CLEAR TTITLE BTITLE CONNECT CONN
  DISCONNECT TERMINATE EXIT QUIT`.split(/\s+/),
)
const ONE_LINE_IN_ORACLE = new Set(['SET', 'EXEC', 'EXECUTE', 'START'])
/** T-SQL needs no semicolon, and these reserved words stand in no CREATE TABLE or ALTER TABLE outside its brackets. */
const T_SQL_VERBS = new Set(
  'ELSE BEGIN END EXEC EXECUTE PRINT USE DECLARE INSERT GRANT DENY RAISERROR WHILE COMMIT DBCC TRUNCATE'.split(' '),
)
/** After these, a verb names a right or an event: `GRANT CREATE TABLE`, `ON DELETE SET NULL`. */
const BEFORE_NO_VERB = new Set('GRANT REVOKE DENY AUDIT SHOW , ON OR FOR BEFORE AFTER DELETE UPDATE ROW'.split(' '))
const RIGHTS = /^(?:GRANT|REVOKE|DENY|AUDIT|SHOW)$/
const HEAD_LENGTH = 24

const BEFORE_TABLE = /\s+TABLE\b/iy
const BEFORE_ROUTINE = /\s+(?:OR\s+ALTER\s+)?(?:PROC|PROCEDURE|FUNCTION|TRIGGER|VIEW)\b/iy
const BEFORE_TEMPORARY = /\s+TABLE\s+\[?#/iy
const BEFORE_ON = /\s+ON\s+(?:TABLE|COLUMN)\b/iy
/** As in `DROP TABLE IF EXISTS loans`. The IF of T-SQL has a query in brackets. */
const BEFORE_EXISTS = /\s+(?:NOT\s+)?EXISTS\s+[^\s(]/iy
const BEFORE_BRACKET = /\s*\(/y

/** A statement as far as it has been scanned, which knows where its dialect lets it end. */
export class OpenStatement {
  readonly tokens: Token[] = []
  readonly #scanner: Scanner
  #last: Token | undefined
  #kind: RoutineKind | 'block' | undefined
  #brackets = 0
  /** How many a BEGIN or CASE has opened. */
  #blocks = 0
  #hasBegun = false

  constructor(scanner: Scanner) {
    this.#scanner = scanner
  }

  get end(): number {
    return this.#last?.end ?? 0
  }

  add(token: Token): void {
    const { tokens } = this
    const { key, kind, text } = token
    const isAfterEnd = this.#last?.key === 'END'
    // Rows are not kept, but for a string that has run on over a table because its quote was forgotten.
    if (!DATA.has(tokens[0]?.key ?? '') || (kind === 'string' && /\n\s*create\s+table\s/i.test(text)))
      tokens.push(token)
    if (!this.#kind && tokens.length <= HEAD_LENGTH) this.#kind = this.#isBlock() ? 'block' : routineHead(tokens)?.kind
    if (key === '(' || key === ')') this.#brackets += key === '(' ? 1 : -1
    else if (key === 'BEGIN' || (key === 'CASE' && !isAfterEnd) || (isAfterEnd && UNCOUNTED.has(key))) this.#blocks++
    else if (key === 'END') this.#blocks--
    this.#hasBegun ||= key === 'BEGIN'
    this.#last = token
  }

  #isBlock(): boolean {
    const { name, terminator } = this.#scanner.dialect
    const mayBe = name === 'oracle' || (name === 'standard' && terminator !== undefined)
    return mayBe && /^(?:DECLARE|BEGIN)$/.test(this.tokens[0]?.key ?? '')
  }

  get #hasBody(): boolean {
    return this.#kind !== undefined && this.#kind !== 'view'
  }

  get endsAtSemicolon(): boolean {
    const { delimiter, dialect } = this.#scanner
    if (delimiter !== ';') return false
    if (!this.#hasBody) return true
    if (dialect.terminator || dialect.name === 'sqlserver' || this.#kind === 'package') return false
    // PL/SQL declares its variables before BEGIN.
    return this.#blocks <= 0 && (this.#hasBegun || dialect.name !== 'oracle')
  }

  /** Whether the token, which the scanner has just given, starts another statement though nothing has ended this one. */
  endsBefore(token: Token): boolean {
    const [scanner, first, last] = [this.#scanner, this.tokens[0]?.key, this.#last?.key ?? '']
    if (first === undefined) return false
    const { name } = scanner.dialect
    const isOneLine = ONE_LINE.has(first) || (name === 'oracle' && ONE_LINE_IN_ORACLE.has(first))
    if (isOneLine) return last !== '-' && scanner.startsLine(token.start)
    const isVerb = token.key === 'CREATE' ? !(RIGHTS.test(first) && BEFORE_NO_VERB.has(last)) : this.#mayTakeVerb()
    if (token.kind !== 'word' || !isVerb) return false
    if (name === 'sqlserver') return this.#endsInTSql(token)
    // Only PL/SQL cannot define anything within a body.
    const isInBody = this.#hasBody && name !== 'oracle' && (this.#blocks > 0 || scanner.delimiter !== ';')
    return !isInBody && scanner.startsLine(token.start) && this.#startsDefinition(token)
  }

  /** The ON of `SET NOCOUNT ON` is followed by nothing. */
  #mayTakeVerb(): boolean {
    const last = this.#last?.key ?? ''
    return !BEFORE_NO_VERB.has(last) || (last === 'ON' && this.tokens[0]?.key === 'SET')
  }

  #startsDefinition({ key }: Token): boolean {
    const scanner = this.#scanner
    if (key === 'ALTER' || key === 'DROP') return scanner.sees(BEFORE_TABLE)
    return key === 'CREATE' || (key === 'COMMENT' && scanner.sees(BEFORE_ON))
  }

  #endsInTSql(token: Token): boolean {
    const { key } = token
    const scanner = this.#scanner
    if ((key === 'CREATE' || key === 'ALTER') && scanner.sees(BEFORE_ROUTINE)) return true
    // A routine is the rest of its batch. In a script without GO, that is a guess.
    if (this.#hasBody && (scanner.dialect.terminator || this.#blocks > 0 || scanner.sees(BEFORE_TEMPORARY)))
      return false
    if (this.#startsDefinition(token)) return true
    const isInCase = this.#blocks > 0 && /^(?:CREATE|ALTER)$/.test(this.tokens[0]?.key ?? '')
    if (this.#kind || this.#brackets > 0 || isInCase) return false
    if (key === 'IF') return !scanner.sees(BEFORE_EXISTS)
    if (key === 'SET') return !scanner.sees(BEFORE_BRACKET)
    return T_SQL_VERBS.has(key) || (/^(?:SELECT|UPDATE|DELETE)$/.test(key) && this.#last?.key !== 'AS')
  }
}
