import { readFiles } from './notations.ts'

const SCHEMA = `CREATE TABLE depots (
  code char(3) PRIMARY KEY CHECK (code ~ '^[A-Z]{3}$'),
  name varchar(20) NOT NULL UNIQUE,
  manager_id integer REFERENCES drivers (id) ON DELETE SET NULL
);
CREATE TABLE drivers (
  id serial PRIMARY KEY,
  depot_code char(3) NOT NULL REFERENCES depots (code),
  age integer CHECK (age >= 18),
  standing varchar(9) NOT NULL DEFAULT 'trainee' CHECK (standing IN ('trainee', 'qualified'))
);
CREATE TABLE bays (
  depot_code char(3) NOT NULL REFERENCES depots (code),
  position integer NOT NULL,
  PRIMARY KEY (depot_code, position)
);
CREATE TABLE parcels (
  id serial PRIMARY KEY,
  depot_code char(3) NOT NULL REFERENCES depots (code),
  position integer NOT NULL,
  driver_id integer REFERENCES drivers (id),
  label varchar(12) NOT NULL,
  weight decimal(5, 2) CHECK (weight > 0),
  status varchar(9) CHECK (status IN ('booked', 'loaded', 'delivered')),
  delivered_at timestamp,
  FOREIGN KEY (depot_code, position) REFERENCES bays (depot_code, position) ON DELETE CASCADE
);
`

const when = (operation, attribute, operator, value, role = undefined) => ({
  name: `${operation.replace('.', '')}${attribute.replace(/\W|_/g, '')}${role ?? ''}`,
  operation,
  type: 'condition',
  conditions: [{ attribute, operator, value }],
  allow: role && [{ role }],
})

const operation = (name, changes = undefined) => ({
  name,
  target: name.split('.')[0],
  action: name.split('.')[1],
  changes: changes && Object.entries(changes).map(([attribute, set]) => ({ attribute, set })),
})

const RULES = {
  domain: {
    name: 'depot',
    resources: [{ name: 'Parcel' }],
    roles: [{ name: 'Clerk' }, { name: 'Loader' }, { name: 'Foreman' }],
  },
  operations: [
    operation('Parcel.Create', { status: 'booked' }),
    operation('Parcel.Load', { status: 'loaded' }),
    operation('Parcel.Deliver', { status: 'delivered', delivered_at: 'now' }),
  ],
  rules: [
    { operation: 'Parcel.Load', type: 'access', allow: [{ role: 'Loader' }, { role: 'Foreman' }] },
    when('Parcel.Create', 'weight', 'lte', 500),
    when('Parcel.Load', 'weight', 'lte', 25, 'Loader'),
    when('Parcel.Deliver', 'status', 'eq', 'loaded'),
    when('Parcel.Deliver', 'driver.standing', 'eq', 'qualified'),
  ],
}

const POLICY = `# Depot policy

A clerk must not deliver a parcel.

The foreman must inspect each parcel within 2 days.
`

/** A parcel depot with one rule of each kind. Each edit is a piece of its files' text, and what stands in its place. */
export async function depot(...edits) {
  const files = { 'schema.sql': SCHEMA, 'rules.json': JSON.stringify(RULES), 'policy.md': POLICY }
  for (const [before, after] of edits) {
    const name = Object.keys(files).find((one) => files[one].includes(before))
    files[name] = files[name].replace(before, () => after)
  }
  return (await readFiles(files)).model
}
