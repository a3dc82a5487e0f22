import { execFileSync } from 'node:child_process'
import Libsql from 'libsql'
import { expect, inject, test } from 'vitest'
import { fixture, readText } from '../../support/folders.ts'
import { readFiles } from '../../support/notations.ts'
import { createDatabase, lacks, programs, query } from '../../support/servers.ts'

const read = (sql) => readFiles({ 'schema.sql': sql })

const HOTEL = `
  CREATE SCHEMA billing;
  CREATE TYPE room_kind AS ENUM ('single', 'double', 'queen''s suite');
  CREATE DOMAIN postcode AS varchar(8) CHECK (VALUE ~ '^[0-9A-Z ]+$');
  CREATE TABLE rooms (
    id integer GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
    kind room_kind NOT NULL,
    floor smallint CHECK (floor BETWEEN -1 AND 12),
    features text[]
  );
  CREATE TABLE guests (id serial PRIMARY KEY, "Full Name" varchar(90) NOT NULL UNIQUE, postcode postcode);
  CREATE TABLE bookings (
    id uuid PRIMARY KEY,
    room_id integer NOT NULL REFERENCES rooms ON DELETE CASCADE,
    guest_id integer REFERENCES guests,
    state varchar(12) NOT NULL DEFAULT 'held' CHECK (state IN ('held', 'paid')),
    starts_on date NOT NULL,
    ends_on date NOT NULL,
    CHECK (ends_on > starts_on)
  );
  CREATE TABLE billing.charges (booking_id uuid UNIQUE REFERENCES bookings, total numeric(8, 2) CHECK (total > 0),
    made_at timestamptz NOT NULL) ;
  CREATE TABLE events (at date NOT NULL) PARTITION BY RANGE (at);
  CREATE TABLE events_2025 PARTITION OF events FOR VALUES FROM ('2025-01-01') TO ('2026-01-01');
  CREATE INDEX ON bookings (starts_on);
  CREATE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN CREATE TABLE ghosts (id int); RETURN NEW; END $$;
  COMMENT ON TABLE bookings IS 'A stay; it may be unpaid.';
  COMMENT ON COLUMN rooms.floor IS 'The cellar is -1';`

test('a real pg_dump is read', { skip: lacks('postgres', 'pgDump') }, async () => {
  const url = await createDatabase(inject('postgres'))
  await query(url, HOTEL)
  const dump = execFileSync(programs.pgDump, ['--schema-only', url], { encoding: 'utf8' })
  const { dna, keys, fields, notes, warnings, cited } = await read(dump)
  expect(keys('resources')).toEqual(['Booking', 'Charge', 'Event', 'Guest', 'Room'])
  expect(fields).toEqual([
    'Booking.id: string; required',
    'Booking.room_id: reference to Room; required',
    'Booking.guest_id: reference to Guest; optional',
    'Booking.state: one of held or paid; required',
    'Booking.starts_on: date; required',
    'Booking.ends_on: date; required',
    'Charge.booking_id: reference to Booking; optional',
    'Charge.total: number; optional',
    'Charge.made_at: datetime; required',
    'Event.at: date; required',
    'Guest.id: number; required',
    'Guest.full_name: string; required',
    'Guest.postcode: string; optional',
    'Room.id: number; required',
    "Room.kind: one of single, double or queen's suite; required",
    'Room.floor: number; optional',
    'Room.features: text; optional',
  ])
  expect(dna.relationships.map(({ name, cardinality }) => `${name} ${cardinality}`)).toEqual([
    'Booking.guest many-to-one',
    'Booking.room many-to-one',
    'Charge.booking one-to-one',
  ])
  expect(dna.domain.resources[0].description).toBe('A stay; it may be unpaid.')
  expect(dna.domain.resources.at(-1).attributes[2].description).toBe('The cellar is -1')
  expect(notes('resources.Booking')).toMatchObject({ alias: 'bookings', check: expect.stringContaining('ends_on >') })
  expect(notes('resources.Room.attributes.floor')).toMatchObject({ min: -1, max: 12 })
  expect(notes('resources.Room.attributes.features')).toMatchObject({ list: true })
  expect(notes('resources.Charge.attributes.total')).toMatchObject({ 'exclusive-min': 0 })
  expect(notes('resources.Guest.attributes.postcode')).toMatchObject({ 'max-length': 8, pattern: '^[0-9A-Z ]+$' })
  expect(notes('resources.Booking.attributes.room_id')).toMatchObject({ 'on-delete': 'cascade' })
  const line = dump.split('\n').findIndex((text) => text.includes('starts_on date')) + 1
  expect(cited('resources.Booking.attributes.starts_on')).toEqual([`schema.sql:${line} starts_on date NOT NULL`])
  expect(warnings).toEqual([
    expect.stringMatching(/^\d+: has the function touch, which names no table/),
    expect.stringMatching(/CREATE TABLE ghosts that gave no table/),
  ])
})

