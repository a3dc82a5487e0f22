// Whether a statement is a requirement, and with what force. Each rule gives a force or passes; the first to give one wins.
import type { Force, Value } from '../../claims/requirement.ts'
import type { Clause } from '../language/clause.ts'
import { isCommand } from '../language/lexicon.ts'
import type { EntityIndex } from '../rules/entity-index.ts'
import type { ParsedSentence } from '../rules/parsed-sentences.ts'
import { anyOf } from '../words/any-of.ts'
import { DOCUMENT_NOUNS, WIDGETS } from '../words/nouns.ts'
import {
  ADVISING_VERBS,
  DISSUADING_VERBS,
  ENTITLING_VERBS,
  HEDGES,
  LIST_FORCES,
  POINTING_VERBS,
  POLICY_LABELS,
  SCREEN_VERBS,
  STATING_VERBS,
} from '../words/requirements.ts'
import { AGENT_VERBS, STATE_VERBS } from '../words/verbs.ts'
import { type Cue, cuesIn } from './cues.ts'
import type { Statement } from './statements.ts'
import { anyPhrase, listed } from './values/located.ts'

/** All that the rules know of a statement. */
interface Evidence {
  readonly statement: Statement
  /** Its text with its conditions and asides blanked out. */
  readonly main: string
  readonly values: readonly Value[]
  readonly isConfined: boolean
  /** Whether the extractor found work in it. */
  readonly hasWork: boolean
  /** Whether it stands in a section such as "Background". */
  readonly isExplaining: boolean
  /** The force of its list's lead-in. */
  readonly inherited?: Force
  readonly entities: EntityIndex
  readonly cues: readonly Cue[]
  readonly parse?: ParsedSentence
  /** The first main clause. */
  readonly clause?: Clause
}

type ForceRule = (evidence: Evidence) => Force | false | undefined

export const isBan = (force: Force | undefined): boolean => force === 'must-not' || force === 'should-not'

/** What may stand before a command: a mark or label, a purpose or role, and linking words. */
const MARKS = String.raw`(?:\(\w{1,3}\)|\[[^\]]{1,20}\]|\W)*(?:[\w' -]{1,30}: +)?`
const FRONTED = '(?:(?:as|to|in order to|at|in|on|by|within) [^,]{1,120}, +)?'
const LINKS = String.raw`(?:(?:then|also|first|next|finally|always|just|now|and|but|so|otherwise|instead|however|(?!apply|reply|supply|comply)\w+ly),? +)*`
const COMMAND = new RegExp(
  `^${MARKS}${FRONTED}${LINKS}(?<please>please,? +(?:also +)?)?(?<negation>(?:do not|don['’]t|never) +(?:ever +)?)?(?<verb>[a-z-]+)`,
  'i',
)

/** Whether a word that could be a noun too is a command here: "Log all calls", but not "Log files are kept". */
function opensClause({ parse, main, statement }: Evidence, at: number, rest: string): boolean {
  if (rest.startsWith(',') && !/^, \w+,? (?:and|or) /.test(rest)) return false
  if (/^ (?:the|an?|your|all|any|it|them|sure|yourself|us)\b/.test(rest)) return true
  if (statement.row) return parse?.clauses[0]?.verb.at === 0 && parse.clauses[0].verb.form === 'base'
  // "Target 8.2"; "Support Coverage."
  if (/^ \d+\.\d|^(?: \p{Lu}\w+){0,2}[.:]? *$/u.test(rest)) return false
  const clause = parse?.clauses.find(({ verb, role }) => verb.at >= at && (role === 'main' || verb.at === at))
  if (clause?.verb.at === at) return clause.verb.form === 'base' || rest.startsWith(' ')
  const hasOwnVerb = clause && (clause.verb.hasAuxiliary || clause.verb.form !== 'base' || clause.subjects.length > 0)
  return !hasOwnVerb && /\. *$/.test(main) && (at > 0 || /^ (?:and|or|to|with) /.test(rest) || clause !== undefined)
}

const WIDGET = new RegExp(`\\b${anyOf(WIDGETS)}s?\\b`, 'i')

/** "See the wiki."; "Select the Save button."; "Remember that ..." */
const onlyPoints = (verb: string, rest: string): boolean =>
  POINTING_VERBS.has(verb) ||
  (SCREEN_VERBS.has(verb) && WIDGET.test(rest)) ||
  /^(?:remember|keep in mind|be aware|read (?:more|on|about))\b(?! to)/.test(verb + rest)

