// The parts of a client that are the same for every model. They need no type of the DOM or of Node.

import type { Scope } from '../schemas/typescript-records.ts'
import { BASE64, DATE, TIME } from '../view/value-tests.ts'

export const DECLARED = [
  'Actor',
  'ApiClient',
  'ApiError',
  'ApiOptions',
  'CheckedCondition',
  'CheckedField',
  'CheckedForm',
  'CitedPassage',
  'ConflictError',
  'FetchFunction',
  'FieldsOf',
  'FieldTest',
  'ForbiddenError',
  'ListPage',
  'ListQuery',
  'NotFoundError',
  'RuleViolation',
  'ValidationError',
] as const

export const GLOBALS = ['Omit', 'Promise'] as const

export type ClientScope = Scope<(typeof DECLARED | typeof GLOBALS)[number]>

type Names = ClientScope['types']

/** The options, results and errors. */
export const publicTypes = (t: Names): string => `/** As much of \`fetch\` as the client uses. */
export type ${t.FetchFunction} = (
  url: string,
  request: { method: string; headers: { [name: string]: string }; body?: string },
) => ${t.Promise}<{ status: number; headers: { get(name: string): string | null }; text(): ${t.Promise}<string> }>

export interface ${t.ApiOptions} {
  /** What each route's path is added to, such as "http://127.0.0.1:7421/api". */
  baseUrl: string
  /** Who is acting. It is sent as X-Role. */
  role?: ${t.Actor} | undefined
  /** It is sent as a bearer token. */
  token?: string | undefined
  /** They are sent with each request, and replace the client's own. */
  headers?: { [name: string]: string } | undefined
  /** The global one unless given. Wrap it for timeouts, retries or cookies. */
  fetch?: ${t.FetchFunction} | undefined
  /** With false, records are sent unchecked. */
  validate?: boolean | undefined
}

export interface ${t.ListQuery} {
  limit?: number | undefined
  offset?: number | undefined
  /** Only the records that hold each of these words in some field. */
  search?: string | undefined
}

export interface ${t.ListPage}<T> {
  items: T[]
  /** How many records match, on all pages. Undefined if the server does not say. */
  total: number | undefined
}

/** A record to be saved. The fields in \`Optional\` may be left out too. Null empties a field. */
export type ${t.FieldsOf}<T, Optional extends keyof T = never> = {
  [Name in keyof ${t.Omit}<T, Optional>]: undefined extends T[Name] ? T[Name] | null : T[Name]
} & { [Name in Optional]?: undefined extends T[Name] ? T[Name] | null : T[Name] }

export interface ${t.CitedPassage} {
  /** Such as "policy.pdf, page 3". */
  readonly place: string
  readonly quote: string
}

/** A rule that a request breaks, with the passages that demand it. */
export interface ${t.RuleViolation} {
  readonly field?: string
  readonly words: string
  readonly passages: readonly ${t.CitedPassage}[]
}

/** Any answer but success. A failure of the network is thrown as \`fetch\` throws it. */
export class ${t.ApiError} extends Error {
  override name = "${t.ApiError}"
  readonly status: number
  readonly violations: readonly ${t.RuleViolation}[]
  /** False if the client refused the request itself, as the server would have. */
  readonly wasSent: boolean

  constructor(message: string, status: number, violations: readonly ${t.RuleViolation}[], wasSent: boolean) {
    super(message)
    this.status = status
    this.violations = violations
    this.wasSent = wasSent
  }
}

${(
  [
    [t.ForbiddenError, '403: the role may not do this.'],
    [t.NotFoundError, '404: no record has this key.'],
    [t.ConflictError, '409: a condition does not hold, a key is taken, or other records refer to this one.'],
    [t.ValidationError, '422: a value does not fit its field, or refers to a record that is not there.'],
  ] as const
)
  .map(
    ([name, words]) => `/** ${words} */\nexport class ${name} extends ${t.ApiError} {\n  override name = "${name}"\n}`,
  )
  .join('\n\n')}`

/** The members of the class that are no route. */
export const clientMembers = (t: Names): string => `private readonly options: ${t.ApiOptions}

constructor(options: ${t.ApiOptions}) {
  this.options = options
}

/** The same client, acting in another role. */
as(role: ${t.Actor} | undefined): ${t.ApiClient} {
  return new ${t.ApiClient}({ ...this.options, role })
}

/** What \`method\` would refuse in these fields before it sends them, as for a form. */
validate(method: keyof typeof FORMS, fields: object): ${t.RuleViolation}[] {
  return refusalOf(FORMS[method], fields, this.options.role)?.violations.slice() ?? []
}`

