import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { serve } from '@hono/node-server'
import { onTestFinished } from 'vitest'
import { readText, root, tempFolder } from './folders.ts'
import { prototypeOf } from './prototype.ts'

/** A prototype of a model on a free port, with its rows in memory. `requests` holds the headers of each. */
export async function servedPrototype(model) {
  const { site, prototype } = prototypeOf(model, ':memory:')
  const requests = []
  const fetch = (request) => {
    requests.push(request.headers)
    return site.fetch(request)
  }
  const server = serve({ fetch, port: 0, hostname: '127.0.0.1' })
  onTestFinished(() => {
    server.close()
    server.closeAllConnections()
  })
  await once(server, 'listening')
  const { records, rowsOf } = await prototype.current()
  const rows = () => records.map((record) => rowsOf(record).page(500, 0).rows)
  return { url: `http://127.0.0.1:${server.address().port}/api`, requests, rows }
}

/** Runs a file of tests in a Vitest of its own, and gives the names of its cases by how they ended. */
export async function outcomeOf(text, url, env = {}) {
  const cwd = tempFolder({ 'api.test.ts': text })
  symlinkSync(join(root, 'node_modules'), join(cwd, 'node_modules'))
  const options = { cwd, env: { PATH: process.env.PATH, ...env, API_URL: url } }
  const command = [join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--reporter=json', '--outputFile=result.json']
  await new Promise((resolve) => execFile(process.execPath, command, options, resolve))
  const [{ message, assertionResults }] = JSON.parse(readText(cwd, 'result.json')).testResults
  const named = (wanted) =>
    assertionResults.flatMap(({ status, ancestorTitles, title }) =>
      status === wanted ? [...ancestorTitles, title].join(' > ') : [],
    )
  const faults = assertionResults.flatMap(({ fullName, failureMessages }) =>
    failureMessages.map((one) => `${fullName}: ${one.split('\n    at ')[0]}`),
  )
  const [passed, failed, skipped, todo] = ['passed', 'failed', 'skipped', 'todo'].map(named)
  return { passed, failed, skipped, todo, faults: message ? [message, ...faults] : faults }
}

/** The name of a case without its passages. */
export const bare = (name) => name.replace(/ \| .*?”(?: \(and \d+ more passages?\))?(?= > | \(not tested|$)/g, '')
