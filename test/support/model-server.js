// A loopback server that speaks Chat Completions, and refuses what OpenAI's strict mode or a portable schema may not have.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { text as bodyOf } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'

const KEYWORDS = ['type', 'enum', 'anyOf', 'required', 'properties', 'items', 'additionalProperties']

export function strictFaults(root) {
  let properties = 0
  function faultsOf(schema, depth) {
    const names = Object.keys(schema.properties ?? {})
    const isObject = schema.type === 'object'
    properties += names.length
    const inner = [...Object.values(schema.properties ?? {}), ...(schema.anyOf ?? []), schema.items ?? []].flat()
    return [
      ...Object.keys(schema).filter((keyword) => !KEYWORDS.includes(keyword)),
      ...names.filter((name) => !schema.required?.includes(name)).map((name) => `${name} is not required`),
      isObject && schema.additionalProperties !== false && 'additionalProperties must be false',
      isObject && depth >= 5 && 'too deep',
      ...inner.flatMap((part) => faultsOf(part, depth + Number(isObject))),
    ]
  }
  return [
    root.type !== 'object' && 'the root is no object',
    ...faultsOf(root, 0),
    properties > 100 && 'too many properties',
  ].filter(Boolean)
}

export const NOTHING = {
  terms: [],
  actions: [],
  involvements: [],
  procedures: [],
  jumps: [],
  limits: [],
  fields: [],
  links: [],
}

export const said = (quote, actor, verb, object, more) => ({
  quote,
  actor,
  verb,
  object,
  modality: 'does',
  exclusive: false,
  oneOf: false,
  recipients: [],
  deadline: null,
  every: null,
  limits: [],
  case: null,
  trigger: null,
  precedes: [],
  status: null,
  ...more,
})

/** Its whole understanding of English: "The clerk must check the claim." */
export const plainReply = (text) => ({
  ...NOTHING,
  actions: Array.from(text.matchAll(/The (\w+) must (\w+) the (\w+)[^.]*\./g), (match) => said(...match)),
})

const DISMISSAL = { reason: 'Each passage is about its own case.', contradicts: 'no' }

/**
 * `play({text, number, isRepair, body})` may return `{status, code, message, headers}`, `{status, json}`, `{content, finish, refusal}` or
 * `{stall: true}` in place of the plain reply. A call for a verdict has `topic` and `passages` in place of `text`.
 */
export async function startModelServer({ play = () => undefined, delayMs = 0 } = {}) {
  const model = { play, calls: [], running: 0, mostAtOnce: 0 }

  function refusalOf(request, { model: name, response_format: format }) {
    if (request.url !== '/v1/chat/completions') return { status: 404, message: 'no such route' }
    if (request.headers.authorization !== 'Bearer sk-good')
      return { status: 401, code: 'invalid_api_key', message: `Incorrect key: ${request.headers.authorization}` }
    if (name === 'no-such-model') return { status: 404, code: 'model_not_found', message: 'no such model' }
    const faults = format?.json_schema?.strict ? strictFaults(format.json_schema.schema) : ['not strict']
    return faults.length > 0 ? { status: 400, message: `Invalid schema: ${faults}` } : undefined
  }

  const server = createServer(async (request, response) => {
    const body = JSON.parse(await bodyOf(request))
    const isRepair = !body.messages.at(-1).content.startsWith('{')
    const call = {
      ...JSON.parse(body.messages.at(isRepair ? -3 : -1).content),
      body,
      isRepair,
      startedAt: performance.now(),
    }
    call.number = model.calls.push(call)
    model.mostAtOnce = Math.max(model.mostAtOnce, ++model.running)
    const turn = refusalOf(request, body) ?? (await model.play(call)) ?? {}
    const {
      status = 200,
      headers,
      code,
      message,
      refusal = null,
      finish = 'stop',
      content = JSON.stringify(call.passages ? DISMISSAL : plainReply(call.text)),
    } = turn
    await sleep(delayMs)
    model.running--
    call.endedAt = performance.now()
    response.writeHead(status, { 'content-type': 'application/json', ...headers })
    if (turn.stall) return response.write('{"choices":')
    const usage = {
      prompt_tokens: Math.ceil(JSON.stringify([body.messages, body.response_format]).length / 5),
      completion_tokens: 50,
    }
    const choices = [{ finish_reason: finish, message: { role: 'assistant', content, refusal } }]
    return response.end(
      JSON.stringify(turn.json ?? (status === 200 ? { choices, usage } : { error: { code, message } })),
    )
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const url = `http://127.0.0.1:${server.address().port}/v1`
  return Object.assign(model, {
    url,
    env: { LIGASE_EXTRACTOR: 'openai', OPENAI_BASE_URL: url, OPENAI_API_KEY: 'sk-good', LIGASE_RETRY_SECONDS: '0.01' },
    close: () => server.close().closeAllConnections(),
  })
}