test('a MariaDB dump is read, and its rows are not', async () => {
  const { dna, fields, notes, warnings } = await read(readText(fixture('notations', 'mariadb-dump.sql')))
  expect(fields).toEqual([
    'Patient.id: number; required',
    'Patient.full_name: string; required',
    'Patient.born_on: date; optional',
    'Patient.is_active: boolean; required',
    'Patient.blood_group: one of A, B, AB or O; optional',
    'Visit.id: number; required',
    'Visit.patient_id: reference to Patient; required',
    'Visit.fee: number; required',
    'Visit.notes: text; optional',
    'Visit.seen_at: datetime; required',
  ])
  expect(dna.domain.resources[0]).toMatchObject({
    description: 'A person who is treated',
    attributes: expect.arrayContaining([expect.objectContaining({ description: "As on the patient's card" })]),
  })
  expect(notes('resources.Visit.attributes.fee')).toMatchObject({ min: 0, max: 900 })
  expect(notes('resources.Visit')).toMatchObject({
    view: expect.any(String),
    trigger: expect.stringContaining('runs '),
  })
  expect(warnings).toEqual([])
})

test('the schema that SQLite keeps is read, without its own tables', async () => {
  const database = new Libsql(':memory:')
  database.exec(`
    CREATE TABLE [order] (id INTEGER PRIMARY KEY AUTOINCREMENT, note, paid INTEGER NOT NULL CHECK (paid IN (0, 1)));
    CREATE TABLE order_lines (
      order_id INTEGER REFERENCES [order], -- The order that it is part of
      sku TEXT CHECK (length(sku) <= 12),
      PRIMARY KEY (order_id, sku)
    ) WITHOUT ROWID;
    ALTER TABLE order_lines ADD COLUMN price REAL;`)
  const statements = database.prepare('select sql from sqlite_master where sql is not null').all()
  database.close()
  const { dna, fields, notes, warnings } = await read(statements.map(({ sql }) => `${sql};\n`).join(''))
  expect(fields).toEqual([
    'Order.id: number; required',
    'Order.note: string; optional',
    'Order.paid: boolean; required',
    'OrderLine.order_id: reference to Order; required',
    'OrderLine.sku: text; required',
    'OrderLine.price: number; optional',
  ])
  expect(dna.domain.resources[1].attributes[0].description).toBe('The order that it is part of')
  expect(notes('resources.OrderLine.attributes.sku')).toMatchObject({ 'max-length': 12 })
  expect(warnings).toEqual([])
})

test('a file of migrations gives the tables that they leave', async () => {
  const { fields } = await read(`
    CREATE TABLE clients (id int, fax text, mail text);
    CREATE TABLE drafts (id int);
    ALTER TABLE clients DROP COLUMN fax, ALTER COLUMN mail SET NOT NULL;
    ALTER TABLE clients RENAME COLUMN mail TO email;
    ALTER TABLE clients RENAME TO customers;
    DROP TABLE drafts;`)
  expect(fields).toEqual(['Customer.id: number; optional', 'Customer.email: text; required'])
})

test('a faulty statement is reported by its line, and the others are read', async () => {
  const { keys, warnings } = await read(
    'CREATE TABLE cats (id int);\nCRATE TABLE dogs (id int);\n-- dna: {"name": "no name"}\nCREATE TABLE hens (id int);',
  )
  expect(keys('resources')).toEqual(['Cat', 'Hen'])
  expect(warnings).toEqual([
    expect.stringMatching(/^2: .*CRATE TABLE/),
    expect.stringMatching(/^3: .*"name" cannot be/),
  ])
  await expect(read("CREATE TABLE cats (id int);\nCOMMENT ON TABLE cats IS 'open")).rejects.toThrow(/line 2/)
})

test('names, keys, defaults and identities are kept as the schema has them', async () => {
  const { notes } = await read(`
    CREATE TABLE mst_Bins (Site int, BinNo serial, Tag char(4) UNIQUE, PRIMARY KEY (binno, site));
    CREATE TABLE picks (
      id int GENERATED BY DEFAULT AS IDENTITY, s int, b int, tag char(4) REFERENCES mst_Bins (Tag),
      qty numeric(7, 2) DEFAULT ((-1)), note text DEFAULT 'now()'::text, at date DEFAULT now(),
      UNIQUE (s, at), FOREIGN KEY (s, b) REFERENCES mst_Bins (Site, BinNo) ON DELETE CASCADE);`)
  const column = (name) => notes(`resources.Pick.attributes.${name}`)
  expect(notes('resources.MstBin')).toMatchObject({ table: 'mst_Bins', 'primary-key': ['BinNo', 'Site'] })
  expect(notes('resources.MstBin.attributes.bin_no')).toMatchObject({ column: 'BinNo', 'auto-increment': true })
  expect(notes('resources.Pick')).toMatchObject({
    unique: ['s', 'at'],
    'foreign-key': { columns: ['s', 'b'], resource: 'MstBin', references: ['Site', 'BinNo'], onDelete: 'cascade' },
  })
  expect(column('id')).toMatchObject({ 'auto-increment': true })
  expect(column('tag')).toMatchObject({ references: 'Tag' })
  expect(column('qty')).toEqual({ column: 'qty', 'stated-type': 'numeric(7, 2)', default: '-1' })
  expect(column('note')).toEqual({ column: 'note', default: 'now()' })
  expect(column('at')).toEqual({ column: 'at', default: 'now()', 'default-is-expression': true })
})
