import type { Span } from '../../../src/document/passage.ts'
import { boundNotes, type Note } from '../shared/field.ts'
import { splitAt } from './cursor.ts'
import type { Token } from './tokens.ts'

/** What one term of a check says of one column. Its kind is an annotation's, or `values` or `required`. */
export interface Finding extends Note {
  readonly column: string
}

const LENGTHS = new Set(['LENGTH', 'CHAR_LENGTH', 'CHARACTER_LENGTH', 'LEN'])
const CAST_WORDS = new Set(['VARYING', 'PRECISION', 'WITH', 'WITHOUT', 'TIME', 'ZONE'])
const KEYWORDS = new Set('IS NOT NULL IN BETWEEN AND OR ANY ARRAY REGEXP RLIKE REGEXP_LIKE TRUE FALSE'.split(' '))
const MIRRORED: Readonly<Record<string, string>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' }
const DEEPEST = 50

/** Without PostgreSQL's casts, and with each sign joined to its number: `('-1'::integer)::numeric` gives `(-1)`. */
function plain(tokens: readonly Token[]): Token[] {
  const kept: Token[] = []
  for (let at = 0; at < tokens.length; at++) {
    const [token, last] = [tokens[at] as Token, kept.at(-1)]
    if (token.key === '::') {
      const isNumeric = /^(?:NUMERIC|INTEGER|BIGINT|SMALLINT|REAL|DOUBLE)$/.test(tokens[++at]?.key ?? '')
      if (isNumeric && last?.kind === 'string') kept.splice(-1, 1, { ...last, kind: 'number' })
      while (tokens[at + 1]?.key === '.') at += 2
      while (CAST_WORDS.has(tokens[at + 1]?.key ?? '')) at++
      if (tokens[at + 1]?.key === '(') while (at < tokens.length && tokens[at]?.key !== ')') at++
      if (tokens[at + 1]?.key === '[') at += 2
    } else if (token.kind === 'number' && last?.key === '-' && !isOperand(kept.at(-2))) {
      kept.splice(-1, 1, { ...token, text: `-${token.text}` })
    } else kept.push(token)
  }
  return kept
}

const isOperand = (token: Token | undefined): boolean =>
  token !== undefined && (token.key === ')' || (token.kind !== 'symbol' && !KEYWORDS.has(token.key)))

/** Without the brackets around the whole. */
function bare(tokens: readonly Token[]): readonly Token[] {
  let inner = tokens
  // Cut at every token outside all brackets, one pair leaves all but its closing bracket in one piece.
  const isWrapped = (): boolean => inner[0]?.key === '(' && splitAt(inner, () => true)[0]?.length === inner.length - 1
  for (let depth = 0; depth < DEEPEST && isWrapped(); depth++) inner = inner.slice(1, -1)
  return inner
}

/** The AND of a BETWEEN joins no terms. */
function conjuncts(tokens: readonly Token[]): Token[][] {
  let isBetween = false
  return splitAt(tokens, ({ key }) => {
    const joins = key === 'AND' && !isBetween
    if (key === 'AND' || key === 'BETWEEN') isBetween = key === 'BETWEEN'
    return joins
  })
}

/** A term's outline, in which `c` is a column, `n` a number and `s` a string; and those parts. */
function outline(tokens: readonly Token[]): { shape: string; columns: string[]; literals: Token[] } {
  const parts = tokens.flatMap((token, at): [string, Token][] => {
    if ('()[],'.includes(token.key || '?')) return []
    if (token.kind === 'number' || token.kind === 'string') return [[token.kind.charAt(0), token]]
    const isCall = tokens[at + 1]?.key === '('
    if (isCall && LENGTHS.has(token.key)) return [['LENGTH', token]]
    return [[token.kind === 'symbol' || isCall || KEYWORDS.has(token.key) ? token.key : 'c', token]]
  })
  return {
    shape: parts.map(([sign]) => sign).join(' '),
    columns: parts.filter(([sign]) => sign === 'c').map(([, { text }]) => text),
    literals: parts.filter(([sign]) => sign === 'n' || sign === 's').map(([, token]) => token),
  }
}