/** "Lock the door."; "Never share it."; "Avoid jargon." Under "Staff must not:", a bare verb has the lead-in's force. */
const command: ForceRule = (evidence) => {
  const { main, inherited } = evidence
  const match = COMMAND.exec(main)
  const { please, negation, verb: written = '' } = match?.groups ?? {}
  const verb = written.toLowerCase()
  if (!match || (!isCommand(verb) && verb !== 'be') || /^(?:will|can|need)$/.test(verb)) return undefined
  const rest = main.slice(match[0].length)
  if (negation) return /^(?:forget|hesitate)$/.test(verb) ? 'should' : verb !== 'worry' && 'must-not'
  if (!please && !opensClause(evidence, match[0].length - verb.length, rest)) return undefined
  if (DISSUADING_VERBS.has(verb) || (verb === 'try' && /^ (?:not|to (?:not|avoid))\b/.test(rest))) return 'should-not'
  if (onlyPoints(verb, rest) && !isBan(inherited)) return undefined
  if (inherited && inherited !== 'is') return inherited
  if (verb === 'feel') return 'may'
  return ADVISING_VERBS.has(verb) || please ? 'should' : 'must'
}

/** "Mistakes can cost money" grants nothing: only someone who acts, or a passive, is permitted. */
function isCapability({ phrase, after }: Cue, { clause, entities, values, isConfined }: Evidence): boolean {
  if (phrase !== 'can' || after.startsWith(' is ') || values.length > 0 || isConfined || !clause) return false
  if (ENTITLING_VERBS.has(clause.verb.lemma)) return false
  return (
    clause.subjects.length > 0 &&
    !clause.subjects.some(({ name, head }) => (name ? entities.canAct(name) : !/^(?:it|this|that|there)$/.test(head)))
  )
}

/** "Staff must sign in."; "Receipts are not required." */
const statedForce: ForceRule = (evidence) =>
  evidence.cues.find((cue) => cue.isMain && !isCapability(cue, evidence))?.force

/** "Guests, who must sign in, get a badge." */
const subordinateForce: ForceRule = ({ cues }) =>
  cues.find(({ phrase }) => /^(?:must|shall|should)|requir|prohibited/.test(phrase))?.force

/** "- [ ] Backups verified" */
const checkbox: ForceRule = ({ statement }) => /^(?:\[[ x]\]|[☐☑☒])/i.test(statement.text) && 'must'

/** "a signed form", under "Applicants must provide:". */
const listItem: ForceRule = ({ inherited }) => inherited

/** "No smoking in the yard." */
const notice: ForceRule = ({ main, clause }) =>
  /^(?:\[.*?\] )?No (?!\w+ than\b)\w/.test(main) && (!clause || /No \w+ing\b/.test(main)) && 'must-not'

const isPresent = ({ verb }: Clause): boolean => verb.opening !== 'ing' && !verb.perfect && verb.modality !== 'might'

const isPast = ({ verb }: Clause, { text }: ParsedSentence): boolean =>
  /^(?:was|were|had|did)\b/.test(text.slice(verb.at)) || (verb.form === 'ed' && !verb.hasAuxiliary)

/** "Records are audited annually."; "The treasurer signs all cheques."; "Staff receive 25 days of leave." */
const presentTense: ForceRule = ({ clause, parse, entities, values, isConfined, main, hasWork }) => {
  if (!clause || !parse || !isPresent(clause) || isPast(clause, parse) || clause.verb.form === 'ing') return undefined
  const { verb, subjects } = clause
  if (subjects.length === 0 || subjects.some(({ head }) => DOCUMENT_NOUNS.has(head) && values.length === 0))
    return undefined
  const isPerson = subjects.some(({ name, head }) =>
    name ? entities.canAct(name) : /^(?:we|you|they|everyone)$/.test(head),
  )
  const isPointed = values.length > 0 || isConfined || /\b(?:only|all|every|each|always|never)\b/i.test(main)
  if (values.length === 0 && parse.tokens.some(({ word, at }) => at <= verb.at + 12 && HEDGES.has(word)))
    return undefined
  const isNegated = verb.negated || subjects.some(({ determiner }) => determiner === 'no')
  if (ENTITLING_VERBS.has(verb.lemma))
    return (isPerson || subjects[0]?.proper || verb.passive || values.length > 0) && (isNegated ? 'must-not' : 'is')
  if (STATING_VERBS.has(verb.lemma) || STATE_VERBS.has(verb.lemma)) return undefined
  const isWork = isPointed || hasWork || AGENT_VERBS.has(verb.lemma)
  if (!(verb.passive || (isPerson && isWork))) return undefined
  return isNegated ? 'must-not' : 'must'
}

