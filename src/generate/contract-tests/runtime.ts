// The parts of a test file that are the same for every model.

import { PAGE_SIZE } from '../view/routes.ts'

export const SETTINGS = `import { afterEach, beforeAll, beforeEach, describe, expect, it, type TestContext, vi } from "vitest"

const API_URL = (process.env["API_URL"] || "http://127.0.0.1:7421/api").replace(/\\/+$/, "")
const API_TOKEN = process.env["API_TOKEN"]

/** How a request says who is acting; null is a caller without a role. Change it to sign in as your system does. */
async function headersFor(role: Role): Promise<Record<string, string>> {
  return { ...(role ? { "X-Role": role } : {}), ...(API_TOKEN ? { Authorization: \`Bearer \${API_TOKEN}\` } : {}) }
}

vi.setConfig({ testTimeout: 30_000, hookTimeout: 30_000 })`

export const SUPPORT = `type Role = string | null

type Row = Record<string, unknown>

/** By field: a value, a function that draws one, or a Reference. */
type Values = Record<string, unknown>

interface RecordType {
  path: string
  /** The fields of its key, then each other set in which no two records are alike. */
  keys: string[][]
  /** Each reference: the record that it leads to, and pairs of a field here and the field there. */
  links?: { to: string; fields: [string, string][] }[]
  /** Who calls each route unless a test says otherwise. Absent where nobody may. */
  roles: { list?: Role; create?: Role; read?: Role; update?: Role; delete?: Role }
  /** A record that breaks no rule. */
  valid: Values
  /** What to change in one so that it may be deleted. */
  deletable?: Values
}

interface Stored {
  name: string
  path: string
  row: Row
}

interface Reply {
  request: string
  status: number
  headers: Headers
  body: any
  sent?: Row | undefined
  stored?: Stored
}

interface Reference {
  isReference: true
  find?: (referrer: Omit<Stored, "path">) => Promise<Omit<Stored, "path">>
  draw?: unknown
}

/** How often values are drawn anew, because other rows may hold them. */
const DRAWS = 12

let context: TestContext

/** What this test has created, to be deleted after it. */
let created: Stored[] = []

/** What it has found, and leaves as it is. */
let found: Stored[] = []

beforeAll(async () => {
  await fetch(API_URL).catch((cause) => {
    throw new Error(\`Nothing answers at \${API_URL}. Start the API, or set API_URL.\`, { cause })
  })
})

beforeEach((current) => {
  context = current
  created = []
  found = []
})

// Twice, because a record may have been changed to refer to a later one.
afterEach(async () => {
  for (let pass = 0; pass < 2; pass++) {
    const left = created.splice(0).reverse()
    for (const stored of left) if (!(await remove(stored))) created.unshift(stored)
  }
})

function typeOf(name: string): RecordType {
  return RECORDS[name] as RecordType
}

function rolesBut(...roles: string[]): Role[] {
  return [null, ...ROLES.filter((role) => !roles.includes(role))]
}

function anyNumber(from: number, to: number): () => number {
  return () => from + Math.floor(Math.random() * (to - from + 1))
}

function anyOf(values: ArrayLike<unknown>): () => unknown {
  return () => values[anyNumber(0, values.length - 1)()]
}

function anyText(length: number): () => string {
  return () => Array.from({ length }, anyOf("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789")).join("")
}

function anyDay(time = ""): () => string {
  return () => new Date(anyNumber(1, 24_000)() * 86_400_000).toISOString().slice(0, 10) + time
}

/** A reference to a new valid record, or to the one that \`find\` gives. */
function related(find?: Reference["find"]): Reference {
  return { isReference: true, ...(find && { find }) }
}

/** A reference of a record to itself. */
function itself(): Reference {
  return related(async (referrer) => referrer)
}

/** A reference to a record that is already there, for one that cannot be created first. */
function existing(name: string): Reference {
  return related(async () => {
    const rows = await page(name, 0)
    if (rows.length === 0) context.skip(\`It needs a \${name} that is already there: none can be created first.\`)
    found.push(storedOf(name, anyOf(rows)() as Row))
    return found.at(-1) as Stored
  })
}

/** A reference that leads to no record. */
function missing(draw: unknown): Reference {
  return { isReference: true, draw }
}

function referenceIn(value: unknown): Reference | undefined {
  return typeof value === "object" && value !== null && "isReference" in value ? (value as Reference) : undefined
}

function isEmpty(value: unknown): boolean {
  return value === undefined || value === null
}

function pick(row: Row, fields: string[]): Row {
  return Object.fromEntries(Object.entries(row).filter(([field]) => fields.includes(field)))
}

function holds(row: Row, values: Row): boolean {
  return Object.entries(values).every(([field, value]) => row[field] === value)
}

function storedOf(name: string, row: Row): Stored {
  const { path, keys } = typeOf(name)
  return { name, row, path: [path, ...(keys[0] ?? []).map((field) => encodeURIComponent(String(row[field])))].join("/") }
}

async function call(role: Role, method: string, path: string, sent?: Row): Promise<Reply> {
  const body = sent && JSON.stringify(sent)
  const headers = { ...(body ? { "Content-Type": "application/json" } : {}), ...(await headersFor(role)) }
  const response = await fetch(API_URL + path, { method, headers, ...(body ? { body } : {}) })
  const text = await response.text()
  const isJson = text !== "" && response.headers.get("Content-Type")?.includes("json")
  const request = \`\${method} \${path} as \${role ?? "no role"}\${body ? \` with \${body.slice(0, 1000)}\` : ""}\`
  return { request, status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text, sent }
}

/** Expects a status. If the answer names the fields at fault, one of \`fields\` must be among them. */
function answers(status: number, reply: Reply, ...fields: string[]): Reply {
  const exchange = \`\${reply.request}\\nanswered \${reply.status} \${JSON.stringify(reply.body).slice(0, 1000)}\\n\`
  expect(reply.status, exchange).toBe(status)
  const violations: { field?: string }[] = Array.isArray(reply.body?.violations) ? reply.body.violations : []
  const named = violations.flatMap((violation) => violation?.field ?? [])
  if (fields.length > 0 && named.length > 0)
    expect(named.some((field) => fields.includes(field)), \`\${exchange}It should name \${fields.join(" or ")}\`).toBe(true)
  return reply
}

async function page(name: string, offset: number): Promise<Row[]> {
  const { path, roles } = typeOf(name)
  if (roles.list === undefined) return []
  return answers(200, await call(roles.list, "GET", \`\${path}?limit=${PAGE_SIZE.max}&offset=\${offset}\`)).body
}

/** Whether some record has these values, as far as its key or the first pages tell. */
async function isThere(name: string, values: Row): Promise<boolean> {
  const { keys, roles } = typeOf(name)
  if (roles.read !== undefined && keys[0]?.every((field) => field in values))
    return (await call(roles.read, "GET", storedOf(name, values).path)).status === 200
  for (let offset = 0; offset < 10_000; offset += ${PAGE_SIZE.max}) {
    const rows = await page(name, offset)
    if (rows.some((row) => holds(row, values))) return true
    if (rows.length < ${PAGE_SIZE.max}) break
  }
  return false
}

/** Creates a record with these values, unless one is there. */
async function ensure(name: string, values: Row): Promise<void> {
  if ([...created, ...found].some((one) => one.name === name && holds(one.row, values))) return
  const reply = await post(name, values)
  if (reply.status !== 409) answers(201, reply)
}

async function drawn(value: unknown): Promise<unknown> {
  return typeof value === "function" ? value() : value
}

/** A value that no record has in a field. */
async function unused(name: string, field: string, draw: unknown, others: Row = {}): Promise<unknown> {
  for (let count = 0; count < DRAWS; count++) {
    const value = await drawn(draw)
    if (!(await isThere(name, { ...others, [field]: value }))) return value
  }
  return context.skip(\`Some \${name} has each \${field} that was tried.\`)
}

/** The body of a request: it draws the values, and creates the records that they refer to. */
async function bodyOf(name: string, values: Values): Promise<Row> {
  const row: Row = Object.create(null)
  for (const [field, value] of Object.entries(values)) if (!referenceIn(value)) row[field] = await drawn(value)
  const links = typeOf(name).links ?? []
  const fill = (fields: [string, string][], target: Row) => {
    for (const [here, there] of fields) if (!(here in row) || !isEmpty(row[here])) row[here] = target[there]
  }
  // References may share a field, so those to particular records come first and the others follow them.
  const open = new Set(links)
  for (const [field, value] of Object.entries(values)) {
    const target = await referenceIn(value)?.find?.({ name, row })
    const link = links.find(({ to, fields }) => to === target?.name && fields.some(([here]) => here === field))
    if (target && link && open.delete(link)) fill(link.fields, target.row)
  }
  for (const { to, fields } of open) {
    const references = fields.flatMap(([here]) => referenceIn(values[here]) ?? [])
    const known = Object.fromEntries(fields.flatMap(([here, there]) => (isEmpty(row[here]) ? [] : [[there, row[here]]])))
    if (Object.keys(known).length === fields.length) await ensure(to, known)
    else if (references.some(({ draw }) => draw === undefined || fields.length > 1)) fill(fields, (await create(to, known)).row)
  }
  for (const { to, fields } of links) {
    for (const [here, there] of fields) {
      const draw = referenceIn(values[here])?.draw
      const others = Object.fromEntries(fields.map(([own, theirs]) => [theirs, row[own]]))
      if (draw !== undefined) row[here] = await unused(to, there, draw, others)
    }
  }
  return row
}

/** A 409 may come of a value that another row holds, so it counts only when it comes of every draw. */
async function save(role: Role, method: string, path: string, name: string, values: Values): Promise<Reply> {
  const isDrawn = (value: unknown) => typeof value === "function" || referenceIn(value)
  const draws = typeOf(name).keys.some((key) => key.some((field) => isDrawn(values[field]))) ? DRAWS : 1
  for (let count = 1; ; count++) {
    const reply = await call(role, method, path, await bodyOf(name, values))
    if (reply.status !== 409 || count === draws) return reply
  }
}

/** Asks to create a valid record with these values in place of its own. */
async function post(name: string, values: Values = {}, role = typeOf(name).roles.create ?? null): Promise<Reply> {
  const reply = await save(role, "POST", typeOf(name).path, name, { ...typeOf(name).valid, ...values })
  if (reply.status >= 300) return reply
  const stored = storedOf(name, reply.body)
  created.push(stored)
  return { ...reply, stored }
}

/** Asks to replace a record with one that has these values in place of its own. */
async function put(stored: Stored, values: Values, role = typeOf(stored.name).roles.update ?? null): Promise<Reply> {
  const reply = await save(role, "PUT", stored.path, stored.name, { ...stored.row, ...values })
  if (reply.status === 200) stored.row = reply.body
  return reply
}

/** Expects success, but skips the test if other rows hold the values that it needs. */
async function saves(status: number, name: string, reply: Reply, old?: Row): Promise<Reply> {
  for (const key of reply.status === 409 ? typeOf(name).keys : []) {
    const values = pick(reply.sent ?? {}, key)
    const isNew = key.every((field) => !isEmpty(values[field])) && !(old && holds(old, values))
    if (isNew && (await isThere(name, values))) context.skip(\`Another \${name} has \${JSON.stringify(values)}.\`)
  }
  return answers(status, reply)
}

async function create(name: string, values?: Values, role?: Role): Promise<Stored> {
  return (await saves(201, name, await post(name, values, role))).stored as Stored
}

async function update(record: Stored | Promise<Stored>, values: Values, role?: Role): Promise<Stored> {
  const stored = await record
  await saves(200, stored.name, await put(stored, values, role), stored.row)
  return stored
}

/** Carries out an operation, for the state that it leaves. */
async function after(record: Promise<Stored>, role: Role, method: string, operation: string): Promise<Stored> {
  const stored = await record
  stored.row = answers(200, await call(role, method, stored.path + operation)).body
  return stored
}

/** The record as the API now has it. */
async function read({ name, path }: Stored): Promise<Row> {
  return answers(200, await call(typeOf(name).roles.read ?? null, "GET", path)).body
}

/** The record of this test that a reference leads to. */
function targetOf({ name, row }: Stored, to: string, field: string): Stored {
  const link = typeOf(name).links?.find((one) => one.to === to && one.fields.some(([here]) => here === field))
  const values = Object.fromEntries(link?.fields.map(([here, there]) => [there, row[here]]) ?? [])
  return created.find((one) => one.name === to && holds(one.row, values)) as Stored
}

/** Expects 422 for each of these values in a record that is otherwise valid, on creating it and on replacing it. */
async function refuses(name: string, field: string, values: unknown[], only?: "create" | "update"): Promise<void> {
  const stored = only === "create" ? undefined : await create(name)
  for (const value of values) {
    if (only !== "update") answers(422, await post(name, { [field]: value }), field)
    if (stored) answers(422, await put(stored, { [field]: value }), field)
  }
}

/** Whether the record is gone. One that the documents let nobody delete stays. */
async function remove(stored: Stored): Promise<boolean> {
  const { roles, deletable } = typeOf(stored.name)
  if (roles.delete === undefined) return false
  if (deletable) await put(stored, deletable)
  const { status } = await call(roles.delete, "DELETE", stored.path)
  return status < 300 || status === 404
}`
