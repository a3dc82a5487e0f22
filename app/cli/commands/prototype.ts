import { once } from 'node:events'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Store } from '../../../adapters/store/store.ts'
import { counted } from '../../../src/base/counted.ts'
import { messageOf } from '../../../src/document/document-error.ts'
import { type Address, addressOf, type Listener, listenTo } from '../../api/listen.ts'
import { signInRoutes } from '../../api/sign-in.ts'
import type { Application } from '../../prototype/application.ts'
import { Prototype, revisionsIn } from '../../prototype/prototype.ts'
import { prototypeSite } from '../../prototype/site.ts'
import { logOf } from '../../setup/log.ts'
import { type Invocation, stopSignal, withStore } from '../invocation.ts'
import { openBrowser } from '../open-browser.ts'
import { complain, EXIT, print, printJson } from '../terminal.ts'

interface Options {
  readonly port?: string
  readonly host: string
  readonly mcp?: boolean
  readonly all?: boolean
  readonly open?: boolean
}

const POLL_MS = 1000

function announce({ revision, records, routes }: Application, { schema }: Prototype): void {
  const operations = routes.filter(({ operation }) => operation).length
  complain(`Revision ${revision} has ${counted(records.length, 'record')} and ${counted(operations, 'operation')}.`)
  if (schema.losses.length > 0) complain('Its migration could lose data, and waits to be confirmed on the page:')
  for (const loss of schema.losses) complain(`  ${loss}`)
}

/** Requests move to a new revision by themselves. This is so that the terminal and an agent hear of it too. */
async function follow(
  prototype: Prototype,
  signal: AbortSignal,
  onChange: (app: Application) => unknown,
): Promise<void> {
  let { revision } = await prototype.current()
  let fault = ''
  while (await sleep(POLL_MS, true, { signal }).catch(() => false)) {
    try {
      const app = await prototype.current()
      if (app.revision !== revision) await onChange(app)
      ;({ revision } = app)
    } catch (error) {
      if (messageOf(error) !== fault) complain(`Could not move to the latest revision: ${messageOf(error)}`)
      fault = messageOf(error)
    }
  }
}

async function servePages(
  address: Address,
  prototype: Prototype,
  store: Store,
  { options }: Invocation<Options>,
): Promise<Listener> {
  const { token } = address
  const listener = await listenTo(
    address,
    { store, log: logOf(options.verbose ? 'debug' : 'warn') },
    {
      open: token === undefined ? undefined : signInRoutes(token, store),
      guarded: prototypeSite(prototype, { guarded: token !== undefined }),
    },
  )
  const { url } = listener
  // With --mcp, standard output is the agent's.
  if (options.json && !options.mcp) printJson({ url }, 0)
  else (options.mcp ? complain : print)(`The prototype is at ${url}, and its API under ${url}/api`)
  complain('Choosing a role is not authentication: whoever reaches the prototype can act as any role.')
  if (options.open) await openBrowser(url, complain)
  return listener
}

async function serveTools(prototype: Prototype): Promise<{ sendToolListChanged(): Promise<void> }> {
  const { StdioServerTransport } = await import('@modelcontextprotocol/sdk/server/stdio.js')
  const server = (await import('../../prototype/mcp-server.ts')).prototypeMcpServer(prototype)
  await server.connect(new StdioServerTransport())
  return server
}

export function run(invocation: Invocation<Options>): Promise<number> {
  const { options, settings } = invocation
  const hasPages = !options.mcp || options.port !== undefined
  const address = hasPages ? addressOf(options.host, options.port ?? '7421', settings.token) : undefined
  return withStore(invocation, async (store) => {
    const prototype = new Prototype(revisionsIn(store, options), join(settings.data, 'prototype.db'))
    const inputEnded = new AbortController()
    const signal = AbortSignal.any([stopSignal(() => {}), inputEnded.signal])
    let listener: Listener | undefined
    try {
      announce(await prototype.current(), prototype)
      listener = address && (await servePages(address, prototype, store, invocation))
      const tools = options.mcp ? await serveTools(prototype) : undefined
      if (tools) process.stdin.once('close', () => inputEnded.abort()).once('end', () => inputEnded.abort())
      await follow(prototype, signal, (app) => {
        announce(app, prototype)
        return tools?.sendToolListChanged()
      })
    } finally {
      await listener?.close()
      // Calls that came just before the end of input get their answers.
      if (inputEnded.signal.aborted) await once(process, 'beforeExit')
      else if (options.mcp) process.stdin.destroy()
      prototype.close()
    }
    return EXIT.done
  })
}
