// A proposal is a correction that waits for a person. Until they accept it, the model stays as it is.

import { z } from 'zod'
import { countProposals, deleteProposal, proposalWith, saveProposal } from '../../../adapters/store/proposals.ts'
import { appliedDecisions } from '../../../adapters/store/read-model.ts'
import type { Db } from '../../../adapters/store/store.ts'
import { canonicalJson } from '../../../src/base/json.ts'
import { quoter } from '../../../src/document/passage.ts'
import { correctionWords } from '../../../src/generate/words/correction-words.ts'
import {
  type AppliedDecision,
  type Decision,
  digestOf,
  type Signature,
  targetOf,
  withoutAbout,
} from '../../../src/reconcile/model/decision.ts'
import { listed } from '../../../src/reconcile/model/wording.ts'
import { Refusal, type ReviewContext, type Reviewer, signed } from '../review.ts'
import { text } from '../text-input.ts'
import { type Corrected, type CorrectionOptions, correct } from './correct.ts'
import { theSentencesQuoted } from './on-documents.ts'
import { CorrectionRequest } from './requests.ts'

export const MAX_WAITING = 200
const MIN_QUOTED_WORDS = 3

const [rename, join, actor, kind, set, add, ...others] = CorrectionRequest.options
const fact = add.omit({ document: true, quote: true })

export const ProposalFields = {
  correction: z.discriminatedUnion('action', [rename, join, actor, kind, set, fact, ...others]),
  document: add.shape.document.describe('The one that bears it out: a URI, a path, or a name within its source.'),
  quote: add.shape.quote.describe('Words of one sentence, item or row of that document, exactly as it has them.'),
  reason: text(1000).trim().optional().describe('Why the quote calls for this correction.'),
}
type ProposalRequest = z.infer<z.ZodObject<typeof ProposalFields>>

export interface Proposal extends ProposalRequest, Pick<Signature, 'by' | 'at'> {
  readonly id: string
  /** The document's, when the proposal was made. Its name finds it after a move. */
  readonly uri: string
  /** The decision that it would be, as a dry run gave it. */
  readonly decision: Decision
  readonly dismissed?: Signature
}

/** The same for two decisions that come to the same, whoever made them and however they were asked for. */
function idOf(decision: Decision): string {
  const { name, into, role, kind, value, successor, digest } = Object(decision)
  return digestOf(canonicalJson([targetOf(decision), name, into, role, kind, value, successor, digest]), 12)
}

const IMPERATIVES: Readonly<Record<string, string>> = {
  ...{ renamed: 'Rename', joined: 'Join', gave: 'Give', made: 'Make', took: 'Take', set: 'Set' },
  ...{ added: 'Add', confirmed: 'Confirm', excluded: 'Exclude', ruled: 'Rule' },
}

/** "Rename resources.Loan to “Credit”". `nameOf` words a path. */
export function proposalWords({ decision }: Proposal, nameOf: (path: string) => string = String): string {
  if (decision.action === 'reject' || 'conflict' in decision) return `Reject ${nameOf(decision.path)}`
  return correctionWords(decision, nameOf).replace(/^\w+/, (verb) => IMPERATIVES[verb] ?? verb)
}

const requestOf = (correction: Proposal['correction'], document: string, quote: string): CorrectionRequest =>
  correction.action === 'add' ? { ...correction, document, quote } : correction

/** By the paths and names that the dry run found, so that a name cannot come to mean something else. */
function pinned(correction: Proposal['correction'], decision: AppliedDecision): Proposal['correction'] {
  if (decision.action === 'supersede')
    return { action: 'supersede', document: decision.path, successor: decision.successor }
  if (decision.action === 'exclude') return { action: 'exclude', pattern: decision.path }
  if (decision.action === 'join') return { action: 'join', path: decision.path, into: decision.into }
  return 'path' in correction ? { ...correction, path: decision.path } : correction
}

const wordCount = (words: string): number => words.match(/[\p{L}\p{N}]+/gu)?.length ?? 0

async function evidenceFor(db: Db, request: ProposalRequest): Promise<Pick<Proposal, 'document' | 'uri' | 'quote'>> {
  const { document, blocks, span } = await theSentencesQuoted(db, request.document, request.quote)
  const { quote } = quoter(blocks)(span)
  if (wordCount(request.quote) < Math.min(MIN_QUOTED_WORDS, wordCount(quote)))
    throw new Refusal('invalid', `quote at least ${MIN_QUOTED_WORDS} words, or a whole sentence`)
  return { document: document.name, uri: document.uri, quote }
}

export interface Proposed {
  readonly proposal: Proposal
  /** False if the same was waiting already. */
  readonly isNew: boolean
  readonly effects: Corrected['effects']
}

