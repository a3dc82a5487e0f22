import type { Command } from 'commander'
import { examples, runs, signed } from './declare.ts'

/** `gaps`, and the decisions on what it suggests. */
export function addGapCommands(program: Command): void {
  const gaps = program
    .command('gaps')
    .description('set each table and column of a schema against the documents')
    .option('--table <name>', 'only this table, with the passage behind each match')
    .addHelpText('after', '\nA match with = is joined in the model, and one with ? is suggested.')
    .addHelpText('after', examples('gaps', 'gaps --table mst_cust', 'gaps --json'))
    .action(runs(() => import('./commands/gaps.ts')))

  const descriptions = {
    accept: 'join a table or column with its suggested match, or make a likely key a reference',
    refuse: 'refuse a suggested match or a likely key, or part a link that was made without asking',
  }
  for (const verb of ['accept', 'refuse'] as const)
    signed(gaps.command(verb))
      .description(descriptions[verb])
      .argument('<name...>', 'TABLE or TABLE.COLUMN, as in the schema; * stands for any text')
      .option('--key', 'decide on the column’s foreign key, not on its match')
      .option('--references <table>', 'the same, with the table that it refers to')
      .option('--dry-run', 'show what would change, and change nothing')
      .option('--undo', 'take the decision back')
      .addHelpText(
        'after',
        examples(`gaps ${verb} mst_depot mst_cust.on_stop_flg`, `gaps ${verb} --key "trn_hireline.*"`),
      )
      .action(runs(async () => ({ run: (await import('./commands/decide-gaps.ts')).runner(verb) })))
}
