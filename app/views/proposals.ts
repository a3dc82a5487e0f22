import type { Slice } from '../../adapters/store/paging.ts'
import { proposalsIn } from '../../adapters/store/proposals.ts'
import type { Db } from '../../adapters/store/store.ts'
import { quoter } from '../../src/document/passage.ts'
import { type Proposal, placeOfProposal, proposalWords } from '../use-cases/corrections/proposals.ts'
import { Refusal } from '../use-cases/review.ts'
import { sliceOf } from './page.ts'
import { labelledPathWords, passageOf } from './plain-words.ts'
import type { Page, Passage } from './shapes/basics.ts'
import type { ListedProposal } from './shapes/proposals.ts'

async function passageFor(db: Db, proposal: Proposal): Promise<Passage | undefined> {
  try {
    const { document, blocks, span } = await placeOfProposal(db, proposal)
    return passageOf({ uri: document.uri, loadedAt: document.loadedAt, ...quoter(blocks)(span) })
  } catch (error) {
    if (error instanceof Refusal) return undefined
    throw error
  }
}

/** In DNA's own terms, unless `nameOf` words its paths. */
export function listedProposal(proposal: Proposal, nameOf?: (path: string) => string): ListedProposal {
  const { uri: _uri, decision: _decision, ...shown } = proposal
  return { ...shown, words: proposalWords(proposal, nameOf) }
}

export const plainProposal = (proposal: Proposal): ListedProposal =>
  listedProposal(proposal, (path) => labelledPathWords(path, undefined))

/** Oldest first. */
export async function proposalsPage(db: Db, query: { dismissed?: boolean } & Slice): Promise<Page<ListedProposal>> {
  const page = sliceOf(await proposalsIn<Proposal>(db, query), query)
  const items: ListedProposal[] = []
  for (const one of page.items) items.push({ ...plainProposal(one), passage: await passageFor(db, one) })
  return { ...page, items }
}
