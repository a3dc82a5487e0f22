import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'

export const CLI = join(import.meta.dirname, '../../dist/app/cli/main.js')

/** The caller's own workspace and servers are never touched. */
const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('LIGASE_')))

export const start = (args, env = {}) =>
  spawn(process.execPath, args, { env: { ...inherited, ...env }, stdio: ['ignore', 'pipe', 'pipe'] })

/** Runs Node to its end. Seconds are by the clock, start-up included. Exit code 2 is a document that failed. */
export async function timed(args, env) {
  const begun = performance.now()
  const child = start(args, env)
  const output = { stdout: '', stderr: '' }
  for (const name in output) child[name].on('data', (text) => (output[name] += text))
  const [code] = await once(child, 'close')
  if (code !== 0 && code !== 2) throw new Error(`node ${args.join(' ')} ended with ${code}:\n${output.stderr}`)
  return { seconds: (performance.now() - begun) / 1000, ...output }
}

/** `ligase serve` on a workspace, once it listens. `flags` are Node's. */
export async function serve({ data }, { flags = [], args = [], env } = {}) {
  const command = [...flags, CLI, 'serve', ...args, '--port', '0', '--json', '--data', data]
  const server = start(command, { LIGASE_POLL_SECONDS: '3600', ...env })
  const ended = once(server, 'close')
  server.stderr.resume()
  const printed = async () => {
    const line = await Promise.race([once(server.stdout, 'data'), ended.then(() => undefined)])
    if (!line) throw new Error(`the server of ${data} has ended`)
    return JSON.parse(line)
  }
  const { url } = await printed()
  async function get(path) {
    const response = await fetch(url + path)
    if (!response.ok) throw new Error(`${path}: ${await response.text()}`)
    return response
  }
  return {
    get,
    json: async (path) => (await get(path)).json(),
    /** The JSON that it prints on a signal. */
    answerTo: (signal) => server.kill(signal) && printed(),
    stop: () => server.kill() && ended,
  }
}

const REPORT_MEMORY = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error('peak ' + process.resourceUsage().maxRSS))`

export async function ingest(args, env, cli = CLI) {
  const { seconds, stdout, stderr } = await timed(['--import', REPORT_MEMORY, cli, 'ingest', '--json', ...args], env)
  return { seconds, gigabytes: (Number(/^peak (\d+)/m.exec(stderr)[1]) * 1024) / 1e9, summary: JSON.parse(stdout) }
}

/** The median of each measure. They take turns, so that a busy moment falls on all alike. */
export async function medians(rounds, ...measures) {
  const results = measures.map(() => [])
  for (let round = 0; round < rounds; round++)
    for (const [at, measure] of measures.entries()) results[at].push(await measure())
  return results.map((all) => all.sort((a, b) => a - b)[all.length >> 1])
}

export async function secondsOf(work) {
  const begun = performance.now()
  await work()
  return (performance.now() - begun) / 1000
}
