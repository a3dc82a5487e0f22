// The application as its pages need it.

import pluralize from 'pluralize'
import { UNASSIGNED } from '../../src/claims/claim.ts'
import { type Actor, refusingRule } from '../../src/generate/view/access.ts'
import type { CitedRule } from '../../src/generate/view/cited-rule.ts'
import type { Commentary } from '../../src/generate/view/commentary.ts'
import { entriesOf } from '../../src/generate/view/entries.ts'
import { checksOf, fieldTitle, uncheckedOf, unitOf } from '../../src/generate/view/field-checks.ts'
import { descriptionOf, evidenceOf } from '../../src/generate/view/operations.ts'
import { processesOf } from '../../src/generate/view/processes.ts'
import {
  allFieldsOf,
  type Field,
  isAssigned,
  isMany,
  isNeeded,
  keyOf,
  ownerOf,
  type RecordType,
  referencedBy,
} from '../../src/generate/view/record-type.ts'
import { type RuledRoute, unmodelledRequirements, unmodelledRule } from '../../src/generate/view/route-rules.ts'
import { nameLabel } from '../../src/reconcile/model/labels.ts'
import type { Requirement } from '../../src/reconcile/model/model.ts'
import type { Application } from './application.ts'
import { labelOf } from './check-values.ts'
import { defaultValue } from './new-values.ts'
import { shownPassages, shownRule } from './refusal.ts'
import type { FieldView, ModelView, ProcessView, RecordView, RouteView, ShownRule, StepView } from './shapes.ts'

const shownRules = (rules: readonly CitedRule[], commentary: Commentary): ShownRule[] =>
  rules.map((rule) => shownRule(rule, commentary))

function fieldView(record: RecordType, field: Field, commentary: Commentary): FieldView {
  const { name, type, values, examples, attribute, target } = field
  const owner = ownerOf(record, field)
  const [checks, referenced] = [checksOf(record, field, commentary), referencedBy(owner, field)]
  return {
    name,
    title: fieldTitle(field),
    description: attribute.description,
    type,
    isList: isMany(field),
    isNeeded: isNeeded(record, field),
    isAssigned: isAssigned(record, field),
    values,
    examples,
    default: field.default?.kind === 'constant' ? defaultValue(field) : undefined,
    unit: unitOf(record, field),
    target: target && referenced && { record: target.name, field: referenced.name },
    passages: shownPassages(owner.entry.provenance[field.path], commentary),
    checks: checks.map(({ evidence, ...check }) => ({ ...check, ...shownRule({ ...check, evidence }, commentary) })),
    unenforced: shownRules(uncheckedOf(record, field), commentary),
  }
}

function recordView(record: RecordType, unmodelled: readonly Requirement[], commentary: Commentary): RecordView {
  const { name, entry } = record
  return {
    name,
    label: labelOf(record),
    plural: pluralize.plural(labelOf(record)),
    description: entry.primitive.description,
    key: keyOf(record).map((field) => field.name),
    fields: allFieldsOf(record).map((field) => fieldView(record, field, commentary)),
    passages: shownPassages(evidenceOf(entry), commentary),
    unenforced: shownRules([...uncheckedOf(record), ...unmodelled.map(unmodelledRule)], commentary),
  }
}

function routeView(route: RuledRoute, actor: Actor | undefined, commentary: Commentary): RouteView {
  const { kind, id, method, path, target, summary, record, operation, access } = route
  const refusal = refusingRule(access, actor)
  return {
    ...{ kind, id, method, path, target, summary },
    parameters: route.parameters.map(({ name }) => name),
    targetLabel: record ? labelOf(record) : nameLabel(target, operation?.entry.labels),
    isOnRecord: record !== undefined,
    description: operation && descriptionOf(operation),
    passages: shownPassages(operation && evidenceOf(operation.entry), commentary),
    roles: access.grant?.roles,
    refusal: refusal && shownRule(refusal, commentary),
    rules: shownRules([...(access.grant ? [access.grant] : []), ...access.bans, ...route.conditions], commentary),
    changes: shownRules(route.changes, commentary),
    unenforced: shownRules(route.unenforced, commentary),
  }
}

function processViews({ model, routes, commentary }: Application): ProcessView[] {
  const tasks = new Map(entriesOf(model, 'tasks').map(({ key, primitive }) => [key, primitive]))
  const routeIds = new Map(routes.map(({ operation, id }) => [operation?.entry.key, id]))
  return processesOf(model).map(({ entry, steps, shapes }) => {
    const views = new Map(
      steps.map(({ id, step, action, evidence }): [string, StepView] => {
        const task = tasks.get(step.task)
        const role = task?.actor === UNASSIGNED ? undefined : task?.actor
        return [
          id,
          { route: task && routeIds.get(task.operation), role, action, passages: shownPassages(evidence, commentary) },
        ]
      }),
    )
    return {
      name: entry.key,
      label: nameLabel(entry.key, entry.labels),
      shapes: shapes.map((shape) => ({ ...shape, steps: shape.steps.flatMap((id) => views.get(id) ?? []) })),
    }
  })
}

export function modelView(app: Application, actor: Actor | undefined): ModelView {
  const { model, revision, actors, records, routes, commentary } = app
  const unmodelled = unmodelledRequirements(model)
  return {
    name: model.domain.name,
    revision,
    roles: actors.map(({ name, label }) => ({ name, label })),
    records: records.map((record) => recordView(record, unmodelled.get(record.entry.path) ?? [], commentary)),
    routes: routes.map((route) => routeView(route, actor, commentary)),
    processes: processViews(app),
  }
}
