import { constants } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { networkShareWarning } from '../../adapters/store/network-share.ts'
import type { Db, Store } from '../../adapters/store/store.ts'
import type { Flags, Settings } from '../setup/settings.ts'
import { complain, shellWord } from './terminal.ts'

export interface GlobalOptions extends Flags {
  readonly json?: boolean
  readonly verbose?: boolean
}

/** What a command is run with. */
export interface Invocation<Options = unknown> {
  readonly args: readonly string[]
  readonly options: GlobalOptions & Options
  readonly settings: Settings
}

/** A command for the user to run next, on the same workspace. `npm start` says how the program is called. */
export function suggestion({ options: { data } }: Invocation, ...words: string[]): string {
  const program = process.env.LIGASE_COMMAND || (process.env.npm_command === 'exec' ? 'npx ligase' : 'ligase')
  return [
    program,
    ...[...words, ...(data ? ['--data', data] : [])].map((word) => (/^--[a-z]+$/.test(word) ? word : shellWord(word))),
  ].join(' ')
}

/** Where a workspace is when the user has only run `npm start`, or has since gone down into a folder. */
function likelyPlaces(): string[] {
  const places = ['.demo', '.ligase']
  for (let folder = process.cwd(); folder !== dirname(folder); folder = dirname(folder))
    places.push(relative('.', join(dirname(folder), '.ligase')))
  return places
}

/** @throws if there is no workspace, rather than make an empty one. */
export async function withStore<T>(invocation: Invocation, work: (store: Store) => Promise<T>): Promise<T> {
  const { settings } = invocation
  const { Store } = await import('../../adapters/store/store.ts')
  if (!Store.exists(settings)) {
    const near = likelyPlaces().find((data) => Store.exists({ ...settings, data }))
    const make = `make one with "${suggestion(invocation, 'ingest', 'FOLDER')}"`
    const name = near ? `use the one nearby with --data ${shellWord(near)}` : 'name yours with --data'
    throw new Error(`there is no workspace in ${settings.data}; ${make}, or ${name}`)
  }
  const warning = networkShareWarning(settings)
  if (warning) complain(`ligase: warning: ${warning}`)
  const store = await Store.open(settings)
  return work(store).finally(() => store.close())
}

export const readStore = <T>(invocation: Invocation, work: (db: Db) => Promise<T>): Promise<T> =>
  withStore(invocation, (store) => store.read(work))

/** Aborted by Ctrl-C or SIGTERM, with the exit code that goes with the signal as its reason. A second one ends at once. */
export function stopSignal(notify: (message: string) => void = complain): AbortSignal {
  const controller = new AbortController()
  let firstAt = 0
  for (const name of ['SIGINT', 'SIGTERM'] as const) {
    process.on(name, () => {
      const code = 128 + constants.signals[name]
      // npm passes on a Ctrl-C that this process has had from the terminal too.
      if (controller.signal.aborted) return Date.now() - firstAt > 500 && process.exit(code)
      firstAt = Date.now()
      notify('Finishing the jobs under way. Signal again to stop at once; nothing is lost either way.')
      return controller.abort(code)
    })
  }
  return controller.signal
}
