// Whether a statement is a requirement, and with what force. Each rule gives a force or passes; the first to give one wins.
import type { Force, Value } from '../../claims/requirement.ts'
import type { Clause } from '../language/clause.ts'
import { isCommand } from '../language/lexicon.ts'
import type { EntityIndex } from '../rules/entity-index.ts'
import type { ParsedSentence } from '../rules/parsed-sentences.ts'
import { DOCUMENT_NOUNS } from '../words/nouns.ts'
import {
  ADVISING_VERBS,
  DISSUADING_VERBS,
  ENTITLING_VERBS,
  POINTING_VERBS,
  STATING_VERBS,
} from '../words/requirements.ts'
import { STATE_VERBS } from '../words/verbs.ts'
import { type Cue, cuesIn } from './cues.ts'
import type { Statement } from './statements.ts'

export interface ForceContext {
  readonly statement: Statement
  /** Its text with its conditions and asides blanked out. */
  readonly main: string
  readonly values: readonly Value[]
  readonly isConfined: boolean
  /** The force of its list's lead-in. */
  readonly inherited?: Force
  readonly entities: EntityIndex
}

interface Evidence extends ForceContext {
  readonly cues: readonly (Cue & { isMain: boolean })[]
  readonly parse?: ParsedSentence
  /** The first main clause. */
  readonly clause?: Clause
}

type ForceRule = (evidence: Evidence) => Force | false | undefined

const isBan = (force: Force | undefined): boolean => force === 'must-not' || force === 'should-not'

/** What may stand before a command: "- [ ] ", "Note: ", "Then, please". */
const COMMAND =
  /^(?:\W|\(\w{1,3}\)|\[x\])*(?:[\w' -]{1,30}: +)?(?:(?:then|also|first|next|finally|always|just|simply|now|and|but|so|otherwise|instead|however|\w+ly),? +)*(?<please>please,? +(?:also +)?)?(?<negation>(?:do not|don['’]t|never) +(?:ever +)?)?(?<verb>[a-z-]+)(?<rest>.*)/i

/** Whether the parser saw a command there: a bare verb that has no subject. */
function opensClause({ parse, main }: Evidence, verb: string, rest: string): boolean {
  const at = main.length - rest.length - verb.length
  if (parse?.text.length !== main.length)
    return parse?.clauses[0]?.verb.at === 0 && parse.clauses[0].verb.form === 'base'
  const clause = parse.clauses.find((own) => own.verb.at <= at && at < own.to && own.verb.at >= at - 12)
  if (clause) return clause.verb.form === 'base' || verb === 'be'
  return /^ (?:the|an?|your|all|any|it|them|sure|that|up|out)\b/.test(rest)
}

/** "Lock the door."; "Never share it."; "Avoid jargon." Under "Staff must not:", a bare verb has the lead-in's force. */
const command: ForceRule = (evidence) => {
  const { please, negation, verb: written = '', rest = '' } = COMMAND.exec(evidence.main)?.groups ?? {}
  const verb = written.toLowerCase()
  if (!isCommand(verb) && verb !== 'be') return undefined
  if (negation) return /^(?:forget|hesitate|worry)$/.test(verb) ? 'should' : 'must-not'
  if (!please && !opensClause(evidence, verb, rest)) return undefined
  if (evidence.inherited && evidence.inherited !== 'is' && !DISSUADING_VERBS.has(verb)) return evidence.inherited
  if (verb === 'feel') return 'may'
  if (DISSUADING_VERBS.has(verb) || (verb === 'try' && /^ (?:not|to (?:not|avoid))\b/.test(rest))) return 'should-not'
  if (POINTING_VERBS.has(verb) || /^(?:remember|keep in mind|be aware)\b(?! to)/.test(verb + rest)) return undefined
  return ADVISING_VERBS.has(verb) || please ? 'should' : 'must'
}