/** @throws unless the document has the quote, and the correction could be made now. */
export async function propose(context: ReviewContext, request: ProposalRequest, by: string): Promise<Proposed> {
  const { correction, reason } = request
  if ('path' in correction && correction.path.includes('*'))
    throw new Refusal('invalid', 'a proposal is on one path, not on a pattern; propose each with its own quote')
  const evidence = await context.store.read((db) => evidenceFor(db, request))
  const tried = requestOf(correction, evidence.uri, evidence.quote)
  const { decisions, effects } = await correct(context, [tried], { by }, { dryRun: true })
  const decision = decisions[0] as AppliedDecision
  const id = idOf(decision)
  const proposal: Proposal = {
    ...{ id, by, at: decision.at, correction: pinned(correction, decision), ...evidence },
    ...(reason && { reason }),
    decision: withoutAbout(decision),
  }
  return context.store.writeDurably(async (db, tick) => {
    const made = (await appliedDecisions(db)).find((one) => one.state === 'applied' && idOf(one) === id)
    if (made) throw new Refusal('invalid', `${made.by} has decided so already`)
    const known = await proposalWith<Proposal>(db, id)
    if (known?.dismissed) {
      const { by, note } = known.dismissed
      throw new Refusal('invalid', `${by} has dismissed this proposal${note ? `: “${note}”` : ''}`)
    }
    if (!known && (await countProposals(db)) >= MAX_WAITING)
      throw new Refusal('invalid', `${MAX_WAITING} proposals are waiting; a person must accept or dismiss some first`)
    if (!known) await saveProposal(db, tick, proposal)
    return { proposal: known ?? proposal, isNew: !known, effects }
  })
}

async function waitingProposals(db: Db, ids: readonly string[]): Promise<Proposal[]> {
  const proposals: Proposal[] = []
  for (const id of new Set(ids)) {
    const proposal = await proposalWith<Proposal>(db, id)
    if (!proposal || proposal.dismissed)
      throw new Refusal('missing', `no proposal "${id}" is waiting; it may have been accepted or dismissed`)
    proposals.push(proposal)
  }
  return proposals
}

/** Where the document has a proposal's quote now. @throws if it has it no longer. */
export const placeOfProposal = (db: Db, { uri, document, quote }: Proposal): ReturnType<typeof theSentencesQuoted> =>
  theSentencesQuoted(db, uri, quote).catch((error: unknown) => {
    if (error instanceof Refusal && error.reason === 'missing') return theSentencesQuoted(db, document, quote)
    throw error
  })

async function accept(
  context: ReviewContext,
  proposal: Proposal,
  { by, note }: Reviewer,
  options: CorrectionOptions,
): Promise<Corrected> {
  const { id, correction, quote, reason } = proposal
  const { document } = await context.store.read((db) => placeOfProposal(db, proposal))
  const credit = `Proposed by ${proposal.by}, citing ${document.name}: “${quote}”`
  const reviewer = { by, note: [note, credit, reason].filter(Boolean).join(' — ') }
  const corrected = await correct(context, [requestOf(correction, document.uri, quote)], reviewer, options)
  if (!options.dryRun) await context.store.writeDurably((db) => deleteProposal(db, id))
  return corrected
}

/** Each becomes a decision of the reviewer's, in a revision of its own. The first that is refused stops the rest. */
export async function acceptProposals(
  context: ReviewContext,
  ids: readonly string[],
  reviewer: Reviewer,
  options: CorrectionOptions = {},
): Promise<Corrected[]> {
  const proposals = await context.store.read((db) => waitingProposals(db, ids))
  const done: Corrected[] = []
  for (const proposal of proposals) {
    const refused = (error: unknown): never => {
      if (!(error instanceof Refusal) || proposals.length === 1) throw error
      const before = options.dryRun ? [] : proposals.slice(0, done.length).map(({ id }) => id)
      const accepted = before.length > 0 ? `accepted ${listed(before, 'and')}, but ` : ''
      throw new Refusal(error.reason, `${accepted}stopped at ${proposal.id}: ${error.message}`)
    }
    done.push(await accept(context, proposal, reviewer, options).catch(refused))
  }
  return done
}

/** All of them, or none. */
export function dismissProposals(
  { store }: Pick<ReviewContext, 'store'>,
  ids: readonly string[],
  reviewer: Reviewer,
): Promise<Proposal[]> {
  return store.writeDurably(async (db, tick) => {
    const dismissed = (await waitingProposals(db, ids)).map((one) => ({ ...one, dismissed: signed(reviewer) }))
    for (const proposal of dismissed) await saveProposal(db, tick, proposal)
    return dismissed
  })
}
