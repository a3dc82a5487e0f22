import { type Command, Option } from 'commander'
import { FORCES, VALUE_KINDS } from '../../src/claims/requirement.ts'
import { examples, runs } from './declare.ts'

/** The commands that read the register of requirements. */
export function addRegisterCommands(program: Command): void {
  program
    .command('requirements')
    .description('list the rules that the documents state, in their own words')
    .argument('[name...]', 'only those about this role or record, by path, name or alias')
    .option('--search <text>', 'only those with these words, in any form')
    .addOption(new Option('--force <force>', 'only those of this force').choices(FORCES))
    .addOption(new Option('--kind <kind>', 'only those with such a value').choices(VALUE_KINDS))
    .option('--document <file>', 'only those of this document, by its path or a part of its name')
    .option('--unmodelled', 'only those that say more than the primitives hold')
    .option('--all', 'not only the first 1,000')
    .addHelpText('after', '\nUnder a passage, = marks its values, ? its condition or exception, and ! a conflict.')
    .addHelpText(
      'after',
      examples(
        'requirements --search "30 days"',
        'requirements "loan officer" --force must-not',
        'requirements --kind money --document travel',
      ),
    )
    .action(runs(() => import('./commands/requirements.ts')))

  program
    .command('duties')
    .description('show all that a role must, may and must not do, with times, limits and conditions')
    .argument('<role...>', 'a path, a name or an alias')
    .option('--all', 'not only the first 1,000')
    .addHelpText('after', examples('duties "loan officer"', 'duties CSP --json'))
    .action(runs(() => import('./commands/duties.ts')))
}
