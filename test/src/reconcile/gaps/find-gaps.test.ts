import { expect, test } from 'vitest'
import { DEFAULT_LIMITS } from '../../../../adapters/formats/limits.ts'
import { readMarkdown } from '../../../../adapters/formats/markdown/read-markdown.ts'
import { gapCards } from '../../../../src/generate/report/gap-section.ts'
import { html } from '../../../../src/generate/report/html.ts'
import { findGaps } from '../../../../src/reconcile/gaps/find-gaps.ts'
import { reconcile } from '../../../../src/reconcile/reconcile.ts'
import { analysedFile } from '../../../support/notations.ts'

/** The manual is given as text alone, as if no fact had been extracted from it. */
async function gapsOf(schema, manual = '') {
  const { blocks } = await readMarkdown(Buffer.from(manual), DEFAULT_LIMITS)
  const model = reconcile([await analysedFile('schema.sql', schema)], 'test')
  return findGaps(model, [{ uri: 'file:///manual.md', loadedAt: '2026-01-01', title: 'Manual', blocks }])
}

const keysOf = async (schema) =>
  (await gapsOf(schema)).keys.map(({ table, column, references }) => `${table}.${column} ${references}`)

const matchesOf = ({ tables }) =>
  tables.flatMap(({ table, match, columns }) =>
    [{ column: table, match }, ...columns].flatMap(({ column, match }) => (match ? `${column}: ${match.name}` : [])),
  )

const POLICIES = `create table inspolmst (polno char(8) primary key, insname varchar(40), addr1 text, addr2 text,
  telno text, faxno text, renewdt date, batchno int); create table scratch (a int);`

test.each([
  ['headings', (labels) => labels.map((label) => `## ${label}\n\nType it in, and check it.`).join('\n\n')],
  ['a list', (labels) => labels.map((label) => `- ${label}: type it in, and then check it once more`).join('\n')],
  ['paragraphs', (labels) => labels.map((label) => `${label} - type it in, and then check it once more.`).join('\n\n')],
  ['bold words', (labels) => labels.map((label) => `- **${label}** This is typed in, and checked`).join('\n')],
  ['a table', (labels) => `| Field | Use |\n|---|---|\n${labels.map((label) => `| ${label} | Any |`).join('\n')}`],
])('fields that a manual has as %s find their table and its columns', async (_, write) => {
  const labels = ['Policy code', 'Insured name', 'Address 1 and 2', 'Telephone / Fax', 'Renewal date', 'Remarks']
  const gaps = await gapsOf(POLICIES, `# Entering new policies\n\n${write(labels)}`)
  expect(matchesOf(gaps)).toEqual([
    'inspolmst: policy',
    'polno: Policy code',
    'insname: Insured name',
    'addr1: Address 1 and 2',
    'addr2: Address 1 and 2',
    'telno: Telephone',
    'faxno: Fax',
    'renewdt: Renewal date',
  ])
  for (const { match } of gaps.tables[0].columns.slice(0, -1)) expect(match.source.quote).toContain(match.name)
  expect(gaps.tables[0].columns[3].match.ownName).toBe('Address 2')
})

test('instructions and sentences name fields too', async () => {
  const steps =
    '1. Open the menu.\n2. Enter the full Insured Name, Telephone and Fax.\n3. Set the renewal date for next year.'
  const sentences = 'Staff type a figure in the Batch Number field. They leave the "Address" box as it is.'
  expect(matchesOf(await gapsOf(POLICIES, `# Policies\n\n${steps}\n\n${sentences}`)).join('; ')).toBe(
    'inspolmst: Policy; insname: Insured Name; addr1: Address; telno: Telephone; faxno: Fax; renewdt: renewal date; batchno: Batch Number',
  )
})

test('a table that running text names is suggested, but not for one use of a common word', async () => {
  const schema = 'create table lossadjusters (id int); create table cache (id int);'
  const gaps = await gapsOf(schema, 'Clear the cache. Big claims go to loss adjusters. Then wait.')
  expect(matchesOf(gaps)).toEqual(['lossadjusters: loss adjuster'])
  expect(gaps.tables[1].match).toMatchObject({
    status: 'suggested',
    source: { quote: 'Big claims go to loss adjusters' },
  })
})

test('a key is known by its table’s name, short or long, by that table’s key, and by its role', async () => {
  expect(
    await keysOf(`
      create table tbl_country (id int primary key);
      create table tbl_dept (id int primary key, parent_id int);
      create table organisation (id int primary key);
      create table ledger (acctcode char(4) primary key);
      create table claim_status (id int primary key);
      create table claim (id int primary key, home_country_id int, department_id int, org_id int, acctcode char(4),
        status_id int);`),
  ).toEqual([
    'claim.home_country_id tbl_country',
    'claim.department_id tbl_dept',
    'claim.org_id organisation',
    'claim.acctcode ledger',
    'claim.status_id claim_status',
    'tbl_dept.parent_id tbl_dept',
  ])
})

test('a column is a key where its namesakes are declared as one, and a declared one is not listed', async () => {
  expect(
    await keysOf(`
      create table staff (id int primary key);
      create table claim (handlr int references staff (id), staff_id int references staff (id));
      create table appeal (handlr int);`),
  ).toEqual(['appeal.handlr staff'])
})

test('a table’s own key, a copied name, an amount and a key that many tables have are no foreign keys', async () => {
  expect(
    await keysOf(`
      create table broker (broker_id int primary key);
      create table audit_log (log_id int primary key);
      create table backup_log (backup_log_id int primary key, backup_time date, backup_file text);
      create table fee (id int primary key);
      create table cover_kind (type_id int primary key);
      create table loss_kind (type_id int primary key);
      create table claim (claim_id int primary key, broker varchar(40), fee numeric(7, 2), broker_no int, type_id int);`),
  ).toEqual([])
})

test('the report keeps a schema’s names as text', async () => {
  const gaps = await gapsOf('create table "<b>odd</b>" (id int);')
  expect(html`${gapCards(gaps, String)}`.markup).toContain('&#60;b&#62;odd')
})
