import type { Finding, Predicate } from '../../findings.ts'
import { isActorWord } from '../../language/actor-words.ts'
import { parse } from '../../language/clauses.ts'
import { nominalPredicateOf } from '../../language/frames/nominal-rules.ts'
import { isCommonVerb, verbOf } from '../../language/lexicon.ts'
import { verbOfNominalisation } from '../../language/nominalisations.ts'
import { NO_WORDS, YES_WORDS } from '../../words/field-types.ts'
import { AGENT_VERBS, ZERO_NOMINALISATIONS } from '../../words/verbs.ts'
import { singularName } from '../aliases.ts'
import type { BodyBlock } from '../body.ts'
import type { HeadedTable } from '../columns.ts'

const RACI = /^[RACIS](?:\s?[/,&+ ]?\s?[RACIS])*$/
const INVOLVEMENTS = { A: 'accountable', C: 'consulted', I: 'informed' } as const

const marksOf = ({ rows }: HeadedTable): string[] =>
  rows.flatMap(({ cells }) => cells.slice(1)).filter((cell) => !/^[-–—]?$/.test(cell))

const mostly = (cells: readonly string[], test: (cell: string) => boolean): boolean =>
  cells.length > 1 && cells.filter(test).length >= cells.length * 0.8

const isRaci = (table: HeadedTable): boolean =>
  mostly(marksOf(table), (cell) => RACI.test(cell)) && marksOf(table).some((cell) => cell.includes('R'))

const isRights = (table: HeadedTable): boolean =>
  mostly(marksOf(table), (cell) => YES_WORDS.has(cell.toLowerCase()) || NO_WORDS.has(cell.toLowerCase())) &&
  table.headers.slice(1).some((header) => isActorWord(singularName(header).toLowerCase().split(' ').at(-1) ?? ''))

/** Work in the rows, roles in the columns, and letters or ticks between. */
export const isMatrix = (table: HeadedTable): boolean => isRaci(table) || isRights(table)

/** "Approve the budget"; "Approval of the budget"; "Code review"; or a bare "Test plan", which is produced. */
function predicateOfLabel(label: string, { isRight }: { isRight: boolean }): Predicate | undefined {
  const text = label.replace(/\(.*\)|\/.*/g, '').trim()
  const words = text.toLowerCase().split(' ')
  const last = words.at(-1) ?? ''
  const opening = verbOf(words[0] ?? '')
  if (words.length > 1 && (ZERO_NOMINALISATIONS.has(last) || /^(?:approval|inspection|planning|testing)$/.test(last))) {
    return { verb: verbOfNominalisation(last) ?? last, object: singularName(words.slice(0, -1).join(' ')) }
  }
  const commands =
    opening &&
    words.length > 1 &&
    (AGENT_VERBS.has(opening.lemma) ||
      /^(?:an?|the)$/.test(words[1] ?? '') ||
      (isCommonVerb(opening) && (isRight || parse(text).clauses.length > 0)))
  const {
    clauses: [clause],
    phrases: [noun],
  } = parse(
    commands
      ? `${opening.lemma} the ${words
          .slice(1)
          .join(' ')
          .replace(/^(?:an?|the) /, '')}`
      : text,
  )
  if (commands && clause?.objects[0]?.name) return { verb: clause.verb.lemma, object: clause.objects[0].name }
  const predicate = noun?.kind === 'noun' ? nominalPredicateOf(noun) : undefined
  if (predicate?.things[0]) return { verb: predicate.verb, object: predicate.things[0].name }
  return text !== '' && words.length <= 5 ? { verb: 'produce', object: singularName(text) } : undefined
}

/** In a RACI matrix, R is a task and the other letters are noted. In a matrix of rights, a tick is a permission and a "No" a ban. */
export function findMatrix({ table }: BodyBlock): Finding[] {
  if (!table || !isMatrix(table)) return []
  const raci = isRaci(table)
  return table.rows.flatMap(({ cells: [label = '', ...marks], span }) => {
    const predicate = predicateOfLabel(label, { isRight: !raci })
    return marks.flatMap((mark, index): Finding[] => {
      const actor = singularName(table.headers[index + 1]?.replace(/ ?\(.*\)/, '') ?? '')
      if (!predicate || actor === '') return []
      const modality = YES_WORDS.has(mark.toLowerCase()) ? 'may' : NO_WORDS.has(mark.toLowerCase()) && 'must-not'
      if (!raci) return modality ? [{ kind: 'action', actor, ...predicate, modality, span }] : []
      return [...(RACI.test(mark) ? mark : '')].flatMap((letter): Finding[] => {
        const how = INVOLVEMENTS[letter as keyof typeof INVOLVEMENTS]
        return letter === 'R'
          ? [{ kind: 'action', actor, ...predicate, modality: 'does', span }]
          : how
            ? [{ kind: 'involvement', actor, ...predicate, how, span }]
            : []
      })
    })
  })
}
