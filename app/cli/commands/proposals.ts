import { proposalsIn } from '../../../adapters/store/proposals.ts'
import { counted } from '../../../src/reconcile/model/wording.ts'
import { acceptProposals, dismissProposals, type Proposal } from '../../use-cases/corrections/proposals.ts'
import { listedProposal } from '../../views/proposals.ts'
import { type Invocation, readStore, suggestion, withStore } from '../invocation.ts'
import { type ReviewOptions, reviewerOf, withReviewContext } from '../review-context.ts'
import { EXIT, indented, type Lines, print, printJson } from '../terminal.ts'
import { correctedJson, printCorrected } from './correct.ts'

/** What an agent wrote stays on its own line, where it cannot pass for another proposal. */
const oneLine = (text: string): string => text.replace(/\s+/g, ' ')

function proposalLines(proposal: Proposal): Lines {
  const { id, words, document, quote, by, at, reason, dismissed } = listedProposal(proposal)
  return [
    `${id}  ${oneLine(words)}`,
    indented([
      oneLine(`“${quote}” (${document})`),
      oneLine(`Proposed by ${by} on ${at.slice(0, 10)}${reason ? `: ${reason}` : ''}`),
      dismissed && `Dismissed by ${dismissed.by}${dismissed.note ? `: ${dismissed.note}` : ''}`,
    ]),
  ]
}

export async function run(invocation: Invocation<{ dismissed?: boolean }>): Promise<number> {
  const { json, dismissed } = invocation.options
  const all = await readStore(invocation, (db) => proposalsIn<Proposal>(db, { dismissed }))
  const next = `${suggestion(invocation, 'proposals', 'accept', 'ID')} --dry-run`
  if (json) printJson(all.map((one) => listedProposal(one)))
  else if (all.length > 0) print(all.map(proposalLines), !dismissed && ['', `To see what one would change: ${next}`])
  else
    print(
      dismissed ? 'None has been dismissed.' : 'No proposal is waiting. Agents make them through `ligase mcp --write`.',
    )
  return EXIT.done
}

export function accept(invocation: Invocation<ReviewOptions & { dryRun?: boolean }>): Promise<number> {
  const { args, options } = invocation
  return withReviewContext(invocation, async (context) => {
    const accepted = await acceptProposals(context, args, reviewerOf(options), { dryRun: options.dryRun })
    if (options.json) printJson(accepted.map((one) => correctedJson(one, options.dryRun ?? false)))
    else for (const one of accepted) printCorrected(invocation, one)
    return EXIT.done
  })
}

export function dismiss(invocation: Invocation<ReviewOptions>): Promise<number> {
  const { args, options } = invocation
  return withStore(invocation, async (store) => {
    const dismissed = await dismissProposals({ store }, args, reviewerOf(options))
    if (options.json) printJson(dismissed.map((one) => listedProposal(one)))
    else print(`Dismissed ${counted(dismissed.length, 'proposal')}. The model is as it was.`)
    return EXIT.done
  })
}
