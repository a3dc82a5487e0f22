import type { Command } from 'commander'
import { examples, runs } from './declare.ts'

export function addUpkeepCommands(program: Command): void {
  program
    .command('backup')
    .summary('save the whole workspace to a file, while it runs')
    .description('Saves the workspace as it is at one moment: model, decisions, history, cached replies and uploads.')
    .argument('<file>')
    .addHelpText('after', examples('backup monday.ligase-backup'))
    .action(runs(() => import('./commands/backup.ts')))

  program
    .command('restore')
    .summary('fill an empty workspace from a backup')
    .description(
      'Fills an empty workspace, in SQLite or PostgreSQL, from a backup of either. It restores all or nothing.',
    )
    .argument('<file>')
    .addHelpText('after', examples('restore monday.ligase-backup --data restored'))
    .action(runs(() => import('./commands/restore.ts')))

  program
    .command('prune')
    .summary('drop older revisions, and give their space back')
    .description('Drops older revisions and what only they need. The model and its decisions stay as they are.')
    .requiredOption('--keep <n>', 'how many of the latest revisions stay')
    .option('--dry-run', 'say how many would go, and change nothing')
    .addHelpText('after', examples('prune --keep 100'))
    .action(runs(() => import('./commands/prune.ts')))
}