/** "Access takes place only after training."; "The status is one of Open or Closed."; "Half of them constitute a quorum." */
const restriction: ForceRule = ({ main, statement, parse }) =>
  parse &&
  /\b(?:(?<!not |the )only(?! a | an )|(?:is|are|:) (?:always|one of(?! the| our))|(?:has|have) no (?:\w+ )?(?:vote|say|claim)|quorum|allowed values)\b/.test(
    statement.row ? main : statement.text,
  ) &&
  'is'

/** "The fee is $40."; "Notice period: 30 days"; a row of a table of values. What has been is history. */
const statedValue: ForceRule = ({ values, clause, parse, statement }) => {
  if (values.length === 0) return undefined
  // A date alone says when something was written, and figures alone are data.
  if (!/\p{L}{3}/u.test(statement.text) && values.every(({ kind, unit }) => kind === 'date' || !unit)) return undefined
  if (!clause && !statement.row && !statement.text.includes(':') && values.every(({ kind }) => kind === 'date'))
    return undefined
  return !(clause && parse && !statement.row && isPast(clause, parse) && /[.!]$/.test(statement.text)) && 'is'
}

/** "Back up the ledger | Daily | Clerk" */
const tableRow: ForceRule = ({ statement: { row, bodyBlock } }) => {
  if (!row) return undefined

  const columns = bodyBlock.table?.columns ?? []
  return (
    columns.includes('action') &&
    row.cell('action') !== '' &&
    (row.cell('actor') || row.cell('frequency') || row.cell('deadline')) !== '' &&
    'must'
  )
}

/** "Approver: Finance Director", as a line or a row. */
const labelledValue: ForceRule = ({ statement }) =>
  POLICY_LABELS.has(/^([\w-]+)(?::| \|) \w/.exec(statement.text)?.[1]?.toLowerCase() ?? '') && 'is'

/** "Yes, with a receipt." and "No.", after "Can I claim for taxis?" */
const answer: ForceRule = ({ statement: { question = '', text } }) => {
  const [, word] = /^(?:A: )?(yes|no)[,.!:]/i.exec(text) ?? []
  const asked = /\b(?:(?<need>must|have to|need|required)|should|(?<may>can|may|allowed|permitted|eligible))\b/i.exec(
    question,
  )
  if (!word || !asked) return undefined
  const [yes, no]: Force[] = asked.groups?.need
    ? ['must', 'need-not']
    : asked.groups?.may
      ? ['may', 'must-not']
      : ['should', 'should-not']
  return word.toLowerCase() === 'yes' ? yes : no
}

/** "Clerk | Void sales", under "Role | May". */
const grantedRight: ForceRule = ({ statement: { row } }) => Boolean(row?.cell('rights')) && 'may'

/** These say outright that something is asked for, and hold even in a section that explains. */
const EXPLICIT_RULES = [grantedRight, command, statedForce, checkbox]
const IMPLICIT_RULES = [
  answer,
  listItem,
  tableRow,
  subordinateForce,
  notice,
  presentTense,
  statedValue,
  labelledValue,
  restriction,
]

const ALL_RULES = [...EXPLICIT_RULES, ...IMPLICIT_RULES]

export function forceOf(context: Omit<Evidence, 'cues' | 'parse' | 'clause'>): Force | undefined {
  const { statement, main, inherited, values, isExplaining } = context
  // A sentence that was not parsed is too long, or not English.
  if (statement.parses.length === 0 && !statement.row) return undefined
  const parse = statement.parses.find(({ clauses }) => clauses.length > 0) ?? statement.parses[0]
  const evidence = { cues: cuesIn(main), parse, clause: parse?.clauses.find(({ role }) => role === 'main'), ...context }
  // Under "It is forbidden to post:", "anything that may offend" is forbidden too.
  if (isBan(inherited) && !evidence.cues.some(({ isMain }) => isMain)) return inherited
  for (const rule of isExplaining && values.length === 0 ? EXPLICIT_RULES : ALL_RULES) {
    const force = rule(evidence)
    if (force) return force
  }
  return undefined
}

const LIST_FORCE = new RegExp(`\\b${anyPhrase(LIST_FORCES.keys())}\\b`, 'i')
const MAX_LABEL_WORDS = 6

/** The force that a heading or a label gives to its list: "Prohibited items"; "Customer responsibilities:". */
export function forceOfLabel(label: string): Force | undefined {
  if (label.split(' ').length > MAX_LABEL_WORDS || / (?:and|&|vs\.?) (?:don|un|in|non|prohib)/i.test(label))
    return undefined
  return LIST_FORCES.get(listed(LIST_FORCE.exec(label.replace('’', "'"))?.[0] ?? ''))
}