/** "Mistakes can cost money" grants nothing: only someone who acts, or a passive, is permitted. */
function isCapability({ phrase, after }: Cue, { clause, entities, values, isConfined }: Evidence): boolean {
  if (phrase !== 'can' || after.startsWith(' is ') || values.length > 0 || isConfined || !clause) return false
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
const notice: ForceRule = ({ main, clause }) => /^No (?!\w+ than\b)\w/.test(main) && !clause && 'must-not'

const isPresent = ({ verb }: Clause): boolean => verb.opening !== 'ing' && !verb.perfect && verb.modality !== 'might'

const isPast = ({ verb }: Clause, { text }: ParsedSentence): boolean =>
  /^(?:was|were|had|did)\b/.test(text.slice(verb.at)) || (verb.form === 'ed' && !verb.hasAuxiliary)

/** "Records are audited annually."; "The treasurer signs all cheques."; "Staff receive 25 days of leave." */
const presentTense: ForceRule = ({ clause, parse, entities, values, isConfined, main }) => {
  if (!clause || !parse || !isPresent(clause) || isPast(clause, parse) || clause.verb.form === 'ing') return undefined
  const { verb, subjects } = clause
  if (subjects.length === 0 || subjects.some(({ head }) => DOCUMENT_NOUNS.has(head) && values.length === 0))
    return undefined
  const isPerson = subjects.some(({ name, head }) =>
    name ? entities.canAct(name) : /^(?:we|you|they|everyone)$/.test(head),
  )
  const isPointed = values.length > 0 || isConfined || /\b(?:only|all|every|each|always|never)\b/i.test(main)
  const isNegated = verb.negated || subjects.some(({ determiner }) => determiner === 'no')
  if (ENTITLING_VERBS.has(verb.lemma))
    return (isPerson || verb.passive || values.length > 0) && (isNegated ? 'must-not' : 'is')
  if (STATING_VERBS.has(verb.lemma) || STATE_VERBS.has(verb.lemma)) return undefined
  if (!(verb.passive || (isPerson && (isPointed || subjects[0]?.name)))) return undefined
  return isNegated ? 'must-not' : 'must'
}

/** "The fee is $40."; "Notice period: 30 days"; a row of a table of values. What has been is history. */
const statedValue: ForceRule = ({ values, clause, parse, statement }) => {
  if (values.length === 0 || (!parse && !statement.row)) return undefined
  return !(clause && parse && !statement.row && isPast(clause, parse) && /[.!]$/.test(statement.text)) && 'is'
}

/** "Back up the ledger | Daily | Clerk"; a row of a matrix of rights. */
const tableRow: ForceRule = ({ statement: { row, bodyBlock } }) => {
  if (!row) return undefined
  if (row.cell('rights')) return 'may'
  const columns = bodyBlock.table?.columns ?? []
  return (
    columns.includes('action') &&
    row.cell('action') !== '' &&
    (row.cell('actor') || row.cell('frequency') || row.cell('deadline')) !== '' &&
    'must'
  )
}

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

/** These say outright that something is asked for, and hold even in a section that explains. */
const EXPLICIT_RULES = [command, statedForce, checkbox]
const IMPLICIT_RULES = [answer, listItem, tableRow, subordinateForce, notice, presentTense, statedValue]

export function forceOf(context: ForceContext, { isExplaining }: { isExplaining: boolean }): Force | undefined {
  const { statement, main, inherited, values } = context
  const parse = statement.parses.find(({ clauses }) => clauses.length > 0) ?? statement.parses[0]
  const clause = parse?.clauses.find(({ role }) => role === 'main')
  const evidence = { ...context, cues: cuesIn(main), parse, clause }
  // Under "It is forbidden to post:", "anything that may offend" is forbidden too.
  if (isBan(inherited) && !evidence.cues.some(({ isMain }) => isMain)) return inherited
  for (const rule of isExplaining && values.length === 0 ? EXPLICIT_RULES : [...EXPLICIT_RULES, ...IMPLICIT_RULES]) {
    const force = rule(evidence)
    if (force) return force
  }
  return undefined
}
