import { describe, expect, test } from 'vitest'
import { modelOf } from '../../support/chunks.ts'
import { DIALECTS, databaseOf } from '../../support/databases.ts'
import { awkward, dnaModel, exported, LINES, library, MARKS, noun } from '../../support/exports.ts'
import { lacks } from '../../support/servers.ts'

const literal = (text) => `'${text.replaceAll("'", "''")}'`

describe.for(DIALECTS)('$dialect', ({ dialect, skip }) => {
  const created = async (model) => databaseOf(dialect, await exported('sql', model, { dialect }))

  test('takes rows that fit the documents, and refuses those that do not', { skip }, async () => {
    const db = await created(library())
    await db.run(`
      insert into books (id, title, pages, state, rare) values ('b1', 'Emma', 400, 'in', true);
      insert into atlases (id, scale) values ('b1', 0.5);
      insert into authors (name) values ('Austen');
      insert into book_authors (book_id, author_id) values ('b1', 1);
      insert into cards default values;
      insert into readers (card_id) values (1);
      insert into loans (book_id, reader_id) values ('b1', 1)`)
    expect(await db.rows('select title from loans join books on books.id = book_id')).toEqual([{ title: 'Emma' }])

    const refused = {
      "books (id, title) values ('b1', 'Twin')": /unique/i,
      "books (title) values ('No key')": /null/i,
      "books (id) values ('b2')": /null/i,
      "books (id, title) values ('b2', 'E')": /title_min_length/,
      "books (id, title) values ('b2', 'A title that is much too long')": /too long|title_max_length/,
      "books (id, title, pages) values ('b2', 'Emma', 0)": /pages_min/,
      "books (id, title, pages) values ('b2', 'Emma', 5001)": /pages_max/,
      "books (id, title, state) values ('b2', 'Emma', 'lost')": /state_values/,
      "books (id, title, rare) values ('b2', 'Emma', 'maybe')": /boolean/,
      "atlases (id) values ('b9')": /foreign key/i,
      "loans (book_id) values ('b9')": /foreign key/i,
      'readers (card_id) values (1)': /unique/i,
      "book_authors (book_id, author_id) values ('b1', 1)": /unique/i,
    }
    for (const [rest, error] of Object.entries(refused))
      await expect(db.run(`insert into ${rest}`)).rejects.toThrow(error)
  })

  test('a list whose members point back at their owner gets no table', { skip }, async () => {
    const shape = await (await created(library())).shape()
    expect(shape.filter((line) => /^book_/.test(line) && !line.startsWith('book_authors'))).toEqual([])
  })

  test('runs with reserved words, long names and loops, and keeps text as text', { skip }, async () => {
    const db = await created(awkward())
    await db.run(`
      begin;
      insert into orders (id, group_id, "select", state) values (1, 1, 'x', ${literal(MARKS)}), (2, 1, 'y', ${literal(LINES)});
      insert into "groups" (id, order_id, parent_id) values (1, 1, 1);
      commit`)
    expect(await db.rows('select state from orders order by id')).toEqual([{ state: MARKS }, { state: LINES }])
    const columns = (await db.shape()).flatMap((line) => /^(\w+)\.(\w+) (?!->)/.exec(line)?.slice(1).join(' ') ?? [])
    expect(columns.filter((line) => line.startsWith('orders '))).toHaveLength(16)
    expect(columns.filter((line) => line.startsWith('quarterly'))).toHaveLength(4)
    expect(columns.flatMap((line) => line.split(' ')).filter((name) => name.length > 63)).toEqual([])
  })
})

test.skipIf(lacks('postgres'))('PostgreSQL checks a pattern, unless it would read it otherwise', async () => {
  const patterns = {
    plain: '^[A-Z]\\d+$',
    word: '\\bA1\\b',
    letters: '^\\p{L}1$',
    many: '^.{1,300}$',
    named: '(?<a>A)',
  }
  const names = Object.keys(patterns)
  const model = dnaModel(
    { domain: { resources: [noun('Code', Object.fromEntries(names.map((name) => [name, 'string'])))] } },
    Object.fromEntries(names.map((name) => [`resources.Code.attributes.${name}`, { pattern: patterns[name] }])),
  )
  const db = await databaseOf('postgres', await exported('sql', model))
  await db.run(`insert into codes (${names}) values (${names.map(() => "'A1'")})`)
  await expect(db.run("insert into codes (plain) values ('a')")).rejects.toThrow(/plain_pattern/)
})

test('a column cites its passages, and says that it is in dispute', async () => {
  const form = (type) => `# Claim\n\n| Field | Type | Required |\n|---|---|---|\n| Policy number | ${type} | Yes |\n`
  const sql = await exported('sql', modelOf({ 'a.md': form('Date'), 'b.md': form('Boolean') }))
  expect(sql).toMatch(
    /-- Source: a\.md, line 5: “Policy number \| Date \| Yes”\n.*b\.md.*\n {2}-- Open conflict: .*type.*\n {2}"policy_number"/,
  )
})