function compared(isLength: boolean, operator: string, value: number, span: Span): Note[] {
  const sides = operator === '=' ? (['min', 'max'] as const) : ([operator.startsWith('>') ? 'min' : 'max'] as const)
  const isExclusive = !operator.includes('=')
  return sides.flatMap((side) =>
    isLength
      ? { kind: `${side}-length`, value: value + (isExclusive ? (side === 'min' ? 1 : -1) : 0), span }
      : boundNotes(side, value, isExclusive, span),
  )
}

function notesOf(shape: string, literals: readonly Token[], span: Span): Note[] | undefined {
  const [first = '', second = ''] = literals.map(({ text }) => text)
  const isLength = shape.includes('LENGTH')
  const direct = /^(?:LENGTH )?c ([<>]=?|=) n$/.exec(shape)?.[1]
  const operator = direct ?? MIRRORED[/^n ([<>]=?) (?:LENGTH )?c$/.exec(shape)?.[1] ?? '']
  if (operator && (operator !== '=' || isLength)) return compared(isLength, operator, Number(first), span)
  if (/^(?:LENGTH )?c BETWEEN n AND n$/.test(shape))
    return [...compared(isLength, '>=', Number(first), span), ...compared(isLength, '<=', Number(second), span)]
  if (/^c (?:IN|==?|= ANY ARRAY)(?: [ns])+$/.test(shape))
    return [{ kind: 'values', value: literals.map(({ text }) => text), span }]
  if (/^(?:c (?:~|REGEXP|RLIKE)|REGEXP_LIKE c) s$/.test(shape)) return [{ kind: 'pattern', value: first, span }]
  if (/^c (?:<>|!=) s$/.test(shape) && first === '') return [{ kind: 'min-length', value: 1, span }]
  return shape === 'c IS NOT NULL' ? [{ kind: 'required', value: true, span }] : undefined
}

/** `x IS NULL OR x > 0` is `x > 0`, since a check passes on NULL; `x = 'a' OR x = 'b'` is a list. */
function alternatives(terms: readonly Token[][], span: Span, depth: number): (Finding | undefined)[] {
  const columns = new Set(terms.flatMap((term) => outline(term).columns.map((name) => name.toLowerCase())))
  const others = terms.filter((term) => outline(term).shape !== 'c IS NULL')
  const found = others.flatMap((term) => read(term, span, depth + 1))
  const [first] = found
  if (columns.size !== 1 || !first || found.some((one) => one?.kind === 'required')) return [undefined]
  if (others.length === 1) return found
  const isList = found.length === others.length && found.every((one) => one?.kind === 'values')
  return [isList ? { ...first, value: found.flatMap((one) => one?.value) } : undefined]
}

function read(whole: readonly Token[], span: Span, depth: number): (Finding | undefined)[] {
  const tokens = bare(whole)
  if (depth > DEEPEST || tokens.some(({ key }) => key === 'CASE')) return [undefined]
  const either = splitAt(tokens, ({ key }) => key === 'OR')
  if (either.length > 1) return alternatives(either, span, depth)
  const all = conjuncts(tokens)
  if (all.length > 1) return all.flatMap((term) => read(term, span, depth + 1))
  const { shape, columns, literals } = outline(tokens)
  return notesOf(shape, literals, span)?.map((note) => ({ ...note, column: columns[0] ?? '' })) ?? [undefined]
}

/** What a check says of single columns, whether that is all it says, and the names that it mentions. */
export function readCheck(
  expression: readonly Token[],
  span: Span,
): { findings: Finding[]; isWhole: boolean; columns: string[] } {
  const tokens = plain(expression)
  const terms = read(tokens, span, 0)
  const findings = terms.filter((term) => term !== undefined)
  return { findings, isWhole: findings.length === terms.length, columns: outline(tokens).columns }
}
