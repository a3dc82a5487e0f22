import { expect, test } from 'vitest'
import { exported } from '../../support/exports.ts'
import { readFiles } from '../../support/notations.ts'

const TABLES = 'CREATE TABLE hives (id int);\nCREATE TABLE jars (id int);\nCREATE TABLE yards (id int);\n'
const ROUTINE = /^(?:view|trigger|procedure|function|package)$/

async function routinesIn(files) {
  const { model, warnings, keys } = await readFiles(files)
  const notes = model.entries.flatMap(({ key, path, annotations }) =>
    (annotations[path] ?? []).filter(({ kind }) => ROUTINE.test(kind)).map((note) => ({ ...note, key })),
  )
  return {
    warnings,
    keys,
    lines: notes.map(({ key, kind, value }) => `${key} ${kind} ${value}`).sort(),
    quotes: (wanted) => notes.find(({ key }) => key === wanted).evidence.map(({ quote }) => quote),
  }
}

test('a view is listed against its tables with its text, also through another view', async () => {
  const view = 'CREATE VIEW full_hives AS SELECT extract(year FROM yards) FROM hives h, (SELECT 1 FROM jars) j'
  const { lines, quotes } = await routinesIn({
    'a.sql': `${TABLES}${view};
      CREATE VIEW tops AS WITH yards AS (SELECT 1) SELECT * FROM yards JOIN full_hives ON true;
      CREATE VIEW gone AS SELECT * FROM yards; DROP VIEW gone;`,
  })
  expect(lines).toEqual([
    'Hive view full_hives (reads)',
    'Hive view tops (reads)',
    'Jar view full_hives (reads)',
    'Jar view tops (reads)',
  ])
  expect(quotes('Hive')).toEqual([view])
})

test('the function of a PostgreSQL trigger is listed against the table that it guards', async () => {
  const { lines, warnings } = await routinesIn({
    'a.sql': `${TABLES}CREATE FUNCTION guard() RETURNS trigger AS $$ BEGIN DELETE FROM jars; RETURN NEW; END $$ LANGUAGE plpgsql;
      CREATE TRIGGER t BEFORE INSERT OR UPDATE OF id ON hives FOR EACH ROW EXECUTE FUNCTION guard();
      CREATE FUNCTION one() RETURNS int AS 'SELECT 1' LANGUAGE sql;`,
  })
  expect(lines).toEqual([
    'Hive function guard (runs before insert or update)',
    'Hive trigger t (runs before insert or update)',
    'Jar function guard (deletes)',
    'Jar trigger t (deletes)',
  ])
  expect(warnings).toEqual(['6: has the function one, which names no table and was left out'])
})

test('a T-SQL routine runs to the end of its batch, and may stand in a string', async () => {
  const { lines, keys } = await routinesIn({
    'a.sql': `${TABLES}GO
CREATE PROC dbo.Fill @n int AS
CREATE TABLE #work (id int);
UPDATE j SET id = @n FROM dbo.jars j JOIN #work w ON w.id = j.id;
INSERT yards (id) VALUES (1)
GO
EXEC sp_executesql @statement = N'CREATE TRIGGER Keep ON hives INSTEAD OF DELETE AS RAISERROR(''No'', 16, 1)'
GO`,
  })
  expect(keys('resources')).toEqual(['Hive', 'Jar', 'Yard'])
  expect(lines).toEqual([
    'Hive trigger Keep (runs instead of delete)',
    'Jar procedure Fill (updates, reads)',
    'Yard procedure Fill (inserts)',
  ])
})

test('a package in a file of its own is listed by its members, and makes up no table', async () => {
  const { lines, quotes, keys, warnings } = await routinesIn({
    'tables.sql': TABLES,
    'apiary.pkb': `CREATE OR REPLACE PACKAGE BODY apiary AS
  PROCEDURE harvest IS n NUMBER; BEGIN
    SELECT count(*) INTO n FROM hives, unknown_things FOR UPDATE;
${'    n := n + 1;\n'.repeat(2000)}    INSERT INTO jars VALUES (n);
  END;
  FUNCTION size RETURN NUMBER IS BEGIN UPDATE yards SET id = 1; END;
END;
/`,
  })
  expect(keys('resources')).toEqual(['Hive', 'Jar', 'Yard'])
  expect(lines).toEqual([
    'Hive procedure apiary.harvest (reads; quoted in part)',
    'Jar procedure apiary.harvest (inserts; quoted in part)',
    'Yard function apiary.size (updates)',
  ])
  expect(quotes('Jar')).toEqual([
    expect.stringMatching(/^PROCEDURE harvest/),
    expect.stringContaining('INSERT INTO jars'),
  ])
  expect(quotes('Jar').join('').length).toBeLessThan(1100)
  expect(warnings).toEqual([])
})

test('the report has the text of every routine of a table, as text', async () => {
  const views = Array.from({ length: 12 }, (_, n) => `CREATE VIEW v${n} AS SELECT '<b>' FROM hives WHERE id = ${n};`)
  const { model } = await readFiles({ 'a.sql': TABLES + views.join('\n') })
  const report = await exported('report', model)
  expect(report.match(/<summary>View: v\d+ \(reads\)<\/summary><figure><blockquote>CREATE VIEW/g)).toHaveLength(12)
  expect(report).not.toContain("'<b>'")
})
