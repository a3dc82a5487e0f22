import { groupBy } from '../../base/lists.ts'
import type { Claim } from '../../claims/claim.ts'
import type { Force, Provision, RequirementClaim } from '../../claims/requirement.ts'
import type { Document } from '../../document/document.ts'
import { type Passage, quoter, type Span } from '../../document/passage.ts'
import type { ClaimList } from '../claims/claim-list.ts'
import type { DocumentNouns } from '../claims/document-nouns.ts'
import { fullHeadersOf } from '../rules/columns.ts'

import { PARSES, type ParsedDocument, parseDocument } from '../rules/parsed-document.ts'
import { isMatrixOfRights } from '../rules/work/matrices.ts'
import { EXPLAINING_HEADINGS } from '../words/requirements.ts'
import { isAside } from './asides.ts'
import { type Confinement, confinementsIn, exceptionToBan, wordsOf } from './confinement.ts'
import { forceOf, forceOfLabel, isBan } from './force.ts'
import { isModelled } from './modelled.ts'
import { Participants } from './participants.ts'
import { valuesOf } from './row-values.ts'
import { hasHeader, overlaps, type Statement, statementsOf, withClaimed } from './statements.ts'
import { missedTimes, withDirection } from './timing.ts'

const blank = (text: string): string => ' '.repeat(text.length)

/** A statement without its conditions and its asides in brackets. Offsets stay as they were. */
const mainOf = (text: string, confinements: readonly Confinement[]): string =>
  confinements
    .reduce((rest, { start, end }) => rest.slice(0, start) + blank(rest.slice(start, end)) + rest.slice(end), text)
    .replace(/(?<= )\([^()]*\)/g, blank)

const isWork = ({ kind, subject }: Claim): boolean =>
  kind === 'deadline' ||
  kind === 'frequency' ||
  (kind === 'mention' && (subject.kind === 'task' || subject.kind === 'operation'))

const isBanning = (claim: Claim): boolean => claim.kind === 'permission' && claim.force === 'must-not'

/** The force of what an extractor found in a passage: a duty, a right, a ban, a time or a limit. */
function forceOfClaims(claims: readonly Claim[]): Force | undefined {
  const permissions = claims.filter((claim) => claim.kind === 'permission')
  if (permissions.length > 0) return permissions.every(isBanning) ? 'must-not' : 'may'
  return claims.some(isWork) ? 'must' : claims.some(({ kind }) => kind === 'limit') ? 'is' : undefined
}

/** An item is confined as its lead-in is, unless it has a condition or an exception of its own. */
function limitsOf(
  text: string,
  force: Force,
  confinements: readonly Confinement[],
  leadIn?: Provision,
): Pick<Provision, 'when' | 'unless'> {
  const condition = confinements.find(({ kind }) => kind === 'when')
  const exception =
    confinements.find(({ kind }) => kind === 'unless') ?? (isBan(force) ? exceptionToBan(text) : undefined)
  const when = condition ? wordsOf(text, condition) : leadIn?.when
  const unless = exception ? wordsOf(text, exception) : leadIn?.unless
  return { ...(when && { when }), ...(unless && { unless }) }
}

const leadInOf = ({ leadIn, question, row, bodyBlock }: Statement): string | undefined =>
  row && bodyBlock.table && hasHeader(bodyBlock.table) && bodyBlock.table.headers.some(Boolean)
    ? fullHeadersOf(bodyBlock.table).join(' | ')
    : (leadIn?.text ?? question)

class RequirementFinder {
  readonly #list: ClaimList
  readonly #parsed: ParsedDocument
  /** The rule extractor's findings add nothing to its parse, where another extractor's do. */
  readonly #isByRules: boolean
  readonly #quote: (span: Span) => Passage
  readonly #participants: Participants
  /** For each block, the indexes of its claims. */
  readonly #claims: ReadonlyMap<number | undefined, readonly number[]>
  readonly #found = new Map<Statement | undefined, RequirementClaim>()

