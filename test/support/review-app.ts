import { expect, inject } from 'vitest'
import { eventually, serve } from './cli.ts'
import { tempFolder } from './folders.ts'
import { createDatabase } from './servers.ts'

export const POLICY = `# Claims policy

Effective date: 1 March 2026

## Review

The assessor must review each claim within 3 days. Only managers may approve claims.

Clerks must not approve claims. The weather was fine.
`

export const PROCEDURE = `# Claims procedure

Effective date: 1 May 2024

## Handling steps

1. The clerk records the claim.
2. The assessor reviews the claim within 5 days.
3. The manager approves the claim.

## Claim fields

| Field | Type | Required |
|---|---|---|
| Amount | Decimal | Yes |
| Filed on | Date | No |
`

export const DOCUMENTS = { 'policy.md': POLICY, 'procedure.md': PROCEDURE }

/** `ligase serve` on these documents, once it has read them. `api` throws unless the reply is 200; `send` does not. */
export async function reviewApp(documents = {}, { env = {}, store = 'sqlite', args = [] } = {}) {
  const files = Object.entries(documents).map(([name, text]) => [`docs/${name}`, text])
  const cwd = tempFolder(Object.fromEntries(files))
  const database = store === 'postgres' ? { LIGASE_DATABASE_URL: await createDatabase(inject('postgres')) } : {}
  const settings = { LIGASE_POLL_SECONDS: '3600', LIGASE_SETTLE_SECONDS: '0', LIGASE_USER: 'Ana', ...database, ...env }
  const server = await serve([...(files.length > 0 ? ['docs'] : []), ...args], { cwd, env: settings })
  const authorization = env.LIGASE_TOKEN && { authorization: `Bearer ${env.LIGASE_TOKEN}` }

  async function send(method, path, { query, json, body, headers } = {}) {
    const response = await server.get(`/api${path}?${new URLSearchParams(query)}`, {
      method,
      body: json ? JSON.stringify(json) : body,
      duplex: 'half',
      headers: { ...authorization, ...(json && { 'content-type': 'application/json' }), ...headers },
    })
    return { status: response.status, body: await response.json() }
  }

  async function api(path, query) {
    const { status, body } = await send('GET', path, { query })
    if (status !== 200) throw new Error(`${path} gave ${JSON.stringify(body)}`)
    return body
  }

  const settled = () => eventually(async () => expect((await api('/status')).activity).toBe('idle'))
  await settled()
  return { server, cwd, url: server.url, api, send, settled, post: (path, json) => send('POST', path, { json }) }
}
