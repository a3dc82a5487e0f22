import type { Command } from 'commander'

const GROUPS: Readonly<Record<string, readonly string[]>> = {
  'Build the model:': ['ingest', 'sources', 'status', 'retry', 'serve'],
  'Read the model:': ['requirements', 'duties', 'why', 'history', 'diff', 'mcp'],
  'Review and correct:': [
    'conflicts',
    'resolve',
    'reject',
    'correct',
    'confirm',
    'exclude',
    'supersede',
    'proposals',
    'decisions',
  ],
  'Export and modernize:': ['export', 'gaps', 'prototype'],
  'Check files, without a workspace:': ['read', 'extract', 'validate'],
  'Operate:': ['backup', 'restore', 'prune', 'worker'],
}

/** Gives `--help` its headings. Commander lists the commands, and so their groups, in the order of declaration. */
export function groupCommands(program: Command): void {
  for (const [heading, names] of Object.entries(GROUPS))
    for (const command of program.commands) if (names.includes(command.name())) command.helpGroup(heading)
  program.commandsGroup('Help:').helpCommand(true)
}
