import type { Code } from '../../../src/document/document.ts'
import type { Dialect } from './dialect.ts'
import { OpenStatement } from './open-statement.ts'
import { Scanner, type Token } from './tokens.ts'

export interface Statement {
  readonly tokens: readonly Token[]
  /** Those before it, within it, and after it on its last line. */
  readonly comments: readonly Token[]
}

/** For psql, sqlite3, SQL*Plus, sqlcmd or DB2's processor. The rest of the line is no SQL, and may hold any quote. */
const COMMANDS = new Set('\\ . @ ! : REM REMARK PROMPT PRO PAUSE HOST SPOOL ECHO'.split(' '))

/** Takes a line that is meant for the client program: `\connect shop`, `PROMPT Done`, `DELIMITER ;;`. */
function takeCommand({ key }: Token, scanner: Scanner): boolean {
  if (key === 'DELIMITER') scanner.delimiter = scanner.restOfLine().trim().split(/\s/)[0] || ';'
  else if (COMMANDS.has(key)) scanner.restOfLine()
  else return false
  return true
}

/** `GO` or `/` on a line of its own, or the script's sign at the end of one. It ends any statement. */
function takeTerminator({ key, start }: Token, scanner: Scanner): boolean {
  if (key === scanner.delimiter.toUpperCase()) return key !== ';'
  if (key === 'GO') return scanner.startsLine(start) && scanner.takeLineEnd(/[ \t]*\d*[ \t;]*(?=--|\/\*|$)/my)
  if (key !== scanner.dialect.terminator) return false
  return (key !== '/' || scanner.startsLine(start)) && scanner.takeLineEnd(/[ \t;]*(?=--|$)/my)
}

/** One at a time, since a dump may hold any amount of data. */
export function* statementsOf(block: Code, dialect: Dialect): Generator<Statement> {
  const scanner = new Scanner(block, dialect)
  let open = new OpenStatement(scanner)
  let comments: Token[] = []
  let isOver = false
  for (let token = scanner.next(); token; token = scanner.next()) {
    const isComment = token.kind === 'comment'
    const isTrailing = isComment && !scanner.startsLine(token.start)
    if (isOver ? !isTrailing : !isComment && open.endsBefore(token)) {
      // Where no semicolon has ended it, the comments on the lines after it belong to the next.
      const { end } = open
      const next = comments.findIndex(({ start }) => start >= end && scanner.startsLine(start))
      const later = next < 0 ? [] : comments.splice(next)
      yield { tokens: open.tokens, comments }
      ;[open, comments, isOver] = [new OpenStatement(scanner), later, false]
    }
    const [first] = open.tokens
    if (isComment) {
      comments.push(token)
      scanner.delimiter = /^SET TERMINATOR +(\S+)$/i.exec(token.text)?.[1] ?? scanner.delimiter
    } else if (takeTerminator(token, scanner) || (token.key === ';' && open.endsAtSemicolon)) {
      isOver = first !== undefined
      if (first?.key === 'COPY' && open.tokens.some(({ key }) => key === 'STDIN')) scanner.skipRows()
    } else if (first || !takeCommand(token, scanner)) open.add(token)
  }
  if (open.tokens.length > 0) yield { tokens: open.tokens, comments }
}
