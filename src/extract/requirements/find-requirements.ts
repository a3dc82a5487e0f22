import { groupBy } from '../../base/lists.ts'
import type { Claim } from '../../claims/claim.ts'
import type { Force, Provision, RequirementClaim } from '../../claims/requirement.ts'
import type { Document } from '../../document/document.ts'
import { quoter, type Span } from '../../document/passage.ts'
import type { ClaimList } from '../claims/claim-list.ts'
import type { DocumentNouns } from '../claims/document-nouns.ts'
import type { EntityIndex } from '../rules/entity-index.ts'
import { PARSES, parseDocument } from '../rules/parsed-document.ts'
import { EXPLAINING_HEADINGS } from '../words/requirements.ts'
import { isAside } from './asides.ts'
import { type Confinement, confinementsIn, exceptionToBan, wordsOf } from './confinement.ts'
import { forceOf } from './force.ts'
import { isModelled } from './modelled.ts'
import { Participants } from './participants.ts'
import { type Statement, statementsOf } from './statements.ts'
import { missedTimes, withDirection } from './timing.ts'
import { type LocatedValue, valuesIn } from './values.ts'

/** A statement as it has been read, whether or not it is a requirement. */
interface Reading {
  readonly force?: Force
  readonly values: readonly LocatedValue[]
  readonly confinements: readonly Confinement[]
}

const blank = (text: string): string => ' '.repeat(text.length)

function read(statement: Statement, inherited: Force | undefined, entities: EntityIndex): Reading {
  const { text, row, parses, bodyBlock } = statement
  const values = valuesIn(text)
  const confinements = confinementsIn(text, row ? undefined : parses[0])
  if (isAside(statement)) return { values, confinements }
  const main = confinements
    .reduce((rest, { start, end }) => rest.slice(0, start) + blank(rest.slice(start, end)) + rest.slice(end), text)
    .replace(/(?<=\S.* )\([^()]*\)/g, blank)
  const context = { statement, main, values, isConfined: confinements.length > 0, inherited, entities }
  const isExplaining = EXPLAINING_HEADINGS.test(bodyBlock.headings[0] ?? '')
  return { force: forceOf(context, { isExplaining }), values, confinements }
}

/** The force of what an extractor found in a passage: a duty, a right, a ban, a time or a limit. */
function forceOfClaims(claims: readonly Claim[]): Force | undefined {
  const permission = claims.find((claim) => claim.kind === 'permission')
  if (permission) return permission.force === 'must-not' ? 'must-not' : 'may'
  const isDuty = ({ kind, subject }: Claim): boolean =>
    kind === 'deadline' || kind === 'frequency' || (kind === 'mention' && /^(?:task|operation)$/.test(subject.kind))
  return claims.some(isDuty) ? 'must' : claims.some(({ kind }) => kind === 'limit') ? 'is' : undefined
}

/** An item is confined as its lead-in is, unless it has a condition of its own. */
function provisionOf(
  { text }: Statement,
  force: Force,
  { values, confinements }: Reading,
  leadIn?: Provision,
): Provision {
  const condition = confinements.find(({ kind }) => kind === 'when')
  const exception =
    confinements.find(({ kind }) => kind === 'unless') ??
    (force.endsWith('-not') && force !== 'need-not' ? exceptionToBan(text) : undefined)
  const when = condition ? wordsOf(text, condition) : leadIn?.when
  const unless = exception ? wordsOf(text, exception) : leadIn?.unless
  return {
    force,
    values: values.map(({ start, end, ...value }) => value),
    ...(when && { when }),
    ...(unless && { unless }),
  }
}

const leadInOf = ({ leadIn, question, row, bodyBlock }: Statement): string | undefined =>
  row ? bodyBlock.table?.headers.join(' | ') : (leadIn?.text ?? question)

const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end

/**
 * A document's requirements, in reading order. `list` holds the claims of its findings: their times are corrected and
 * completed here, from the passages' values.
 */
export function findRequirements(document: Document, list: ClaimList, nouns: DocumentNouns): RequirementClaim[] {
  const ruleParse = PARSES.get(document)
  const parsed = ruleParse ?? parseDocument(document)
  const quote = quoter(document.blocks)
  const participants = new Participants(parsed, nouns, list.claims)
  const spanOf = (index: number): Span | undefined => list.passages[list.claims[index]?.passage ?? -1]?.location
  const byBlock = groupBy([...list.claims.keys()], (index) => spanOf(index)?.block)
  const found = new Map<Statement | undefined, RequirementClaim>()
  for (const statement of statementsOf(parsed)) {
    const parent = found.get(statement.leadIn)
    const reading = read(statement, parent?.force, parsed.entities)
    const claims = (byBlock.get(statement.span.block) ?? [])
      .filter((index) => overlaps(spanOf(index) as Span, statement.span))
      .map((index) => list.replace(index, (claim) => withDirection(claim, reading.values)))
    // The rule extractor's findings add nothing to its parse, except in a matrix, which has no sentences.
    const isTrusted = !ruleParse || (statement.row && statement.parses.length === 0)
    const force = reading.force ?? (isTrusted ? forceOfClaims(claims) : undefined)
    if (!force) continue
    const provision = provisionOf(statement, force, reading, parent)
    const missed =
      provision.when || provision.unless || !/^(?:must|should|is)$/.test(force)
        ? []
        : missedTimes(statement, reading.values, claims)
    for (const claim of missed) list.add(claim)
    const leadIn = leadInOf(statement)
    found.set(statement, {
      passage: list.numberOf(statement.span, quote),
      ...provision,
      ...(leadIn && { leadIn }),
      ...participants.of(statement, claims, parent?.actors),
      modelled: isModelled(provision, [...claims, ...missed]),
    })
  }
  return [...found.values()]
}
