// Each server's habits, played by the mock in the words of that server's tracker.
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { Client } from '../../../adapters/openai/client.ts'
import { FINDINGS } from '../../../adapters/openai/reply.ts'
import { eventually, launch } from '../../support/cli.ts'
import { tempFolder } from '../../support/folders.ts'
import { startModelServer } from '../../support/model-server.js'

async function serverFor(play) {
  const server = await startModelServer({ play })
  onTestFinished(server.close)
  return server
}

async function clientOf(play) {
  const server = await serverFor(play)
  const client = new Client({ apiKey: 'sk-good', baseUrl: server.url, replyTokens: 8000, timeoutSeconds: 20 })
  return {
    server,
    send: () => client.send({ model: 'any', messages: [{ role: 'user', content: '{"text":""}' }], format: FINDINGS }),
  }
}

function ingest(server, things, env = {}) {
  const cwd = tempFolder(
    Object.fromEntries(things.map((one) => [`docs/${one}.md`, `The clerk must check the ${one}.`])),
  )
  return launch(['ingest', 'docs', '--json'], { cwd, env: { ...server.env, ...env } })
}

test('a flagged prompt fails its document, and the run goes on', async () => {
  const flagged = { status: 400, code: 'invalid_prompt', message: 'Invalid prompt: your prompt was flagged' }
  const server = await serverFor(({ text }) => (text.includes('claim') ? flagged : undefined))
  const { code, json } = await ingest(server, ['claim', 'order']).ended
  expect([code, json.documents]).toMatchObject([2, { failed: 1, ingested: 1 }])
  expect(json.failures[0].error).toContain('flagged')
})

test.each([
  [400, 'request (4390 tokens) exceeds the available context size (4096 tokens), try increasing it'],
  [500, 'the request exceeds the available context size. try increasing the context size'],
  [400, 'Could not finish the message because max_tokens or model output limit was reached.'],
  [400, 'maximum context length is 4096 tokens. However, you requested 13000 tokens (5000 in the messages, 8000 in'],
])('%i "%s" asks for a shorter section', async (status, message) => {
  const { server, send } = await clientOf(() => ({ status, message }))
  expect([(await send()).ending, server.calls.length]).toEqual(['cut', 1])
})

const CONTEXT = "This model's maximum context length is 8192 tokens"

test.each([
  [5192, { json: { object: 'error', message: `${CONTEXT}. You requested 11000 tokens (3000 in the messages, 8000` } }],
  [5192, { message: `'max_completion_tokens' is too large: 8000. ${CONTEXT} and your request has 3000 input tokens` }],
  [
    4000,
    { message: `${CONTEXT}. You requested 8000 output tokens and your prompt contains at least 193 input tokens` },
  ],
  [4096, { message: 'max_tokens is too large: 8000. This model supports at most 4096 completion tokens' }],
])('a reply that would not fit is asked for in %i tokens', async (tokens, error) => {
  const { server, send } = await clientOf(({ body }) =>
    body.max_tokens > 5192 ? { status: 400, ...error } : undefined,
  )
  expect((await send()).ending).toBe('whole')
  expect(server.calls.map(({ body }) => body.max_tokens)).toEqual([8000, tokens])
})

test('a temperature of 0 is sent, until the server rejects it', async () => {
  const rejection = { status: 400, message: "Unsupported value: 'temperature' does not support 0 with this model." }
  const { server, send } = await clientOf(({ body }) => ('temperature' in body ? rejection : undefined))
  await send()
  await send()
  expect(server.calls.map(({ body }) => body.temperature)).toEqual([0, undefined, undefined])
})

test('a model that the project may not use is not blamed on the key', async () => {
  const { send } = await clientOf(() => ({ status: 403, code: 'model_not_found', message: 'no access to model' }))
  await expect(send()).rejects.toThrow('may not use "any"')
})

test('a reply may take longer than Node’s fetch would wait', async () => {
  const { server, send } = await clientOf(() => sleep(2500))
  const slot = Symbol.for('undici.globalDispatcher.1')
  await fetch('data:,')
  const usual = globalThis[slot]
  globalThis[slot] = new usual.constructor({ headersTimeout: 100 })
  onTestFinished(() => void Reflect.set(globalThis, slot, usual))
  const [answer, plain] = await Promise.all([
    send(),
    sleep(200).then(() =>
      fetch(`${server.url}/chat/completions`, {
        method: 'POST',
        headers: { authorization: 'Bearer sk-good' },
        body: JSON.stringify(server.calls[0].body),
      }).catch(({ cause }) => cause.code),
    ),
  ])
  expect([answer.ending, plain]).toEqual(['whole', 'UND_ERR_HEADERS_TIMEOUT'])
})

test('calls that queue at a server that answers one at a time do not time out', async () => {
  let queue = Promise.resolve()
  const server = await serverFor(() => {
    queue = queue.then(() => sleep(600))
    return queue
  })
  const things = 'claim invoice order permit contract payment refund ticket'.split(' ')
  const { code } = await ingest(server, things, { LIGASE_MODEL_TIMEOUT_SECONDS: '2' }).ended
  expect([code, server.calls.length]).toEqual([0, 8])
})

test('the rate counts the longest reply allowed, as Azure does', async () => {
  const server = await serverFor()
  ingest(server, ['claim', 'order', 'permit', 'ticket'], { LIGASE_MODEL_TOKENS_PER_MINUTE: '25000' })
  await eventually(() => expect(server.calls.filter(({ endedAt }) => endedAt)).toHaveLength(2))
  await sleep(1500)
  expect(server.calls).toHaveLength(2)
})

test('a section that exceeds llama.cpp’s context is halved until it fits, and nothing is lost', async () => {
  const tooLong = { status: 400, message: 'the request exceeds the available context size, try increasing it' }
  const server = await serverFor(({ text }) => (text.includes('\n') ? tooLong : undefined))
  const cwd = tempFolder({
    'a.md': ['claim', 'order', 'permit'].map((one) => `The clerk must check the ${one}.`).join('\n\n'),
  })
  const { json } = await launch(['extract', 'a.md', '--json'], { cwd, env: server.env }).ended
  expect([json.dna.tasks.length, server.calls.length]).toEqual([3, 5])
})
