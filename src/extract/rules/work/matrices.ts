import type { Warning } from '../../../document/document.ts'
import type { Finding, Predicate } from '../../findings.ts'
import { isActorWord } from '../../language/actor-words.ts'
import { BUSINESS_FUNCTIONS } from '../../words/nouns.ts'
import { CRUD_VERBS } from '../../words/ticks.ts'
import { singularName } from '../aliases.ts'
import type { BodyBlock } from '../body.ts'
import type { BodyRow, HeadedTable } from '../columns.ts'
import { RACI } from '../header-rows.ts'
import { type Answer, answersOf, markOfCell } from '../ticked-cells.ts'
import { areCommands, confinementOf, inWords, isPlainCommand, isVerb, predicatesOfLabel } from './matrix-labels.ts'

const INVOLVEMENTS = { A: 'accountable', C: 'consulted', I: 'informed' } as const

/** One cell of a matrix, with the role and the work that its row and column name. */
interface Entry {
  readonly row: BodyRow
  readonly text: string
  readonly role: string
  readonly label: string
}

interface Matrix {
  readonly isRaci: boolean
  readonly entries: readonly Entry[]
}

const isFilled = (cell: string): boolean => !/^[-–—]?$/.test(cell)

const cellsOf = ({ rows }: HeadedTable, columns: readonly number[]): string[] =>
  rows.flatMap(({ cells }) => columns.map((at) => cells[at] ?? '')).filter(isFilled)

const mostly = (cells: readonly string[], test: (cell: string) => unknown): boolean =>
  cells.length > 0 && cells.filter(test).length >= cells.length * 0.8

const roleOf = (name: string): string =>
  BUSINESS_FUNCTIONS.has(name.toLowerCase()) ? name : singularName(name.replace(/ ?\(.*\)/, ''))
const isRole = (name = ''): boolean =>
  BUSINESS_FUNCTIONS.has(name.toLowerCase()) || isActorWord(roleOf(name).toLowerCase().split(' ').at(-1) ?? '')

/** "✓ (own orders only)"; "Yes, up to $500" */
const NOTED = /^(\S+?)(?:,| [-–—])? (?:\((.+)\)|([^()]+))$/u
/** "✓*"; "Yes¹" */
const FOOTNOTED = /^(.+?) ?([*†‡¹²³⁴⁵⁶⁷⁸⁹]+)$/u
const CRUD = /^(?=[CRUD])(?:C[ ,/]*)?(?:R[ ,/]*)?(?:U[ ,/]*)?D?$/
const ACCESS = /\b(?:access|permissions?|privileges?|rights?|modules?|screens?|menus?|features?)\b/i
/** Over a matrix, they say that a tick may mark what is forbidden. */
const FORBIDDING =
  /^(?:prohibited|forbidden|denied|disallowed|banned|blocked)\b|\b(?:not (?:allowed|permitted)|(?:may|must|can) ?not)\b/i

/** Reads a cell of a matrix of rights: its answer, and the note that confines it. */
function rightsOf(table: HeadedTable): (cell: string) => { answer: Answer; note?: string } | undefined {
  const answerOf = answersOf(table)
  return (cell) => {
    const plain = answerOf(cell)
    if (plain) return { answer: plain }
    const [, footnoted = '', sign] = FOOTNOTED.exec(cell) ?? []
    const qualified = sign && answerOf(footnoted)
    if (qualified) return { answer: qualified, note: `see note ${sign}` }
    const [, mark = '', bracketed, note = bracketed] = NOTED.exec(cell) ?? []
    // "No limit" is no ban.
    const answer = note && (markOfCell(mark) || bracketed || /^yes$/i.test(mark)) && answerOf(mark)
    return answer ? { answer, note } : undefined
  }
}

/**
 * Each row's work: in its column of actions, or a verb there after a column of things, as in "Invoice | Approve", or
 * under a row that names only the thing.
 */
