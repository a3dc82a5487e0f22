import type { Command } from 'commander'
import { examples, runs, signed } from './declare.ts'

export function addProposalCommands(program: Command): void {
  const proposals = program
    .command('proposals')
    .description('list the corrections that coding agents have proposed; accept or dismiss them')
    .option('--dismissed', 'list those that were dismissed')
    .allowExcessArguments(false)
    .addHelpText(
      'after',
      examples('proposals accept 3f9a1c20b7e4 --dry-run', 'proposals dismiss 3f9a1c20b7e4 --note "Only advice"'),
    )
    .action(runs(() => import('./commands/proposals.ts')))
  const ruling = (name: 'accept' | 'dismiss'): Command =>
    signed(proposals.command(name))
      .argument('<id...>', 'as `ligase proposals` shows them')
      .action(runs(async () => ({ run: (await import('./commands/proposals.ts'))[name] })))
  ruling('accept')
    .description('make each a decision of yours, with its proposer noted')
    .option('--dry-run', 'show what each would change, and change nothing')
  ruling('dismiss').description('turn them down; the same cannot be proposed again')
}
