import { expect, inject, test } from 'vitest'
import { parse } from 'yaml'
import { startBucket } from '../support/bucket.ts'
import { eventually, launch, serve } from '../support/cli.ts'
import { readText, root, tempFolder } from '../support/folders.ts'
import { createDatabase, lacks } from '../support/servers.ts'

test.skipIf(lacks('redis', 'postgres'))(
  'the Compose file’s commands and variables make a working service',
  async () => {
    const { server, worker } = parse(readText(root, 'docker-compose.yml').replace(/\$\{\w+:-([^}]*)\}/g, '$1'), {
      merge: true,
    }).services
    const bucket = await startBucket()
    const here = {
      ...bucket.env,
      LIGASE_DATABASE_URL: await createDatabase(inject('postgres')),
      LIGASE_REDIS_URL: inject('redis'),
      LIGASE_TOKEN: 'sesame',
    }
    expect(Object.keys(here)).toEqual(expect.arrayContaining(Object.keys(server.environment)))
    const local = (command) =>
      command.map((word) => ({ '0.0.0.0': '127.0.0.1', 7420: '0' })[word] ?? word.replace('s3://documents', bucket.uri))
    await bucket.put('claims.md', 'The clerk must check the claim.')

    const working = launch(local(worker.command), { cwd: tempFolder(), env: here })
    const serving = await serve(local(server.command).slice(1), { cwd: tempFolder(), env: here })
    await eventually(async () => {
      const dna = await (await serving.get('/api/dna', { headers: { authorization: 'Bearer sesame' } })).json()
      expect(dna.tasks).toMatchObject([{ name: 'clerk-check-claim' }])
    })
    const { url } = await working.logged(({ msg }) => msg === 'working')
    expect((await fetch(`${url}/readyz`)).status).toBe(200)
  },
)
