// Throwaway servers on loopback. No test touches a server that it did not start.
import { execFileSync, spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import pg from 'pg'

const DEBIAN_POSTGRES = '/usr/lib/postgresql'

function find(...names) {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES).sort((a, b) => b - a) : []
  const folders = [
    ...process.env.PATH.split(delimiter),
    ...versions.map((version) => join(DEBIAN_POSTGRES, version, 'bin')),
  ]
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

export const programs = {
  redis: find('redis-server'),
  postgres: find('initdb') && find('postgres'),
  pgDump: find('pg_dump'),
  chromium: find('chromium', 'chromium-browser', 'google-chrome'),
}

export const HOW_TO_GET = {
  redis: 'apt-get install redis-server, or brew install redis',
  postgres: 'apt-get install postgresql, or brew install postgresql',
  pgDump: 'apt-get install postgresql-client, or brew install postgresql',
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

export async function startRedis(wantedPort) {
  const port = wantedPort ?? (await freePort())
  const args = ['--port', port, '--bind', '127.0.0.1', '--save', '', '--appendonly', 'no']
  const stop = await startServer(programs.redis, args, { cwd: tmpdir() }, /Ready to accept/, 'SIGKILL')
  return { url: `redis://127.0.0.1:${port}`, port, stop }
}

export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'ligase-pg-'))
  // PostgreSQL refuses to run as root.
  const idOf = (flag) => Number(execFileSync('id', [flag, 'nobody']))
  const user = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : {}
  if (user.uid) chownSync(folder, user.uid, user.gid)
  const options = { ...user, cwd: folder, env: { ...process.env, LC_ALL: 'C' } }
  execFileSync(find('initdb'), ['-D', folder, '-U', 'ligase', '-A', 'trust', '-E', 'UTF8', '--no-sync'], options)
  const port = await freePort()
  const args = ['-D', folder, '-p', port, '-h', '127.0.0.1', '-k', '', '-F']
  const stop = await startServer(programs.postgres, args, options, /ready to accept connections/, 'SIGQUIT')
  return {
    url: `postgres://ligase@127.0.0.1:${port}/postgres`,
    stop: () => stop().then(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 })),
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
