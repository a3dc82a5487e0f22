import { expect, test } from 'vitest'
import { dnaModel, noun } from '../../support/exports.ts'
import { prototypeOf } from '../../support/prototype.ts'

const hives = (attributes, annotations, others = []) =>
  dnaModel({ domain: { resources: [noun('Hive', { site: 'string', ...attributes }), ...others] } }, annotations)

async function withHive(attributes, body, others) {
  const run = prototypeOf(hives(attributes, {}, others))
  await run.send('POST /api/hives', { body: { site: 'Orchard', ...body } })
  return {
    ...run,
    hive: async () => (await run.send('GET /api/hives/4')).body,
    losses: async () => (await run.send('GET /prototype/status')).body.losses,
    confirm: (revision) => run.send('POST /prototype/migration', { body: { revision } }),
  }
}

test('a new field and a new record appear at once, and the rows stay', async () => {
  const { send, revise, hive, losses } = await withHive()
  revise(hives({ frames: { type: 'number', required: true } }, {}, [noun('Jar', { label: 'string' })]))
  expect([await hive(), await losses()]).toEqual([{ id: 4, site: 'Orchard' }, []])
  expect((await send('PUT /api/hives/4', { body: { site: 'Orchard' } })).body.detail).toContain('Frames is required')
  expect((await send('PUT /api/hives/4', { body: { site: 'Orchard', frames: 8 } })).status).toBe(200)
  expect((await send('GET /prototype/examples')).body).toEqual({
    Hive: ['[1]', '[2]', '[3]'],
    Jar: ['[1]', '[2]', '[3]'],
  })
})

test('a row from before a tighter bound stays, and must meet it when it is next saved', async () => {
  const { send, revise, hive } = await withHive({ frames: 'number' }, { frames: 20 })
  revise(hives({ frames: 'number' }, { 'resources.Hive.attributes.frames': { max: 10 } }))
  expect((await hive()).frames).toBe(20)
  expect((await send('PUT /api/hives/4', { body: await hive() })).status).toBe(422)
})

test('a field with values is dropped only once that is confirmed, and comes back whole until then', async () => {
  const { send, revise, hive, losses, confirm } = await withHive({ queen: 'string' }, { queen: 'Bess' })
  revise(hives())
  expect(await losses()).toEqual(['hives.queen is dropped, with 1 value.'])
  expect((await send('PUT /api/hives/4', { body: { site: 'Heath' } })).body).toEqual({ id: 4, site: 'Heath' })
  revise(hives({ queen: 'string' }))
  expect([await hive(), await losses()]).toEqual([{ id: 4, site: 'Heath', queen: 'Bess' }, []])

  revise(hives())
  expect((await confirm(2)).status).toBe(409)
  expect((await confirm(4)).body.losses).toEqual([])
  revise(hives({ queen: 'string' }))
  expect(await hive()).toEqual({ id: 4, site: 'Heath' })
})

test('what only example rows would lose does not wait', async () => {
  const { revise, losses } = await withHive({ queen: 'string' }, {}, [noun('Jar', { label: 'string' })])
  revise(hives())
  expect(await losses()).toEqual([])
})

test('a record that is gone keeps its rows, through a restart, until that is confirmed', async () => {
  const { file, revise, losses } = await withHive()
  const jars = dnaModel({ domain: { resources: [noun('Jar', { label: 'string' })] } })
  revise(jars)
  expect(await losses()).toEqual(['hives is dropped, with 1 row.'])
  const again = prototypeOf(jars, file)
  expect((await again.send('GET /prototype/status')).body.losses).toHaveLength(1)
  again.revise(hives())
  expect((await again.send('GET /api/hives/4')).body.site).toBe('Orchard')
})

test('values take a new type where they can; otherwise writing waits', async () => {
  const { send, revise, hive, losses, confirm } = await withHive(
    { frames: 'string', age: 'string' },
    { frames: '8', age: 'old' },
  )
  revise(hives({ frames: 'number', age: 'string' }))
  expect([(await hive()).frames, await losses()]).toEqual([8, []])
  revise(hives({ frames: 'number', age: 'number' }))
  expect(await losses()).toEqual(['hives.age becomes of type number, and loses 1 value of another kind.'])
  expect((await send('POST /api/hives', { body: { age: 2 } })).body.detail).toContain(
    'waits until the migration is confirmed',
  )
  await confirm(3)
  expect(await hive()).toEqual({ id: 4, site: 'Orchard', frames: 8 })
  expect((await send('POST /api/hives', { body: { age: 2 } })).status).toBe(201)
})

test('another key waits where a row lacks it', async () => {
  const { send, revise, losses, confirm } = await withHive({ tag: 'string' }, { tag: 'H1' })
  await send('POST /api/hives', { body: { site: 'Heath' } })
  revise(hives({ tag: 'string' }, { 'resources.Hive.attributes.tag': { 'primary-key': true } }))
  expect(await losses()).toContain('hives gets the key tag, and loses 1 row in which that is missing or repeated.')
  expect((await send('GET /api/hives/H1')).status).toBe(409)
  await confirm(2)
  expect((await send('GET /api/hives/H1')).body).toEqual({ site: 'Orchard', tag: 'H1' })
})

test('a record and a field that get other names keep their rows and values', async () => {
  const { send, revise, losses } = await withHive({ queen: 'string' }, { queen: 'Bess' })
  const aliases = { 'resources.Colony': { alias: 'Hive' }, 'resources.Colony.attributes.mother': { alias: 'queen' } }
  revise(dnaModel({ domain: { resources: [noun('Colony', { site: 'string', mother: 'string' })] } }, aliases))
  expect([(await send('GET /api/colonies/4')).body, await losses()]).toEqual([
    { id: 4, site: 'Orchard', mother: 'Bess' },
    [],
  ])
})