/** The same tests as `passes` and `meets` make in Ligase. */
export const checking = (t: Names): string => `type ${t.FieldTest} = { words: string; passages: number[] } & (
  | { kind: "required" }
  | { kind: "type"; type: string; isList?: boolean }
  | { kind: "values"; values: string[] }
  | { kind: "min" | "max"; limit: number; isStrict?: boolean }
  | { kind: "min-length" | "max-length" | "digits"; limit: number }
  | { kind: "pattern"; pattern: string }
)

interface ${t.CheckedField} {
  name: string
  checks: ${t.FieldTest}[]
}

interface ${t.CheckedCondition} {
  field: string
  operator: "present" | "absent" | "eq" | "neq" | "in" | "not_in" | "gt" | "gte" | "lt" | "lte"
  value?: unknown
  /** Whom it binds, if not all. */
  roles?: string[]
  words: string
  passages: number[]
}

interface ${t.CheckedForm} {
  fields: ${t.CheckedField}[]
  /** The fields that the server fills if they are empty. */
  assigned: string[]
  /** Those that it fills if they are left out, but not if they are null. */
  defaulted: string[]
  conditions: ${t.CheckedCondition}[]
}

const isAbsent = (value: unknown): boolean => value === undefined || value === null

const isDate = (text: string): boolean =>
  ${DATE}.test(text) && !Number.isNaN(Date.parse(text)) && new Date(text).toISOString().startsWith(text)

function isOfType(value: unknown, type: string): boolean {
  if (type === "integer") return Number.isSafeInteger(value)
  if (type === "number") return Number.isFinite(value)
  if (type === "boolean") return typeof value === "boolean"
  if (typeof value !== "string" || value.includes("\\0")) return false
  if (type === "date") return isDate(value)
  if (type === "binary") return value.length % 4 === 0 && ${BASE64}.test(value)
  const time = ${TIME}
  return type !== "datetime" || (isDate(value.slice(0, 10)) && time.test(value.slice(10)))
}

function passes(test: ${t.FieldTest}, value: unknown): boolean {
  if (isAbsent(value)) return test.kind !== "required"
  switch (test.kind) {
    case "required":
      return true
    case "type":
      if (!test.isList) return isOfType(value, test.type)
      return Array.isArray(value) && new Set(value).size === value.length && value.every((one) => isOfType(one, test.type))
    case "values":
      return test.values.includes(value as string)
    case "min":
      return test.isStrict ? Number(value) > test.limit : Number(value) >= test.limit
    case "max":
      return test.isStrict ? Number(value) < test.limit : Number(value) <= test.limit
    case "digits":
      return Math.abs(Number(value)) < 10 ** test.limit
    case "min-length":
      return Array.from(String(value)).length >= test.limit
    case "max-length":
      return Array.from(String(value)).length <= test.limit
    case "pattern":
      return new RegExp(test.pattern, "u").test(String(value))
  }
}

/** An empty field breaks no bound, and equals nothing. */
function meets({ operator, value }: ${t.CheckedCondition}, actual: unknown): boolean {
  if (operator === "present" || operator === "absent") return isAbsent(actual) === (operator === "absent")
  if (isAbsent(actual)) return operator !== "eq" && operator !== "in"
  const rank = (one: unknown): number => (typeof one === "string" ? Date.parse(one) : Number(one))
  const difference = rank(actual) - rank(value)
  const isListed = Array.isArray(value) && value.includes(actual)
  return {
    eq: actual === value,
    neq: actual !== value,
    in: isListed,
    not_in: !isListed,
    gt: difference > 0,
    gte: difference >= 0,
    lt: difference < 0,
    lte: difference <= 0,
  }[operator]
}

function errorOf(status: number, violations: ${t.RuleViolation}[], wasSent: boolean, detail?: string): ${t.ApiError} {
  const kinds = { 403: ${t.ForbiddenError}, 404: ${t.NotFoundError}, 409: ${t.ConflictError}, 422: ${t.ValidationError} }
  const lines = violations.map(({ words, passages: [first] }) =>
    first ? \`\${words} (\${first.place}: “\${first.quote}”)\` : words,
  )
  const kind = kinds[status as 403] ?? ${t.ApiError}
  return new kind(detail ?? lines.join("\\n"), status, violations, wasSent)
}

function refusalOf(form: ${t.CheckedForm}, fields: object, role: string | undefined): ${t.ApiError} | undefined {
  const given = new Map<string, unknown>(Object.entries(fields).filter(([, value]) => value !== undefined))
  const isFilled = (name: string): boolean =>
    (form.assigned.includes(name) && isAbsent(given.get(name))) || (form.defaulted.includes(name) && !given.has(name))
  const broken = (field: string, rule: { words: string; passages: number[] }): ${t.RuleViolation} => ({
    field,
    words: rule.words,
    passages: rule.passages.flatMap((index) => PASSAGES[index] ?? []),
  })
  const invalid = form.fields.flatMap(({ name, checks }) => {
    const failed = isFilled(name) ? undefined : checks.find((check) => !passes(check, given.get(name)))
    return failed ? [broken(name, failed)] : []
  })
  for (const field of Array.from(given.keys()))
    if (!form.fields.some(({ name }) => name === field))
      invalid.push({ field, words: \`There is no field \${JSON.stringify(field)}\`, passages: [] })
  if (invalid.length > 0) return errorOf(422, invalid, false)
  const unmet = form.conditions
    .filter(({ field, roles }) => !isFilled(field) && (!roles || roles.some((one) => one === role)))
    .flatMap((condition) => (meets(condition, given.get(condition.field)) ? [] : [broken(condition.field, condition)]))
  return unmet.length > 0 ? errorOf(409, unmet, false) : undefined
}`

