import Papa from 'papaparse'
import { reconcile } from '../../src/reconcile/reconcile.ts'
import { analysedFile } from './notations.ts'

/** A hire shop's database, with one of each constraint that an export must carry or refuse. */
export const HIRE_SCHEMA = `
CREATE TABLE depots (
  depotcode char(3) NOT NULL,
  phone varchar(12) UNIQUE,
  opened date NOT NULL DEFAULT '0000-00-00',
  motto varchar(60) DEFAULT 'It''s fine''); DROP TABLE depots; --',
  token varchar(40) DEFAULT (concat('a', uuid())),
  logo blob,
  PRIMARY KEY (depotcode)
);
CREATE TABLE bays (
  bayno int NOT NULL,
  depotcode char(3) NOT NULL REFERENCES depots (depotcode) ON DELETE CASCADE,
  sign varchar(9) NOT NULL DEFAULT 'none',
  heated tinyint(1) NOT NULL DEFAULT '1',
  PRIMARY KEY (depotcode, bayno),
  UNIQUE (depotcode, sign)
);
CREATE TABLE tools (
  tool_no int NOT NULL AUTO_INCREMENT PRIMARY KEY,
  day_rate decimal(5,2) NOT NULL DEFAULT '9.50' CHECK (day_rate > 0),
  grade enum('new','worn') DEFAULT 'new',
  added datetime DEFAULT CURRENT_TIMESTAMP,
  helpline varchar(12) REFERENCES depots (phone) ON DELETE SET NULL,
  bay int,
  site char(3),
  CHECK (day_rate * 2 < bay),
  FOREIGN KEY (bay, site) REFERENCES bays (bayno, depotcode) ON DELETE CASCADE
);
CREATE TABLE repairs (
  id int NOT NULL,
  tool_no int NOT NULL REFERENCES tools,
  PRIMARY KEY (tool_no, id)
);
CREATE TABLE notices (
  words text,
  sign varchar(9) REFERENCES bays (sign),
  van int REFERENCES vans (van_no)
);
`

export const HIRE_MANUAL = `# Counter manual

The clerk inspects the tool. The clerk prints the label. The clerk opens the drawer. The clerk signs the docket.

Only managers may approve refunds.

## Voucher fields

| Field | Type | Required |
|---|---|---|
| Serial | Integer | Yes |
`

export async function modelOfFiles(files, decisions = []) {
  const documents = []
  for (const [name, text] of Object.entries(files)) documents.push(await analysedFile(name, text))
  return reconcile(documents, 'test', decisions)
}

export const hireShop = (schema = HIRE_SCHEMA) => modelOfFiles({ 'hire.sql': schema, 'manual.md': HIRE_MANUAL })

export const tablesIn = (sql) => sql.match(/(?<=^CREATE TABLE ")\w+/gm) ?? []

export const csvRows = (csv) => Papa.parse(csv.trim(), { header: true }).data
