// Reads a connection URL as psql does. pg by itself takes `prefer`, `require` and `verify-ca` for `verify-full`.

import { existsSync, readFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import type { ConnectionOptions } from 'node:tls'
import pg from 'pg'
import { fileFault } from '../../src/document/file-fault.ts'

export interface PostgresTarget {
  /** For messages. It holds no secret. */
  readonly label: string
  /** To be set in each transaction, since a pooler hands the session on to other clients. */
  readonly searchPath?: string
  /** The ways to connect, in the order in which they are tried. */
  readonly ways: readonly Pick<pg.ClientConfig, 'connectionString' | 'ssl'>[]
}

type Environment = Readonly<Record<string, string | undefined>>
type Setting = (name: string) => string | undefined

const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full']
/** Each with its usual name in ~/.postgresql. */
const FILES = { sslrootcert: 'root.crt', sslcert: 'postgresql.crt', sslkey: 'postgresql.key', sslcrl: 'root.crl' }

function fileFor(name: keyof typeof FILES, setting: Setting): Buffer | undefined {
  const usual = join(homedir(), '.postgresql', FILES[name])
  const path = setting(name) ?? (existsSync(usual) ? usual : undefined)
  try {
    return path === undefined ? undefined : readFileSync(path)
  } catch (error) {
    throw new Error(`could not read the database’s ${name}, ${path}: ${fileFault(error)}`)
  }
}

/** A root certificate is checked against in every mode. Without one, the `verify` modes trust Node's, and check the name. */
function tlsOf(mode: string, setting: Setting): ConnectionOptions {
  const isSystem = setting('sslrootcert') === 'system'
  const ca = isSystem ? undefined : fileFor('sslrootcert', setting)
  const cert = fileFor('sslcert', setting)
  return {
    rejectUnauthorized: isSystem || ca !== undefined || mode.startsWith('verify'),
    ...(ca && { ca, crl: fileFor('sslcrl', setting) }),
    ...(ca && mode !== 'verify-full' && { checkServerIdentity: () => undefined }),
    ...(cert && { cert, key: fileFor('sslkey', setting), passphrase: setting('sslpassword') }),
  }
}

/** Takes the TLS settings out of `query`. Undefined stands for what pg makes of its own `ssl` parameter. */
function takeTls(query: URLSearchParams, env: Environment, isSocket: boolean): pg.ClientConfig['ssl'][] {
  if (query.has('ssl') && !query.has('sslmode')) return [undefined]
  const given = new URLSearchParams(query)
  for (const name of ['ssl', 'sslmode', 'sslpassword', ...Object.keys(FILES)]) query.delete(name)
  const setting: Setting = (name) => given.get(name) || env[`PG${name.toUpperCase()}`] || undefined
  // A URL that names a certificate and no mode has always been verified in full.
  const mode = setting('sslmode') ?? (Object.keys(FILES).some((name) => given.has(name)) ? 'verify-full' : 'prefer')
  if (mode === 'no-verify') return [{ ...tlsOf(mode, setting), rejectUnauthorized: false }]
  if (!MODES.includes(mode)) throw new Error(`sslmode or PGSSLMODE must be one of ${MODES.join(', ')}, not "${mode}"`)
  if (mode === 'disable' || isSocket) return [false]
  const tls = tlsOf(mode, setting)
  return mode === 'allow' ? [false, tls] : mode === 'prefer' ? [tls, false] : [tls]
}

/** Takes `schema` out of `query`, or an `options` that only sets the search path, which PgBouncer would refuse. */
function takeSearchPath(query: URLSearchParams): string | undefined {
  const schema = query.get('schema')
  const path = /^\s*(?:-c\s*|--)search_path=([^\s\\]+)\s*$/.exec(query.get('options') ?? '')?.[1]
  query.delete('schema')
  if (path) query.delete('options')
  return schema ? pg.escapeIdentifier(schema) : path
}

/** @throws for an unknown `sslmode`, or a certificate that cannot be read. */
export function postgresTargetOf(url: string, env: Environment): PostgresTarget {
  const { host, pathname, searchParams: query } = new URL(url.replace(/@(?=\/)/, '@localhost'))
  const server = query.get('host') || (/@\/|:\/\/\//.test(url) ? env.PGHOST : host) || ''
  const searchPath = takeSearchPath(query)
  const choices = takeTls(query, env, /^(?:\/|%2f)/i.test(server))
  const connectionString = url.replace(/[?#].*/s, '') + (query.size > 0 ? `?${query}` : '')
  return { label: `postgres://${host}${pathname}`, searchPath, ways: choices.map((ssl) => ({ connectionString, ssl })) }
}
