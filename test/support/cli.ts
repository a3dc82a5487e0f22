import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { onTestFinished, vi } from 'vitest'
import { root } from './folders.ts'

const inherited = Object.entries(process.env).filter(([name]) => !/^(?:LIGASE_|AWS_|OPENAI_|npm_)/.test(name))

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 50 })

/** Starts the built CLI. With `signalAt`, it sends itself that signal on logging a line that matches. */
export function launch(args, { cwd, env = {}, signalAt } = {}) {
  const hook = signalAt ? ['--import', pathToFileURL(join(import.meta.dirname, 'signal-at.js')).href] : []
  const child = spawn(process.execPath, [...hook, join(root, 'dist/app/cli/main.js'), ...args], {
    cwd,
    env: { ...Object.fromEntries(inherited), LIGASE_THREADS: '1', SIGNAL_AT: JSON.stringify(signalAt), ...env },
  })
  const run = {
    child,
    stdout: '',
    stderr: '',
    ended: once(child, 'close').then(([code, signal]) => Object.assign(run, { code, signal })),
    get json() {
      return JSON.parse(run.stdout)
    },
    get logs() {
      return run.stderr
        .split('\n')
        .slice(0, -1)
        .filter((line) => line.startsWith('{'))
        .map((line) => JSON.parse(line))
    },
    logged: (test) => eventually(() => run.logs.find(test) ?? Promise.reject(new Error(`not logged:\n${run.stderr}`))),
  }
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      run[stream] += text
    })
  }
  onTestFinished(async () => {
    child.kill('SIGKILL')
    await run.ended
  })
  return run
}

export const ligase = (args, options) => launch(args, options).ended

/** `ligase serve` on a free port, once it listens. */
export async function serve(args, options) {
  const run = launch(['serve', '--port', '0', ...args], options)
  const { url } = await run.logged(({ msg }) => msg === 'serving')
  return Object.assign(run, { url, get: (path, init) => fetch(url + path, init) })
}
