// What the prototype sends to its pages. The routes of the model are under /api; these others are under /prototype.

import type { Activity } from '../../adapters/prototype/activity.ts'
import type { FieldTest } from '../../src/generate/view/field-checks.ts'
import type { Shape } from '../../src/generate/view/flowchart.ts'
import type { Route } from '../../src/generate/view/routes.ts'
import type { ValueType } from '../../src/generate/view/value-types.ts'

/** One record, by the names of its fields. A field without a value is absent. */
export type Row = Record<string, unknown>

export interface ShownPassage {
  /** "policy.pdf, page 3" */
  readonly place: string
  readonly quote: string
}

export interface ShownRule {
  readonly words: string
  /** The first few. None where a reviewer entered it, or the prototype itself needs it. */
  readonly passages: readonly ShownPassage[]
  /** Who decided it, in words. */
  readonly decided: readonly string[]
  /** The open conflicts in which it is the side that holds. */
  readonly disputes: readonly string[]
  /** Only of a rule that is not enforced: why not. */
  readonly reason?: string
}

export interface Violation extends ShownRule {
  readonly field?: string
}

/** The body of every refusal under /api, as `application/problem+json`. `detail` holds the words and the quotes. */
export interface Problem {
  readonly status: number
  readonly title: string
  readonly detail: string
  readonly violations: readonly Violation[]
}

export interface FieldView {
  readonly name: string
  readonly title: string
  readonly description?: string
  readonly type: ValueType
  readonly isList: boolean
  /** Whether a new record must be given it: it is required, and neither assigned nor defaulted. */
  readonly isNeeded: boolean
  /** Whether the system fills it in a new record. */
  readonly isAssigned: boolean
  /** The only values that it may have, or none. */
  readonly values: readonly string[]
  /** Some values that prose names. */
  readonly examples: readonly string[]
  readonly default?: string | number | boolean
  readonly unit?: string
  /** The record that it refers to, and the field of that record whose value it holds. */
  readonly target?: { readonly record: string; readonly field: string }
  readonly passages: readonly ShownPassage[]
  readonly checks: readonly (FieldTest & ShownRule)[]
  readonly unenforced: readonly ShownRule[]
}

export interface RecordView {
  readonly name: string
  readonly label: string
  readonly plural: string
  readonly description?: string
  /** The names of the fields of its key, in the order of a route's parameters. */
  readonly key: readonly string[]
  readonly fields: readonly FieldView[]
  readonly passages: readonly ShownPassage[]
  readonly unenforced: readonly ShownRule[]
}

export interface RouteView extends Pick<Route, 'kind' | 'id' | 'method' | 'path' | 'target' | 'summary'> {
  /** The names between braces in `path`, in order. */
  readonly parameters: readonly string[]
  readonly targetLabel: string
  /** Whether `target` is one of the records. If not, a call is only noted in the activity. */
  readonly isOnRecord: boolean
  readonly description?: string
  /** None for a CRUD route of which the documents say nothing. */
  readonly passages: readonly ShownPassage[]
  /** The names of the only roles that may. Absent where the documents give it to nobody in particular. */
  readonly roles?: readonly string[]
  /** What refuses the acting role, if anything does. */
  readonly refusal?: ShownRule
  /** The rights, bans and conditions that are enforced. */
  readonly rules: readonly ShownRule[]
  readonly changes: readonly ShownRule[]
  readonly unenforced: readonly ShownRule[]
}

export interface StepView {
  /** The id of the route that does it. */
  readonly route?: string
  /** The name of the role that does it. */
  readonly role?: string
  readonly action: string
  readonly passages: readonly ShownPassage[]
}

export interface ProcessView {
  readonly name: string
  readonly label: string
  /** As in the process's picture. */
  readonly shapes: readonly (Omit<Shape, 'steps'> & { readonly steps: readonly StepView[] })[]
}

/** `GET /prototype/model`, for the role in `X-Role`. A role that the model no longer has is refused with 403. */
export interface ModelView {
  readonly name: string
  readonly revision: number
  readonly roles: readonly { readonly name: string; readonly label: string }[]
  readonly records: readonly RecordView[]
  readonly routes: readonly RouteView[]
  readonly processes: readonly ProcessView[]
}

/** `GET /prototype/status`, which is cheap to poll. `POST /prototype/migration` with `{revision}` confirms, and gives it too. */
export interface StatusView {
  readonly revision: number
  /** Whether there is a token, and so a `POST /sign-out`. */
  readonly guarded: boolean
  /** What finishing the migration would lose, a sentence each. While there are any, it waits to be confirmed. */
  readonly losses: readonly string[]
}

/** `GET /prototype/examples`: by record, the key of each example row that nobody has changed, as JSON: `[1]`. */
export type ExamplesView = Readonly<Record<string, readonly string[]>>

/** `GET /prototype/activity?target=&key=`: the last calls that were carried out, newest first. Both filters are optional. */
export type ActivityView = Activity
