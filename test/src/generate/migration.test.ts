import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { DIALECTS, databaseOf, heldBack } from '../../support/databases.ts'
import { awkward, dnaModel, exported, library, link, noun, oneOf, to } from '../../support/exports.ts'

const modelWith = (resources, annotations, relationships) =>
  dnaModel({ domain: { resources }, relationships }, annotations)

const OLD = modelWith(
  [
    noun('Claim', {
      code: 'string',
      fax: { type: 'string', required: true },
      state: oneOf('open', 'lost'),
      note: 'string',
      hours: 'number',
      client: to('Client', true),
    }),
    noun('Client', { name: 'string' }),
    noun('Memo', { claim: to('Claim') }),
  ],
  { 'resources.Claim.attributes.hours': { 'stated-type': 'integer' } },
)

const NEW = modelWith(
  [
    noun('Claim', {
      code: 'number',
      state: oneOf('open', 'paid'),
      note: 'string',
      hours: 'number',
      client: to('Client', true),
      filed_on: { type: 'date', required: true },
      desk: to('Desk'),
    }),
    noun('Client', { id: 'string', name: 'string' }),
    noun('Desk', { claim: to('Claim') }),
  ],
  { 'resources.Claim.attributes.note': { 'max-length': 5 } },
)

const ROWS = `
  insert into clients (name) values ('Ada');
  insert into claims (code, fax, state, note, hours, client_id) values ('007', '555', 'lost', 'a long note', 3, 1);
  insert into memos (claim_id) values (1)`

