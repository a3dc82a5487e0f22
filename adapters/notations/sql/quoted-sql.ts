// SQL that stands in a string: the body of a PostgreSQL function, or what EXEC and EXECUTE IMMEDIATE run.
import type { Code } from '../../../src/document/document.ts'
import { DocumentError } from '../../../src/document/document-error.ts'
import type { Dialect } from './dialect.ts'
import { type Statement, statementsOf } from './statements.ts'
import { Scanner, type Token } from './tokens.ts'

const DEFINITION = /^\s*(?:CREATE|ALTER\s+(?:TABLE|VIEW|PROC\w*|FUNCTION|TRIGGER)|COMMENT\s+ON)\s/i
const RUNNING = /^(?:EXEC|EXECUTE|BEGIN|DECLARE)$/

/** The string's content at the same length, so that a place in it is a place in the file. */
function contentOf({ start, end, text }: Token, block: Code): { block: Code; shifted: (token: Token) => Token } {
  const raw = block.text.slice(start, end)
  const isVerbatim = raw.startsWith('$') || /^n?q'/i.test(raw)
  const from = isVerbatim ? raw.indexOf(text) : raw.indexOf("'") + 1
  const inner = isVerbatim
    ? text
    : raw.slice(from, -1).replace(/''((?:[^']|'''')*)''/g, (_, words: string) => ` '${words}' `)
  const shifted = (token: Token): Token => ({
    ...token,
    start: token.start + start + from,
    end: token.end + start + from,
  })
  return { block: { ...block, text: inner }, shifted }
}

/** What is no SQL, such as a body in Python, gives nothing. */
function unlessInvalid<T>(read: () => T[]): T[] | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof DocumentError) return undefined
    throw error
  }
}

export function tokensWithin(quoted: Token, file: Code, dialect: Dialect): Token[] {
  const { block, shifted } = contentOf(quoted, file)
  const scan = (): Token[] => {
    const [scanner, tokens] = [new Scanner(block, dialect), [] as Token[]]
    for (let token = scanner.next(); token; token = scanner.next())
      if (token.kind !== 'comment') tokens.push(shifted(token))
    return tokens
  }
  return unlessInvalid(scan) ?? [quoted]
}

/** The statement, and after it the definitions that it runs from strings. One that is pieced together is not read. */
export function withQuoted(statement: Statement, file: Code, dialect: Dialect): Statement[] {
  const { tokens } = statement
  if (!RUNNING.test(tokens[0]?.key ?? '') || tokens.some(({ text }) => /^sp_\w+extendedproperty$/i.test(text)))
    return [statement]
  const inner: Statement[] = []
  const rest = tokens.filter((token, at) => {
    const isPiece = [tokens[at - 1], tokens[at + 1]].some((other) => other?.key === '|' || other?.key === '+')
    if (token.kind !== 'string' || isPiece || !DEFINITION.test(token.text)) return true
    const { block, shifted } = contentOf(token, file)
    const found = unlessInvalid(() => [...statementsOf(block, dialect)])
    for (const one of found ?? []) inner.push({ tokens: one.tokens.map(shifted), comments: one.comments.map(shifted) })
    return !found
  })
  return [{ ...statement, tokens: rest }, ...inner]
}
