// Times the review app's routes on made-up workspaces in which every document names one role.
// Usage: node bench/app.js [DOCUMENTS...]. The servers take turns, so that a busy machine slows them alike.
import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

const MAIN = fileURLToPath(new URL('../dist/app/cli/main.js', import.meta.url))
const ROUNDS = 41
const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100, 10_000]
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('LIGASE_')))

const wordFor = (number) => [...String(number).padStart(5, '0')].map((digit) => `${'bdfgklmnpt'[digit]}o`).join('')

function workspaceOf(size, folder) {
  mkdirSync(join(folder, 'docs'), { recursive: true })
  for (let number = 0; number < size; number++) {
    const form = `${wordFor(number)} form`
    const text = `The clerk must check the claim. The clerk must sign the ${form}. The manager may approve the ${form}.`
    writeFileSync(join(folder, 'docs', `${number}.md`), `# Procedure ${number}\n\n${text}\n`)
  }
  const { status } = spawnSync(process.execPath, [MAIN, 'ingest', 'docs'], { cwd: folder, env, stdio: 'ignore' })
  if (status !== 0) throw new Error(`ingest of ${size} documents exited with ${status}`)
}

const routesIn = (folder) => [
  'primitive?path=roles.Clerk',
  'neighbours?path=roles.Clerk',
  'evidence?path=roles.Clerk&offset=90',
  'primitives?kind=tasks',
  'primitives?kind=resources&order=documents',
  'primitives?q=claim',
  'primitives?q=form',
  'primitives?only=single-source',
  'access',
  'inbox?list=suggestion',
  'documents',
  'documents?q=procedure',
  `document/text?uri=${encodeURIComponent(pathToFileURL(join(folder, 'docs', '0.md')).href)}`,
  'revisions/1/changes',
  'status',
]

async function timeOf(url) {
  const start = performance.now()
  const response = await fetch(url)
  const body = await response.text()
  if (!response.ok) throw new Error(`${url}: ${body}`)
  return performance.now() - start
}

const root = mkdtempSync(join(tmpdir(), 'ligase-bench-'))
const servers = []
try {
  for (const size of sizes) workspaceOf(size, join(root, String(size)))
  for (const size of sizes) {
    const cwd = join(root, String(size))
    const options = { cwd, env: { ...env, LIGASE_POLL_SECONDS: '3600' }, stdio: ['ignore', 'pipe', 'ignore'] }
    const child = spawn(process.execPath, [MAIN, 'serve', '--port', '0', '--json'], options)
    const server = { size, child, routes: routesIn(cwd) }
    servers.push(server)
    server.url = JSON.parse(await once(child.stdout, 'data')).url
    while ((await (await fetch(`${server.url}/api/status`)).json()).activity !== 'idle') await timeOf(server.url)
  }
  const table = {}
  for (const [index, route] of routesIn('').entries()) {
    const times = servers.map(() => [])
    for (let round = 0; round < ROUNDS; round++)
      for (const [at, { url, routes }] of servers.entries()) times[at].push(await timeOf(`${url}/api/${routes[index]}`))
    const medians = times.map((own) => Number(own.sort((a, b) => a - b)[ROUNDS >> 1].toFixed(1)))
    table[route.replace(/\?uri=.*/, '')] = Object.fromEntries(sizes.map((size, at) => [`ms at ${size}`, medians[at]]))
  }
  console.table(table)
} finally {
  await Promise.all(servers.map(({ child }) => child.kill() && once(child, 'close')))
  rmSync(root, { recursive: true, force: true })
}
