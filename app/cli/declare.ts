import type { Command } from 'commander'
import { settingsOf } from '../setup/settings.ts'
import type { Invocation } from './invocation.ts'

/** A command's code is loaded only when it runs, so that `--help` and small commands start quickly. */
export function runs<Options>(
  load: () => Promise<{ run(invocation: Invocation<Options>): Promise<number> }>,
): (this: Command) => Promise<void> {
  return async function () {
    const options = this.optsWithGlobals<Invocation<Options>['options'] & object>()
    const settings = settingsOf(options, process.env)
    process.exitCode = await (await load()).run({ args: this.args, options, settings })
  }
}

export const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  ligase ${line}`).join('\n')}`

export const signed = (command: Command): Command =>
  command
    .option('--by <name>', 'who decides (LIGASE_USER; default: your git or login name)')
    .option('--note <text>', 'why')
