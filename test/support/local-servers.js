// Throwaway servers on loopback. No test touches a server that it did not start.
import { execFileSync, spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import pg from 'pg'

const DEBIAN_POSTGRES = '/usr/lib/postgresql'

function find(...names) {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES).sort((a, b) => b - a) : []
  const folders = [
    ...process.env.PATH.split(delimiter),
    '/usr/sbin',
    ...versions.map((version) => join(DEBIAN_POSTGRES, version, 'bin')),
  ]
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

export const programs = {
  redis: find('redis-server'),
  postgres: find('initdb') && find('postgres'),
  pgDump: find('pg_dump'),
  pgbouncer: find('pgbouncer'),
  openssl: find('openssl'),
  chromium: find('chromium', 'chromium-browser', 'google-chrome'),
}

export const HOW_TO_GET = {
  redis: 'apt-get install redis-server, or brew install redis',
  postgres: 'apt-get install postgresql, or brew install postgresql',
  pgDump: 'apt-get install postgresql-client, or brew install postgresql',
  pgbouncer: 'apt-get install pgbouncer, or brew install pgbouncer',
  openssl: 'apt-get install openssl, or brew install openssl',
  chromium: 'apt-get install chromium, or put a Chromium on PATH',
}

export const lacks = (...names) => names.some((name) => name in programs && !programs[name])

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

async function startServer(program, args, options, ready, signal) {
  const child = spawn(program, args, options)
  const closed = once(child, 'close')
  let output = ''
  await new Promise((resolve, reject) => {
    const hear = (text) => {
      output = (output + text).slice(-4000)
      if (ready.test(output)) resolve()
    }
    child.stdout.on('data', hear)
    child.stderr.on('data', hear)
    closed.then(() => reject(new Error(`${program} did not start:\n${output}`)), reject)
  })
  return async () => {
    child.kill(signal)
    await closed
  }
}

export async function startRedis(wantedPort, more = []) {
  const port = wantedPort ?? (await freePort())
  const args = ['--port', port, '--bind', '127.0.0.1', '--save', '', '--appendonly', 'no', ...more]
  const stop = await startServer(programs.redis, args, { cwd: tmpdir() }, /Ready to accept/, 'SIGKILL')
  return { url: `redis://127.0.0.1:${port}`, port, stop }
}

/** PostgreSQL and PgBouncer refuse to run as root. Gives the options to spawn one in a new folder of its own. */
function unprivileged() {
  const folder = mkdtempSync(join(tmpdir(), 'ligase-pg-'))
  const idOf = (flag) => Number(execFileSync('id', [flag, 'nobody']))
  const user = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {}
  if (user.uid) chownSync(folder, user.uid, user.gid)
  return { ...user, cwd: folder, env: { ...process.env, LC_ALL: 'C' } }
}

/** With `tls`, it has a self-signed certificate for the name localhost. */
export async function startPostgres({ tls = false } = {}) {
  const options = unprivileged()
  const folder = options.cwd
  execFileSync(find('initdb'), ['-D', folder, '-U', 'ligase', '-A', 'trust', '-E', 'UTF8', '--no-sync'], options)
  if (tls) {
    const key = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:prime256v1', '-nodes', '-keyout', 'server.key']
    const request = ['req', '-x509', ...key, '-subj', '/CN=localhost', '-out', 'server.crt']
    execFileSync(programs.openssl, request, { ...options, stdio: 'pipe' })
  }
  const port = await freePort()
  const args = ['-D', folder, '-p', port, '-h', '127.0.0.1', '-k', '', '-F', ...(tls ? ['-l'] : [])]
  const stop = await startServer(programs.postgres, args, options, /ready to accept connections/, 'SIGQUIT')
  return {
    url: `postgres://ligase@127.0.0.1:${port}/postgres`,
    folder,
    stop: () => stop().then(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 })),
  }
}

/** In transaction mode, before one database. All its clients share one session there, so whatever leaks is seen. */
export async function startPgBouncer(databaseUrl) {
  const [options, port, server] = [unprivileged(), await freePort(), new URL(databaseUrl)]
  const settings = [
    '[databases]',
    `pooled = host=127.0.0.1 port=${server.port} dbname=${server.pathname.slice(1)} user=ligase`,
    '[pgbouncer]',
    ...['listen_addr = 127.0.0.1', `listen_port = ${port}`, 'unix_socket_dir =', 'auth_type = any'],
    ...['pool_mode = transaction', 'default_pool_size = 1'],
  ]
  writeFileSync(join(options.cwd, 'pgbouncer.ini'), settings.join('\n'))
  const stop = await startServer(programs.pgbouncer, ['pgbouncer.ini'], options, /process up/, 'SIGKILL')
  return {
    url: `postgres://ligase@127.0.0.1:${port}/pooled`,
    stop: () => stop().then(() => rmSync(options.cwd, { recursive: true, force: true })),
  }
}

export async function query(url, text) {
  const client = new pg.Client(url)
  await client.connect()
  return client
    .query(text)
    .then(({ rows }) => rows)
    .finally(() => client.end())
}

export async function createDatabase(serverUrl) {
  const name = `test_${randomUUID().replaceAll('-', '')}`
  await query(serverUrl, `create database ${name}`)
  return serverUrl.replace(/postgres$/, name)
}