describe.for(DIALECTS)('$dialect', ({ dialect, skip }) => {
  const sql = (model) => exported('sql', model, { dialect })
  const migration = (earlier, model) => exported('migration', model, { earlier, dialect })
  const freshShape = async (model) => (await databaseOf(dialect, await sql(model))).shape()

  test('keeps every row and value, and takes rows of the new shape at once', { skip }, async () => {
    const db = await databaseOf(dialect, await sql(OLD), ROWS, await migration(OLD, NEW))
    expect(
      await db.rows(
        'select code, fax, state, note, client_id, name from claims join clients on clients.id = client_id',
      ),
    ).toEqual([{ code: '007', fax: '555', state: 'lost', note: 'a long note', client_id: '1', name: 'Ada' }])
    expect(await db.rows('select 1 as one from memos')).toEqual([{ one: 1 }])

    await db.run(`
      insert into clients (id) values ('c-2');
      insert into desks (claim_id) values (1);
      insert into claims (state, hours, client_id, filed_on, desk_id) values ('paid', 1.5, 'c-2', '2026-01-02', 1)`)
    await expect(db.run("insert into claims (state, client_id) values ('lost', '1')")).rejects.toThrow(/state_values/)
    await expect(db.run("insert into claims (client_id) values ('c-9')")).rejects.toThrow(/foreign key/i)
  })

  test('says what it holds back, and that leads to the new schema once the data is mended', { skip }, async () => {
    const script = await migration(OLD, NEW)
    expect(script.match(/(?<=^-- - ).*/gm)).toEqual([
      'claims.code goes from string to number: convert its values first.',
      'claims.state has a new check, which old rows may break.',
      'claims.note may have 5 characters at most.',
      'claims.filed_on becomes required: fill it in first.',
      'claims.fax is dropped, with its values.',
      'memos is dropped, with its rows.',
    ])
    const mend = "update claims set state = 'open', note = 'short', filed_on = '2026-01-01'"
    const db = await databaseOf(dialect, await sql(OLD), ROWS, script, mend, heldBack(script))
    expect(await db.shape()).toEqual(await freshShape(NEW))
    expect(await db.rows('select cast(code as integer) as code, note from claims')).toEqual([
      { code: 7, note: 'short' },
    ])
  })

  test('holds nothing back when the model only grows', { skip }, async () => {
    const [before, after] = [{ state: oneOf('a') }, { state: oneOf('a', 'b'), note: 'text' }].map((attributes) =>
      modelWith([noun('Claim', attributes)]),
    )
    const script = await migration(before, after)
    expect(heldBack(script)).toBe('')
    expect(await (await databaseOf(dialect, await sql(before), script)).shape()).toEqual(await freshShape(after))
  })

  test('a table follows its noun to a new name', { skip }, async () => {
    const before = modelWith([noun('PO', { total: 'number' }), noun('Line', { order: to('PO') }), noun('Person')])
    const after = modelWith(
      [noun('PurchaseOrder', { total: 'number' }), noun('Line', { order: to('PurchaseOrder') })].concat(
        noun('People'),
        noun('Person'),
      ),
      { 'resources.PurchaseOrder': { alias: 'PO' } },
    )
    const rows = 'insert into pos (total) values (5); insert into people default values'
    const db = await databaseOf(dialect, await sql(before), rows, await migration(before, after))
    expect(await db.shape()).toEqual(await freshShape(after))
    expect(await db.rows('select 1 as one from purchase_orders where total = 5')).toHaveLength(1)
    expect(await db.rows('select * from people')).toEqual([])
  })

  test('a key that becomes a generated number goes on from the highest', { skip }, async () => {
    const [before, after] = [{ id: 'string' }, {}].map((own) => modelWith([noun('Claim', { ...own, note: 'text' })]))
    const script = await migration(before, after)
    const rows = "insert into claims (id) values ('41')"
    const db = await databaseOf(dialect, await sql(before), rows, script, heldBack(script))
    await db.run("insert into claims (note) values ('next')")
    expect(await db.rows('select note from claims where id = 42')).toEqual([{ note: 'next' }])
  })

  test('goes between unrelated models, and from none', { skip }, async () => {
    for (const [before, after] of [
      [library(), awkward()],
      [awkward(), library()],
      [undefined, library()],
    ]) {
      const script = await migration(before, after)
      const db = await databaseOf(dialect, before ? await sql(before) : '', script, heldBack(script))
      expect(await db.shape()).toEqual(await freshShape(after))
    }
  })

  test('any change of types, keys, parents and links ends at the new schema', { skip }, async () => {
    const names = ['Ant', 'Bee', 'Cow']
    const name = fc.constantFrom(...names)
    const plain = fc.constantFrom(
      'string',
      'text',
      'number',
      'boolean',
      'date',
      'datetime',
      oneOf('a'),
      oneOf('a', 'b'),
    )
    const type = fc.oneof(
      plain,
      fc.tuple(name, fc.boolean()).map((own) => to(...own)),
    )
    const cardinality = fc.constantFrom('one-to-one', 'many-to-one', 'one-to-many', 'many-to-many')
    const one = fc.record({
      attributes: fc.dictionary(fc.constantFrom('id', 'a_id', 'b'), type),
      parent: fc.option(name, { nil: undefined, freq: 2 }),
      cardinality,
    })
    const model = fc.dictionary(name, one, { minKeys: 2 }).map((nouns) =>
      Object.entries(nouns).map(([own, { attributes, parent, cardinality: how }]) => ({
        resource: noun(own, attributes, { parent }),
        links: attributes.a_id?.resource ? [link(own, 'a_id', how, attributes.a_id.resource)] : [],
      })),
    )
    const [db, fresh] = [await databaseOf(dialect), await databaseOf(dialect)]
    const empty = async (own) =>
      dialect === 'sqlite'
        ? databaseOf(dialect)
        : own.run('drop schema public cascade; create schema public').then(() => own)
    const property = fc.asyncProperty(model, model, async (...both) => {
      const [before, after] = both.map((nouns) =>
        modelWith(
          nouns.map(({ resource }) => resource),
          {},
          nouns.flatMap(({ links }) => links),
        ),
      )
      const script = await migration(before, after)
      const [moved, made] = [await empty(db), await empty(fresh)]
      await moved.run([await sql(before), script, heldBack(script)].join('\n')).catch(async (error) => {
        await moved.run('rollback')
        throw error
      })
      await made.run(await sql(after))
      expect(await moved.shape()).toEqual(await made.shape())
    })
    await fc.assert(property, { numRuns: 40 })
  })

  test('says so when nothing has changed', async () => {
    expect(await migration(awkward(), awkward())).toMatch(/^-- .*\n\n-- The schema has not changed\.\n$/)
  })
})

test('SQLite keeps a column that was added by hand, even in a shell that goes on after errors', async () => {
  const dialect = 'sqlite'
  const byHand = "alter table claims add column mine; update claims set mine = 'kept'"
  const db = await databaseOf(dialect, await exported('sql', OLD, { dialect }), ROWS, byHand)
  const shape = await db.shape()
  const errors = []
  for (const statement of (await exported('migration', NEW, { earlier: OLD, dialect })).split(/;$/m))
    await db.run(statement).catch(({ message }) => errors.push(message))
  expect(errors[0]).toContain('every_row_and_column')
  expect(await db.rows('select mine from claims')).toEqual([{ mine: 'kept' }])
  expect(await db.shape()).toEqual(shape)
})
