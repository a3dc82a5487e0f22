import { createRequire } from 'node:module'
import { Command, Option } from 'commander'
import { examples, runs } from './declare.ts'
import { addGapCommands } from './gap-commands.ts'
import { groupCommands } from './help-groups.ts'
import { addRegisterCommands } from './register-commands.ts'
import { addReviewCommands } from './review-commands.ts'
import { addUpkeepCommands } from './upkeep-commands.ts'

const { version } = createRequire(import.meta.url)('ligase/package.json')

export const program = new Command('ligase')
  .description(
    'Turns SOPs, policies and specifications into one Operational DNA model in which every fact cites its passage.',
  )
  .version(version)
  .option('--data <dir>', 'the workspace’s folder (LIGASE_DATA; default: .ligase)')
  .option('--domain <name>', 'the model’s name (LIGASE_DOMAIN; default: the last used, else business)')
  .option('--extractor <name>', 'what finds the facts: rules or openai (LIGASE_EXTRACTOR; default: the last used)')
  .option('--model <name>', 'the openai extractor’s language model (LIGASE_MODEL; default: the last used)')
  .option('--token-budget <n>', 'stop before a run uses more tokens than this (LIGASE_TOKEN_BUDGET)')
  .option('--threads <n>', 'documents read at once (LIGASE_THREADS; default: the cores, up to 8)')
  .option('--json', 'print the result as JSON')
  .option('--verbose', 'log every job, and show stack traces')
  .configureHelp({ showGlobalOptions: true })
  .showHelpAfterError('(add --help for usage)')
  .addHelpText(
    'after',
    examples(
      'ingest ./policies --out out',
      'requirements --search "30 days"',
      'duties manager',
      'conflicts',
      'why "loan officer"',
    ),
  )
  .addHelpText('after', '\nExit codes: 0 done; 1 could not run; 2 some documents failed; 3 a check failed.')

const withIngestOptions = (command: Command): Command =>
  command
    .option(
      '--out <dir>',
      'write dna.json, provenance.json, conflicts.json, annotations.json, requirements.json and report.html',
    )
    .addOption(new Option('--fail-on <what>', 'exit with 3 while any are open').choices(['conflicts']))
    .option('--no-work', 'leave the jobs to worker processes, and wait for them')

withIngestOptions(program.command('ingest'))
  .summary('add sources and bring the model up to date')
  .description(
    'Adds the sources to the workspace, then scans all that it has: new and edited files are read, and what a deleted file said is retracted.',
  )
  .argument('[source...]', 'a file, a folder or s3://bucket/prefix')
  .option('--dry-run', 'show what would be read and retracted and what it would cost, and change nothing')
  .addHelpText(
    'after',
    examples('ingest ./policies --out out', 'ingest --fail-on conflicts', 'ingest s3://acme/sops --dry-run'),
  )
  .action(runs(() => import('./commands/ingest.ts')))

addRegisterCommands(program)
addReviewCommands(program)
addGapCommands(program)

program
  .command('read')
  .description('print a file as Ligase reads it, in Markdown; needs no workspace')
  .argument('<file>')
  .action(runs(() => import('./commands/read.ts')))

program
  .command('extract')
  .description('show the requirements and the model that each file gives alone; needs no workspace')
  .argument('<file...>')
  .addHelpText('after', '\nWith --json: one line a file, in argument order, failures too.')
  .action(runs(() => import('./commands/extract.ts')))

program
  .command('validate')
  .description('check DNA of any layer and the other notations, in files or folders')
  .argument('<file...>')
  .action(runs(() => import('./commands/validate.ts')))

const sources = program
  .command('sources')
  .description('list the workspace’s sources, or remove, empty or move one')
  .allowExcessArguments()
  .action(runs(() => import('./commands/sources.ts')))

const changeSources = (name: 'remove' | 'empty' | 'move'): Command =>
  sources
    .command(name)
    .allowExcessArguments(false)
    .action(runs(async () => ({ run: (await import('./commands/change-sources.ts'))[name] })))

changeSources('remove')
  .description('forget a source and retract what only it said; no file is touched')
  .argument('<source>')

changeSources('empty')
  .description('confirm that a source really is empty, and retract what only it said; it stays a source')
  .argument('<source>')

changeSources('move')
  .description('say that a folder or prefix has moved; nothing is read again, and decisions and history stay')
  .argument('<old>')
  .argument('<new>')

program
  .command('status')
  .description('show the model’s size, the work in hand, and each failure with its cause')
  .action(runs(() => import('./commands/status.ts')))

withIngestOptions(program.command('retry'))
  .description('read the failed documents again, and bring the model up to date')
  .action(runs(async () => ({ run: (await import('./commands/ingest.ts')).retry })))

addUpkeepCommands(program)

const withListener = (command: Command, port: string): Command =>
  command.option('--port <n>', port).option('--host <host>', 'any but loopback needs LIGASE_TOKEN', '127.0.0.1')

withListener(program.command('serve'), 'default: 7420')
  .summary('serve the review app, and keep the model up to date')
  .description(
    'Watches folders, polls buckets, works the jobs, and serves the review app, its API, health checks and metrics.',
  )
  .argument('[source...]', 'a file, a folder or s3://bucket/prefix, added to those that the workspace has')
  .option('--schedule <cron>', 'when to check every document’s content afresh, such as "0 2 * * *"')
  .option('--timezone <zone>', 'of the schedule, such as Europe/Berlin (default: this machine’s)')
  .option('--out <dir>', 'keep the output files up to date')
  .option('--uploads <place>', 'a folder, s3://bucket/prefix or off (LIGASE_UPLOADS; default: in the data folder)')
  .option('--open', 'open the review app in a browser')
  .option('--no-work', 'leave the jobs to worker processes')
  .addHelpText(
    'after',
    examples('serve ./policies --open', 'serve s3://acme/sops --schedule "0 2 * * *" --timezone Europe/Berlin'),
  )
  .action(runs(() => import('./commands/serve.ts')))

withListener(program.command('prototype'), 'default: 7421')
  .summary('run the model as an application, to try it')
  .description(
    'Serves pages and the routes of "export openapi", under /api, for the latest revision. It enforces the documents’ rules, and each refusal quotes its passage. The header X-Role says who is acting; that is not authentication.',
  )
  .option('--mcp', 'offer the same as tools, over standard input and output; add --port for the pages too')
  .option('--all', 'make a record of every noun, also of those of which nothing is known to be stored')
  .option('--open', 'open the pages in a browser')
  .addHelpText('after', examples('prototype --open', 'prototype --mcp'))
  .action(runs(() => import('./commands/prototype.ts')))

withListener(program.command('worker'), 'serve health checks and metrics here (default: nowhere)')
  .description('work jobs from Redis; run as many as you like')
  .action(runs(() => import('./commands/worker.ts')))

program
  .command('mcp')
  .description('serve the model to coding agents over standard input and output')
  .option('--write', 'let them propose corrections, which wait for a person (default: read-only)')
  .action(runs(() => import('./commands/mcp.ts')))

groupCommands(program)