/** Requests and their answers. */
export const sending = (
  t: Names,
): string => `/** A URL cannot hold "", "." or ".." as a segment: the request would reach another route. */
function segment(key: unknown): string {
  if (!isAbsent(key) && !/^\\.{0,2}$/.test(String(key))) return encodeURIComponent(String(key))
  throw errorOf(422, [{ words: \`\${JSON.stringify(key)} cannot be a key in a URL\`, passages: [] }], false)
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** Another server may give no violations, or others than these. */
function problemOf(status: number, body: unknown, fallback: string): ${t.ApiError} {
  const { title, detail, violations } = (body ?? {}) as { [name: string]: unknown }
  const known = Array.isArray(violations)
    ? violations.filter((one) => typeof one?.words === "string" && Array.isArray(one.passages))
    : []
  return errorOf(status, known, true, String(detail ?? title ?? fallback))
}

async function send(options: ${t.ApiOptions}, method: string, path: string, fields?: object) {
  const headers: { [name: string]: string } = { accept: "application/json, application/problem+json" }
  if (fields) headers["content-type"] = "application/json"
  if (options.role !== undefined) headers["x-role"] = options.role
  if (options.token !== undefined) headers["authorization"] = \`Bearer \${options.token}\`
  for (const [name, value] of Object.entries(options.headers ?? {})) headers[name.toLowerCase()] = value
  const fetch = options.fetch ?? (globalThis as unknown as { fetch: ${t.FetchFunction} }).fetch
  const url = options.baseUrl.replace(/\\/+$/, "") + path
  const reply = await fetch(url, { method, headers, ...(fields && { body: JSON.stringify(fields) }) })
  const { status } = reply
  const body = parsed(await reply.text())
  if (status < 200 || status > 299) throw problemOf(status, body, \`\${method} \${url} answered \${status}\`)
  if (body === undefined && status !== 202 && status !== 204)
    throw errorOf(status, [], true, \`\${method} \${url} did not answer with JSON\`)
  return { body, total: reply.headers.get("x-total-count") }
}

const http = {
  segment,

  async call<T>(options: ${t.ApiOptions}, method: string, path: string): ${t.Promise}<T> {
    return (await send(options, method, path)).body as T
  },

  async save<T>(options: ${t.ApiOptions}, method: string, path: string, form: ${t.CheckedForm}, fields: object): ${t.Promise}<T> {
    const refusal = options.validate === false ? undefined : refusalOf(form, fields, options.role)
    if (refusal) throw refusal
    return (await send(options, method, path, fields)).body as T
  },

  async list<T>(options: ${t.ApiOptions}, path: string, query: ${t.ListQuery}): ${t.Promise}<${t.ListPage}<T>> {
    const parameters = Object.entries(query).flatMap(([name, value]) =>
      isAbsent(value) ? [] : [\`\${encodeURIComponent(name)}=\${encodeURIComponent(value)}\`],
    )
    const { body, total } = await send(options, "GET", parameters.length > 0 ? \`\${path}?\${parameters.join("&")}\` : path)
    return { items: body as T[], total: total === null ? undefined : Number(total) }
  },
}`