function labelsOf({ columns, rows }: HeadedTable, marked: readonly number[]): string[] {
  const worded = [...columns.keys()].filter(
    (at) => !marked.includes(at) && columns[at] !== 'step' && columns[at] !== 'description',
  )
  const before = worded.filter((at) => at < (marked[0] ?? 1))
  const isAction = (at: number): boolean => columns[at] === 'action'
  const column =
    before.findLast(isAction) ?? before.at(-1) ?? worded.find(isAction) ?? (marked[0] === 0 ? worded[0] : 0) ?? -1
  let thing = ''
  return rows.map(({ cells }) => {
    thing = (worded.includes(column - 1) && cells[column - 1]) || thing
    const label = inWords(cells[column] ?? '')
    if (label && !isVerb(label) && marked.every((at) => !cells[at]) && !isPlainCommand(label)) thing = label
    return isVerb(label) && /^\p{L}/u.test(thing) ? `${label} the ${thing}` : label
  })
}

/** The roles are in the header, or in its upper row over verbs, or down the side. */
function entriesOf(table: HeadedTable, columns: readonly number[], isRaci: boolean): Entry[] | undefined {
  const { headers, groups, rows } = table
  const labels = labelsOf(table, columns)
  const each = (read: (side: string, name: string, group: string) => [string, string]): Entry[] =>
    rows.flatMap((row, index) =>
      columns.map((at) => {
        const [role, label] = read(labels[index] ?? '', headers[at] ?? '', groups[at] ?? '')
        return { row, text: row.cells[at] ?? '', role: roleOf(role), label }
      }),
    )
  if (isRaci || columns.some((at) => isRole(headers[at]) && !isPlainCommand(headers[at] ?? ''))) {
    const isShared = (name: string): boolean => headers.indexOf(name) !== headers.lastIndexOf(name)
    return each((side, name, group) => [
      name && isShared(name) ? `${group} ${name}`.trim() : name,
      isVerb(group) && !isPlainCommand(side) ? `${group} the ${side}` : side,
    ])
  }
  if (columns.every((at) => isVerb(headers[at] ?? '')) && columns.some((at) => isRole(groups[at])))
    return each((side, name, group) => [group, `${name} the ${side}`])
  const workOf = (name = '', group = ''): string =>
    isVerb(name) && group ? `${name} the ${group}` : name.replace(/^(?:can|may) /i, '')
  const hasWork = columns.every((at) => isPlainCommand(workOf(headers[at], groups[at])))
  if (hasWork && (table.columns[0] === 'actor' || mostly(labels, isRole)))
    return each((side, name, group) => [side, workOf(name, group)])
  const hasRoles = columns.some((at) => isRole(headers[at]))
  return hasRoles ? each((side, name) => [name, side]) : undefined
}

/** The columns of ticks or letters. Those of words, which name the work or remark on it, may stand on either side. */
function markedColumnsOf(table: HeadedTable): number[] {
  const rightOf = rightsOf(table)
  const all = [...table.headers.keys()]
  const isEntry = (cell: string): boolean => RACI.test(cell) || rightOf(cell) !== undefined
  const rest = all.slice(1)
  // Under a role, "Yes" and "No" open a table as ticks do.
  const opensWithWords = !mostly(cellsOf(table, [0]), isRole(table.headers[0]) ? rightOf : markOfCell)
  if (opensWithWords && mostly(cellsOf(table, rest), isEntry) && cellsOf(table, [1]).every(isEntry)) return rest
  const marked = all.filter((at) => {
    const cells = cellsOf(table, [at])
    return (at > 0 || !opensWithWords) && cells.length > 0 && cells.filter(isEntry).length * 2 >= cells.length
  })
  return marked.length > 1 && !table.columns.includes('field') ? marked : []
}

