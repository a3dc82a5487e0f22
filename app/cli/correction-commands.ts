import { Argument, type Command, Option } from 'commander'
import { SETTABLE_FIELDS } from '../../src/reconcile/model/correction.ts'
import type { Action } from './commands/correct.ts'
import { examples, runs, signed } from './declare.ts'

/** With `--undo`, the arguments after the first may be left out, so commander is not told to demand them. */
function correction(parent: Command, action: Action, description: string, usage: string): Command {
  return signed(parent.command(action))
    .description(description)
    .usage(`[options] ${usage}`)
    .option('--dry-run', 'show what would change, and change nothing')
    .option('--undo', 'take the decision back')
    .action(runs(async () => ({ run: (await import('./commands/correct.ts')).runner(action) })))
}

const PATH = 'a path, or a name that means one thing'

function addFactCommand(correct: Command): void {
  const force = (flag: string, description: string, ...others: string[]): Option =>
    new Option(flag, description).conflicts(others)
  correction(
    correct,
    'add',
    'add a missed fact, on a passage that its document holds',
    '--document <file> --quote <text>',
  )
    .option('--document <file>', 'its path, or its name within its source')
    .option('--quote <text>', 'words of the passage; the whole sentence is cited')
    .option('--object <name>', 'what is acted on, or has the field or the relationship')
    .option('--actor <name>', 'who does it')
    .option('--verb <verb>', 'in its base form')
    .addOption(force('--may', 'a permission, not a task', 'only', 'mustNot'))
    .addOption(force('--only', 'a permission that nobody else has', 'mustNot'))
    .option('--must-not', 'a ban')
    .option('--deadline <time>', 'such as "3 business days"')
    .option('--schedule <time>', 'such as "every Monday"')
    .option('--limit <amount>', 'such as "at most $5,000" or "term at most 60 months"')
    .option('--when <words>', 'the case to which it is confined')
    .option('--field <name>', 'a field of the object, in place of a verb')
    .option('--type <type>', 'of the field: string, text, number, boolean, date or datetime')
    .addOption(force('--required', 'the field must have a value', 'optional'))
    .option('--optional', 'the field need not')
    .option('--values <list>', 'all that the field can hold')
    .addOption(force('--has <name>', 'a record that the object refers to, in place of a verb', 'hasMany'))
    .option('--has-many <name>', 'the same, for any number of them')
    .addHelpText(
      'after',
      examples(
        'correct add --document leave.md --quote "signed off by HR" --actor HR --verb approve --object "leave request"',
        'correct add --document loans.md --quote "never waive" --actor teller --verb waive --object fee --must-not',
        'correct add --document loans.md --quote "its due date" --object loan --field "due date" --type date',
      ),
    )
}

/** The commands that put the model right, or mark it as checked. Each makes a decision. */
export function addCorrectionCommands(program: Command): void {
  const correct = program.command('correct').description('put something in the model right; it outlasts re-ingest')

  correction(correct, 'rename', 'give a noun, attribute, action or process another name', '<path> <name>')
    .argument('<path>', PATH)
    .argument('[name...]', 'as people spell it; the old name becomes an alias')
    .addHelpText('after', examples('correct rename resources.App "Loan application"', 'correct rename Loan.Ok approve'))

  correction(correct, 'join', 'make one of two nouns, attributes or operations', '<path> <into>')
    .argument('<path>', PATH)
    .argument('[into]', 'the one whose name stays')
    .addHelpText('after', examples('correct join Client Customer', 'correct join Loan.Assess Loan.Review'))

  correction(correct, 'actor', 'give a task, with its steps, to another role', '<task> <role>')
    .argument('<task>', PATH)
    .argument('[role...]', 'new or known')
    .addHelpText('after', examples('correct actor tasks.unassigned-file-claim "Claims clerk"'))

  correction(correct, 'kind', 'make a noun a role or a resource', '<path> role|resource')
    .argument('<path>', PATH)
    .addArgument(new Argument('[kind]', 'a resource performs nothing').choices(['role', 'resource']))

  correction(correct, 'set', 'give a field a value of your own', '<path> <field> <value>')
    .argument('<path>', PATH)
    .addArgument(new Argument('[field]').choices(SETTABLE_FIELDS))
    .argument('[value...]', '"none" takes a description or a deadline away')
    .addHelpText(
      'after',
      examples(
        'correct set Loan.status values "active, suspended, closed"',
        'correct set Loan.Review deadline "4 business days"',
      ),
    )

  addFactCommand(correct)

  correction(program, 'confirm', 'mark facts as reviewed and right, until they or their passages change', '<path...>')
    .argument('<path...>', 'paths, names, or patterns with *')
    .addHelpText('after', examples('confirm tasks.underwriter-review-loan roles.Underwriter', 'confirm "rules.*"'))

  correction(program, 'exclude', 'keep documents out of the model', '<pattern>')
    .argument('<pattern>', 'in git’s syntax, for names within a source; or a path')
    .addHelpText('after', examples('exclude archive/ --note "Old copies"', 'exclude "*-draft.docx"'))

  correction(program, 'supersede', 'let one document replace another, for as long as it is there', '<old> <new>')
    .argument('<old>', 'a document’s path, or its name within its source')
    .argument('[new]')
    .addHelpText('after', examples('supersede leave-2019.md leave-2026.md'))
}