  constructor(document: Document, list: ClaimList, nouns: DocumentNouns) {
    this.#list = list
    this.#isByRules = PARSES.has(document)
    this.#parsed = PARSES.get(document) ?? parseDocument(document)
    this.#quote = quoter(document.blocks)
    this.#participants = new Participants(this.#parsed, nouns, list.claims)
    this.#claims = groupBy([...list.claims.keys()], (index) => this.#spanOf(index).block)
  }

  #spanOf(claim: number): Span {
    return this.#list.passages[this.#list.claims[claim]?.passage ?? -1]?.location ?? { block: -1, start: 0, end: 0 }
  }

  findAll(): RequirementClaim[] {
    const statements = statementsOf(this.#parsed)
    for (const statement of this.#isByRules ? statements : withClaimed(statements, this.#passedOver(statements)))
      this.#read(statement)
    return [...this.#found.values()]
  }

  /** The passages of another extractor's work that lie in no statement, as in a section that the rules take for boilerplate. */
  #passedOver(statements: readonly Statement[]): Passage[] {
    const byBlock = groupBy(statements, ({ span }) => span.block)
    const claims = groupBy(this.#list.claims, ({ passage }) => passage)
    return this.#list.passages.filter(
      ({ location }, number) =>
        forceOfClaims(claims.get(number) ?? []) &&
        !byBlock.get(location.block)?.some(({ span }) => overlaps(span, location)),
    )
  }

  /** The force that an item takes from its lead-in, or else from the label or heading above its list. */
  #inherited({ leadIn, bodyBlock: { block, headings, parent }, span }: Statement): Force | undefined {
    if (block.kind !== 'item' || span.start > 0) return undefined
    if (!leadIn) return parent ? undefined : forceOfLabel(headings[0] ?? '')
    return this.#found.get(leadIn)?.force ?? forceOfLabel(leadIn.text)
  }

  #read(statement: Statement): void {
    const { text, span, row, parses, bodyBlock } = statement
    const located = valuesOf(statement)
    const claims = (this.#claims.get(span.block) ?? [])
      .filter((index) => overlaps(this.#spanOf(index), span))
      .map((index) => this.#list.replace(index, (claim) => withDirection(claim, located)))
    const confinements = confinementsIn(text, row ? undefined : parses[0])
    const context = {
      statement,
      main: mainOf(text, confinements),
      values: located,
      isConfined: confinements.length > 0,
      hasWork: claims.some(isWork),
      isExplaining: EXPLAINING_HEADINGS.test(bodyBlock.headings[0] ?? ''),
      inherited: this.#inherited(statement),
      entities: this.#parsed.entities,
    }
    // A matrix has no sentences, so its findings are all that is known of it.
    const isTrusted = !this.#isByRules || (row !== undefined && parses.length === 0)
    // A row of rights is no command, though its label reads as one.
    const isUnworded = isAside(statement) || (bodyBlock.table && isMatrixOfRights(bodyBlock.table))
    const force = (isUnworded ? undefined : forceOf(context)) ?? (isTrusted ? forceOfClaims(claims) : undefined)
    if (!force) return
    const parent = this.#found.get(statement.leadIn)
    const values = located.map(({ start, end, ...value }) => value)
    const provision = { force, values, ...limitsOf(text, force, confinements, parent) }
    const missed = missedTimes(statement, provision, located, claims)
    for (const claim of missed) this.#list.add(claim)
    const leadIn = leadInOf(statement)
    this.#found.set(statement, {
      passage: this.#list.numberOf(span, this.#quote),
      ...provision,
      ...(leadIn && { leadIn }),
      ...this.#participants.of(statement, {
        claims: force === 'may' ? claims.filter((claim) => !isBanning(claim)) : claims,
        isTrusted,
        inherited: parent?.actors,
      }),
      modelled: isModelled(text, provision, [...claims, ...missed]),
    })
  }
}

/**
 * A document's requirements, in reading order. `list` holds the claims of its findings: their times are corrected and
 * completed here, from the passages' values.
 */
export const findRequirements = (document: Document, list: ClaimList, nouns: DocumentNouns): RequirementClaim[] =>
  new RequirementFinder(document, list, nouns).findAll()
