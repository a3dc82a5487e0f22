import type { Code } from '../../../src/document/document.ts'
import { Scanner, type Token } from './tokens.ts'

export interface Statement {
  readonly tokens: readonly Token[]
  /** Those before it, within it, and after it on its last line. */
  readonly comments: readonly Token[]
}

const ROUTINES = new Set(['TRIGGER', 'FUNCTION', 'PROCEDURE'])
const DATA = new Set(['INSERT', 'REPLACE'])
/** After END, these close what no BEGIN or CASE has opened. */
const UNCOUNTED = new Set(['IF', 'LOOP', 'WHILE', 'REPEAT'])

/** A semicolon between a routine's BEGIN and END does not end the statement. */
function isInBody(tokens: readonly Token[]): boolean {
  const opening = tokens.slice(0, 12).find(({ key }) => ROUTINES.has(key) || key === 'TABLE' || key === '(')
  if (tokens[0]?.key !== 'CREATE' || !ROUTINES.has(opening?.key ?? '')) return false
  let depth = 0
  for (const [index, { key }] of tokens.entries()) {
    if (key === 'BEGIN' || (key === 'CASE' && tokens[index - 1]?.key !== 'END')) depth++
    else if (key === 'END' && !UNCOUNTED.has(tokens[index + 1]?.key ?? '')) depth--
  }
  return depth > 0
}

/** Takes a line that is meant for the client program: `\connect shop`, `.headers on`, `DELIMITER ;;`. */
function takeCommand({ key }: Token, scanner: Scanner): boolean {
  if (key === 'DELIMITER') scanner.delimiter = scanner.restOfLine().trim().split(/\s/)[0] || ';'
  else if (key === '\\' || key === '.') scanner.restOfLine()
  else return false
  return true
}

/** A table that follows one whose semicolon was forgotten is still a statement of its own. */
const startsAnother = (token: Token, before: readonly Token[], scanner: Scanner): boolean =>
  token.key === 'CREATE' && before.at(-1)?.key === ')' && scanner.startsLine(token.start) && !isInBody(before)

/** One at a time, since a dump may hold any amount of data. */
export function* statementsOf(block: Code): Generator<Statement> {
  const scanner = new Scanner(block)
  let tokens: Token[] = []
  let comments: Token[] = []
  let isOver = false
  for (let token = scanner.next(); token; token = scanner.next()) {
    const isTrailing = token.kind === 'comment' && !scanner.startsLine(token.start)
    if (isOver ? !isTrailing : startsAnother(token, tokens, scanner)) {
      yield { tokens, comments }
      ;[tokens, comments, isOver] = [[], [], false]
    }
    const isEnd =
      token.key === scanner.delimiter.toUpperCase()
        ? scanner.delimiter !== ';' || !isInBody(tokens)
        : token.key === 'GO' && block.text[token.start - 1] === '\n' && (block.text[token.end] ?? '\n') === '\n'
    if (token.kind === 'comment') comments.push(token)
    else if (isEnd) {
      isOver = tokens.length > 0
      if (tokens[0]?.key === 'COPY' && tokens.some(({ key }) => key === 'STDIN')) scanner.skipRows()
    } else if (tokens[0] ? !DATA.has(tokens[0].key) : !takeCommand(token, scanner)) tokens.push(token)
  }
  if (tokens.length > 0) yield { tokens, comments }
}