/** "Invoice | R | CRUD": each letter is a right. Without a U or a D, the letters may be those of RACI. */
function readCrud(table: HeadedTable): Matrix | undefined {
  const columns = [...table.headers.keys()].filter(
    (at) => at > 0 && mostly(cellsOf(table, [at]), (cell) => CRUD.test(cell)),
  )
  const cells = cellsOf(table, columns)
  if (!cells.some((cell) => /R.*[UD]/.test(cell))) return undefined
  const hasRolesAbove = columns.some((at) => isRole(table.headers[at]))
  const sides = labelsOf(table, columns)
  if (!mostly(sides, isRole) && !hasRolesAbove) return undefined
  const isTurned = table.columns[0] === 'actor' || !hasRolesAbove
  const entries = table.rows.flatMap((row, index) =>
    columns.flatMap((at): Entry[] => {
      const [text = '', side = '', name = ''] = [row.cells[at], sides[index], table.headers[at]]
      const [role, thing] = isTurned ? [roleOf(side), name] : [roleOf(name), side]
      if (!CRUD.test(text)) return [{ row, text, role, label: thing }]
      const verbs = [...text].flatMap((letter) => CRUD_VERBS[letter] ?? [])
      return verbs.map((verb) => ({ row, text: '✓', role, label: `${verb} the ${thing}` }))
    }),
  )
  return { isRaci: false, entries }
}

function readMatrix(table: HeadedTable): Matrix | undefined {
  const columns = markedColumnsOf(table)
  const cells = cellsOf(table, columns)
  if (cells.length < 2 && !(columns.length > 1 && cells.some(markOfCell))) return undefined
  const isRaci = mostly(cells, (cell) => RACI.test(cell)) && cells.some((cell) => cell.includes('R'))
  const entries = isRaci || mostly(cells, rightsOf(table)) ? entriesOf(table, columns, isRaci) : undefined
  return entries && { isRaci, entries }
}

const MATRICES = new WeakMap<HeadedTable, Matrix | undefined>()

function matrixOf(table: HeadedTable): Matrix | undefined {
  if (!MATRICES.has(table)) MATRICES.set(table, readCrud(table) ?? readMatrix(table))
  return MATRICES.get(table)
}

/** Work one way, roles the other, and letters or ticks between. */
export const isMatrix = (table: HeadedTable): boolean => matrixOf(table) !== undefined

export const isMatrixOfRights = (table: HeadedTable): boolean => matrixOf(table)?.isRaci === false

/** "✗" is used both for "no" and for "this one". With no tick, box or word beside it, nothing says which. */
const hasOnlyCrosses = ({ entries }: Matrix): boolean =>
  entries.every(({ text }) => !isFilled(text) || /^[✗✘✕✖]\ufe0f?$/u.test(text))

/** Under "Prohibited actions", a tick may mean that the role is forbidden it, or that it is the exception. */
const listsBans = ({ table, headings }: BodyBlock, { isRaci }: Matrix): boolean =>
  !isRaci &&
  [headings[0], table?.headers[0]].some((name = '') => FORBIDDING.test(name) && !/\b(?:and|or)\b/i.test(name))

function predicatesOf({ table, headings }: BodyBlock, { entries, isRaci }: Matrix): Map<string, Predicate[]> {
  const labels = [...new Set(entries.map(({ label }) => label))]
  const context = {
    isRight: !isRaci,
    isAccess: ACCESS.test(`${headings[0]} ${table?.headers[0]}`),
    hasCommands: areCommands(labels, !isRaci),
  }
  return new Map(labels.map((label) => [label, predicatesOfLabel(label, context)]))
}

function findingsOfRaci({ text, role: actor, row: { span } }: Entry, predicate: Predicate): Finding[] {
  return [...(RACI.test(text) ? text : '')].flatMap((letter): Finding[] => {
    const how = INVOLVEMENTS[letter as keyof typeof INVOLVEMENTS]
    if (letter === 'R') return [{ kind: 'action', actor, ...predicate, modality: 'does', span }]
    return how ? [{ kind: 'involvement', actor, ...predicate, how, span }] : []
  })
}

