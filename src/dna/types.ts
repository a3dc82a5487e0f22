// Operational DNA 0.6.0. test/src/dna/types.test.ts holds each of these to its schema.

export type AttributeType = 'string' | 'text' | 'number' | 'boolean' | 'date' | 'datetime' | 'enum' | 'reference'

/** A field of a noun. */
export interface Attribute {
  name: string
  type: AttributeType
  description?: string
  required?: boolean
  /** Required when `type` is `enum`. */
  values?: string[]
  /** The noun that a `reference` points at. */
  resource?: string
}

export type ActionType = 'read' | 'write' | 'destructive'

/** A verb that applies to a noun. */
export interface Action {
  name: string
  description?: string
  type?: ActionType
  idempotent?: boolean
}

/** What Resources, Persons, Roles and Groups share. */
export interface Noun {
  name: string
  description?: string
  domain?: string
  attributes?: Attribute[]
  actions?: Action[]
  /** A noun of the same kind. */
  parent?: string
}

/** A thing that the business keeps track of. */
export interface Resource extends Noun {
  examples?: Record<string, unknown>[]
}

/** A kind of human, never an individual. */
export interface Person extends Noun {
  examples?: Record<string, unknown>[]
  resource?: string
}

/** A kind of unit or container. */
export interface Group extends Noun {
  examples?: Record<string, unknown>[]
}

/** The Groups or Persons within which a Role is held. */
export type RoleScope = string | string[]

/** A position, held by a Person or by software. */
export interface Role extends Noun {
  resource?: string
  scope?: RoleScope
  system?: boolean
  cardinality?: 'one' | 'many'
  required?: boolean
  excludes?: string[]
}

/** Says which kind of Person may hold a Role. */
export interface Membership {
  name: string
  person: string
  role: string
  group?: string
  description?: string
  domain?: string
}

export interface OperationChange {
  attribute: string
  set: unknown
}

/** An action done to a noun or a Process. */
export interface Operation {
  /** `Target.Action`. References resolve against this field alone, so always write it. */
  name?: string
  target: string
  action: string
  description?: string
  changes?: OperationChange[]
}

export type TriggerSource = 'user' | 'schedule' | 'webhook' | 'operation'

/** What starts an Operation or a Process. Exactly one of `operation` and `process` is set. */
export interface Trigger {
  operation?: string
  process?: string
  source: TriggerSource
  /** Cron. Required when `source` is `schedule`. */
  schedule?: string
  /** Required when `source` is `webhook`. */
  event?: string
  /** Required when `source` is `operation`. */
  after?: string
  description?: string
}

export type RuleType = 'access' | 'condition'

export interface RuleAllowEntry {
  role?: string
  ownership?: boolean
  flags?: string[]
}

export type RuleConditionOperator = 'eq' | 'neq' | 'gt' | 'gte' | 'lt' | 'lte' | 'in' | 'not_in' | 'present' | 'absent'

export interface RuleCondition {
  attribute: string
  operator: RuleConditionOperator
  value?: unknown
}

/** Who may do an Operation (any `allow` entry suffices), or what must hold first (all `conditions`). */
export interface Rule {
  name?: string
  operation: string
  description?: string
  type?: RuleType
  allow?: RuleAllowEntry[]
  conditions?: RuleCondition[]
}

/** One actor doing one Operation. */
export interface Task {
  name: string
  actor: string
  operation: string
  description?: string
  domain?: string
}

export interface ProcessStep {
  id: string
  task: string
  description?: string
  depends_on?: string[]
  conditions?: string[]
  else?: string
}

/** Tasks in an order, which `depends_on` gives. */
export interface Process {
  name: string
  description?: string
  domain?: string
  operator: string
  startStep: string
  steps: ProcessStep[]
}

export type RelationshipCardinality = 'one-to-one' | 'many-to-one' | 'one-to-many' | 'many-to-many'

/** A link between two nouns, held in an attribute of `from`. */
export interface Relationship {
  name: string
  from: string
  to: string
  cardinality: RelationshipCardinality
  attribute: string
  description?: string
  inverse?: string
}

/** An area of the business, which holds nouns and further domains. */
export interface Domain {
  name: string
  description?: string
  path?: string
  domains?: Domain[]
  resources?: Resource[]
  persons?: Person[]
  roles?: Role[]
  groups?: Group[]
}

/** What a business does. */
export interface OperationalDNA {
  domain: Domain
  memberships?: Membership[]
  operations?: Operation[]
  triggers?: Trigger[]
  rules?: Rule[]
  relationships?: Relationship[]
  tasks?: Task[]
  processes?: Process[]
}
