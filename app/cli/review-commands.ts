import { type Command, Option } from 'commander'
import { EXPORTS } from '../../src/generate/exports.ts'
import { addCorrectionCommands } from './correction-commands.ts'
import { examples, runs, signed } from './declare.ts'
import { addProposalCommands } from './proposal-commands.ts'

const oneOf = (flags: string, description: string, ...others: string[]): Option =>
  new Option(flags, description).conflicts(others)

/** The commands that look at a model and rule on it. */
export function addReviewCommands(program: Command): void {
  program
    .command('why')
    .description('show the passages behind a part of the model')
    .argument('<path...>', 'a path, a name, an alias, or requirements.ID')
    .option('--all', 'quote every document, not only the first 50')
    .addHelpText('after', examples('why resources.Loan', 'why Loan.amount', 'why "loan officer"'))
    .action(runs(() => import('./commands/why.ts')))

  program
    .command('conflicts')
    .description('list where the documents disagree, with the quotes')
    .option('--all', 'list suggestions and resolved conflicts too')
    .action(runs(() => import('./commands/conflicts.ts')))

  signed(program.command('resolve'))
    .description('decide a conflict; the decision outlasts re-ingest')
    .argument('<id>', 'as `ligase conflicts` shows it')
    .addOption(oneOf('--pick <n>', 'the value with this number holds', 'value', 'distinct', 'undo'))
    .addOption(oneOf('--value <value>', 'a value of your own holds, in words or as JSON', 'distinct', 'undo'))
    .addOption(oneOf('--same', 'two names mean one thing; --pick says which stays', 'distinct', 'undo'))
    .addOption(oneOf('--distinct', 'the sides are about different things, and all stand', 'undo'))
    .option('--dry-run', 'show how it would be understood, and change nothing')
    .option('--undo', 'take the decision back')
    .addHelpText(
      'after',
      examples(
        'resolve 3f9a1c20b7e4 --pick 2 --note "The 2026 policy governs"',
        'resolve 3f9a1c20b7e4 --value "4 business days" --dry-run',
      ),
    )
    .action(runs(() => import('./commands/resolve.ts')))

  signed(program.command('reject'))
    .description('take something wrong out of the model, with all that depends on it')
    .argument('<path...>', 'primitives, attributes, actions or steps: paths, names, or patterns with *')
    .addOption(oneOf('--dry-run', 'show what would go, and change nothing', 'undo'))
    .option('--undo', 'take the rejection back')
    .addHelpText(
      'after',
      examples('reject resources.Section --note "Not a business thing"', 'reject Loan.colour "resources.*Button"'),
    )
    .action(runs(() => import('./commands/reject.ts')))

  addCorrectionCommands(program)
  addProposalCommands(program)

  const decisions = program
    .command('decisions')
    .description('list the decisions with their states; undo, export or import them')
    .allowExcessArguments(false)
    .action(runs(() => import('./commands/decisions.ts')))
  signed(decisions.command('undo'))
    .description('take back decisions of any kind')
    .argument('<id...>', 'as `ligase decisions` shows them')
    .option('--dry-run', 'show what would change, and change nothing')
    .action(runs(async () => ({ run: (await import('./commands/correct.ts')).undoById })))
  decisions
    .command('export')
    .description('write them as JSON that can live in git')
    .argument('[file]', 'default: standard output')
    .action(runs(async () => ({ run: (await import('./commands/decisions.ts')).exportFile })))
  decisions
    .command('import')
    .description('take them from such a file; of two on one thing, the later holds')
    .argument('<file>')
    .option('--replace', 'keep only those of the file')
    .action(runs(async () => ({ run: (await import('./commands/decisions.ts')).importFile })))

  program
    .command('history')
    .description('list the revisions, newest first, and what caused each')
    .option('--all', 'not only the last 20')
    .action(runs(() => import('./commands/history.ts')))

  program
    .command('diff')
    .description('show which requirements and primitives changed, and which document or decision caused it')
    .argument('[rev]', 'alone: what this revision changed (default: the latest)')
    .argument('[to]', 'with both: from the one to the other; 0 is the empty model')
    .action(runs(() => import('./commands/diff.ts')))

  program
    .command('export')
    .description('write the model in another form')
    .argument('<format>', EXPORTS.map(({ name }) => name).join(', '))
    .option('--out <file>', 'default: standard output')
    .option('--revision <n>', 'default: the latest')
    .option('--only <name...>', 'only these records, with what they need')
    .option('--all', 'also the nouns of which nothing is known to be stored')
    .option('--confirmed', 'only what is confirmed, with what that needs')
    .option('--from <n>', 'the revision that a migration starts from (default: the one before)')
    .addOption(
      new Option('--dialect <name>', 'of sql, migration and mapping (default: postgres)').choices([
        'postgres',
        'sqlite',
      ]),
    )
    .addHelpText(
      'after',
      examples(
        'export dna --revision 3',
        'export sql --dialect sqlite --out schema.sql',
        'export migration --from 2',
        'export openapi --only Loan Payment',
        'export mapping --out mapping.csv',
      ),
    )
    .action(runs(() => import('./commands/export.ts')))
}