/** In a RACI matrix, R is a task and the other letters are noted. In a matrix of rights, a tick is a permission and a cross or "No" a ban. */
export function findMatrix(bodyBlock: BodyBlock): Finding[] {
  const { table } = bodyBlock
  const matrix = table && matrixOf(table)
  if (!matrix || hasOnlyCrosses(matrix) || listsBans(bodyBlock, matrix)) return []
  const predicates = predicatesOf(bodyBlock, matrix)
  const rightOf = rightsOf(table)
  return matrix.entries.flatMap((entry) =>
    ((entry.role && predicates.get(entry.label)) || []).flatMap((predicate): Finding[] => {
      if (matrix.isRaci) return findingsOfRaci(entry, predicate)
      const { answer = 'blank', note } = rightOf(entry.text) ?? {}
      if (answer === 'blank') return []
      const modality = answer === 'yes' ? 'may' : 'must-not'
      const circumstance = [confinementOf(entry.label), note].filter(Boolean).join('; ')
      return [
        {
          kind: 'action',
          actor: entry.role,
          ...predicate,
          modality,
          ...(circumstance && { circumstance }),
          span: entry.row.span,
        },
      ]
    }),
  )
}

/** Roles over commands, and between them a few short codes that are not known: "1" and "0", "F" and "V". */
function unknownCodeIn(table: HeadedTable): string | undefined {
  const columns = [...table.headers.keys()].filter((at) => at > 0 && isRole(table.headers[at]))
  const cells = cellsOf(table, columns)
  const isCoded =
    columns.length > 1 &&
    new Set(cells).size < cells.length &&
    mostly(cells, (cell) => /^(?:[01]|\D{1,12})$/.test(cell)) &&
    mostly(labelsOf(table, columns), isPlainCommand)
  const rightOf = rightsOf(table)
  return isCoded ? cells.find((cell) => !rightOf(cell)) : undefined
}

/** What a table of ticks says that gives no rule. */
export function matrixWarnings(bodyBlock: BodyBlock): Warning[] {
  const {
    table,
    block: { line, page },
  } = bodyBlock
  if (!table) return []
  const matrix = matrixOf(table)
  const warning = (message: string): Warning[] => [{ message, line, page }]
  const unreadCell = (text: string | undefined): Warning[] =>
    text
      ? warning(
          `has "${text.slice(0, 40)}" in a matrix of rights; such a cell is neither yes nor no, and gives no rule`,
        )
      : []
  if (!matrix) {
    const columns = markedColumnsOf(table)
    const cells = cellsOf(table, columns)
    const isTicked =
      columns.length > 1 && !table.columns.includes('field') && cells.filter(markOfCell).length * 2 > cells.length
    return isTicked
      ? warning('has a table of ticks in which no roles and actions were recognised, so its ticks give no rule')
      : unreadCell(unknownCodeIn(table))
  }
  if (hasOnlyCrosses(matrix))
    return warning(
      'has a matrix with crosses but no ticks, which may mean yes or no, so it gives no rule; use ✓ for yes',
    )
  if (listsBans(bodyBlock, matrix))
    return warning('has a matrix of what is forbidden, in which a tick may mean yes or no, so it gives no rule')
  if (matrix.isRaci) return []
  const rightOf = rightsOf(table)
  const predicates = predicatesOf(bodyBlock, matrix)
  const unnamed = matrix.entries.find(
    ({ text, label }) => rightOf(text)?.answer === 'yes' && predicates.get(label)?.length === 0,
  )
  return [
    ...unreadCell(matrix.entries.find(({ text }) => !rightOf(text))?.text),
    ...(unnamed
      ? warning(
          `has the right "${unnamed.label.slice(0, 40)}", which names no verb with its object, so it gives no rule`,
        )
      : []),
  ]
}
